// Commercial Operations (Easy), FB Hack problem E1.
//
// N offices are joined by M undirected edges, and edge "I J A B" costs A*t + B at hour t. The fee
// is the cost of the cheapest route from office 1 to office N. Prints the highest fee over the
// whole hours 0..8, in O(N + M log M) time and O(N + M) memory.
//
// Each route's cost is a line in t and the fee is the lowest of those lines, so it can peak in the
// middle of the day. We therefore run Dijkstra at all nine hours and keep the highest result.

#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <numeric>
#include <queue>
#include <string>
#include <utility>
#include <vector>

namespace {

using Office = std::uint32_t;
using Hour = std::int32_t;
using Cost = std::int64_t;

constexpr Hour last_hour = 8;
constexpr Cost no_route = std::numeric_limits<Cost>::max();

// One direction of an edge.
struct Arc {
    Office to;
    std::int32_t slope, base;  // A and B
};

// The arcs that leave an office are arcs[first[office] .. first[office + 1]).
struct Network {
    Office last_office;
    std::vector<std::uint32_t> first;
    std::vector<Arc> arcs;
};

// Dijkstra. No edge costs less than 0, so an office's cost is final when it first leaves the heap.
Cost fee_at(const Network& network, Hour hour) {
    struct Arrival {
        Cost cost;
        Office office;
        bool operator<(const Arrival& other) const { return cost > other.cost; }  // cheapest on top
    };
    std::priority_queue<Arrival> heap;
    std::vector<Cost> cheapest(network.last_office + 1, no_route);
    cheapest[1] = 0;
    heap.push({0, 1});
    while (!heap.empty()) {
        const Cost cost = heap.top().cost;
        const Office office = heap.top().office;
        heap.pop();
        if (office == network.last_office) return cost;
        if (cost > cheapest[office]) continue;
        const std::uint32_t end = network.first[office + 1];
        for (std::uint32_t index = network.first[office]; index < end; ++index) {
            const Arc& arc = network.arcs[index];
            const Cost onward = cost + Cost{arc.slope} * hour + arc.base;
            if (onward >= cheapest[arc.to]) continue;
            cheapest[arc.to] = onward;
            heap.push({onward, arc.to});
        }
    }
    return no_route;
}

Network read_network();                              // from stdin; refuses bad input
void print_line(const std::string& line);            // to stdout; refuses if that fails
[[noreturn]] void refuse(const std::string& cause);  // says why on stderr, and exits with 1
int show_usage(const std::string& argument);         // returns the exit status

}  // namespace

int main(int argc, char* argv[]) {
    if (argc > 1) return show_usage(argv[1]);
    const Network network = read_network();
    Cost highest_fee = 0;
    for (Hour hour = 0; hour <= last_hour; ++hour) {
        const Cost fee = fee_at(network, hour);
        if (fee == no_route) {
            refuse("no route from office 1 to office " + std::to_string(network.last_office));
        }
        highest_fee = std::max(highest_fee, fee);
    }
    print_line(std::to_string(highest_fee));
}

// ---- Appendix, not needed to understand the method: building the network, reading, messages ----

