#!/usr/bin/env bash
# Checks each verdict of run_samples.sh, on right programs and wrong ones.
# It works on a scratch copy, from outside it, under a path with a space.
# shellcheck disable=SC2016,SC2317 # quoted scripts expand later, and `holds` calls the functions
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
# shellcheck source=samples/checks/harness.sh
. "$root/samples/checks/harness.sh"
cd "$work"
mkdir 'the project' scratch
cp -R "$root"/{solution.cpp,CMakeLists.txt,run_samples.sh,samples} 'the project'
find 'the project/samples' -name '*.in' ! -name statement.in ! -name '*-runs-past-hour-8.in' -delete
"${CXX:-c++}" "$root/solution.cpp" -o solve
export BUILD_DIR=$work/build STRESS_COUNT=3 TMPDIR=$work/scratch
runner='the project/run_samples.sh'

# write_program SCRIPT: in the script, $fee is the right answer.
write_program() {
    printf '#!/usr/bin/env bash\nfee=$(./solve)\n%s\n' "$1" >program
    chmod +x program
}

# holds NAME COMMAND...
holds() {
    if "${@:2}"; then pass; else tail -n 60 log && fail "$1"; fi
}

# ends STATUS PATTERN COMMAND...: within a minute, the command gives that status and a line that
# matches, and leaves no process or scratch file. A process left running would hold descriptor 8.
ends() {
    local actual
    { read -r -t 60 actual && read -r -t 10 _; } < <(
        { "${@:3}" 8>&1 >log 2>&1 && echo 0 || echo $?; } | cat
        echo closed
    ) && [ "$actual" = "$1" ] && grep -q -e "$2" log && [ -z "$(ls scratch)" ]
}

accepts() {
    write_program "$1"
    holds "accepts '$1'" ends 0 '^[1-9][0-9]* passed, 0 failed$' "$runner" program
}

# rejects VERDICT SCRIPT
rejects() {
    write_program "$2"
    holds "'$2' is a $1" ends 1 "^FAIL  samples/statement.in: $1" "$runner" program
}

accepts 'echo $fee'
accepts 'printf $fee'
accepts 'printf "\n \t$fee \r\n\r\n"'
accepts 'echo $fee; [ "$(ulimit -v)" = "'"$(ulimit -v)"'" ]'
accepts 'echo $fee; echo my debug text >&2'
holds 'a pass hides stderr' test "$(grep -c 'my debug text' log)" = 0
accepts 'sleep 600 & echo $fee'
refusing_limits() (
    ulimit() { echo 'cannot modify limit' >&2 && return 1; }
    export -f ulimit
    "$@"
)
holds 'a refused limit is no failure' ends 0 ' 0 failed$' refusing_limits "$runner" program
end_group 'right programs'

for script in 'echo 9 50' 'echo 950 0' 'echo 9500' 'echo 0950' ':' 'echo 950 >&2' 'printf "950\0"'; do
    rejects 'wrong answer' "$script"
done
rejects 'crash (exit status 1)' 'echo $fee; exit 1'
rejects 'crash (SIGSEGV)' 'echo $fee; kill -SEGV $$'
rejects 'crash (SIGKILL)' 'kill -KILL $$'
rejects 'time limit' 'echo $fee; sleep 600 & sleep 600'
rejects 'time limit' 'trap "" INT TERM; while :; do :; done'
rejects 'output limit' 'while :; do echo 950 950 950 950 950 950 950 950; done'
rejects 'output limit' 'yes debug >&2'
rejects 'output limit' 'trap "" XFSZ; while :; do yes 2>/dev/null; done'

rejects 'wrong answer: expected 950, actual "951\\n"$' 'echo $((fee + 1)); echo my debug text >&2'
holds 'the first named failure ends the screen' test "$(tail -n 12 log | sed '$d')" = \
    'First failure: samples/19-runs-past-hour-8.in: wrong answer
  input:
    2 1
    1 2 10 5
  expected:
    85
  actual:
    86
  stderr:
    my debug text'
holds 'a random case keeps its files' cmp -s build/random-1-1.out <(./solve <build/random-1-1.in)
holds 'a random case is named' grep -qF "FAIL  $work/build/random-1-1.in: wrong answer" log
end_group 'wrong programs'

# interrupted SIGNAL: signals the runner's process group, as Ctrl-C does, once the program is up.
interrupted() {
    set -m
    "$runner" program &
    set +m
    while [ ! -e "started-$1" ] && kill -0 $!; do sleep 0.1; done
    kill "-$1" -- "-$!"
    wait $! || echo "status $?"
}
for signal in 1 2 15; do
    write_program "sleep 600 & : >started-$signal; sleep 600"
    holds "signal $signal ends the runner" ends 0 "^status $((128 + signal))$" interrupted "$signal"
done
end_group interruptions

holds 'two programs' ends 2 '^usage: ' "$runner" program program
holds 'no such program' ends 2 '^expected an executable file' "$runner" missing
holds 'a bad seed' ends 2 '^STRESS_SEED must' env STRESS_SEED=x "$runner" program
holds 'no random cases' ends 2 '^STRESS_COUNT must' env STRESS_COUNT=0 "$runner" program
write_program 'echo $fee'
rm 'the project/samples/statement.out'
holds 'a missing answer' ends 1 '^FAIL  samples/statement.in: .*statement.out$' "$runner" program
cp "$root/samples/statement.out" 'the project/samples'

# held_strictly NAME MAIN: with no program named, this solver must fail the contest's sample.
held_strictly() {
    printf '#include <cstdio>\n#include <cstdlib>\nint main() { %s }\n' "$2" >'the project/solution.cpp'
    holds "$1" ends 1 '^FAIL  samples/statement.in: ' "$runner"
}
held_strictly 'exact bytes' 'std::printf("950");'
held_strictly 'an empty stderr' 'std::puts("950"); std::fputs("x", stderr);'
[ "$(uname)" = Darwin ] ||
    held_strictly 'the memory cap' 'void* volatile p = std::malloc(600 << 20); if (p) std::puts("950");'
holds 'input.sh runs' grep -q '^FAIL  empty: ' log
cp "$root/solution.cpp" 'the project'
echo 'echo "5 passed, 2 failed"; exit 1' >'the project/samples/checks/input.sh'
holds "input.sh's failures count" ends 1 '^8 passed, 2 failed$' "$runner"
echo 'exit 1' >'the project/samples/checks/input.sh'
holds 'input.sh ends early' ends 1 '^3 passed, 1 failed$' "$runner"

rm 'the project'/samples/*.in
holds 'no cases' ends 1 '^FAIL  samples: no case found$' "$runner" program
end_group 'set-up and strictness'
finish
