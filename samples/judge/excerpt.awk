# Prints a text's first and last lines, indented: LC_ALL=C awk -v lines_per_end=4 -f excerpt.awk
# An error may lie above a long trace, so the last line that names one is printed too, with the
# lines after it, which finish its sentence or lead from a library to the program's own code.

BEGIN {
    lines_after_error = 7
    bytes_per_end = 80 # of a long line
    indent = "    "
}

# Cuts out the middle of a long line. Each end takes a spare byte, and then loses the character that
# holds it, so that no character is split. In UTF-8, bytes \200 to \277 continue a character.
function shorten(text,    start, end) {
    if (length(text) <= 2 * bytes_per_end) {
        return text
    }
    start = substr(text, 1, bytes_per_end + 1)
    end = substr(text, length(text) - bytes_per_end)
    sub(/.[\200-\277]*$/, "", start)
    sub(/^.[\200-\277]*/, "", end)
    return start "..." end
}

function is_shown(number) {
    if (number <= lines_per_end || number > NR - lines_per_end) {
        return 1
    }
    return error_line && error_line <= number && number <= error_line + lines_after_error
}

# An indented line is part of a trace, whatever it says.
/^[^ \t]/ && tolower($0) ~ /error|exception|panic/ {
    error_line = NR
}

{
    lines[NR] = shorten($0)
}

END {
    if (NR == 0) {
        print indent "(nothing)"
    }
    for (number = 1; number <= NR; ++number) {
        if (is_shown(number)) {
            print indent lines[number]
        } else if (is_shown(number - 1)) {
            print indent "... (lines left out)"
        }
    }
}
