#!/usr/bin/env bash
# Plants one mistake at a time in a right solver, and checks that run_samples.sh names that mistake.
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
. "$root/samples/judge/harness.sh"
export BUILD_DIR=$work/build

# plant METHOD [RIGHT WRONG]...: builds $work/solver, with each right piece of code made wrong.
plant() {
    local method=$1 source
    shift
    if [ "$method" = dijkstra ]; then
        source=$(<"$root/solution.cpp")
    else
        source=$(<"$root/samples/checks/support/other-methods.cpp")
        set -- '= floyd_warshall;' "= $method;" "$@"
    fi
    while [ $# -gt 0 ]; do
        [[ $source = *"$1"* ]] || stop "$method: expected its source to contain '$1'"
        source=${source//"$1"/"$2"}
        shift 2
    done
    compile -O1 -fwrapv -x c++ - -o "$work/solver" <<<"$source"
}

# mistake CASE METHODS RIGHT WRONG...: with each method, that case must be the first failure.
mistake() {
    local method first
    for method in $2; do
        plant "$method" "${@:3}"
        first=$(STRESS_COUNT=1 "$root/run_samples.sh" "$work/solver" | sed -n 's/^First failure: //p')
        case $first in
        samples/[0-9][0-9]-$1.in:*) pass && echo "${first%%:*}" >>"$work/tried" ;;
        *) fail "$method: expected $1 to fail first, found ${first:-no failure}" ;;
        esac
    done
}

# misreading CHECK RIGHT WRONG...: that check in input.sh must fail.
misreading() {
    plant dijkstra "${@:2}"
    if ! "$root/samples/checks/input.sh" "$work/solver" >"$work/log" &&
        grep -qF "FAIL  $1: " "$work/log"; then
        pass
    else
        fail "$1: the wrong solver passed"
    fi
}

others='floyd_warshall bellman_ford'
all="dijkstra $others"
for method in $all depth_first; do
    plant "$method"
    if "$root/run_samples.sh" "$work/solver" >"$work/log"; then pass; else fail "$(<"$work/log")"; fi
done
end_group 'right methods'

no_gain='onward >= cheapest[arc.to]'
loops='shorten(from, via, to)' # to swap these arguments is to swap the loops
rounds='round < network.last_office'
one_way=treats-edges-as-one-way-or-floyd-i-k-j
dearest='return *std::max_element(cheapest.begin() + 1, cheapest.end());'
# Two harmless edits that make our Dijkstra more like a learner's.
reads_table=('return no_route;' 'return cheapest.back();')
in_input_order=('arcs[index]' 'arcs[network.first[office] + end - 1 - index]')
mistake wrong-io-or-set-up "$others" 'edge.slope >> edge.base' 'edge.base >> edge.slope'
mistake wrong-io-or-set-up "$all" 'highest_fee = std::max(highest_fee, ' 'highest_fee += ('
mistake infinity-overflows "$others" 1000000000 INT32_MAX
mistake counts-unreachable-offices-or-farther-ones dijkstra 'return cost;' "$dearest"
mistake counts-unreachable-offices-or-farther-ones "$others" 'return cheapest.back();' "$dearest"
# `at` makes the overrun certain to show.
mistake office-arrays-too-small dijkstra '(network.last_office + 1,' '(10,' \
    'cheapest[arc.to]' 'cheapest.at(arc.to)'
mistake office-arrays-too-small bellman_ford '(network.last_office + 1,' '(10,' \
    'cheapest[arc.to]' 'cheapest.at(arc.to)' 'cheapest.back()' 'cheapest[network.last_office]'
mistake office-arrays-too-small floyd_warshall '(end,' '(10,' \
    'between[office]' 'between.at(office)' 'cheapest.back()' 'cheapest[network.last_office]'
for too_few in 1 7 8 'network.last_office - 2'; do
    mistake too-few-rounds bellman_ford "$rounds" "round <= $too_few"
done
mistake "$one_way" dijkstra '{edge.from, edge.slope' '{edge.to, edge.slope'
mistake "$one_way" "$others" '{edge.to, edge.from,' '{edge.from, edge.to,'
mistake "$one_way" floyd_warshall "$loops" 'shorten(via, from, to)'
mistake floyd-loop-order floyd_warshall "$loops" 'shorten(via, to, from)'
mistake floyd-loop-order floyd_warshall "$loops" 'shorten(from, to, via)'
mistake heap-pops-dearest-first dijkstra 'cost > other.cost' 'cost < other.cost'
mistake never-improves-an-office dijkstra "$no_gain" 'cheapest[arc.to] != no_route'
mistake stops-on-first-reaching-n dijkstra 'heap.push({onward' \
    'if (arc.to == network.last_office) return onward; heap.push({onward'
# The first two take each office once: lowest number first, or first come, first served.
take_once=('cheapest[1] = 0;' 'cheapest[1] = 0; int taken[11] = {};'
    'if (office == network.last_office) return cost;' 'if (taken[office]++) continue;'
    'heap.top().cost' 'cheapest[heap.top().office]' "${reads_table[@]}")
