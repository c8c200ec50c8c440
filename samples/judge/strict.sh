# shellcheck shell=bash
# Holds our own solver to exact bytes, an empty stderr and the memory that the README promises.
# Sourced after harness.sh, once the binary is known.
: "${work:?}" "${binary:?}"

# Sanitizers reserve terabytes of address space, and macOS does not apply the cap.
if [ "$(uname)" != Darwin ] && ! LC_ALL=C grep -q '__[almt]san_init' "$binary"; then
    # shellcheck disable=SC2034 # read by harness.sh
    memory_kib=$((512 * 1024))
fi

# wrote_only STREAM LINE: the last run wrote exactly that line there, and nothing to the other one.
wrote_only() {
    local text other=stderr
    [ "$1" = stdout ] || other=stdout
    ! IFS= read -r -d '' text <"$work/$1" && [ "$text" = "$2"$'\n' ] && [ ! -s "$work/$other" ]
}
