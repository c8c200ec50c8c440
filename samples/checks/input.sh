#!/usr/bin/env bash
# Checks how our solver reads and refuses input: input.sh [BINARY]
# shellcheck disable=SC2317 # the cases name the functions that they call
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
. "$root/samples/judge/harness.sh"
use_binary "${1-$build/solution}"
. "$root/samples/judge/strict.sh"
[ "$memory_kib" != unlimited ] || echo 'skip  the 512 MiB cap, which cannot apply to this build'

# expect NAME STATUS TEXT COMMAND...: the text belongs on stdout for status 0, otherwise on stderr.
expect() {
    local stream=stderr
    [ "$2" != 0 ] || stream=stdout
    run "$work/input" "${@:4}"
    if [ "$status" = "$2" ] && wrote_only "$stream" "$3"; then
        pass
    else
        fail_run "$1" "$work/input" "$3" "$2"
    fi
}

# check NAME INPUT RESULT [COMMAND...]: the input is in printf escapes, and the result is the answer
# or the message. The command takes the input to the solver; without one, it comes from a file.
check() {
    local name=$1 result=$3
    # shellcheck disable=SC2059 # the escapes are the point
    printf -- "$2" >"$work/input"
    shift 3
    [ $# -gt 0 ] || set -- "$binary"
    case $result in
    *[!0-9]*) expect "$name" 1 "solution: $result" "$@" ;;
    *) expect "$name" 0 "$result" "$@" ;;
    esac
}

piped() { cat | "$binary"; }
in_utf16() { { printf '\xEF\xBB\xBF' && cat; } | iconv -f UTF-8 -t "UTF-16$1" | "$binary"; }
typed() { "$private/terminal" "$binary"; }

sample='3 3\n1 2 20 450\n1 3 -100 1000\n2 3 -10 500\n'
up_to_b='2 1\n1 2 0 '
bad_b='line 2: edge 1: B must be an integer, found'
ends='must be an integer, found the end of the input'
why='(no cost may be negative), found'

check from-a-pipe "$sample" 950 piped
check blank-lines '\n\n2 1\n \n\n1 2 0 9\n \n\n' 9
check cr '2 1\r1 2 0 9\r' 9
check crlf '2 1\r\n1 2 0 9\r\n' 9
check tabs '2\t1\n1\t2\t0\t9\n' 9
check form-feed-and-vertical-tab '2\v1\f1\v2\v0\v9\f' 9
check one-line '2 1 1 2 0 9\n' 9
check no-final-newline '2 1\n1 2 0 9' 9
check ctrl-z '2 1\r\n1 2 0 9\r\n\x1A' 9
check ctrl-z-after-digit '2 1\n1 2 0 9\x1A' 9
check ctrl-z-then-newline '2 1\n1 2 0 9\n\x1A\x1A\n' 9
check leading-plus '+2 +1\n+1 +2 +1 +9\n' 17
check leading-zeros '02 001\n01 02 -010 0000000000000000000000000000000000000000090\n' 90
check minus-zero '2 1\n1 2 -0 -0\n' 0
check i-above-j '3 3\n2 1 20 450\n3 1 -100 1000\n3 2 -10 500\n' 950
check one-office-no-edges '1 0\n' 0
check one-office-with-loop '1 1\n1 1 5 5\n' 0
check parallel-edges '2 3\n1 2 10 0\n1 2 -10 80\n1 2 0 500\n' 40
check self-loops '2 3\n1 1 0 0\n1 2 1 5\n2 2 0 3\n' 13
check cost-falls-to-exactly-0 '2 1\n1 2 -125000000 1000000000\n' 1000000000
check sums-in-32-bits '3 2\n1 2 1000000000 1000000000\n2 3 1000000000 1000000000\n' 18000000000
end_group 'accepted forms'

check empty '' "line 1: N $ends"
check only-blanks '\xEF\xBB\xBF \r\n\t\n' "line 3: N $ends"
check ends-before-m '2' "line 1: M $ends"
check ends-before-edge '2 2\n1 2 0 9\n' "line 3: edge 2: I $ends"
check ends-before-j '2 1\n1' "line 2: edge 1: J $ends"
check ends-before-a '2 1\n1 2' "line 2: edge 1: A $ends"
check ends-before-b '2 1\n1 2 0' "line 2: edge 1: B $ends"
check m-miscounted '2 1\n1 2 0 9\n2 1 0 5\n' 'line 3: the input must end, as M is 1, found "2"'
check left-over-in-a-pipe '1 0\n\n\n5\n' 'line 4: the input must end, as M is 0, found "5"' piped
check two-files-joined '\xEF\xBB\xBF1 0\n\xEF\xBB\xBF1 0\n' 'line 2: the input must end, as M is 0, found "1"'
check data-after-ctrl-z "${up_to_b}5\x1A0\n" 'line 2: the input must end, as M is 1, found "0"'
check title "Sample Input\n$sample" 'line 1: N must be an integer, found "Sample"'
for word in 1,000 450.5 1e3 0x10 2-1 - + +-5 --5; do
    check "not-an-integer $word" "$up_to_b$word\n" "$bad_b \"$word\""
