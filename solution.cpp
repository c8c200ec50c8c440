// Commercial Operations (Easy), FB Hack problem E1.
//
// N offices are joined by M undirected edges, and edge "I J A B" costs A*t + B at hour t. The fee
// is the cost of the cheapest route from office 1 to office N. Prints the highest fee over the
// whole hours 0..8, running Dijkstra once per hour: O(N + M log M) time, O(N + M) memory.

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <limits>
#include <numeric>
#include <queue>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace {

using Office = std::uint32_t;
using Hour = std::int32_t;
using Cost = std::int64_t;

constexpr Hour last_hour = 8;
constexpr std::int32_t max_count = 1'000'000;            // of offices, and of edges
constexpr std::int32_t max_coefficient = 1'000'000'000;  // so a route costs under 10^16
constexpr std::size_t max_input_bytes = std::size_t{128} << 20;

struct Price {
    std::int32_t slope, base;  // A and B
    Cost at(Hour hour) const { return Cost{slope} * hour + base; }
};

struct Edge {
    Office from, to;
    Price price;
};

struct Network {
    Office last_office;
    std::vector<Edge> edges;
};

[[noreturn]] void refuse(const std::string& cause) {
    std::fprintf(stderr, "solution: %s\n", cause.c_str());
    std::exit(1);
}

// ---- Reading: characters, then words, then integers with a name and a range ----

using Character = std::int32_t;  // a code point, an undecoded byte, or EOF

constexpr Character ctrl_z = 0x1A;
constexpr Character minus_sign = 0x2212;
constexpr Character byte_order_mark = 0xFEFF;

// Walks through stdin as UTF-8 or UTF-16. It uses <cstdio>, which starts faster than <iostream>.
class Text {
public:
    Text() {
        refill();
        big_endian_ = skip("\xFE\xFF");
        utf16_ = big_endian_ || skip("\xFF\xFE");
        advance();
        while (current_ == byte_order_mark) advance();
    }

    Character current() const { return current_; }
    bool at_blank() const { return current_ == ' ' || ('\t' <= current_ && current_ <= '\r'); }
    std::string place() const { return "line " + std::to_string(line_) + ": "; }

    void advance() {
        step();
        if (current_ != ctrl_z) return;
        while (current_ == ctrl_z || at_blank()) step();
        if (current_ != EOF) refuse(place() + "the input must end at Ctrl-Z, found more");
    }

private:
    void step() {
        if (unread_.size() < 3 && std::feof(stdin) == 0) refill();  // 3: the longest character
        const Character previous = std::exchange(current_, utf16_ ? take_utf16() : take_utf8());
        if (previous == '\n' || (previous == '\r' && current_ != '\n')) ++line_;
    }

    Character take_utf8() {
        if (skip("\xC2\xA0")) return ' ';  // no-break space
        if (skip("\xE2\x88\x92")) return minus_sign;
        if (skip("\xEF\xBB\xBF")) return byte_order_mark;
        return take_byte();
    }

    Character take_utf16() {
        if (unread_.empty()) return EOF;
        if (unread_.size() == 1) refuse("the UTF-16 input ends in half a character");
        const Character first = take_byte();
        const Character unit = big_endian_ ? first * 256 + take_byte() : take_byte() * 256 + first;
        return unit == 0xA0 ? ' ' : unit;  // no-break space
    }

    Character take_byte() {
        if (unread_.empty()) return EOF;
        const Character byte = static_cast<unsigned char>(unread_.front());
        unread_.remove_prefix(1);
        return byte;
    }

    bool skip(std::string_view bytes) {
        if (unread_.substr(0, bytes.size()) != bytes) return false;
        unread_.remove_prefix(bytes.size());
        return true;
    }

