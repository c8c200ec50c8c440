# shellcheck shell=bash
# compile ARG...: runs the C++ compiler, as C++11 unless an argument names another standard.
# As for CMake, CXX is either a path, which may hold spaces, or a command line.
compile() {
    local compiler=("${CXX:-$(type -P c++ || type -P g++ || type -P clang++ || echo c++)}")
    [ -f "${compiler[0]}" ] || eval "compiler=(${compiler[0]})"
    "${compiler[@]}" -std=c++11 "$@"
}
