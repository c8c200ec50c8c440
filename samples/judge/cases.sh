# shellcheck shell=bash
# Runs $command on the fixed cases and on random ones. Sourced by run_samples.sh.
: "${root:?}" "${work:?}" "${build:?}" "${private:?}"
: "${command:?}" "${strict:?}" "${seed:?}" "${count:?}"

shopt -s extglob nullglob
samples=("$root"/samples/@(statement).in "$root"/samples/!(statement).in)
judged=0
users_folder=$(pwd -P) || true # it may have been deleted

# printed_answer NUMBER: that number is the only word of the last run's output.
printed_answer() {
    local text blanks=$'[ \t\n\v\f\r]*'
    # `read` succeeds only when it stops at a NUL byte.
    ! IFS= read -r -d '' text <"$work/stdout" && [[ $text =~ ^$blanks"$1"$blanks$ ]]
}

# solves INPUT: runs the command, and sets $answer to the number in the input's .out file.
solves() {
    progress "$judged of $((${#samples[@]} + count)) cases done"
    judged=$((judged + 1))
    IFS=$' \t\r' read -r answer _ <"${1%.in}.out" || true
    run "$1" "${command[@]}"
    [ "${status:?}" = 0 ] || return 1
    if [ "$strict" = yes ]; then
        wrote_only stdout "$answer"
    else
        printed_answer "$answer"
    fi
}

# make_pasteable PATH: sets $pasteable to it, quoted for bash, and relative if it lies in the user's
# folder. Printing it would cost a fork for each failing case.
make_pasteable() {
    local path=$1
    [[ $path != "$users_folder"/[!/]* ]] || path=${path#"$users_folder/"}
    printf -v pasteable %q "$path"
}

# fail_case NAME INPUT SOURCE: the source is what gives bash that input once this run is over.
fail_case() {
    local last_line=
    [ "$strict" = yes ] || last_line="run it again: ${typed_command:?} < $3"
    fail_run "$1" "$2" "$answer" 0 "$last_line"
}

judge_samples() {
    local input name
    [ ${#samples[@]} -gt 0 ] || fail 'samples: no case found'
    for input in ${samples+"${samples[@]}"}; do
        name=${input#"$root/"}
        if [[ ! -r $input || ! -r ${input%.in}.out || ! -s ${input%.in}.out ]]; then
            fail "$name: expected a readable case, with its answer in ${name%.in}.out"
        elif solves "$input"; then
            pass
        else
            make_pasteable "$input"
            fail_case "$name" "$input" "$pasteable"
        fi
    done
    end_group samples
}

# fail_random_case NUMBER: keeps its files in the build folder, if it can.
fail_random_case() {
    local name=random-$seed-$1 stem=$work/$1
    local kept=$build/$name
    # Not cp, which can fail when another run keeps the same case at the same moment.
    if { cat "$stem.in" >"$kept.in" && cat "$stem.out" >"$kept.out"; } 2>/dev/null; then
        make_pasteable "$kept.in"
        fail_case "$kept.in" "$stem.in" "$pasteable"
    else
        fail_case "$name (could not be kept in $build)" "$stem.in" \
            "<(echo $(printf %q "$(<"$stem.in")"))"
    fi
}

# The random cases count as one test. They run smallest first, up to a failure.
judge_random_cases() {
    local generator=$private/generate listing number
    quietly compile -std=c++17 -O1 "$root/samples/judge/generate.cpp" -o "$generator"
    listing=$("$generator" "$seed" "$count" "$work") || exit 2
    local inner_peaks=${listing%%$'\n'*} numbers=${listing#*$'\n'}
    for number in $numbers; do
        if ! solves "$work/$number.in"; then
            fail_random_case "$number"
            return
        fi
    done
    pass
    end_group random "all $count passed, as one test (seed $seed; $inner_peaks peak in hours 1..7)"
}
