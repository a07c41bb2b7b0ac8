package layout

import "math"

// grow places the nodes that are not anchors one by one, each near its neighbours that already have a place.
func (p *piece) grow(points []Point, anchors []int, r occupancy) {
	placed := make([]bool, p.size())
	for i, v := range visit(p.neighbours, unvisited(p.size()), anchors...) {
		if i >= len(anchors) {
			points[v] = r.takeNear(p.bestSpot(points, placed, v, r), p.widths[v])
		}
		placed[v] = true
	}
}

// bestSpot tries a spiral of spots around the middle of a node's placed neighbours.
func (p *piece) bestSpot(points []Point, placed []bool, v int, r occupancy) Point {
	const spots, reach = 48, 1.6 * linkLength
	var neighbours []Point
	for _, w := range p.neighbours[v] {
		if placed[w] {
			neighbours = append(neighbours, points[w])
		}
	}
	middle := centroid(neighbours)
	best, lowest, direction := middle, math.Inf(1), east
	for i := range spots {
		spot := Plus(middle, Times(direction, reach*math.Sqrt(float64(i)/spots)))
		direction = rotate(direction, goldenTurn)
		cost := 0.0
		for _, at := range neighbours {
			cost += math.Abs(Distance(spot, at) - linkLength)
		}
		if cost < lowest && p.isSmall() {
			points[v] = spot
			cost += p.crowding(points, v, func(u int) bool { return placed[u] })
		}
		if cost < lowest && r.isFree(spot, p.widths[v]) {
			best, lowest = spot, cost
		}
	}
	return best
}
