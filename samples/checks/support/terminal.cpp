// Types this program's stdin into a new pseudo-terminal, then becomes PROGRAM reading from that
// terminal: terminal PROGRAM
//
// The keyboard's end stays open, so a program that reads past the typed keys waits, as it would
// for a person.

#include <fcntl.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>

namespace {

void require(bool succeeded, const char* step) {
    if (succeeded) return;
    std::perror(step);
    std::exit(125);
}

}  // namespace

int main(int argc, char* argv[]) {
    require(argc == 2, "usage: terminal PROGRAM");
    const int keyboard = posix_openpt(O_RDWR | O_NOCTTY);
    require(keyboard >= 0 && grantpt(keyboard) == 0 && unlockpt(keyboard) == 0, "posix_openpt");
    const int terminal = open(ptsname(keyboard), O_RDWR | O_NOCTTY);
    require(terminal >= 0, "open");
    for (char key = 0; read(STDIN_FILENO, &key, 1) == 1;) {
        require(write(keyboard, &key, 1) == 1, "write");
    }
    require(dup2(terminal, STDIN_FILENO) >= 0, "dup2");
    execv(argv[1], argv + 1);
    require(false, argv[1]);
}