done
check backslash "$up_to_b"'\\x00\n' "$bad_b"' "\x00"'
check letter-after-many-zeros "${up_to_b}%030dx\n" "$bad_b \"00000000000000000000...\""
check long-word "${up_to_b}x%0100d\n" "$bad_b \"x0000000000000000000...\""
check line-number-cr '2 1\r1 2 0 x\r' "$bad_b \"x\""
check line-number-crlf '2 1\r\n1 2 0 x\r\n' "$bad_b \"x\""
check line-number-utf16 '2 1\r\n1 2 0 x\r\n' "$bad_b \"x\"" in_utf16 LE
check line-number-mixed '\n\r\r\n2 1\nx\n' 'line 5: edge 1: I must be an integer, found "x"'
check n-zero '0 0\n' 'line 1: N must be at least 1, found "0"'
check n-too-large '1000001 0\n' 'line 1: N must be at most 1000000, found "1000001"'
check m-negative '2 -1\n' 'line 1: M must be at least 0, found "-1"'
check m-too-large '2 1000001\n' 'line 1: M must be at most 1000000, found "1000001"'
check m-too-large-to-allocate '2 1000000000\n' 'line 1: M must be at most 1000000, found "1000000000"'
check i-zero '2 1\n0 2 1 1\n' 'line 2: edge 1: I must be at least 1, found "0"'
check i-past-n '2 1\n3 2 1 1\n' 'line 2: edge 1: I must be at most 2, found "3"'
check j-zero '2 1\n1 0 1 1\n' 'line 2: edge 1: J must be at least 1, found "0"'
check j-past-n '2 1\n1 3 1 1\n' 'line 2: edge 1: J must be at most 2, found "3"'
check a-too-small '2 1\n1 2 -125000001 0\n' "line 2: edge 1: A must be at least -125000000 $why \"-125000001\""
check a-too-large '2 1\n1 2 1000000001 0\n' 'line 2: edge 1: A must be at most 1000000000, found "1000000001"'
check b-far-too-small "$up_to_b-2000000000\n" "line 2: edge 1: B must be at least 0 $why \"-2000000000\""
check b-too-large "${up_to_b}1000000001\n" 'line 2: edge 1: B must be at most 1000000000, found "1000000001"'
check negative-at-hour-0 '2 1\n1 2 10 -1\n' "line 2: edge 1: B must be at least 0 $why \"-1\""
check negative-at-hour-5 '2 1\n1 2 -100 450\n' "line 2: edge 1: B must be at least 800 $why \"450\""
check negative-at-hour-8 '2 1\n1 2 -10 79\n' "line 2: edge 1: B must be at least 80 $why \"79\""
check wraps-32-bits '2 1\n1 4294967298 0 1\n' 'line 2: edge 1: J must be at most 2, found "4294967298"'
check wraps-64-bits '18446744073709551617 0\n' 'line 1: N must be at most 1000000, found "18446744073709551617"'
check hundred-digits '9%099d 0\n' 'line 1: N must be at most 1000000, found "90000000000000000000..."'
check no-route '4 2\n1 2 0 1\n3 4 0 1\n' 'no route from office 1 to office 4'
check no-route-no-edges '2 0\n' 'no route from office 1 to office 2'
end_group refusals