mistake searches-in-office-order dijkstra "${take_once[@]}" 'cost > other.cost' 'office > other.office'
mistake searches-in-office-order dijkstra "${take_once[@]}" priority_queue queue 'top()' 'front()' \
    "${in_input_order[@]}"
mistake searches-in-office-order depth_first 'Cost best = no_route;' \
    'static Cost memo[9][11]; Cost& best = memo[hour][office]; if (best) return best; best = no_route;'
mistake heap-ordered-by-edge-cost dijkstra 'heap.push({onward' 'heap.push({onward - cost' \
    'heap.top().cost' 'cheapest[heap.top().office]'
breaks=('cheapest[office]) continue;' 'cheapest[office]) break;')
mistake stops-at-stale-entry dijkstra "${breaks[@]}"
mistake stops-at-stale-entry dijkstra "${breaks[@]}" "${reads_table[@]}"
mistake drops-tied-offices dijkstra '<queue>' '<set>' std::priority_queue std::set heap.push heap.insert \
    'heap.top()' '(*heap.rbegin())' 'heap.pop()' 'heap.erase(--heap.end())' \
    "${reads_table[@]}" "${in_input_order[@]}"
mistake loops-on-zero-cost-cycle dijkstra "$no_gain" 'onward > cheapest[arc.to]'
mistake drops-zero-cost-edges dijkstra "$no_gain" "onward == cost || $no_gain"
mistake drops-zero-cost-edges "$others" ': network.arcs)' \
    ': network.arcs) if (arc.slope * hour + arc.base != 0)'
mistake assumes-fee-is-positive "$all" 'highest_fee = 0' 'highest_fee = 1'
mistake edge-arrays-too-small dijkstra 'return connect_offices' \
    'if (edge_count > 29) edges.resize(29); return connect_offices'
mistake edge-arrays-too-small "$others" 'return network;' \
    'if (network.arcs.size() > 30) network.arcs.resize(30); return network;'
end_group 'wrong routes'

hours='hour <= last_hour'
fee='fee_at(network, hour)'
mistake misreads-a-slope dijkstra 'return {from, to, slope,' 'return {from, to, std::abs(slope),'
mistake misreads-a-slope dijkstra '{edge.from, edge.slope' '{edge.from, -edge.slope'
mistake misreads-a-slope "$others" 'edge.from, edge.slope' 'edge.from, -edge.slope'
mistake misreads-a-slope "$all" '* hour +' '* (arc.slope > 0 ? last_hour : 0) +'
mistake skips-hour-0-or-takes-lowest-fee "$all" 'Hour hour = 0' 'Hour hour = 1'
mistake skips-hour-0-or-takes-lowest-fee "$all" 'std::max(highest_fee, ' '('
mistake skips-hour-0-or-takes-lowest-fee "$all" 'std::max(highest_fee, ' 'std::min(highest_fee, ' \
    'highest_fee = 0' 'highest_fee = no_route'
# The cost at hour 0 goes in the high bits, so that it alone picks the route.
mistake keeps-route-of-hour-0 dijkstra '+ arc.base;' '+ arc.base + (Cost{arc.base} << 32);' \
    'return cost;' 'return cost % (Cost{1} << 32);'
mistake keeps-costs-between-hours dijkstra "${reads_table[@]}" \
    'std::vector<Cost> cheapest' 'static std::vector<Cost> cheapest'
mistake keeps-costs-between-hours "$others" 'std::vector<Cost> cheapest' \
    'static std::vector<Cost> cheapest' 'std::vector<std::vector' 'static std::vector<std::vector'
mistake skips-hour-8 "$all" "$hours" 'hour <= 7'
mistake runs-past-hour-8 "$all" "$hours" 'hour <= 9'
mistake tries-only-end-hours "$all" "$fee" 'fee_at(network, hour / 8 * 8)'
mistake skips-odd-hours "$all" "$fee" 'fee_at(network, hour / 2 * 2)'
mistake allows-fractional-hours "$all" "$hours" 'hour <= 16' '* hour +' '* hour / 2 +'
mistake infinity-too-small dijkstra 'std::numeric_limits<Cost>::max()' 9007200
mistake infinity-too-small "$others" 1000000000 9007199
end_group 'wrong hours and bounds'

for input in "$root"/samples/[0-9]*.in; do
    name=${input#"$root/"}
    if grep -qxF "$name" "$work/tried"; then pass; else fail "$name: no wrong solver fails it first"; fi
done
end_group 'every case has its mistake'

misreading sums-in-32-bits 'Cost = std::int64_t' 'Cost = std::int32_t'
misreading typed-sample 'stdin_is_terminal());' 'false);'
misreading left-over-in-a-pipe '== S_IFCHR' '!= S_IFREG'
misreading typed-bare-cr 'if (previous ==' "if (input.current == '\\r') peek_byte(); if (previous =="
misreading 'malformed \xE0\x80\xB0' 'overlong || ' ''
end_group 'wrong beyond the contest'
finish
