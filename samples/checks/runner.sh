#!/usr/bin/env bash
# Checks each verdict of run_samples.sh, on right programs and wrong ones.
# It works on a scratch copy, from outside it, under a path with a space.
# shellcheck disable=SC2016,SC2317 # quoted scripts expand later, and `holds` calls the functions
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
# shellcheck source=samples/judge/harness.sh
. "$root/samples/judge/harness.sh"
# shellcheck source=samples/judge/compile.sh
. "$root/samples/judge/compile.sh"
cd "$work"
mkdir 'the project' scratch
cp -R "$root"/{solution.cpp,CMakeLists.txt,run_samples.sh,samples} 'the project'
find 'the project/samples' -name '*.in' ! -name statement.in ! -name '*-runs-past-hour-8.in' -delete
compile "$root/solution.cpp" -o solve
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

# passes NAME COMMAND...
passes() { holds "$1" ends 0 '^[1-9][0-9]* passed, 0 failed$' "${@:2}"; }

accepts() {
    write_program "$1"
    passes "accepts '$1'" "$runner" program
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
passes 'a refused limit is no failure' refusing_limits "$runner" program
accepts 'head -c $((30 << 20)) /dev/zero >large && echo $fee'
accepts 'printf "%1048576s" $fee; printf "%1048576s" debug >&2'
compile -x c++ - -o deep <<<'int main() { volatile char local[20000000]; return local[0] = 0; }'
with_stack() (ulimit -Ss 8192 && ulimit -Hs "$1" && "${@:2}")
write_program './deep && echo $fee'
passes 'a 20 MB local array' with_stack hard "$runner" program
write_program '[ "$(ulimit -s)" = 30000 ] && echo $fee'
passes 'the stack grows to the hard limit' with_stack 30000 "$runner" program
write_program '[ "$(ulimit -s)" != unlimited ] && echo $fee'
passes 'the stack stays finite' with_stack hard "$runner" program
end_group 'right programs'

mkdir bin bash
echo 'exit 1' >bin/solve
chmod +x bin/solve
write_program '[ "$(printf "<%s>" "$@")" = "<a b><><*><-x>" ] && echo $fee'
passes 'arguments are kept whole' "$runner" ./program 'a b' '' '*' -x
passes 'a command on PATH beats a folder' "$runner" bash program 'a b' '' '*' -x
passes 'a file here beats a command on PATH' env PATH="$work/bin:$PATH" "$runner" solve
for name in missing pass ''; do
    holds "no program named '$name'" ends 2 '^expected a file or a command' "$runner" "$name"
done
# Each row is the runner's exit status, then a file's name, mode and text.
while read -r -u 3 expected name mode text; do
    printf '%b' "$text" >"$name"
    chmod "$mode" "$name"
    if [ "$expected" = 0 ]; then
        passes "$name" "$runner" "$name"
    else
        holds "$name" ends 2 'compile it, or name its interpreter' "$runner" "$name"
        holds "$name gets one message" test "$(wc -l <log)" -eq 1
    fi
done 3<<'ROWS'
2 main.cpp        644 int main() {}\n
2 run-bit.cpp     755 int main() {}\n
2 no-run-bit      644 #!/bin/sh\n./solve\n
2 no-hash-bang.py 755 print(950)\n
2 crlf            755 #!/bin/sh\r\n./solve\r\n
2 crlf-env        755 #!/usr/bin/env bash\r\n./solve\r\n
2 crlf-marked     755 \xEF\xBB\xBF#!/bin/sh\r\n./solve\r\n
0 crlf-tolerated  755 #!/usr/bin/perl -w\r\nexec "./solve";\r\n
0 no-hash-bang    755 ./solve\n
ROWS
end_group 'ways to name a program'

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
rejects 'output limit' 'printf "%1048577s" $fee'
rejects 'output limit' 'echo $fee; printf "%1048577s" debug >&2'
rejects 'output limit' 'timeout 4 yes; size=$(wc -c </proc/$$/fd/1); echo $size >size'
holds 'endless output spares the disk, from any process group' test "$(<size)" -le $((256 << 20))
rejects 'time limit' '[ $fee != 950 ] || sleep 600; kill -KILL $$'
holds 'a late sample gives way' grep -q '^First failure: samples/24-.*: crash (SIGKILL)$' log
rejects 'wrong answer' '[ $fee != 85 ] || echo 85'
holds 'a random case does not' grep -q '^First failure: samples/statement.in' log
holds 'only a numbered case has a hint' test "$(grep -c 'is a hint' log)" = 0
end_group 'wrong programs'

# shows SCRIPT LINE...: the first failure has those lines, and fits on a screen of 24 by 80.
shows() {
    local line
    write_program "$1"
    holds "'$1' fails" ends 1 '^First failure: ' "$runner" program
    sed -n '/^First failure: /,/^$/p' log >block
    for line in "${@:2}"; do holds "'$1' shows $line" grep -qxF "    $line" block; done
    holds "'$1' fits" test "$(awk '{ rows += int(length / 81) + 1 } END { print rows }' block)" -le 24
}
gap='... (lines left out)'
printf 'def %s(): %s()\n' a b b c c d d e e missing >five.py
echo 'a()' >>five.py
printf 'def endless(): endless()\nendless()\n' >endless.py
shows 'python3 five.py' 'Traceback (most recent call last):' "$gap" \
    "NameError: name 'missing' is not defined"
shows 'python3 endless.py' "$gap" 'RecursionError: maximum recursion depth exceeded'
shows '{ seq 100000; echo out of range; } >&2; exit 1' 1 "$gap" 'out of range'
shows '{ seq 1000000; echo past the limit; } >&2; exit 1' 1 "$gap" 'past the limit'
# As Node and Java do, these print the error above a long trace.
trace='yes "    at Error.f" | head -n 1024'
shows "{ seq 4; echo TypeError: x; $trace; } >&2; exit 1" 'TypeError: x' "$gap"
shows "{ seq 5000; echo StackOverflowError; $trace; } >&2; exit 1" 1 StackOverflowError
shows 'seq 8 >&2' {1..8}
holds 'a short stderr has no gap' test "$(grep -cF "$gap" block)" = 0
shows 'seq 5000; echo my answer' 1 "$gap" 'my answer'
korean=$(printf '값%.0s' {1..25})
for stream in 1 2; do
    shows "echo 'Введите n: 값 é' >&$stream" 'Введите n: 값 é'
    shows 'printf "\e[2J\0\r\x7F\xC2\x9B" >&'$stream '^[[2J^@^M^?<control>'
    shows '{ printf "값%.0s" {1..999}; echo end; } >&'$stream "${korean}값...${korean}end"
done
rejects 'wrong answer: expected 950, actual "M-oM-;M-?950\\n"$' 'printf "\xEF\xBB\xBF$fee\n"'
write_program 'echo $fee'
holds 'a terminal gets a count' ends 0 $'4 of 5 cases done *\r *\rok    random' \
    script -qec "'$runner' program" /dev/null
holds 'the random cases are counted' ends 0 '^ok    random: all 3 passed' "$runner" program
holds 'a log gets no count' test "$(grep -c -e 'cases done' -e $'\r' log)" = 0

rejects 'wrong answer: expected 950, actual "951\\n"$' 'echo $((fee + 1)); echo my debug text >&2'
holds 'the first named failure ends the screen' test "$(tail -n 13 log | sed '$d')" = \
    'First failure: samples/24-runs-past-hour-8.in: wrong answer
  (the name is a hint, not a diagnosis)
  input:
    2 1
    1 2 10 5
  expected:
    85
  actual:
    86
  stderr:
    my debug text'
end_group reports

# The checksum is of the first 40 cases of seed 1, sorted, as every release has made them.
printf '#!/bin/sh\ntee input | ./solve && tr "\\n" / <input >>seen && echo >>seen\n' >recorder
chmod +x recorder
passes '40 random cases' env STRESS_COUNT=40 "$runner" recorder
tail -n 40 seen >random
holds 'a seed keeps its cases' test "$(LC_ALL=C sort random | cksum)" = '1126221585 5507'
holds 'they run by edges, then by offices' sort -c -s -k2,2n -k1,1n random
write_program 'echo $((fee + 1))'
holds 'a random case is named' ends 1 "^FAIL  $work/build/random-1-40.in: wrong answer" \
    env STRESS_COUNT=40 "$runner" program
holds 'the smallest is kept' test "$(tr '\n' / <build/random-1-40.in)" = "$(head -n 1 random)"
holds 'so is its answer' cmp -s build/random-1-40.out <(./solve <build/random-1-40.in)
end_group 'random cases'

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

holds 'an option' ends 2 '^usage: ' "$runner" --help
holds 'no folder for scratch files' ends 2 '^expected TMPDIR' env TMPDIR=missing "$runner" program
holds 'a bad seed' ends 2 '^STRESS_SEED must' env STRESS_SEED=x "$runner" program
holds 'no random cases' ends 2 '^STRESS_COUNT must' env STRESS_COUNT=0 "$runner" program
write_program 'echo $fee'

cp -R 'the project' before
passes 'before a move' env BUILD_DIR= before/run_samples.sh program
cmake -S before -B before/build -DCMAKE_BUILD_TYPE=MinSizeRel >log
touch before/build/{mine,CMakeFiles/mine}
mv before after
passes 'after a move' env BUILD_DIR= after/run_samples.sh program
holds 'a move keeps other files' rm after/build/{mine,CMakeFiles/mine}
holds 'a move keeps settings' grep -q '^CMAKE_BUILD_TYPE:STRING=MinSizeRel' after/build/CMakeCache.txt
echo 'does not compile' >after/samples/judge/generate.cpp
touch -t 200001010000 after/samples/judge/generate.cpp
holds 'older sources are rebuilt' ends 2 'does not compile' after/run_samples.sh program
mkdir other
printf 'cmake_minimum_required(VERSION 3.16)\nproject(solution NONE)\n' >other/CMakeLists.txt
cmake -S other -B other/build >log
cp other/build/CMakeCache.txt cache
holds "another project's build folder" ends 2 '^CMake Error' env BUILD_DIR=other/build "$runner" program
holds 'its cache is left alone' cmp -s cache other/build/CMakeCache.txt

printf '#!/bin/sh\nexec c++ "$@"\n' >'bin/my c++'
chmod +x 'bin/my c++'
for compiler in 'c++ -pipe' 'env c++' 'c++ -std=gnu++98' "$work/bin/my c++"; do
    CXX=$compiler holds "CXX=$compiler" compile -fsyntax-only "$root/solution.cpp"
done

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
