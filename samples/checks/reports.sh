#!/usr/bin/env bash
# Checks what run_samples.sh shows of a failure.
# shellcheck disable=SC2016 # quoted scripts expand later
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
. "$root/samples/checks/support/scratch-project.sh"

# shows VERDICT SCRIPT LINE...: the first failure has those lines, and fits on a screen of 35 by 80.
shows() {
    local line
    rejects "$1" "$2"
    sed -n '/^First failure: /,/^$/p' log >block
    for line in "${@:3}"; do holds "'$2' shows $line" grep -qxF "    $line" block; done
    holds "'$2' fits" test "$(awk '{ rows += int(length($0) / 81) + 1 } END { print rows }' block)" -le 35
}

# The first failure's input, as the log shows it.
shown_input() {
    sed -n '/^  input:/,/^  expected:/s/^    //p' log
}

gap='... (lines left out)'
printf 'def %s(): %s()\n' a b b c c d d e e missing >five.py
echo 'a()' >>five.py
printf 'def endless(): endless()\nendless()\n' >endless.py
shows crash 'python3 five.py' 'Traceback (most recent call last):' "$gap" \
    "NameError: name 'missing' is not defined"
shows crash 'python3 endless.py' "$gap" 'RecursionError: maximum recursion depth exceeded'
shows crash '{ seq 100000; echo out of range; } >&2; exit 1' 1 "$gap" 'out of range'
shows 'output limit' '{ seq 1000000; echo past the limit; } >&2; exit 1' 1 "$gap" 'past the limit'
# As Node and Java do, these print the error above a long trace.
trace='yes "    at Error.f" | head -n 1024'
shows crash "{ seq 4; echo TypeError: x; $trace; } >&2; exit 1" 'TypeError: x' "$gap"
shows crash "{ seq 5000; echo StackOverflowError; $trace; } >&2; exit 1" 1 StackOverflowError
# Java's first frame in the learner's code comes after those of its library.
cat >java-trace <<'TRACE'
Exception in thread "main" java.lang.IndexOutOfBoundsException: Index 3 out of bounds for length 3
	at java.base/jdk.internal.util.Preconditions.outOfBounds(Preconditions.java:64)
	at java.base/jdk.internal.util.Preconditions.outOfBoundsCheckIndex(Preconditions.java:70)
	at java.base/jdk.internal.util.Preconditions.checkIndex(Preconditions.java:266)
	at java.base/java.util.Objects.checkIndex(Objects.java:361)
	at java.base/java.util.ArrayList.get(ArrayList.java:427)
	at Main.search(Main.java:5)
TRACE
compile -g -fsanitize=address -o past-the-end -x c++ - <<'CODE'
#include <vector>
int main() {
    std::vector<std::vector<int>> g(3);
    g[3].push_back(1);
}
CODE
compile -D_GLIBCXX_DEBUG -o checked-index -x c++ - <<'CODE'
#include <vector>
int main() { return std::vector<int>(3)[3]; }
CODE
for debug_lines in 0 40; do
    debug="seq $debug_lines >&2"
    shows crash "$debug; { cat java-trace; $trace; } >&2; exit 1" $'\tat Main.search(Main.java:5)'
    shows crash "$debug; ./past-the-end"
    holds "the sanitizer's frame in main shows" grep -q ' in main .*<stdin>:4\b' block
    shows crash "$debug; exec ./checked-index" \
        'Error: attempt to subscript container with out-of-bounds index 3, but ' \
        'container only holds 3 elements.'
done
shows crash '{ seq 20; echo error; seq 101 120; } >&2; exit 1' 4 error 101 107 117
holds 'seven lines follow the error' test "$(grep -cxE ' +(5|20|108|116)' block)" = 0
shows 'wrong answer' 'seq 8 >&2' {1..8}
holds 'a short stderr has no gap' test "$(grep -cF "$gap" block)" = 0
shows 'wrong answer' 'seq 5000; echo my answer' 1 "$gap" 'my answer'
korean=$(printf '값%.0s' {1..25})
prompt="Введите n: 값 ‘x’ é"
for stream in 1 2; do
    shows 'wrong answer' "echo '$prompt' >&$stream" "$prompt"
    shows 'wrong answer' 'printf "\e[2J\0\r\x7F\xC2\x9B" >&'$stream '^[[2J^@^M^?<control>'
    shows 'wrong answer' '{ printf "값%.0s" {1..999}; echo end; } >&'$stream "${korean}값...${korean}end"
