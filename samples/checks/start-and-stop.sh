#!/usr/bin/env bash
# Checks the ways to start run_samples.sh, to name a program, and to stop the run.
# shellcheck disable=SC2016,SC2317 # quoted scripts expand later, and `holds` calls the functions
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
. "$root/samples/checks/support/scratch-project.sh"

write_program 'echo $fee'
mkdir -p 'my links/inner'
ln -s "$work/$runner" absolute
ln -s "../../$runner" 'my links/inner/relative'
ln -s inner/relative 'my links/second'
ln -s "$work/my links/second" chain
ln -s 'my links/inner' folder
for link in absolute 'my links/inner/relative' chain folder/relative; do
    passes "through the link $link" "./$link" program
done
passes 'found by bash on PATH' env PATH="$work/my links:$PATH" bash second program
mkdir posix
ln -s "$BASH" posix/sh # as on macOS
write_program '[ "$(printf "<%s>" "$@")" = "<a b><><*>" ] && echo $fee'
for shell in sh posix/sh zsh; do passes "under $shell" "$shell" chain program 'a b' '' '*'; done
write_program 'false; : $unset >old; : >old; [[ $- = hB ]] && ! shopt -q nullglob && echo $fee'
for options in braceexpand noclobber errexit:nounset:pipefail allexport:noglob:posix:xtrace \
    emacs:histexpand:history:monitor:noclobber; do
    passes "SHELLOPTS=$options" env SHELLOPTS="$options" "$runner" program
done
passes 'BASHOPTS is exported' env BASHOPTS=cmdhist "$runner" program
end_group 'ways to start'

# at_once: the exit statuses of six runs that share a checkout.
at_once() {
    for _ in 1 2 3 4 5 6; do
        { BUILD_DIR='' "$runner" program >&2 && echo 0 || echo $?; } &
    done | paste -s -d ' ' -
}
write_program 'echo $fee'
holds 'six right programs at once, with no build folder yet' ends 0 '^0 0 0 0 0 0$' at_once
holds 'they leave it empty' rmdir 'the project/build'
wrong_on_random_cases
holds 'six wrong programs at once' ends 0 '^1 1 1 1 1 1$' at_once
holds 'each of them reports' test "$(grep -c '2 passed, 1 failed' log)" = 6
kept=('the project'/build/random-*.in)
holds 'the kept case is whole' cmp -s "${kept[0]%.in}.out" <(./solve <"${kept[0]}")
end_group 'runs at once'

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
holds 'a plain name gets no word on quotes' test "$(grep -c quotes log)" = 0
for name in 'python3 main.py' './program -x'; do
    holds "'$name' in quotes" ends 2 'drop the quotes$' "$runner" "$name"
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

# interrupted SIGNAL: signals the runner's process group, as Ctrl-C does, once the program is up.
interrupted() {
    trap '' HUP INT # as under nohup or in the background, so that every run needs the reset below
    set -m
    env --default-signal "$runner" program &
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
holds 'no folder to build in' ends 2 '^expected BUILD_DIR' env BUILD_DIR=solve/build "$runner" program

write_program 'echo $fee'
printf '#!/bin/sh\nexit 1\n' >bin/cmake
chmod +x bin/cmake
passes 'judging needs no CMake' env PATH="$work/bin:$PATH" "$runner" program

rm 'the project/samples/statement.out'
holds 'a missing answer' ends 1 '^FAIL  samples/statement.in: .*statement.out$' "$runner" program
rm 'the project'/samples/*.in
holds 'no cases' ends 1 '^FAIL  samples: no case found$' "$runner" program
end_group set-up
finish
