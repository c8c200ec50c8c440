#!/usr/bin/env bash
# Checks run_samples.sh with no command: where it builds our solver, and how strict it is.
# shellcheck disable=SC2016 # quoted scripts expand later
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
. "$root/samples/checks/support/scratch-project.sh"
patience=1800 # some checks run all our tests

# This compiler stands in for a noexec mount: what it writes under TMPDIR cannot run.
cat >noexec-c++ <<'SCRIPT'
#!/usr/bin/env bash
c++ "$@" || exit
for argument; do [[ $argument != "$TMPDIR"/* ]] || chmod -x "$argument"; done
SCRIPT
chmod +x noexec-c++
passes 'TMPDIR is noexec' env CXX="$work/noexec-c++" "$runner"
holds 'the terminal checks ran there' grep -q '^ok    terminal: ' log

# held_strictly NAME MAIN: with no program named, this solver must fail the contest's sample.
held_strictly() {
    printf '#include <cstdio>\n#include <cstdlib>\nint main() { %s }\n' "$2" >'the project/solution.cpp'
    holds "$1" ends 1 '^FAIL  samples/statement.in: ' "$runner"
}
held_strictly 'exact bytes' 'std::printf("950");'
held_strictly 'an empty stderr' 'std::puts("950"); std::fputs("x", stderr);'
[ "$(uname)" = Darwin ] ||
    held_strictly 'the memory cap' 'void* volatile p = std::malloc(600 << 20); if (p) std::puts("950");'
holds 'only a judged command is offered to run again' test "$(grep -c 'run it again' log)" = 0
holds 'input.sh runs' grep -q '^FAIL  empty: ' log
cp "$root/solution.cpp" 'the project'
echo 'echo "5 passed, 2 failed"; exit 1' >'the project/samples/checks/input.sh'
holds "input.sh's failures count" ends 1 '^8 passed, 2 failed$' "$runner"
echo 'exit 1' >'the project/samples/checks/input.sh'
holds 'input.sh ends early' ends 1 '^3 passed, 1 failed$' "$runner"
end_group 'strictness'

echo 'echo "1 passed, 0 failed"' >'the project/samples/checks/input.sh'
write_program 'echo $fee'
export BUILD_DIR=
mv 'the project' before
cmake -S before -B before/build -DCMAKE_BUILD_TYPE=MinSizeRel >log
cp before/build/CMakeCache.txt ours
ln -s before link
for checkout in before link; do
    rm -f before/build/solution
    passes "our own cache, from $checkout" "$checkout/run_samples.sh"
    holds 'the solver is built there' test -x before/build/solution
    holds 'its settings stay' grep -qx CMAKE_BUILD_TYPE:STRING=MinSizeRel before/build/CMakeCache.txt
done

# left_alone NAME CHECKOUT: judging and our tests both pass, and change nothing in its build folder.
left_alone() {
    rm -rf copy
    cp -R "$2/build" copy
    passes "$1: judging" "$2/run_samples.sh" program
    passes "$1: our tests" "$2/run_samples.sh"
    holds "$1: the remedy is named" grep -q '^skip  the cache in .*deleting that folder mends it$' log
    holds "$1: nothing changes" diff -r copy "$2/build"
}
# Each row is a name, then the edit that makes such a cache from ours.
while read -r -u 3 name edit; do
    sed -E "$edit" ours >before/build/CMakeCache.txt
    left_alone "$name" before
done 3<<'ROWS'
visual-studio     s|=/|=C:/|; s|^(CMAKE_GENERATOR:.*=).*|\1Visual Studio 17 2022|; s|$|\r|
mingw             s|=/|=C:/|; s|^(CMAKE_GENERATOR:.*=).*|\1MinGW Makefiles|
unknown-generator s|^(CMAKE_GENERATOR:.*=).*|\1MinGW Makefiles|
missing-compiler  s|^(CMAKE_CXX_COMPILER:.*=).*|\1/missing/c++|
moved-build       s|^CMAKE_CACHEFILE_DIR:.*|&-old|
another-project   s|^CMAKE_HOME_DIRECTORY:.*|&/samples|
ROWS
cp ours before/build/CMakeCache.txt
cp -R before copied
left_alone 'a copied checkout' copied
mv before after
left_alone 'a moved checkout' after
cp -R after mended
rm -r mended/build
passes 'the remedy works' mended/run_samples.sh
holds 'the solver is built there again' test -x mended/build/solution
echo 'does not compile' >after/solution.cpp
holds 'the solver left in that folder is not the one tested' ends 2 'does not compile' after/run_samples.sh
end_group 'build folders'
finish
