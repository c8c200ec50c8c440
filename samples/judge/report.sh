# shellcheck shell=bash
# Counts passes and failures, and says how a run failed. Sourced by harness.sh.
: "${work:?}"
. "${root:?}/samples/judge/show.sh"

passed=0
failed=0
passed_before_group=0
failed_before_group=0
shown= # the name of the failure that is kept in full

# progress TEXT: on a terminal only, where the next text replaces it.
progress() {
    [ ! -t 1 ] || printf '%-40s\r' "$1"
}

pass() {
    passed=$((passed + 1))
}

fail() {
    failed=$((failed + 1))
    progress ''
    printf 'FAIL  %s\n' "$1"
}

# describe_failure NAME KIND INPUT EXPECTED LAST_LINE
describe_failure() {
    printf '\nFirst failure: %s: %s\n' "$1" "$2"
    [[ $1 != samples/[0-9]* ]] || echo '  (the name is a hint, not a diagnosis)'
    show input "$3" 16 cat -v # the contest's largest input has 31 lines
    printf '  expected:\n    %s\n' "$4"
    show actual "$work/stdout" 3 escape_controls
    [ ! -s "$work/stderr" ] || show stderr "$work/stderr" 4 escape_controls
    [ -z "$5" ] || printf '  %s\n' "$5"
    echo
}

# fail_run NAME INPUT EXPECTED EXPECTED_STATUS [LAST_LINE]: one line now. The first failure is also
# shown in full at the very end, where later ones cannot scroll it away. The contest's sample names
# no mistake, so it gives way to a case that does.
fail_run() {
    local kind actual=$work/stdout
    case ${status:?} in
    *limit*) kind=$status ;;
    0) kind='wrong answer' ;;
    "$4")
        kind='wrong answer'
        actual=$work/stderr # a refusal's message
        ;;
    129 | 1[345]?) kind="crash (SIG$(kill -l "$status"))" ;;
    *) kind="crash (exit status $status)" ;;
    esac
    fail "$1: $kind: expected ${3%%$'\n'*}, actual $(quote "$actual")"
    if [[ -z $shown || $shown = samples/statement.in ]]; then
        shown=$1
        describe_failure "$1" "$kind" "$2" "$3" "${5-}" >"$work/first-failure"
    fi
    if [[ $status = *limit* && $1 != samples/statement.in ]]; then
        echo 'skip  any later cases, as each could take that long'
        finish
    fi
}

# end_group NAME [SUMMARY]: one line for the cases since the last group, if all of them passed.
end_group() {
    progress ''
    if [ "$failed" = "$failed_before_group" ]; then
        echo "ok    $1: ${2-$((passed - passed_before_group)) passed}"
    fi
    passed_before_group=$passed
    failed_before_group=$failed
}

# include_report JOB FILE: waits for a script, passes on what it printed, and adds its counts to ours.
include_report() {
    local counts='^([0-9]+) passed, ([0-9]+) failed$'
    wait "$1" 2>/dev/null || true
    if [[ $(tail -n 1 "$2") =~ $counts ]]; then
        passed=$((passed + BASH_REMATCH[1]))
        failed=$((failed + BASH_REMATCH[2]))
        sed '$d' "$2"
    else
        cat "$2"
        fail 'the checks above ended early'
    fi
}

finish() {
    [ -z "$shown" ] || cat "$work/first-failure"
    echo "$passed passed, $failed failed"
    exit $((failed > 0))
}
