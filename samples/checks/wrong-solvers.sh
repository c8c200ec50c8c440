#!/usr/bin/env bash
# Makes each case's mistake in a scratch copy of the solver, and checks that the case catches it.
set -eu

root=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)
# shellcheck source=samples/checks/harness.sh
. "$root/samples/checks/harness.sh"

# catches CASE: the case is a file in samples/, or else a line of input.sh.
catches() {
    if [ -f "$root/samples/$1.in" ]; then
        run "$root/samples/$1.in" "$work/wrong"
        [ "$status" != 0 ] || ! cmp -s "$work/stdout" "$root/samples/$1.out"
    else
        ! "$root/samples/checks/input.sh" "$work/wrong" >"$work/log" &&
            grep -qF "FAIL  $1: " "$work/log"
    fi
}

# mistake CASE RIGHT WRONG [RIGHT WRONG]...: replaces each right piece of code by the wrong one.
mistake() {
    local name=$1 source
    source=$(<"$root/solution.cpp")
    shift
    while [ $# -gt 0 ]; do
        [[ $source = *"$1"* ]] || stop "$name: solution.cpp does not contain '$1'"
        source=${source%%"$1"*}$2${source#*"$1"}
        shift 2
    done
    "${CXX:-c++}" -std=c++11 -O1 -w -x c++ - -o "$work/wrong" <<<"$source"
    if catches "$name"; then pass; else fail "$name: the wrong solver passed"; fi
}

fee='fee_at(network, hour)'
mistake skips-hour-0 "$fee" 'fee_at(network, std::max(hour, 1))'
mistake skips-hour-8 "$fee" 'fee_at(network, std::min(hour, 7))'
mistake runs-past-hour-8 'hour <= last_hour' 'hour <= 9'
mistake skips-odd-hours "$fee" 'fee_at(network, hour / 2 * 2)'
mistake tries-only-end-hours "$fee" 'fee_at(network, hour / 8 * 8)'
mistake allows-fractional-hours 'hour <= last_hour' 'hour <= 16' '* hour +' '* hour / 2 +'
mistake assumes-fee-is-positive 'highest_fee = 0' 'highest_fee = 1'
mistake statement 'std::max(highest_fee, ' '('

# The cost at hour 0 goes in the high bits, so that it alone picks the route.
mistake keeps-route-of-hour-0 '+ arc.base;' '+ arc.base + (Cost{arc.base} << 32);' \
    'return cost;' 'return cost % (Cost{1} << 32);'

no_gain='onward >= cheapest[arc.to]'
mistake treats-edges-as-one-way '{edge.from, edge.slope' '{edge.to, edge.slope'
mistake stops-on-first-reaching-n 'heap.push({onward' \
    'if (arc.to == network.last_office) return onward; heap.push({onward'
mistake stops-on-first-reaching-n 'cost > other.cost' 'cost < other.cost'
mistake never-improves-an-office "$no_gain" 'cheapest[arc.to] != no_route'
mistake drops-zero-cost-edges "$no_gain" "onward == cost || $no_gain"
mistake loops-on-zero-cost-cycle "$no_gain" 'onward > cheapest[arc.to]'
mistake counts-unreachable-offices 'return cost;' \
    'return *std::max_element(cheapest.begin() + 1, cheapest.end());'
mistake infinity-too-small 'std::numeric_limits<Cost>::max()' 9007200
mistake arrays-too-small 'return connect_offices' 'edges.resize(29); return connect_offices'
mistake sums-in-32-bits 'Cost = std::int64_t' 'Cost = std::int32_t'
end_group 'wrong methods'

mistake typed-sample 'stdin_is_terminal());' 'false);'
mistake left-over-in-a-pipe '== S_IFCHR' '!= S_IFREG'
mistake typed-bare-cr 'if (previous ==' "if (input.current == '\\r') peek_byte(); if (previous =="
mistake 'malformed \xE0\x80\xB0' 'overlong || ' ''
end_group 'wrong readers'
finish
