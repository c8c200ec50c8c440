#!/usr/bin/env bash
# Times the solver at the contest's size and on large networks: run.sh [PROGRAM...]
# Any programs given are timed beside it, and listed after it in their order. Linux only.
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
here=$root/samples/benchmark
. "$root/samples/judge/compile.sh"
work=$(mktemp -d) || exit 2
build=$work/build
trap 'rm -rf "$work"' EXIT

cmake -S "$root" -B "$build" >/dev/null
cmake --build "$build" >/dev/null
compile -std=c++17 -O2 -static "$here/compare.cpp" -o "$work/compare"
compile -O2 -static -x c++ - -o "$work/empty" <<<'int main() {}'

# A copied file starts measurably sooner than the same bytes as the linker wrote them, so we time a
# fresh copy of every program. Each gets a folder of its own, as two may share a name.
copies=()
for program in "$work/empty" "$build/solution" "$@"; do
    folder=$work/${#copies[@]}
    mkdir "$folder"
    cp -- "$program" "$folder"
    copies+=("$folder/${program##*/}")
done

# measure OFFICES EDGES RUNS PROGRAM...
measure() {
    echo "N = $1, M = $2, median of $3 runs"
    awk -v offices="$1" -v edges="$2" -f "$here/network.awk" >"$work/input"
    "$work/compare" "$3" "$work/input" "${@:4}"
}

measure 10 30 10000 "${copies[@]}"
measure 100000 100000 21 "${copies[@]:1}"
measure 100000 1000000 21 "${copies[@]:1}"
