# shellcheck shell=bash
# Sourced by the checks of run_samples.sh. They work on a scratch copy with two cases, from outside
# it, under a path with a space.
# shellcheck disable=SC2016 # quoted scripts expand later

. "${root:?}/samples/judge/harness.sh"
cd "$work"
mkdir 'the project' scratch
cp -R "$root"/{solution.cpp,CMakeLists.txt,run_samples.sh,samples} 'the project'
find 'the project/samples' -name '*.in' ! -name statement.in ! -name '*-runs-past-hour-8.in' -delete
compile "$root/solution.cpp" -o solve
export BUILD_DIR=$work/build STRESS_COUNT=3 TMPDIR=$work/scratch
runner='the project/run_samples.sh'
patience=60 # seconds, after which a command counts as hung

# write_program SCRIPT: in the script, $fee is the right answer.
write_program() {
    printf '#!/usr/bin/env bash\nfee=$(./solve)\n%s\n' "$1" >program
    chmod +x program
}

# wrong_on_random_cases: writes a program that knows only the answers to the two fixed cases.
wrong_on_random_cases() {
    write_program 'case $fee in 950 | 85) echo $fee ;; *) echo $((fee + 1)) ;; esac'
}

# holds NAME COMMAND...
holds() {
    if "${@:2}"; then pass; else tail -n 60 log && fail "$1"; fi
}

# ends STATUS PATTERN COMMAND...: the command gives that status and a line that matches, and
# leaves no process or scratch file. A process left running would hold descriptor 8.
ends() {
    local actual
    { read -r -t "$patience" actual && read -r -t 10 _; } < <(
        { "${@:3}" 8>&1 >log 2>&1 && echo 0 || echo $?; } | cat
        echo closed
    ) && [ "$actual" = "$1" ] && grep -q -e "$2" log &&
        [ -z "$(ls scratch && find . -name 'private.*')" ]
}

# passes NAME COMMAND...
passes() { holds "$1" ends 0 '^[1-9][0-9]* passed, 0 failed$' "${@:2}"; }

accepts() {
    write_program "$1"
    passes "accepts '$1'" "$runner" program
}

# rejects VERDICT SCRIPT
rejects() {
    write_program "$2"
    holds "'$2' is a $1" ends 1 "^FAIL  samples/statement.in: $1" "$runner" program
}
