#!/usr/bin/env bash
# Makes each sample's mistake in a scratch copy of the solver, and checks that the sample catches it.
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

# mistake SAMPLE RIGHT WRONG [RIGHT WRONG]...: replaces each right piece of code by the wrong one.
mistake() {
    local sample=$1 source answer
    source=$(<"$root/solution.cpp")
    shift
    while [ $# -gt 0 ]; do
        if [[ $source != *"$1"* ]]; then
            echo "FAIL  $sample: solution.cpp does not contain '$1'"
            exit 1
        fi
        source=${source%%"$1"*}$2${source#*"$1"}
        shift 2
    done
    "${CXX:-c++}" -std=c++17 -w -x c++ - -o "$work/wrong" <<<"$source"
    answer=$(ulimit -t 2 && "$work/wrong" <"$root/samples/$sample.in" 2>&1) || answer=failed
    if [ "$answer" = "$(<"$root/samples/$sample.out")" ]; then
        echo "FAIL  $sample: the wrong solver passed"
        exit 1
    fi
    echo "ok    $sample: the wrong solver's answer: $answer"
}

fee='fee_at(adjacency, hour)'
mistake skips-hour-0 "$fee" 'fee_at(adjacency, std::max(hour, 1))'
mistake skips-hour-8 "$fee" 'fee_at(adjacency, std::min(hour, 7))'
mistake runs-past-hour-8 'last_hour = 8' 'last_hour = 9'
mistake skips-odd-hours "$fee" 'fee_at(adjacency, hour / 2 * 2)'
mistake tries-only-end-hours "$fee" 'fee_at(adjacency, hour / 8 * 8)'
mistake allows-fractional-hours 'last_hour = 8' 'last_hour = 16' '* hour + base' '* hour / 2 + base'
mistake assumes-fee-is-positive 'highest_fee = 0' 'highest_fee = 1'
mistake statement 'std::max(highest_fee, ' '('

# The cost at hour 0 goes in the high bits, so that it alone picks the route.
mistake keeps-route-of-hour-0 'cost + arc.price' '(arc.price.at(0) << 32) + cost + arc.price' \
    'return cost;' 'return cost % (Cost{1} << 32);'

no_gain='onward >= cheapest[arc.to]'
infinity='std::numeric_limits<Cost>::max()'
mistake treats-edges-as-one-way '{edge.from, edge.price}' '{edge.to, edge.price}'
mistake stops-on-first-reaching-n 'heap.emplace(onward' \
    'if (arc.to == adjacency.last_office) return onward; heap.emplace(onward'
mistake stops-on-first-reaching-n 'std::greater<>' 'std::less<>'
mistake never-improves-an-office "$no_gain" "cheapest[arc.to] != $infinity"
mistake drops-zero-cost-edges "$no_gain" "onward == cost || $no_gain"
mistake loops-on-zero-cost-cycle "$no_gain" 'onward > cheapest[arc.to]'
mistake counts-unreachable-offices 'return cost;' \
    'return *std::max_element(cheapest.begin() + 1, cheapest.end());'
mistake infinity-too-small "$infinity" "9'007'200"
mistake arrays-too-small 'return network;' 'network.edges.resize(29); return network;'
mistake loose/sums-in-32-bits 'Cost = std::int64_t' 'Cost = std::int32_t'
