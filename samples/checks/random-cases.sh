#!/usr/bin/env bash
# Checks which random cases run_samples.sh runs, and which one it keeps.
# shellcheck disable=SC2016 # quoted scripts expand later
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
. "$root/samples/checks/support/scratch-project.sh"

printf '#!/bin/sh\ntee input | ./solve && tr "\\n" / <input >>seen && echo >>seen\n' >recorder
chmod +x recorder
# Each row is a seed, then the checksum of its first 40 cases, sorted, as every release has made them.
while read -r -u 3 seed checksum; do
    passes "seed $seed" env STRESS_SEED="$seed" STRESS_COUNT=40 "$runner" recorder
    tail -n 40 seen >random
    holds "seed $seed keeps its cases" test "$(LC_ALL=C sort random | cksum)" = "$checksum"
    holds 'they run by edges, then by offices' sort -c -s -k2,2n -k1,1n random
done 3<<'ROWS'
2 3884837227 5312
1 1126221585 5507
ROWS
wrong_on_random_cases
holds 'a random case is named' ends 1 "^FAIL  $work/build/random-1-40.in: wrong answer" \
    env STRESS_COUNT=40 "$runner" program
holds 'the smallest is kept' test "$(tr '\n' / <build/random-1-40.in)" = "$(head -n 1 random)"
holds 'so is its answer' cmp -s build/random-1-40.out <(./solve <build/random-1-40.in)

for fee in 950 85; do
    write_program "[ \$fee = $fee ] || echo \$fee"
    holds "after a failure on $fee, nothing is compiled" ends 1 '^skip  the random cases' \
        env CXX=missing++ "$runner" program
    holds 'only the fixed cases count' grep -qx '1 passed, 1 failed' log
done
end_group 'random cases'
finish
