// Times whole processes on one input: compare RUNS INPUT PROGRAM...
//
// Prints each program's median wall time, its ratio to the first program's, and its peak memory.
// The programs take turns, so a change in the machine's load falls on all of them alike. Linux
// only.

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <exception>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

using Clock = std::chrono::steady_clock;
using Milliseconds = std::chrono::duration<double, std::milli>;

struct Program {
    std::string path;
    std::vector<Milliseconds> times;
    std::int64_t peak_kib;
};

void run_once(Program& program, const std::string& input) {
    posix_spawn_file_actions_t redirects;
    posix_spawn_file_actions_init(&redirects);
    posix_spawn_file_actions_addopen(&redirects, STDIN_FILENO, input.c_str(), O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&redirects, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    const std::array<char*, 2> arguments{program.path.data(), nullptr};
    pid_t child = 0;
    int status = 0;
    rusage usage{};
    const Clock::time_point start = Clock::now();
    if (posix_spawn(&child, arguments[0], &redirects, nullptr, arguments.data(), environ) != 0 ||
        wait4(child, &status, 0, &usage) != child || status != 0) {
        throw std::runtime_error(program.path + " failed on " + input);
    }
    program.times.emplace_back(Clock::now() - start);
    program.peak_kib = std::max<std::int64_t>(program.peak_kib, usage.ru_maxrss);
    posix_spawn_file_actions_destroy(&redirects);
}

Milliseconds median(std::vector<Milliseconds> times) {
    std::sort(times.begin(), times.end());
    return (times[(times.size() - 1) / 2] + times[times.size() / 2]) / 2;
}

}  // namespace

int main(int argc, char* argv[]) try {
    const int runs = argc > 3 ? std::stoi(argv[1]) : 0;
    if (runs < 1) throw std::runtime_error("expected RUNS INPUT PROGRAM...");
    std::vector<Program> programs;
    for (int index = 3; index < argc; ++index) programs.push_back({argv[index], {}, 0});
    for (int run = 0; run < runs; ++run) {
        for (Program& program : programs) run_once(program, argv[2]);
    }
    for (const Program& program : programs) {
        const Milliseconds time = median(program.times);
        std::printf("%10.3f ms %7.3fx %6.1f MiB  %s\n", time.count(),
                    time / median(programs.front().times),
                    static_cast<double>(program.peak_kib) / 1024,
                    program.path.substr(program.path.rfind('/') + 1).c_str());
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "compare: %s\n", error.what());
    return 1;
}
