# shellcheck shell=bash
# The cases that a small file cannot hold: arguments, failing streams and large inputs.
# Sourced by run_samples.sh, which supplies judge, pass and these variables.
: "${root:?}" "${work:?}" "${binary:?}"

# shellcheck disable=SC2034 # read by the runner; a debug build is slow on 128 MiB
cpu_seconds=300
statement=$root/samples/statement.in
max_bytes=$((128 * 1024 * 1024))

# expect NAME STATUS TEXT COMMAND...: the text belongs on stdout for status 0, otherwise on stderr.
expect() {
    local name="scripted: $1" status=$2 stdout=/dev/null stderr=/dev/null
    printf '%s\n' "$3" >"$work/expected"
    shift 3
    if [ "$status" = 0 ]; then stdout=$work/expected; else stderr=$work/expected; fi
    if judge "$name" "$status" "$stdout" "$stderr" "$@"; then pass "$name"; fi
}

usage='usage: solution < FILE
Reads "N M" and M edges "I J A B" from stdin; prints the highest fee over hours 0..8.'
expect file-argument 2 "$usage" "$binary" input.txt <"$statement"
expect empty-argument 2 "$usage" "$binary" '' <"$statement"
expect unknown-option 2 "$usage" "$binary" --version <"$statement"
expect short-help 0 "$usage" "$binary" -h <"$statement"
expect long-help 0 "$usage" "$binary" --help <"$statement"

to_closed_stdout() { "$@" >&-; }
to_full_disk() { "$@" >/dev/full; }
expect stdin-is-directory 1 'solution: cannot read: Is a directory' "$binary" <"$root"
expect stdout-is-closed 1 'solution: cannot write: Bad file descriptor' \
    to_closed_stdout "$binary" <"$statement"
if [ -c /dev/full ]; then
    expect disk-is-full 1 'solution: cannot write: No space left on device' \
        to_full_disk "$binary" <"$statement"
else
    echo 'skip  scripted: disk-is-full, which needs /dev/full'
fi

# shifted_edges OFFSET M: 20,000 edges that cost 9 - t. Each is 13 bytes long, so 13 offsets put the
# reader's first block boundary at every place in a no-break space, a minus sign and a CRLF.
shifted_edges() {
    printf '%*s2 %s\n' "$1" '' "$2"
    yes $'1 2\xC2\xA0\xE2\x88\x921 9\r' 2>/dev/null | head -n 20000
}
for offset in {0..12}; do
    expect "characters-across-blocks, offset $offset" 0 9 "$binary" \
        < <(shifted_edges "$offset" 20000)
    expect "lines-across-blocks, offset $offset" 1 \
        'solution: line 20002: edge 20001 of 20001: I is missing, found the end of the input' \
        "$binary" < <(shifted_edges "$offset" 20001)
done

# 999,999 edges that cost 9 * 10^9 each at hour 8.
expect million-office-chain 0 8999991000000000 "$binary" < <(awk 'BEGIN {
    print "1000000 999999"
    for (office = 1; office < 1000000; ++office) print office, office + 1, "1000000000 1000000000"
}')

# The cheapest of these edges costs t + 1. In one of the two orders each edge improves on the last,
# which puts all of them in the heap at once.
parallel_edges() {
    awk -v falling="$1" 'BEGIN {
        print "1000000 1000000"
        for (edge = 1; edge <= 1000000; ++edge) print "1 1000000 1", falling ? 1000001 - edge : edge
    }'
}
expect million-edges-falling 0 9 "$binary" < <(parallel_edges 1)
expect million-edges-rising 0 9 "$binary" < <(parallel_edges 0)

padded_statement() {
    cat "$statement"
    head -c $(($1 - $(wc -c <"$statement"))) /dev/zero | tr '\0' ' '
}
too_long='solution: the input must be at most 128 MiB, found more'
expect exactly-128-mib 0 950 "$binary" < <(padded_statement "$max_bytes")
expect one-byte-past-128-mib 1 "$too_long" "$binary" < <(padded_statement $((max_bytes + 1)))
expect endless-blank-lines 1 "$too_long" "$binary" < <(yes '' 2>/dev/null)
expect endless-nuls 1 "$too_long" "$binary" </dev/zero