check utf8-mark "\xEF\xBB\xBF$sample" 950
check utf8-mark-repeated "\xEF\xBB\xBF\xEF\xBB\xBF\xEF\xBB\xBF$sample" 950
check en-dash '2 1\n1 2 \xE2\x80\x931 9\n' 9
check en-space '2\xE2\x80\x821\n1 2 0 9\n' 9
check zero-width-space '2 1\n1 2 0 9\xE2\x80\x8B\n' 9
check full-width '2 1\n1 2 \xEF\xBC\x8D\xEF\xBC\x91 \xEF\xBC\x8B\xEF\xBC\x99\xEF\xBC\x90\n' 90
check full-width-ends "$up_to_b\xEF\xBC\x81\xEF\xBD\x9E\n" "$bad_b \"!~\""
check cp1252-no-break-space '2\xA01\n1\xA02\xA00\xA09\n' 9
check cp1252-en-dash '2 1\n1 2 \x961 9\n' 9
check cp1252-em-dash '2 1\n1 2 \x971 9\n' 9
check cp1252-euro-sign "${up_to_b}9\x80\n" "$bad_b \"9<U+FFFD>\""
for order in LE BE; do
    check "utf16-$order" '2 1\r\n1 2 1 9\r\n' 17 in_utf16 "$order"
    check "utf16-$order-ctrl-z" "$sample\x1A" 950 in_utf16 "$order"
    check "utf16-$order-mark-repeated" "\xEF\xBB\xBF$sample" 950 in_utf16 "$order"
    check "utf16-$order-web-paste" '2\xC2\xA01\n1 2 \xE2\x88\x921 9\n' 9 in_utf16 "$order"
    check "utf16-$order-digit-in-low-byte" "${up_to_b}1\xC4\xB0\n" "$bad_b \"1<U+0130>\"" in_utf16 "$order"
    check "utf16-$order-noncharacter" "${up_to_b}1\xEF\xBF\xBF0\n" "$bad_b \"1<U+FFFF>\"" in_utf16 "$order"
    check "utf16-$order-pair" "$up_to_b\xF0\x9D\x9F\x97\n" "$bad_b \"<U+1D7D7>\"" in_utf16 "$order"
done
check utf16-without-mark '1\x00 \x000\x00' 'line 1: N must be an integer, found "1<U+0000>"'
check utf16-half-character '\xFF\xFE1\x00 \x000' 'line 1: M must be an integer, found "<U+FFFD>"'
check utf16-half-pair '\xFF\xFE1\x00\x35\xD8 \x000\x00' 'line 1: N must be an integer, found "1<U+FFFD>"'
check utf16-mark-too-late '1 \xFF\xFE0\x00' 'line 1: M must be an integer, found "<U+FFFD>"'
check nul "${up_to_b}1\x000\n" "$bad_b \"1<U+0000>\""
check terminal-escape "$up_to_b\x1B[2J\n" "$bad_b \"<U+001B>\""
check euro-sign "${up_to_b}9\xE2\x82\xAC\n" "$bad_b \"9<U+20AC>\""
check euro-sign-in-long-word "${up_to_b}%023d\xE2\x82\xAC\n" "$bad_b \"00000000000000000000...\""
check superscript-digit "${up_to_b}9\xC2\xB2\n" "$bad_b \"9<U+00B2>\""
check soft-hyphen "$up_to_b\xC2\xAD9\n" "$bad_b \"<U+00AD>\""
check four-byte-digit "$up_to_b\xF0\x9D\x9F\x97\n" "$bad_b \"<U+1D7D7>\""
check dash-inside-number "${up_to_b}1\xE2\x80\x932\n" "$bad_b \"1-2\""
check cut-short-at-the-end "${up_to_b}9\xE2\x88" "$bad_b \"9<U+FFFD>\""
# Stray bytes, a character cut short, "0" in three overlong forms, and a code point past Unicode.
for bytes in '\x85' '\x95' '\x98' '\x9F' '\xA1' '\xFF' '\xE2\x80' \
    '\xC0\xB0' '\xE0\x80\xB0' '\xF0\x80\x80\xB0' '\xF4\x90\x80\x80'; do
    check "malformed $bytes" "${up_to_b}9${bytes}0\n" "$bad_b \"9<U+FFFD>\""
done
end_group encodings

# check_character CODE INPUT RESULT: an @ in the input stands for that code point, at most FFFF.
check_character() {
    local code=$((0x$1)) bytes
    if [ "$code" -lt $((0x80)) ]; then
        printf -v bytes '\\x%02X' "$code"
    elif [ "$code" -lt $((0x800)) ]; then
        printf -v bytes '\\x%X' $((0xC0 | code >> 6)) $((0x80 | code & 63))
    else
        printf -v bytes '\\x%X' $((0xE0 | code >> 12)) $((0x80 | code >> 6 & 63)) $((0x80 | code & 63))
    fi
    check "U+$1" "${2%@*}$bytes${2#*@}" "$3"
}

# Both ends of each range in the solver's table, then the neighbours that are in no range.
for code in 0085 00A0 1680 2000 200A 2028 2029 202F 205F 3000; do
    check_character "$code" '2@1\n1 2 0 9\n' 9
done
for code in 02D7 2010 2015 2043 2212 2796 2E3A 2E3B FE58 FE63; do
    check_character "$code" '2 1\n1 2 @1 9\n' 9
done
for code in 034F 061C 180E 200B 200F 202A 202E 2060 2064 2066 206F FE00 FE0F FEFF; do
    check_character "$code" "${up_to_b}1@2\n" 12
