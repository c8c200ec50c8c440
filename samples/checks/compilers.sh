#!/usr/bin/env bash
# Checks which compiler run_samples.sh uses for its helpers, and with which flags.
# shellcheck disable=SC2016 # quoted scripts expand later
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
. "$root/samples/checks/support/scratch-project.sh"
patience=1800 # some checks run all our tests
unset CXX CXXFLAGS

mkdir bin old tools
# This compiler works only if it is given a certain flag, and notes what it was asked.
cat >'bin/picky c++' <<SCRIPT
#!/usr/bin/env bash
printf '<%s>' "\$@" | grep -qF '<-DNEEDED=a b>' || exit 1
echo "\$*" >>"$work/compiled"
exec $(type -P g++) "\$@"
SCRIPT
printf '#!/bin/sh\ncase $* in *c++17*) exit 1 ;; esac\nexec g++ "$@"\n' >old/c++
printf '#!/bin/sh\nexec c++ "$@"\n' >'bin/my c++'
chmod +x bin/* old/c++
picky="$work/bin/picky c++"
needed="-pipe '-DNEEDED=a b'"

write_program 'echo $fee'
for compiler in '' 'c++ -pipe' 'env c++' 'c++ -std=gnu++98' "$work/bin/my c++"; do
    passes "CXX=$compiler" env CXX="$compiler" "$runner" program
done
holds 'no compiler' ends 2 'missing++: command not found' env CXX=missing++ "$runner" program
passes 'a compiler that needs CXXFLAGS' env CXX="$picky" CXXFLAGS="$needed" "$runner" program
passes "flags for the user's own code" \
    env CXXFLAGS='-std=c++98 -fno-exceptions -Werror -Wpadded -Wl,-rpath,$ORIGIN/lib' "$runner" program
holds 'flags that cannot be read' ends 2 'unexpected EOF' env CXXFLAGS='-DX="' "$runner" program

# A PATH with every command but the compilers.
IFS=: read -ra folders <<<"$PATH"
for folder in "${folders[@]}"; do
    ln -s "$folder"/* tools 2>/dev/null || true # as on PATH, the first of a name wins
done
rm tools/{c++,g++,clang++}
for compiler in g++ clang++; do
    ln -s "$(type -P "$compiler")" tools
    passes "only $compiler" env PATH="$work/tools" "$runner" program
    rm "tools/$compiler"
done
end_group judging

# picky_compiled SOURCE: how often it did so.
picky_compiled() {
    grep -c "/$1 " compiled
}
export PATH=$work/old:$PATH
holds 'this c++ lacks C++17' ends 2 '' "$runner" program
cmake -S 'the project' -B build -DCMAKE_CXX_COMPILER="$picky" -DCMAKE_CXX_FLAGS="$needed" >log
: >compiled
holds "ctest uses CMake's compiler and flags" ends 0 '^100% tests passed' env -C build ctest
holds 'for the generator' test "$(picky_compiled generate.cpp)" = 1
holds 'and for the terminal' test "$(picky_compiled terminal.cpp)" = 1
passes 'a sanitizer in CXXFLAGS, but not in the solver' env CXXFLAGS=-fsanitize=address "$runner"

echo 'echo "1 passed, 0 failed"' >'the project/samples/checks/input.sh'
: >compiled
holds 'CXX wins under ctest' ends 0 '^100% tests passed' env -C build CXX="'$picky' $needed -DMINE" ctest
holds 'it reaches the generator' grep -q -e '-DMINE .*/generate.cpp ' compiled
CXX='env g++' cmake -S 'the project' -B launched >log
passes "CMake's compiler has a launcher" env BUILD_DIR=launched "$runner"
: >compiled
cmake -S 'the project' -B build -DCMAKE_OSX_SYSROOT=/ >log
passes "CMake names macOS's headers" "$runner"
holds 'they reach the generator' grep -q -e '-isysroot / .*/generate.cpp ' compiled
end_group 'our own tests'
finish
