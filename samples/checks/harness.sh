# shellcheck shell=bash
# Runs a program within limits, and leaves nothing of it behind. Sourced by the scripts that judge.

seconds=5
output_kib=1024
memory_kib=unlimited
running=

stop() {
    printf '%s\n' "$1" >&2
    exit 2
}

# use_binary PATH: a bare name means a file in this folder, not a command.
use_binary() {
    binary=$1
    [[ $binary = */* ]] || binary=./$binary
    [[ -f $binary && -x $binary ]] || stop "expected an executable file, found '$binary'"
}

# macOS has no timeout command, so one watchdog keeps the time. It gets a line when a program starts
# and another when it ends. It starts before the traps are set, so that it can never run them.
watchdog() {
    local group limit
    while read -r group limit; do
        read -r -t "$limit" _ && continue
        : >"$work/late"
        kill -KILL -- "-$group"
        read -r _
    done
}

kill_program() {
    [ -z "$running" ] || kill -KILL -- "-$!" || true
    running=
}

clean_up() {
    local job
    kill_program
    for job in $(jobs -p); do
        kill "$job" || true
        wait "$job" || true
    done
    rm -rf "$work"
} 2>/dev/null

work=$(mktemp -d)
exec 9> >(set +e && watchdog >/dev/null 2>&1)
trap clean_up EXIT
for signal in HUP INT TERM; do
    # Dying of the signal, not just exiting, also stops a loop that called us.
    # shellcheck disable=SC2064 # each trap is for its own signal
    trap "clean_up; trap - $signal EXIT; kill -$signal $$" "$signal"
done

# run INPUT COMMAND...: fills $work/stdout and $work/stderr, and sets $status to the exit status or
# to `late`.
run() {
    running=yes
    set -m # a process group of its own, so that the program's children end with it
    (
        # A shell may refuse any of these limits.
        { ulimit -c 0; ulimit -f "$output_kib"; ulimit -v "$memory_kib"; } 2>/dev/null || true
        [[ $2 != */* ]] || exec "${@:2}" # a path, not a function: saves a fork
        "${@:2}"
    ) <"$1" >"$work/stdout" 2>"$work/stderr" 9>&- &
    set +m
    echo "$! $seconds" >&9
    status=0
    wait $! || status=$?
    echo ended >&9
    kill_program
    if [ "$status" = 137 ] && [ -e "$work/late" ]; then status=late; fi
} 2>/dev/null

# shellcheck source=samples/checks/report.sh
. "${root:?}/samples/checks/report.sh"