namespace {

struct Edge {
    Office from, to;
    std::int32_t slope, base;
};

// A counting sort into one array, which is faster on large inputs than a vector per office.
Network connect_offices(Office last_office, const std::vector<Edge>& edges) {
    std::vector<std::uint32_t> first(last_office + 2);
    for (const Edge& edge : edges) {
        ++first[edge.from];
        ++first[edge.to];
    }
    // The sums mark where each office's arcs end; filling backwards leaves them at the start.
    std::partial_sum(first.begin(), first.end(), first.begin());
    std::vector<Arc> arcs(first.back());
    for (const Edge& edge : edges) {
        arcs[--first[edge.from]] = {edge.to, edge.slope, edge.base};
        arcs[--first[edge.to]] = {edge.from, edge.slope, edge.base};
    }
    return {last_office, std::move(first), std::move(arcs)};
}

// Reading goes from bytes to characters, to words, to the network.
using Character = std::int32_t;  // a code point, or EOF

constexpr std::int32_t max_count = 1000000;           // of offices, and of edges
constexpr std::int32_t max_coefficient = 1000000000;  // so a route costs under 10^16
constexpr std::size_t max_quoted = 30;                // characters of a word in a message
constexpr Character unseen = 0x200B;                  // the zero-width space
constexpr Character malformed = 0xFFFD;               // the replacement character

// How far stdin has been read. Nothing looks past a line's end, because a terminal would wait.
struct Input {
    Character current = ' ';
    std::size_t line = 1, bytes = 0;
    bool utf16 = false, big_endian = false;
};

[[noreturn]] void refuse(const std::string& cause) {
    std::fprintf(stderr, "solution: %s\n", cause.c_str());
    std::exit(1);
}

// <cstdio> starts faster than <iostream>. What runs once per byte is inline, for speed.
inline int take_byte(Input& input) {
    const int byte = std::getchar();
    if (byte == EOF && std::ferror(stdin) != 0) {
        refuse(std::string("cannot read: ") + std::strerror(errno));
    }
    if (byte != EOF && ++input.bytes > 128 << 20) refuse("expected at most 128 MiB, found more");
    return byte;
}

int peek_byte() { return std::ungetc(std::getchar(), stdin); }

inline Character take_utf8(Input& input) {
    const int lead = take_byte(input);
    if (lead < 0x80) return lead;
    if (input.bytes == 1 && lead >= 0xFE && peek_byte() == (lead ^ 1)) {  // FE FF or FF FE
        input.utf16 = true;
        input.big_endian = take_byte(input) == 0xFF;
        return unseen;
    }
    // Code page 1252 has its no-break space and its dashes where no UTF-8 character starts.
    if (lead == 0xA0) return ' ';
    if (lead == 0x96 || lead == 0x97) return '-';
    if (lead < 0xC2 || lead > 0xF4) return malformed;
    const int length = lead < 0xE0 ? 2 : (lead < 0xF0 ? 3 : 4);
    Character character = lead & (0x7F >> length);
    for (int taken = 1; taken < length; ++taken) {
        if ((peek_byte() & 0xC0) != 0x80) return malformed;
        character = character << 6 | (take_byte(input) & 0x3F);
    }
    const bool overlong = length > 2 && character < (length == 3 ? 0x800 : 0x10000);
    return overlong || character > 0x10FFFF ? malformed : character;
}

Character take_utf16(Input& input) {
    const auto take_unit = [&input]() -> Character {
        const int first = take_byte(input);
        const int second = take_byte(input);
        if (second == EOF) return first == EOF ? EOF : malformed;
        return input.big_endian ? first * 256 + second : second * 256 + first;
    };
    const Character high = take_unit();
    if (high < 0xD800 || high > 0xDBFF) return high;
    const Character low = take_unit();
    if (low < 0xDC00 || low > 0xDFFF) return malformed;
    return 0x10000 + (high - 0xD800) * 0x400 + (low - 0xDC00);
}

// The table holds Unicode's spaces, then its dashes, then its zero-width characters and direction
// marks. The soft hyphen is left out, because some programs show it and others hide it.
Character look_of(Character character) {
    struct Range {
        Character first, last, look;
    };
    static constexpr std::array<Range, 25> lookalikes{{
        {0x0085, 0x0085, ' '},    {0x00A0, 0x00A0, ' '},    {0x1680, 0x1680, ' '},
        {0x2000, 0x200A, ' '},    {0x2028, 0x2029, ' '},    {0x202F, 0x202F, ' '},
        {0x205F, 0x205F, ' '},    {0x3000, 0x3000, ' '},    {0x02D7, 0x02D7, '-'},
        {0x2010, 0x2015, '-'},    {0x2043, 0x2043, '-'},    {0x2212, 0x2212, '-'},
        {0x2796, 0x2796, '-'},    {0x2E3A, 0x2E3B, '-'},    {0xFE58, 0xFE58, '-'},
        {0xFE63, 0xFE63, '-'},    {0x034F, 0x034F, unseen}, {0x061C, 0x061C, unseen},
        {0x180E, 0x180E, unseen}, {0x200B, 0x200F, unseen}, {0x202A, 0x202E, unseen},
        {0x2060, 0x2064, unseen}, {0x2066, 0x206F, unseen}, {0xFE00, 0xFE0F, unseen},
        {0xFEFF, 0xFEFF, unseen},
    }};
    if (character < 0x80) return character == 0x1A ? ' ' : character;  // Ctrl-Z ends DOS files
    if (0xFF01 <= character && character <= 0xFF5E) return character - 0xFF01 + '!';  // full-width
    for (const Range& range : lookalikes) {
        if (range.first <= character && character <= range.last) return range.look;
    }
    return character;
}

inline void advance(Input& input) {
    const Character previous = input.current;
    do {
        input.current = look_of(input.utf16 ? take_utf16(input) : take_utf8(input));
    } while (input.current == unseen);
    if (previous == '\n' || (previous == '\r' && input.current != '\n')) ++input.line;
}

bool is_blank(Character look) { return look == ' ' || ('\t' <= look && look <= '\r'); }

// A run of characters between blanks.
struct Word {
    std::string start;        // enough of it to quote; empty if there is no word
    std::int64_t digits = 0;  // their value, which stops growing once it is past every limit
    bool has_digit = false, has_junk = false;
};

// A character that is not printable ASCII ends the word, and is quoted as its code point.
Word read_word(Input& input, bool within_line) {
    Word word;
    for (; is_blank(input.current); advance(input)) {
        if (within_line && (input.current == '\n' || input.current == '\r')) return word;
    }
    for (; ' ' < input.current && input.current <= '~'; advance(input)) {
        const char look = static_cast<char>(input.current);
        if ('0' <= look && look <= '9') {
            word.has_digit = true;
            if (word.digits <= max_coefficient) word.digits = word.digits * 10 + (look - '0');
        } else if (!word.start.empty() || (look != '-' && look != '+')) {
            word.has_junk = true;
        }
        if (word.start.size() <= max_quoted) word.start += look;
    }
    if (is_blank(input.current) || input.current == EOF) return word;
    std::array<char, 16> name{};
    std::snprintf(name.data(), name.size(), "<U+%04X>", static_cast<unsigned>(input.current));
    word.start += name.data();
    word.has_junk = true;
    return word;
}

[[noreturn]] void refuse_word(const Input& input, const std::string& rule, const Word& word) {
    const std::string shown =
        word.start.size() > max_quoted ? word.start.substr(0, 20) + "..." : word.start;
    refuse("line " + std::to_string(input.line) + ": " + rule + ", found " +
           (shown.empty() ? "the end of the input" : '"' + shown + '"'));
}

// `edge` is 0 for N and M. A message gives `why_min` as the reason for the lower bound.
std::int32_t read_integer(Input& input, std::int32_t edge, const char* name, std::int32_t min,
                          std::int32_t max, const char* why_min = "") {
    const Word word = read_word(input, false);
    const bool is_integer = word.has_digit && !word.has_junk;
    const std::int64_t value = word.start[0] == '-' ? -word.digits : word.digits;
    if (is_integer && min <= value && value <= max) return static_cast<std::int32_t>(value);
    const std::string field = edge > 0 ? "edge " + std::to_string(edge) + ": " + name : name;
    const std::string bound = value < min ? "at least " + std::to_string(min) + why_min
                                          : "at most " + std::to_string(max);
    refuse_word(input, field + " must be " + (is_integer ? bound : "an integer"), word);
}

// A cost is lowest at the first hour or the last, so it needs B >= 0 and B >= -8A.
Edge read_edge(Input& input, std::int32_t number, std::int32_t office_count) {
    const char* const why = " (no cost may be negative)";
    const Office from = static_cast<Office>(read_integer(input, number, "I", 1, office_count));
    const Office to = static_cast<Office>(read_integer(input, number, "J", 1, office_count));
    const std::int32_t min_slope = -max_coefficient / last_hour;
    const std::int32_t slope = read_integer(input, number, "A", min_slope, max_coefficient, why);
    const std::int32_t min_base = slope < 0 ? -slope * last_hour : 0;
    return {from, to, slope, read_integer(input, number, "B", min_base, max_coefficient, why)};
}

// Not isatty: it makes an ioctl, and some judges' sandboxes kill a program for that.
bool stdin_is_terminal() {
    struct stat status {};
    return fstat(0, &status) == 0 && (status.st_mode & S_IFMT) == S_IFCHR;
}

Network read_network() {
    Input input;
    const std::int32_t office_count = read_integer(input, 0, "N", 1, max_count);
    const std::int32_t edge_count = read_integer(input, 0, "M", 0, max_count);
    std::vector<Edge> edges;
    edges.reserve(static_cast<std::size_t>(edge_count));
    for (std::int32_t number = 1; number <= edge_count; ++number) {
        edges.push_back(read_edge(input, number, office_count));
    }
    // Typed input ends with this line. A file or a pipe is checked to its very end.
    const Word extra = read_word(input, stdin_is_terminal());
    if (!extra.start.empty()) {
        refuse_word(input, "the input must end, as M is " + std::to_string(edge_count), extra);
    }
    return connect_offices(static_cast<Office>(office_count), edges);
}

void print_line(const std::string& line) {
    const bool written = std::puts(line.c_str()) != EOF && std::fflush(stdout) != EOF;
    if (!written) refuse(std::string("cannot write: ") + std::strerror(errno));
}

int show_usage(const std::string& argument) {
    const char* const usage =
        "usage: solution < FILE\n"
        "Reads \"N M\" and M edges \"I J A B\" from stdin; prints the highest fee over hours 0..8.";
    if (argument == "-h" || argument == "--help") {
        print_line(usage);
        return 0;
    }
    std::fprintf(stderr, "%s\n", usage);
    return 2;
}

}  // namespace
