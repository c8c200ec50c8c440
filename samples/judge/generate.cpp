// Writes random cases inside the contest's promises: generate SEED COUNT FOLDER
//
// Case K is FOLDER/K.in with its answer in FOLDER/K.out. The answer comes from trying every simple
// route, O(N!) time, and shares nothing with the solver. Prints how many cases peak inside the day,
// and then a line with every K, smallest case first: by edges, then by offices.

#include <algorithm>
#include <array>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <limits>
#include <random>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace {

using Fees = std::array<std::int64_t, 9>;  // by hour

struct Edge {
    int low_office, high_office;
    int slope, base;
};

struct Instance {
    int office_count;
    std::vector<Edge> edges;
};

// The standard fixes this engine's output, but not that of its distributions or std::shuffle.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}

    int between(int low, int high) {
        const int span = high - low + 1;
        return low + static_cast<int>(engine_() % static_cast<std::uint64_t>(span));
    }

    template <class Items>
    typename Items::value_type pick(const Items& items) {
        return items[engine_() % items.size()];
    }

    void shuffle(std::vector<Edge>& edges) {
        for (std::size_t size = edges.size(); size > 1; --size) {
            std::swap(edges[size - 1], edges[engine_() % size]);
        }
    }

private:
    std::mt19937_64 engine_;
};

// Each edge's lowest cost of the day is at most `max_floor`. When that is small beside the slopes,
// routes tie and overtake one another, and the fee peaks inside the day.
Instance random_instance(Random& random) {
    const int office_count =
        random.between(0, 3) == 0 ? random.between(2, 5) : random.between(6, 10);
    const int max_slope = random.pick(std::array{1, 5, 100, 100});
    const int max_floor = random.pick(std::array{0, 0, 2, 2, 30, 300, 1'000'000});
    const int free_percent = random.pick(std::array{0, 0, 0, 25});
    std::vector<Edge> edges;
    for (int high = 2; high <= office_count; ++high) {
        for (int low = 1; low < high; ++low) {
            const int slope = random.between(-max_slope, max_slope);
            const int base = random.between(0, max_floor) + std::max(0, -8 * slope);
            const bool is_free = random.between(1, 100) <= free_percent;
            edges.push_back(
                {low, high, is_free ? 0 : slope, is_free ? 0 : std::min(base, 1'000'000)});
        }
    }
    random.shuffle(edges);
    const int max_edges = std::min(30, static_cast<int>(edges.size()));
    edges.resize(static_cast<std::size_t>(random.between(1, max_edges)));
    return {office_count, edges};
}

constexpr std::int64_t no_route = std::numeric_limits<std::int64_t>::max();

struct Route {
    int end;
    std::uint32_t visited;  // one bit per office
    std::int64_t slope, base;
};

Fees fees_by_enumeration(const Instance& instance) {
    Fees fees{};
    fees.fill(no_route);
    std::vector<Route> pending{{1, 1U << 1, 0, 0}};
    while (!pending.empty()) {
        const Route route = pending.back();
        pending.pop_back();
        if (route.end == instance.office_count) {
            std::int64_t cost = route.base;
            for (std::int64_t& fee : fees) {
                fee = std::min(fee, cost);
                cost += route.slope;
            }
            continue;
        }
        for (const Edge& edge : instance.edges) {
            if (edge.low_office != route.end && edge.high_office != route.end) continue;
            const int next = edge.low_office + edge.high_office - route.end;
            if ((route.visited & 1U << next) != 0) continue;
            pending.push_back({next, route.visited | 1U << next, route.slope + edge.slope,
                               route.base + edge.base});
        }
    }
    return fees;
}

void write_case(const std::string& stem, const Instance& instance, std::int64_t answer) {
    std::ofstream input(stem + ".in");
    input << instance.office_count << ' ' << instance.edges.size() << '\n';
    for (const Edge& edge : instance.edges) {
        input << edge.low_office << ' ' << edge.high_office << ' ' << edge.slope << ' ' << edge.base
              << '\n';
    }
    std::ofstream output(stem + ".out");
    output << answer << '\n';
    if (!input.flush() || !output.flush()) throw std::runtime_error("cannot write " + stem);
}

}  // namespace

int main(int argc, char* argv[]) try {
    if (argc != 4) throw std::runtime_error("expected SEED COUNT FOLDER");
    Random random(std::stoull(argv[1]));
    const int count = std::stoi(argv[2]);
    int inner_peaks = 0;
    std::vector<std::tuple<std::size_t, int, int>> order;  // edges, offices, K
    for (int written = 0; written < count;) {
        const Instance instance = random_instance(random);
        const Fees fees = fees_by_enumeration(instance);
        if (fees.front() == no_route) continue;
        const std::int64_t answer = *std::max_element(fees.begin(), fees.end());
        if (answer > std::max(fees.front(), fees.back())) ++inner_peaks;
        write_case(std::string(argv[3]) + '/' + std::to_string(++written), instance, answer);
        order.emplace_back(instance.edges.size(), instance.office_count, written);
    }
    std::sort(order.begin(), order.end());
    std::cout << inner_peaks << '\n';
    for (const auto& [edges, offices, number] : order) std::cout << number << ' ';
    std::cout << '\n';
} catch (const std::exception& error) {
    std::cerr << "generate: " << error.what() << '\n';
    return 1;
}
