#!/usr/bin/env bash
# Checks the verdicts of run_samples.sh, on right programs and wrong ones.
# shellcheck disable=SC2016,SC2317 # quoted scripts expand later, and `holds` calls the functions
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
. "$root/samples/checks/support/scratch-project.sh"

accepts 'echo $fee'
accepts 'printf $fee'
accepts 'printf "\n \t$fee \r\n\r\n"'
accepts 'echo $fee; [ "$(ulimit -v)" = "'"$(ulimit -v)"'" ]'
accepts 'echo $fee; echo my debug text >&2'
holds 'a pass hides stderr' test "$(grep -c 'my debug text' log)" = 0
accepts 'sleep 600 & echo $fee'
accepts '[ $fee != 950 ] || sleep 3; echo $fee'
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
write_program '[ "$(ulimit -s)" = "$1" ] && echo $fee'
for soft in 300000 unlimited; do
    [ "$(ulimit -Hs)" = unlimited ] || { echo "skip  a stack of $soft, as ours has a hard limit" && continue; }
    passes "a stack of $soft stays" bash -c 'ulimit -Ss "$0" && "$1" program "$0"' "$soft" "$runner"
done
# This stands in for .NET, which sizes such a file as it starts unless the setting is 0.
dotnet='[ "${DOTNET_EnableWriteXorExecute-}" = 0 ] || exec truncate -s 2T mapped; echo $fee'
accepts "$dotnet"
rejects 'crash (SIGXFSZ)' "unset DOTNET_EnableWriteXorExecute; $dotnet"
end_group 'right programs'

for script in 'echo 9 50' 'echo 950 0' 'echo 9500' 'echo 0950' ':' 'echo 950 >&2' 'printf "950\0"'; do
    rejects 'wrong answer' "$script"
done
rejects 'crash (exit status 1)' 'echo $fee; exit 1'
rejects 'crash (SIGSEGV)' 'echo $fee; kill -SEGV $$'
rejects 'crash (SIGKILL)' 'kill -KILL $$'
rejects 'time limit (5 s)' '[ $fee != 950 ] || sleep 10; echo $fee'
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
holds 'the sample shows when it alone fails' grep -q '^First failure: samples/statement.in' log
holds 'only a numbered case has a hint' test "$(grep -c 'is a hint' log)" = 0
end_group 'wrong programs'
finish
