# shellcheck shell=bash
# Makes a file of any size and content fit to print. Sourced by report.sh.

# quote FILE: its start on one line, with line ends and invisible bytes spelled out.
quote() {
    local text bytes=40
    text=$(head -c "$bytes" "$1" | LC_ALL=C cat -v && echo '"')
    [ "$(wc -c <"$1")" -le "$bytes" ] || text=$text...
    printf '"%s' "${text//$'\n'/\\n}"
}

# Like `cat -v`, but only for control characters, so that text in any script stays as written.
escape_controls() {
    od -An -v -tu1 | awk '{
        for (field = 1; field <= NF; ++field) {
            byte = $field + 0
            if (byte == 9 || byte == 10 || (byte > 31 && byte != 127)) {
                printf "%c", byte
            } else {
                printf "^%c", (byte + 64) % 128
            }
        }
    }' | sed $'s/\xC2[\x80-\x9F]/<control>/g'
}

# both_ends FILE: `tail` gets the file itself, as Apple's is slow to reach the end of a pipe.
both_ends() {
    local bytes_per_end=200000
    if [ "$(wc -c <"$1")" -le $((2 * bytes_per_end)) ]; then
        cat "$1"
    else
        head -c "$bytes_per_end" "$1"
        tail -c "$bytes_per_end" "$1"
    fi
}

# show LABEL FILE LINES_PER_END FILTER...
show() (
    export LC_ALL=C
    echo "  $1:"
    both_ends "$2" | "${@:4}" | awk -v lines_per_end="$3" -f "${root:?}/samples/judge/excerpt.awk"
)
