#!/usr/bin/env bash
# Judges the solver, or another program, on the sample files, the scripted cases and random cases.
# Written for bash 3.2, which macOS ships.
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
build=${BUILD_DIR:-$root/build}
seed=${STRESS_SEED:-1}
count=${STRESS_COUNT:-1000}
passed=0
failed=0

stop() {
    printf '%s\n' "$1" >&2
    exit 2
}

build_target() {
    local log
    log=$({ cmake -S "$root" -B "$build" && cmake --build "$build" --target "$1"; } 2>&1) ||
        stop "$log"
}

pass() {
    passed=$((passed + 1))
    printf 'ok    %s\n' "$1"
}

fail() {
    failed=$((failed + 1))
    printf 'FAIL  %s\n' "$1"
}

# show LABEL FILE: prints the start of the file, with line ends and invisible bytes marked.
show() {
    [ -s "$2" ] || return 0
    printf '      %s\n' "$1"
    head -c 400 "$2" | LC_ALL=C sed -n l | sed 's/^/        /'
}

# Holds a program to the memory that the README promises, and ends one that loops forever.
limited() (
    ulimit -t "$cpu_seconds"
    [ -z "$memory_kib" ] || ulimit -v "$memory_kib"
    "$@"
)

# judge NAME STATUS STDOUT_FILE STDERR_FILE COMMAND...: runs the command on this function's stdin.
# Reports a failure if its status or either stream is not exactly as expected.
judge() {
    local name=$1 status=$2 stdout=$3 stderr=$4 actual=0
    shift 4
    limited "$@" >"$work/stdout" 2>"$work/stderr" || actual=$?
    if [ "$actual" = "$status" ] && cmp -s "$stdout" "$work/stdout" &&
        cmp -s "$stderr" "$work/stderr"; then
        return 0
    fi
    fail "$name"
    echo "      expected exit status $status, actual $actual"
    show 'expected stdout:' "$stdout"
    show 'actual stdout:' "$work/stdout"
    show 'expected stderr:' "$stderr"
    show 'actual stderr:' "$work/stderr"
    return 1
}

# judge_file NAME INPUT KIND: KIND is `out` for an answer and `err` for a refusal.
judge_file() {
    local expected=${2%.in}.$3
    if [ ! -f "$expected" ]; then
        fail "$1: missing ${expected##*/}"
        return 1
    elif [ ! -r "$2" ]; then
        fail "$1: unreadable"
        return 1
    elif [ "$3" = out ]; then
        judge "$1" 0 "$expected" /dev/null "$binary" <"$2"
    else
        judge "$1" 1 /dev/null "$expected" "$binary" <"$2"
    fi
}

# judge_folder FOLDER KIND
judge_folder() {
    local input name
    for input in "$root/$1"/*.in; do
        name=$1/${input##*/}
        if [ ! -f "$input" ]; then
            fail "$1: no case found"
        elif judge_file "$name" "$input" "$2"; then
            pass "$name"
        fi
    done
}

# The random cases count as one test. They end at the first failure, whose files are kept.
judge_random_cases() {
    local folder inner_peaks number
    folder=$(mktemp -d "$build/stress.XXXXXX")
    inner_peaks=$("$build/generate" "$seed" "$count" "$folder")
    for ((number = 1; number <= count; ++number)); do
        judge_file "stress, seed $seed: $folder/$number.in" "$folder/$number.in" out || return 0
    done
    pass "stress, seed $seed: $count cases, $inner_peaks with the best hour inside 1..7"
    rm -r "$folder"
}

if [ $# -gt 1 ] || [[ ${1-} = -* ]]; then
    stop 'usage: [STRESS_SEED=1] [STRESS_COUNT=1000] [BUILD_DIR=build] run_samples.sh [BINARY]'
fi
[[ $seed =~ ^[0-9]{1,19}$ ]] || stop "STRESS_SEED must be a whole number, found '$seed'"
[[ $count =~ ^[1-9][0-9]{0,8}$ ]] || stop "STRESS_COUNT must be in 1..999999999, found '$count'"

binary=${1-$build/solution}
[ $# = 1 ] || build_target solution
[[ $binary = */* ]] || binary=./$binary
[[ -f $binary && -x $binary ]] || stop "expected an executable file, found '$binary'"
build_target generate
work=$(mktemp -d "$build/judge.XXXXXX")
trap 'rm -r "$work"' EXIT

cpu_seconds=10
memory_kib=$((512 * 1024))
# Sanitizers reserve terabytes of address space, and macOS does not apply the cap.
if [ "$(uname)" = Darwin ] || LC_ALL=C grep -q '__[almt]san_init' "$binary"; then
    memory_kib=
    echo 'skip  the 512 MiB cap, which cannot apply to this build'
fi

judge_folder samples out
judge_folder samples/accepted out
judge_folder samples/loose out
judge_folder samples/refused err
judge_random_cases
# shellcheck source=samples/scripted/cases.sh
. "$root/samples/scripted/cases.sh"

echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
