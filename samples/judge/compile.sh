# shellcheck shell=bash
# compile ARG...: runs the C++ compiler, as C++11 unless an argument names another standard.
# As for CMake, CXX is either a path, which may hold spaces, or a command line, and CXXFLAGS follows.
compile() (
    set +u # a flag may name an unset variable, as in -Wl,-rpath,$ORIGIN
    local compiler=("${CXX:-$(type -P c++ || type -P g++ || type -P clang++ || echo c++)}")
    [ -f "${compiler[0]}" ] || eval "compiler=(${compiler[0]})" || exit
    eval "compiler+=($CXXFLAGS)" || exit
    # Our flags come last, as the user's may hold -Werror or -fno-exceptions for their own code.
    "${compiler[@]}" -std=c++11 -w -fexceptions "$@"
)
