#!/usr/bin/env bash
# Checks that run_samples.sh fails wrong programs and incomplete samples.
# It works on a scratch copy, from outside it, under a path with a space.
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cd "$work"
mkdir 'the project'
cp -R "$root"/{solution.cpp,CMakeLists.txt,run_samples.sh,samples} 'the project'

# reports PATTERN SCRIPT: judging the shell script must fail, with a line that matches the pattern.
reports() {
    printf '#!/bin/sh\n%s\n' "$2" >program
    chmod +x program
    if BUILD_DIR=$work/build 'the project/run_samples.sh' program >log 2>&1 || ! grep -q "$1" log; then
        cat log
        echo "FAIL  expected the runner to fail '$2' and report '$1'"
        exit 1
    fi
    echo "ok    '$2' gives '$1'"
}

reports '^ok    samples/statement.in$' 'echo 950'
for script in 'echo 951' 'printf 950' 'echo 950; echo' 'echo 950; exit 1' 'echo 950; echo x >&2'; do
    reports '^FAIL  samples/statement.in$' "$script"
done
reports '^FAIL  samples/refused/empty.in$' 'echo wrong cause >&2; exit 1'
reports '^FAIL  stress, seed ' 'echo -1'
test -s "$(sed -n 's/^FAIL  stress, seed [0-9]*: //p' log)"

rm 'the project/samples/statement.out'
reports '^FAIL  samples/statement.in: missing statement.out$' 'echo 950'
rm 'the project'/samples/*.in
reports '^FAIL  samples: no case found$' 'echo 950'
