# Writes a random connected network: awk -v offices=N -v edges=M -f network.awk
# A and B keep to the contest's ranges.

# The Park-Miller generator. Unlike rand(), it gives the same numbers in every awk.
function draw(low, high) {
    state = state * 48271 % 2147483647
    return low + state % (high - low + 1)
}

BEGIN {
    state = 1
    print offices, edges
    for (edge = 1; edge <= edges; ++edge) {
        to = edge < offices ? edge + 1 : draw(1, offices)  # a spanning tree comes first
        from = draw(1, edge < offices ? edge : offices)
        slope = draw(-100, 100)
        print from, to, slope, draw(slope < 0 ? -8 * slope : 0, 1000000)
    }
}
