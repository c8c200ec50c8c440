# shellcheck shell=bash
# Runs a program within limits, and leaves nothing of it behind. Sourced by the scripts that judge.

# Exported shell options would reach us from the user, and pass from us to the judged program.
export -n SHELLOPTS BASHOPTS
# shellcheck disable=SC2086 # one word for each option
shopt -uo ${SHELLOPTS//:/ }
set -euhB

build=${BUILD_DIR:-${root:?}/build}
seconds=5
output_kib=1024
file_kib=$((256 * 1024)) # ends endless output, but leaves room for files such as a compiler writes
memory_kib=unlimited
# What there is to clean up, besides $work.
running=
private=

stop() {
    printf '%s\n' "$1" >&2
    exit 2
}

# quietly COMMAND...: its output shows only if it fails, which stops the run.
quietly() {
    "$@" >"$work/log" 2>&1 || stop "$(<"$work/log")"
}

# A folder for this run's own programs, as TMPDIR may be mounted noexec.
make_private() {
    mkdir -p -- "$build" || return
    private=$(mktemp -d -- "$build/private.XXXXXX")
}

# use_binary NAME: a bare name means the file in this folder, or else a command on PATH.
use_binary() {
    local remedy=
    if [[ $1 = */* ]]; then
        binary=$1
    elif [ -f "$1" ]; then
        binary=./$1
    else
        binary=$(type -P -- "$1") || true
    fi
    [[ $1 != *' '* ]] || remedy='; if that is a command and its arguments, drop the quotes'
    [ -f "$binary" ] || stop "expected a file or a command on PATH, found '$1'$remedy"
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

# `read` saves a fork on short output: it succeeds only at 4096 characters or a NUL byte.
printed_too_much() {
    { read -r -d '' -n 4096 _ <"$work/stdout" || read -r -d '' -n 4096 _ <"$work/stderr"; } &&
        [ -n "$(find "$work"/std{out,err} -size "+$((output_kib * 1024))c")" ]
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
    rm -rf -- "$work" ${private:+"$private"}
} 2>/dev/null

work=$(mktemp -d) || stop "expected TMPDIR to name a writable folder, found '${TMPDIR-}'"
exec 9> >(set +e && watchdog >/dev/null 2>&1)
trap clean_up EXIT
for signal in HUP INT TERM; do
    # Dying of the signal, not just exiting, also stops a loop that called us.
    # shellcheck disable=SC2064 # each trap is for its own signal
    trap "clean_up; trap - $signal EXIT; kill -$signal $$" "$signal"
done

# run INPUT COMMAND...: fills $work/stdout and $work/stderr, and sets $status to the exit status or
# to the limit that was passed.
run() {
    running=yes
    set -m # a process group of its own, so that the program's children end with it
    (
        # A shell may refuse any of these limits.
        {
            ulimit -c 0
            ulimit -f "$file_kib"
            ulimit -v "$memory_kib"
        } 2>/dev/null || true
        export DOTNET_EnableWriteXorExecute=0 # or .NET 7 to 9 sizes a file to 2 TB, past our limit
        [[ $2 != */* ]] || exec "${@:2}" # a path, not a function: saves a fork
        "${@:2}"
    ) <"$1" >"$work/stdout" 2>"$work/stderr" 9>&- &
    set +m
    echo "$! $seconds" >&9
    status=0
    wait $! || status=$?
    echo ended >&9
    kill_program
    if [ "$status" = 137 ] && rm "$work/late"; then
        status="time limit ($seconds s)"
    fi
    if printed_too_much; then
        status="output limit ($output_kib KiB)"
    fi
} 2>/dev/null

. "$root/samples/judge/compile.sh"
. "$root/samples/judge/report.sh"
