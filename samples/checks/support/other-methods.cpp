// The highest fee by Floyd-Warshall in O(N^3) time, Bellman-Ford in O(NM), or a search in O(N! M).
//
// All are right within the contest's promises. wrong-solvers.sh picks one and plants in it the
// mistakes that Dijkstra cannot make. Names follow solution.cpp, so one edit can fit several.

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <vector>

namespace {

using Office = std::uint32_t;
using Hour = std::int32_t;
using Cost = std::int32_t;

constexpr Hour last_hour = 8;
constexpr Cost no_route = 1000000000;  // twice this still fits in a Cost

struct Arc {
    Office from, to;
    Cost slope, base;
};

struct Network {
    Office last_office;
    std::vector<Arc> arcs;
};

Cost floyd_warshall(const Network& network, Hour hour) {
    const Office end = network.last_office + 1;
    std::vector<std::vector<Cost>> between(end, std::vector<Cost>(end, no_route));
    for (Office office = 1; office < end; ++office) between[office][office] = 0;
    for (const Arc& arc : network.arcs) between[arc.from][arc.to] = arc.slope * hour + arc.base;
    const auto shorten = [&between](Office from, Office via, Office to) {
        between[from][to] = std::min(between[from][to], between[from][via] + between[via][to]);
    };
    for (Office via = 1; via < end; ++via) {
        for (Office from = 1; from < end; ++from) {
            for (Office to = 1; to < end; ++to) shorten(from, via, to);
        }
    }
    const std::vector<Cost>& cheapest = between[1];
    return cheapest.back();
}

Cost bellman_ford(const Network& network, Hour hour) {
    std::vector<Cost> cheapest(network.last_office + 1, no_route);
    cheapest[1] = 0;
    for (Office round = 1; round < network.last_office; ++round) {
        for (const Arc& arc : network.arcs) {
            const Cost onward = cheapest[arc.from] + arc.slope * hour + arc.base;
            cheapest[arc.to] = std::min(cheapest[arc.to], onward);
        }
    }
    return cheapest.back();
}

// The cheapest way on from an office. `visited` has a bit for each office on the route so far.
// NOLINTNEXTLINE(misc-no-recursion): recursion is the method
Cost cost_from(const Network& network, Hour hour, Office office, std::uint32_t visited) {
    if (office == network.last_office) return 0;
    Cost best = no_route;
    for (const Arc& arc : network.arcs) {
        if (arc.from != office || (visited & 1U << arc.to) != 0) continue;
        const Cost rest = cost_from(network, hour, arc.to, visited | 1U << arc.to);
        best = std::min(best, arc.slope * hour + arc.base + rest);
    }
    return best;
}

Cost depth_first(const Network& network, Hour hour) { return cost_from(network, hour, 1, 1U << 1); }

Network read_network() {
    Network network{};
    std::int32_t edge_count = 0;
    std::cin >> network.last_office >> edge_count;
    for (Arc edge{}; edge_count > 0; --edge_count) {
        std::cin >> edge.from >> edge.to >> edge.slope >> edge.base;
        network.arcs.push_back(edge);
        network.arcs.push_back({edge.to, edge.from, edge.slope, edge.base});
    }
    return network;
}

}  // namespace

int main() {
    Cost (*const fee_at)(const Network&, Hour) = floyd_warshall;
    const Network network = read_network();
    Cost highest_fee = 0;
    for (Hour hour = 0; hour <= last_hour; ++hour) {
        highest_fee = std::max(highest_fee, fee_at(network, hour));
    }
    std::cout << highest_fee << '\n';
}
