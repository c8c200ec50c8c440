#!/usr/bin/env bash
# Judges a program as the contest would, on the cases in samples/ and on random ones.
# With no program named, it builds our solver and also holds it to the rules in samples/checks/.
# Written for bash 3.2, which macOS ships.
set -eu
shopt -s extglob nullglob

root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
build=${BUILD_DIR:-$root/build}
seed=${STRESS_SEED:-1}
count=${STRESS_COUNT:-1000}
# shellcheck source=samples/checks/harness.sh
. "$root/samples/checks/harness.sh"

build_targets() {
    local log
    log=$({ cmake -S "$root" -B "$build" && cmake --build "$build" --target "$@"; } 2>&1) ||
        stop "$log"
}

# printed_answer NUMBER: that number is the only word of the last run's output.
printed_answer() {
    local text blanks=$'[ \t\n\v\f\r]*'
    # `read` succeeds only when it stops at a NUL byte.
    ! IFS= read -r -d '' text <"$work/stdout" && [[ $text =~ ^$blanks"$1"$blanks$ ]]
}

# solves INPUT: runs the program, and sets $answer to the number in the input's .out file.
solves() {
    IFS=$' \t\r' read -r answer _ <"${1%.in}.out" || true
    run "$1" "$binary"
    [ "$status" = 0 ] && printed_answer "$answer"
}

judge_samples() {
    local input name
    set -- "$root"/samples/@(statement).in "$root"/samples/!(statement).in
    [ $# -gt 0 ] || fail 'samples: no case found'
    for input; do
        name=${input#"$root/"}
        if [[ ! -r $input || ! -r ${input%.in}.out || ! -s ${input%.in}.out ]]; then
            fail "$name: expected a readable case, with its answer in ${name%.in}.out"
        elif solves "$input"; then
            pass
        else
            fail_run "$name" "$input" "$answer"
        fi
    done
    end_group samples
}

# The random cases count as one test. They end at the first failure, whose files are kept.
judge_random_cases() {
    local inner_peaks number kept
    inner_peaks=$("$build/generate" "$seed" "$count" "$work")
    for ((number = 1; number <= count; ++number)); do
        solves "$work/$number.in" && continue
        kept=$build/random-$seed-$number
        cp "$work/$number.in" "$kept.in"
        cp "$work/$number.out" "$kept.out"
        fail_run "$kept.in" "$kept.in" "$answer"
        break
    done
    [ "$number" -le "$count" ] || pass
    end_group "random (seed $seed, $count cases, $inner_peaks with the best hour inside 1..7)"
}

if [ $# -gt 1 ] || [[ ${1-} = -* ]]; then
    stop 'usage: [STRESS_SEED=1] [STRESS_COUNT=1000] [BUILD_DIR=build] run_samples.sh [BINARY]'
fi
[[ $seed =~ ^[0-9]{1,19}$ ]] || stop "STRESS_SEED must be a whole number, found '$seed'"
[[ $count =~ ^[1-9][0-9]{0,8}$ ]] || stop "STRESS_COUNT must be in 1..999999999, found '$count'"

if [ $# = 1 ]; then
    use_binary "$1"
    build_targets generate
else
    build_targets solution generate
    use_binary "$build/solution"
    # shellcheck source=samples/checks/strict.sh
    . "$root/samples/checks/strict.sh"
    "$BASH" "$root/samples/checks/input.sh" "$binary" >"$work/report" 2>&1 &
    input_checks=$!
fi
judge_samples
judge_random_cases
if [ $# = 0 ]; then
    wait "$input_checks" 2>/dev/null || true
    include_report "$work/report"
fi
finish