    // Keeps the unread bytes, so that no character is split between two blocks.
    void refill() {
        const std::size_t kept = unread_.copy(block_.data(), unread_.size());
        const std::size_t added = std::fread(&block_[kept], 1, block_.size() - kept, stdin);
        if (std::ferror(stdin) != 0) refuse(std::string("cannot read: ") + std::strerror(errno));
        bytes_read_ += added;
        if (bytes_read_ > max_input_bytes) refuse("the input must be at most 128 MiB, found more");
        unread_ = {block_.data(), kept + added};
    }

    std::array<char, 4096> block_{};
    std::string_view unread_;  // the tail of block_
    std::size_t bytes_read_ = 0;
    std::size_t line_ = 1;
    Character current_ = EOF;
    bool utf16_ = false;
    bool big_endian_ = false;
};

// A run of characters between blanks. Its length is 0 only at the end of the input.
struct Word {
    std::array<Character, 20> head{};  // the first characters, for messages
    std::size_t length = 0;
    bool is_integer = false;
    std::int64_t value = 0;  // stops growing just past every limit, so it never overflows
};

Word read_word(Text& text) {
    while (text.at_blank()) text.advance();
    const bool negative = text.current() == '-' || text.current() == minus_sign;
    const std::size_t first_digit = negative || text.current() == '+' ? 1 : 0;
    Word word;
    for (; !text.at_blank() && text.current() != EOF; text.advance(), ++word.length) {
        if (word.length < word.head.size()) word.head[word.length] = text.current();
        if (word.length == first_digit || word.is_integer) {
            const std::int64_t digit = text.current() - '0';
            word.is_integer = 0 <= digit && digit <= 9;
            word.value = std::min(word.value * 10 + digit, std::int64_t{max_coefficient} + 1);
        }
    }
    if (negative) word.value = -word.value;
    return word;
}

std::string quote(const Word& word) {
    std::string quoted = "\"";
    for (std::size_t index = 0; index < std::min(word.length, word.head.size()); ++index) {
        const Character character = word.head[index];
        const bool plain = ' ' < character && character <= '~' && character != '\\';
        const char* format = plain ? "%c" : (character <= 0xFF ? "\\x%02X" : "\\u%04X");
        std::array<char, 16> shown{};
        std::snprintf(shown.data(), shown.size(), format, character);
        quoted += shown.data();
    }
    return quoted + (word.length > word.head.size() ? "...\"" : "\"");
}

struct Field {
    const char* name;
    std::int32_t min, max;
    std::int32_t edge = 0, edge_count = 0;  // 0 for N and M
};

std::int32_t read_integer(Text& text, const Field& field) {
    const Word word = read_word(text);
    if (word.is_integer && field.min <= word.value && word.value <= field.max) {
        return static_cast<std::int32_t>(word.value);
    }
    std::string place = text.place();
    if (field.edge > 0) {
        place += "edge " + std::to_string(field.edge);
        place += word.length == 0 ? " of " + std::to_string(field.edge_count) + ": " : ": ";
    }
    if (word.length == 0) refuse(place + field.name + " is missing, found the end of the input");
    const std::string bound = word.value < field.min ? "at least " + std::to_string(field.min)
                                                     : "at most " + std::to_string(field.max);
    const std::string expected = word.is_integer ? bound : "an integer";
    refuse(place + field.name + " must be " + expected + ", found " + quote(word));
}

Edge read_edge(Text& text, std::int32_t office_count, std::int32_t number, std::int32_t count) {
    const auto read = [&](const char* name, std::int32_t min, std::int32_t max) {
        return read_integer(text, {name, min, max, number, count});
    };
    const Office from = static_cast<Office>(read("I", 1, office_count));
    const Office to = static_cast<Office>(read("J", 1, office_count));
    const Price price{read("A", -max_coefficient, max_coefficient),
                      read("B", -max_coefficient, max_coefficient)};
    for (Hour hour = 0; hour <= last_hour; ++hour) {
        if (price.at(hour) >= 0) continue;
        refuse(text.place() + "edge " + std::to_string(number) + ": the cost at hour " +
               std::to_string(hour) + " must be at least 0, found " +
               std::to_string(price.at(hour)));
    }
    return {from, to, price};
}

