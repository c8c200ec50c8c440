# shellcheck shell=bash
# Runs a program within limits and reports how it did. Sourced by the scripts that judge.

seconds=5
output_kib=1024
memory_kib=unlimited
passed=0
failed=0
passed_in_group=0
failed_before_group=0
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

# verdict EXPECTED_STATUS: the kind of the last run's failure.
verdict() {
    if [ "$(cat "$work/stdout" "$work/stderr" | wc -c)" -ge $((output_kib * 1024)) ]; then
        echo "output limit ($output_kib KiB)"
    elif [ "$status" = late ]; then
        echo "time limit ($seconds s)"
    elif [ "$status" = 0 ] || [ "$status" = "$1" ]; then
        echo 'wrong answer'
    elif [ "$status" -gt 128 ] && [ "$status" -lt 160 ]; then
        echo "crash (SIG$(kill -l "$status"))"
    else
        echo "crash (exit status $status)"
    fi
}

# quote FILE: its start on one line, with line ends and invisible bytes spelled out.
quote() {
    local text
    text=$(head -c 40 "$1" | LC_ALL=C cat -v && echo '"')
    [ "$(wc -c <"$1")" -le 40 ] || text=$text...
    printf '"%s' "${text//$'\n'/\\n}"
}

# show LABEL FILE LINES
show() {
    echo "  $1:"
    head -c 4000 "$2" | LC_ALL=C cat -v | awk -v lines="$3" '
        NR <= lines { print "    " substr($0, 1, 160) (length > 160 ? "..." : "") }
        END { if (NR == 0) print "    (nothing)"; if (NR > lines) print "    ..." }'
}

pass() {
    passed=$((passed + 1))
    passed_in_group=$((passed_in_group + 1))
}

fail() {
    failed=$((failed + 1))
    printf 'FAIL  %s\n' "$1"
}

# fail_run NAME INPUT EXPECTED [EXPECTED_STATUS]: one line now. The first failure is also shown in
# full at the very end, where later ones cannot scroll it away.
fail_run() {
    local kind
    kind=$(verdict "${4-0}")
    fail "$1: $kind: expected ${3%%$'\n'*}, actual $(quote "$work/stdout")"
    [ -f "$work/first-failure" ] || {
        printf '\nFirst failure: %s: %s\n' "$1" "$kind"
        show input "$2" 31
        printf '  expected:\n    %s\n' "$3"
        show actual "$work/stdout" 5
        [ ! -s "$work/stderr" ] || show stderr "$work/stderr" 10
        echo
    } >"$work/first-failure"
    if [ "$status" = late ]; then
        echo 'skip  any later cases, as each could take that long'
        finish
    fi
}

# end_group NAME: one line for the cases since the last group, if all of them passed.
end_group() {
    [ "$failed" != "$failed_before_group" ] || echo "ok    $1: $passed_in_group passed"
    passed_in_group=0
    failed_before_group=$failed
}

# include_report FILE: passes on what another script printed, and adds its counts to ours.
include_report() {
    local counts='^([0-9]+) passed, ([0-9]+) failed$'
    if [[ $(tail -n 1 "$1") =~ $counts ]]; then
        passed=$((passed + BASH_REMATCH[1]))
        failed=$((failed + BASH_REMATCH[2]))
        sed -e '$d' -e '/^skip  the 512 MiB/d' "$1"
    else
        cat "$1"
        fail 'the checks above ended early'
    fi
}

finish() {
    [ ! -f "$work/first-failure" ] || cat "$work/first-failure"
    echo "$passed passed, $failed failed"
    exit $((failed > 0))
}