done
# This `tail` refuses a pipe, where Apple's would be slow.
mkdir bin
printf '#!/bin/bash\n[ -f "${!#}" ] && exec %q "$@"\n' "$(type -P tail)" >bin/tail
chmod +x bin/tail
PATH=$work/bin:$PATH shows crash '{ seq 100000; echo the end; } >&2; exit 1' 'the end'
rejects 'wrong answer: expected 950, actual "M-oM-;M-?950\\n"$' 'printf "\xEF\xBB\xBF$fee\n"'
write_program 'echo $fee'
holds 'a terminal gets a count' ends 0 $'4 of 5 cases done *\r *\rok    random' \
    script -qec "'$runner' program" /dev/null
holds 'the random cases are counted' ends 0 '^ok    random: all 3 passed' "$runner" program
holds 'a log gets no count' test "$(grep -c -e 'cases done' -e $'\r' log)" = 0

rejects 'wrong answer: expected 950, actual "951\\n"$' 'echo $((fee + 1)); echo my debug text >&2'
holds 'the first named failure ends the screen' test "$(tail -n 14 log | sed '$d')" = \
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
    my debug text
  run it again: ./program < the\ project/samples/24-runs-past-hour-8.in'
thirty_edges=$root/samples/18-edge-arrays-too-small
cp "$thirty_edges".{in,out} 'the project/samples'
rejects 'wrong answer' :
holds 'the largest input is shown whole' cmp "$thirty_edges.in" <(shown_input)
rm 'the project'/samples/18-*
end_group reports

# runs_again NAME: pasted into bash, the block's last line gives the program its arguments and case.
runs_again() {
    local line
    line=$(tail -n 3 log | sed -n '1s/^  run it again: //p')
    shown_input | cat arguments - >expected
    rm -f arguments input
    bash -c "$line" >/dev/null || true # what the program received decides
    holds "$1 runs again" cmp expected <(cat arguments input)
}
printf '#!/bin/sh\nprintf "<%%s>" "$@" >arguments\ntee input | ./program\n' >'my spy'
chmod +x 'my spy'
ln -s "$work/my spy" bin/time # a word that bash keeps for itself
write_program 'echo 0'
for name in 'my spy' './my spy' "$work/my spy" time; do
    holds "$name fails" ends 1 '^First failure: samples/24-' \
        env PATH="$work/bin:$PATH" "$runner" "$name" 'a b' '' "it's" '*' '$HOME' '~' $'\n' 'é'
    runs_again "$name"
done
holds 'a command on PATH keeps its name' ends 1 '^  run it again: bash program < ' "$runner" bash program
wrong_on_random_cases
for folder in 'my build' "$work//my build" "$work/the project/build"; do
    holds "a case is kept in $folder" ends 1 "^First failure: $folder/random-" \
        env BUILD_DIR="$folder" "$runner" 'my spy'
    runs_again "a case in $folder"
done
# With these rights, not even root can write a read-only file, as if it were another user's.
plain_rights=(env)
[ "$EUID" != 0 ] || plain_rights=(setpriv --bounding-set -dac_override --inh-caps -dac_override)
for file in 'my build'/random-*.{in,out}; do
    echo 'not the case' >"$file"
    chmod a-w "$file"
    holds "$file is read-only" ends 1 '^First failure: random-1-. (could not be kept in my build): wrong' \
        "${plain_rights[@]}" env BUILD_DIR='my build' "$runner" 'my spy'
    holds 'no shell error shows' test "$(grep -c denied log)" = 0
    runs_again 'a case that was not kept'
    chmod u+w "$file"
done
end_group 'running it again'
finish
