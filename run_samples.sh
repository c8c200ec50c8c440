#!/usr/bin/env bash
# Judges a command as the contest would, on the cases in samples/ and on random ones.
# With no command, it builds our solver and also holds it to the rules in samples/checks/.
# Written for bash 3.2, which macOS ships.
case ${BASH:-/sh} in */sh) exec bash "$0" "$@" ;; esac # started by sh or zsh
set -eu

script=${BASH_SOURCE[0]}
while link=$(readlink -- "$script"); do
    if [[ $link = /* ]]; then script=$link; else script=$(dirname -- "$script")/$link; fi
done
root=$(CDPATH='' cd -P -- "$(dirname -- "$script")" && pwd)
. "$root/samples/judge/harness.sh"
shopt -s extglob nullglob
seed=${STRESS_SEED:-1}
count=${STRESS_COUNT:-1000}
samples=("$root"/samples/@(statement).in "$root"/samples/!(statement).in)
judged=0

quietly() { "$@" >"$work/log" 2>&1 || stop "$(<"$work/log")"; }

# CMake may rewrite a cache that it refuses, so it gets a copy, less the line that names the folder.
cache_is_usable() {
    local cache=$build/CMakeCache.txt key=^CMAKE_CACHEFILE_DIR:INTERNAL=
    [ -e "$cache" ] || return 0
    [ "$(sed -n "s/$key//p" "$cache")" -ef "$build" ] &&
        sed "/$key/d" "$cache" >"$private/CMakeCache.txt" && cmake -S "$root" -B "$private"
} >/dev/null 2>&1

# A run bit proves little, as on a Windows drive every file has one. Source code with no #! line,
# or a #! line that ends in CR, counts only if it gets through a trial run.
can_start() {
    local first_line=
    [ -x "$binary" ] || return 1
    IFS= read -r -n 256 first_line 2>/dev/null <"$binary" || true
    [[ $first_line = *'#!'*$'\r' || ($first_line != '#!'* &&
        $binary = *.@(c|cc|cpp|cxx|cs|go|hs|java|js|kt|pas|php|pl|py|rb|rs|swift|ts)) ]] || return 0
    run "$root/samples/statement.in" "${command[@]}"
    [ "$status" = 0 ]
}

# To the hard limit, or to 256 MiB where there is none, so that endless recursion still crashes.
# A soft limit that is already higher, or unlimited, is the user's choice and stays.
raise_stack() {
    local kib
    kib=$(ulimit -Hs | sed s/unlimited/262144/) && [ "$(ulimit -s)" -lt "$kib" ] && ulimit -Ss "$kib"
}

# printed_answer NUMBER: that number is the only word of the last run's output.
printed_answer() {
    local text blanks=$'[ \t\n\v\f\r]*'
    # `read` succeeds only when it stops at a NUL byte.
    ! IFS= read -r -d '' text <"$work/stdout" && [[ $text =~ ^$blanks"$1"$blanks$ ]]
}

# solves INPUT: runs the command, and sets $answer to the number in the input's .out file.
solves() {
    progress "$((judged++)) of $((${#samples[@]} + count)) cases done"
    IFS=$' \t\r' read -r answer _ <"${1%.in}.out" || true
    run "$1" "${command[@]}"
    [ "$status" = 0 ] || return 1
    if [ "$strict" = yes ]; then wrote_only stdout "$answer"; else printed_answer "$answer"; fi
}

judge_samples() {
    local input name
    [ ${#samples[@]} -gt 0 ] || fail 'samples: no case found'
    for input in ${samples+"${samples[@]}"}; do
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

# The random cases count as one test. They run smallest first, up to a failure, whose files are kept.
judge_random_cases() {
    local listing number kept ending
    listing=$("$private/generate" "$seed" "$count" "$work") || exit 2
    for number in ${listing#*$'\n'}; do
        solves "$work/$number.in" && continue
        kept=$build/random-$seed-$number
        # Not cp, which can fail when another run keeps the same case at the same moment.
        for ending in in out; do cat "$work/$number.$ending" >"$kept.$ending"; done
        fail_run "$kept.in" "$work/$number.in" "$answer"
        return
    done
    pass
    end_group random "all $count passed, as one test (seed $seed; ${listing%%[!0-9]*} peak in hours 1..7)"
}

[[ ${1-} != -* ]] ||
    stop 'usage: [STRESS_SEED=1] [STRESS_COUNT=1000] [BUILD_DIR=build] run_samples.sh [COMMAND [ARG...]]'
[[ $seed =~ ^[0-9]{1,19}$ ]] || stop "STRESS_SEED must be a whole number, found '$seed'"
[[ $count =~ ^[1-9][0-9]{0,8}$ ]] || stop "STRESS_COUNT must be in 1..999999999, found '$count'"
make_private || stop "expected BUILD_DIR to name a writable folder, found '$build'"

if [ $# -gt 0 ]; then
    use_binary "$1"
    strict=no command=("$binary" "${@:2}")
    raise_stack 2>/dev/null || true # a shell may refuse
    can_start || stop "cannot run '$1': compile it, or name its interpreter, as in: $0 python3 main.py"
else
    folder=$build
    cache_is_usable || { folder=$private/build && echo "skip  the cache in $build, which CMake refuses"; }
    quietly cmake -S "$root" -B "$folder"
    quietly cmake --build "$folder" --target solution
    use_binary "$folder/solution"
    strict=yes command=("$binary")
    . "$root/samples/judge/strict.sh"
    "$BASH" "$root/samples/checks/input.sh" "$binary" >"$work/report" 2>&1 &
    input_checks=$!
fi
quietly compile -std=c++17 -O1 "$root/samples/judge/generate.cpp" -o "$private/generate"
judge_samples
judge_random_cases
[ "$strict" = no ] || include_report "$input_checks" "$work/report"
finish
