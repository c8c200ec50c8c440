#!/usr/bin/env bash
# Judges a command as the contest would, on the cases in samples/ and on random ones.
# With no command, it builds our solver and also holds it to the rules in samples/checks/.
# Written for bash 3.2, which macOS ships.
case ${BASH:-/sh} in */sh) exec bash "$0" "$@" ;; esac # started by sh or zsh
set -eu

script=${BASH_SOURCE[0]}
while link=$(readlink -- "$script"); do
    [[ $link = /* ]] || link=$(dirname -- "$script")/$link
    script=$link
done
root=$(CDPATH='' cd -P -- "$(dirname -- "$script")" && pwd)
. "$root/samples/judge/harness.sh"
seed=${STRESS_SEED:-1}
count=${STRESS_COUNT:-1000}

# A run bit proves little, as on a Windows drive every file has one. Source code with no #! line,
# or a #! line that ends in CR, counts only if it gets through a trial run.
can_start() {
    local first_line=
    local source_code='\.(c|cc|cpp|cxx|cs|go|hs|java|js|kt|pas|php|pl|py|rb|rs|swift|ts)$'
    [ -x "$binary" ] || return 1
    IFS= read -r -n 256 first_line 2>/dev/null <"$binary" || true
    if [[ $first_line = *'#!'*$'\r' || ($first_line != '#!'* && $binary =~ $source_code) ]]; then
        run "$root/samples/statement.in" "${command[@]}"
        [ "$status" = 0 ]
    fi
}

# To the hard limit, or to 256 MiB where there is none, so that endless recursion still crashes.
# A soft limit that is already higher, or unlimited, is the user's choice and stays.
raise_stack() {
    local kib
    kib=$(ulimit -Hs) || return
    [ "$kib" != unlimited ] || kib=$((256 * 1024))
    [ "$(ulimit -s)" -lt "$kib" ] && ulimit -Ss "$kib"
}

# use_command NAME [ARG...]
use_command() {
    use_binary "$1"
    command=("$binary" "${@:2}")
    raise_stack 2>/dev/null || true # a shell may refuse
    can_start || stop "cannot run '$1': compile it, or name its interpreter, as in: $0 python3 main.py"
    # The name stays as typed only if bash would find the same file by it.
    local name=$binary
    if [ ! -f "$1" ] && [ "$(type -t -- "$1")" = file ]; then
        name=$1
    fi
    typed_command=$(printf ' %q' "$name" "${@:2}")
    typed_command=${typed_command# }
}

# CMake may rewrite a cache that it refuses, so it gets a copy, less the line that names the folder.
cache_is_usable() {
    local cache=$build/CMakeCache.txt key=^CMAKE_CACHEFILE_DIR:INTERNAL=
    [ -e "$cache" ] || return 0
    [ "$(sed -n "s/$key//p" "$cache")" -ef "$build" ] || return 1
    sed "/$key/d" "$cache" >"$private/CMakeCache.txt" || return 1
    cmake -S "$root" -B "$private"
} >/dev/null 2>&1

use_our_solver() {
    local folder=$build
    if ! cache_is_usable; then
        echo "skip  the cache in $build, which CMake refuses; deleting that folder mends it"
        folder=$private/build
    fi
    quietly cmake -S "$root" -B "$folder"
    quietly cmake --build "$folder" --target solution
    export CXX=${CXX:-$(<"$folder/compiler.txt")}
    use_binary "$folder/solution"
    command=("$binary")
}

[[ ${1-} != -* ]] ||
    stop 'usage: [STRESS_SEED=1] [STRESS_COUNT=1000] [BUILD_DIR=build] run_samples.sh [COMMAND [ARG...]]'
[[ $seed =~ ^[0-9]{1,19}$ ]] || stop "STRESS_SEED must be a whole number, found '$seed'"
[[ $count =~ ^[1-9][0-9]{0,8}$ ]] || stop "STRESS_COUNT must be in 1..999999999, found '$count'"
make_private || stop "expected BUILD_DIR to name a writable folder, found '$build'"

if [ $# -gt 0 ]; then
    strict=no
    use_command "$@"
else
    strict=yes
    use_our_solver
    . "$root/samples/judge/strict.sh"
    "$BASH" "$root/samples/checks/input.sh" "$binary" >"$work/report" 2>&1 &
    input_checks=$!
fi
. "$root/samples/judge/cases.sh"
judge_samples
if [ "$failed" = 0 ]; then
    judge_random_cases
else
    echo 'skip  the random cases, as a fixed case has failed'
fi
[ "$strict" = no ] || include_report "$input_checks" "$work/report"
finish