done
for code in 0008 000E 0019 001F 007F 0084 0086 009F 00A1 02D6 02D8 034E 0350 061B 061D 167F 1681 \
    180D 180F 1FFF 2016 2027 2030 2042 2044 205E 2065 2070 2211 2213 2795 2797 2E39 2E3C 2FFF 3001 \
    FDFF FE10 FE57 FE59 FE62 FE64 FEFE FF00 FF5F; do
    check_character "$code" "${up_to_b}1@2\n" "$bad_b \"1<U+$code>\""
done
end_group 'Unicode table'

# Nothing follows the keys, not even the end of the input. Ctrl-V CR Ctrl-D sends a bare CR.
make_private 2>/dev/null || private=$work # a read-only checkout can still test a binary
# A sanitizer from CXXFLAGS could not start under the cap of a solver that was built without one.
compile -fno-sanitize=all "$root/samples/checks/support/terminal.cpp" -o "$private/terminal"
check typed-sample "$sample" 950 typed
check typed-with-blanks '\n2 1\n\n1 2 0\n9 \t\xE2\x80\x8B\n' 9 typed
check typed-no-edges '1 0\n' 0 typed
check typed-bare-cr '2 1\n1 2 0 9\x16\r\x04' 9 typed
check typed-ctrl-d-for-enter '2 1\n1 2 0 9\x04\x04' 9 typed
check typed-ctrl-d-too-soon '2 1\n\x04' "line 2: edge 1: I $ends" typed
check typed-rest-of-line '2 1\n1 2 0 1 000\n' 'line 2: the input must end, as M is 1, found "000"' typed
check typed-typo '3 x\n' 'line 1: M must be an integer, found "x"' typed
check typed-short-first-line 'x\n' 'line 1: N must be an integer, found "x"' typed
check typed-half-a-mark '\xFF\n' 'line 1: N must be an integer, found "<U+FFFD>"' typed
check typed-cut-character '3 \xE2\n' 'line 1: M must be an integer, found "<U+FFFD>"' typed
check typed-negative-cost '3 3\n1 2 -1 7\n' "line 2: edge 1: B must be at least 8 $why \"7\"" typed
end_group terminal

usage='usage: solution < FILE
Reads "N M" and M edges "I J A B" from stdin; prints the highest fee over hours 0..8.'
from_directory() { "$binary" <"$root"; }
to_closed_stdout() { "$binary" >&-; }
to_full_disk() { "$binary" >/dev/full; }
check stdin-is-directory '' 'cannot read: Is a directory' from_directory
check stdout-is-closed "$sample" 'cannot write: Bad file descriptor' to_closed_stdout
if [ -c /dev/full ]; then
    check disk-is-full "$sample" 'cannot write: No space left on device' to_full_disk
else
    echo 'skip  disk-is-full, which needs /dev/full'
fi
expect file-argument 2 "$usage" "$binary" input.txt
expect empty-argument 2 "$usage" "$binary" ''
expect unknown-option 2 "$usage" "$binary" --version
expect short-help 0 "$usage" "$binary" -h
expect long-help 0 "$usage" "$binary" --help
end_group 'streams and arguments'

followed_by() { { cat && "$@"; } 2>/dev/null | "$binary"; }
repeat() { head -c "$2" /dev/zero | tr '\0' "$1"; }
long_word() { repeat 0 $((max_bytes - 1)) && printf '\x01'; }
# edges COUNT FIELDS: prints the awk expression for each k in 1..COUNT.
edges() { awk "BEGIN { for (k = 1; k <= $1; ++k) print $2 }"; }
max_bytes=$((128 * 1024 * 1024))
too_long='expected at most 128 MiB, found more'
seconds=300 # a sanitized build is slow on 128 MiB

# 999,999 edges that cost 9 * 10^9 each at hour 8.
check million-office-chain '1000000 999999\n' 8999991000000000 followed_by edges 999999 'k, k + 1, "1000000000 1000000000"'
# The cheapest edge costs t + 1. In one of the two orders, all of them are in the heap at once.
check million-edges-falling '1000000 1000000\n' 9 followed_by edges 1000000 '"1 1000000 1", 1000001 - k'
check million-edges-rising '1000000 1000000\n' 9 followed_by edges 1000000 '"1 1000000 1", k'
check exactly-128-mib '1 0\n' 0 followed_by repeat ' ' $((max_bytes - 4))
check one-byte-past-128-mib '1 0\n' "$too_long" followed_by repeat ' ' $((max_bytes - 3))
check word-of-128-mib '' 'line 1: N must be an integer, found "00000000000000000000..."' followed_by long_word
check endless-blank-lines '' "$too_long" followed_by yes ''
check endless-nuls '' 'line 1: N must be an integer, found "<U+0000>"' followed_by cat /dev/zero
end_group 'large inputs'

finish