Network read_network() {
    Text text;
    while (text.at_blank()) text.advance();
    if (text.current() == EOF) refuse("expected N and M, found an empty input");
    const std::int32_t office_count = read_integer(text, {"N", 1, max_count});
    const std::int32_t edge_count = read_integer(text, {"M", 0, max_count});
    Network network{static_cast<Office>(office_count), {}};
    network.edges.reserve(static_cast<std::size_t>(edge_count));
    for (std::int32_t number = 1; number <= edge_count; ++number) {
        network.edges.push_back(read_edge(text, office_count, number, edge_count));
    }
    if (const Word extra = read_word(text); extra.length > 0) {
        refuse(text.place() + "M is " + std::to_string(edge_count) +
               ", so the input must end here, found " + quote(extra));
    }
    return network;
}

// ---- Solving ----

// One direction of an edge.
struct Arc {
    Office to;
    Price price;
};

// The arcs that leave an office fill arcs[first[office] .. first[office + 1]).
struct Adjacency {
    Office last_office;
    std::vector<std::uint32_t> first;
    std::vector<Arc> arcs;
};

Adjacency group_by_office(const Network& network) {
    std::vector<std::uint32_t> first(network.last_office + 2);
    for (const Edge& edge : network.edges) {
        ++first[edge.from];
        ++first[edge.to];
    }
    // The sums mark where each office's arcs end; filling backwards leaves them at the start.
    std::partial_sum(first.begin(), first.end(), first.begin());
    std::vector<Arc> arcs(first.back());
    for (const Edge& edge : network.edges) {
        arcs[--first[edge.from]] = {edge.to, edge.price};
        arcs[--first[edge.to]] = {edge.from, edge.price};
    }
    return {network.last_office, std::move(first), std::move(arcs)};
}

// Dijkstra. No edge costs less than 0, so an office's cost is final when it first leaves the heap.
Cost fee_at(const Adjacency& adjacency, Hour hour) {
    using Arrival = std::pair<Cost, Office>;
    std::priority_queue<Arrival, std::vector<Arrival>, std::greater<>> heap;
    std::vector<Cost> cheapest(adjacency.last_office + 1, std::numeric_limits<Cost>::max());
    cheapest[1] = 0;
    heap.emplace(0, 1);
    while (!heap.empty()) {
        const auto [cost, office] = heap.top();
        heap.pop();
        if (office == adjacency.last_office) return cost;
        if (cost > cheapest[office]) continue;
        const std::uint32_t end = adjacency.first[office + 1];
        for (std::uint32_t index = adjacency.first[office]; index < end; ++index) {
            const Arc& arc = adjacency.arcs[index];
            const Cost onward = cost + arc.price.at(hour);
            if (onward >= cheapest[arc.to]) continue;
            cheapest[arc.to] = onward;
            heap.emplace(onward, arc.to);
        }
    }
    refuse("no route from office 1 to office " + std::to_string(adjacency.last_office));
}

void print_line(const std::string& line) {
    const bool written = std::puts(line.c_str()) != EOF && std::fflush(stdout) != EOF;
    if (!written) refuse(std::string("cannot write: ") + std::strerror(errno));
}

int show_usage(std::string_view argument) {
    const std::string usage =
        "usage: solution < FILE\n"
        "Reads \"N M\" and M edges \"I J A B\" from stdin; prints the highest fee over hours 0..8.";
    if (argument == "-h" || argument == "--help") {
        print_line(usage);
        return 0;
    }
    std::fprintf(stderr, "%s\n", usage.c_str());
    return 2;
}

}  // namespace

int main(int argc, char* argv[]) {
    if (argc > 1) return show_usage(argv[1]);
    const Adjacency adjacency = group_by_office(read_network());
    Cost highest_fee = 0;
    for (Hour hour = 0; hour <= last_hour; ++hour) {
        highest_fee = std::max(highest_fee, fee_at(adjacency, hour));
    }
    print_line(std::to_string(highest_fee));
}
