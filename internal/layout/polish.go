package layout

import "slices"

// linkClearance is the least distance from a node's centre to a link that passes it.
const linkClearance = nodeSize/2 + 14

// isSmall reports whether every node can be checked against every link, many times over.
func (p *piece) isSmall() bool { return p.size() <= 40 && len(p.links) <= 100 }

// pullEndsApart pulls the ends of a very small piece out to its sides, even if a link joins them.
func (p *piece) pullEndsApart(model *stressModel, points []Point) {
	const mostNodes, atLeast = 12, 2.2 * linkLength
	if !p.hasEnds() || p.size() > mostNodes || p.size() < 3 {
		return
	}
	apart := float64(atLeast)
	for _, distances := range model.pivots.distances {
		apart = max(apart, slices.Max(distances))
	}
	if Distance(points[p.left], points[p.right]) > 0.85*apart {
		return
	}
	model.add(p.left, p.right, apart, float64(4*p.size()))
	model.add(p.right, p.left, apart, float64(4*p.size()))
	model.relax(points)
}

// untangle tries other starts for a drawing whose links cross, and returns the best. The first wins a close contest.
func (p *piece) untangle(model *stressModel, points []Point) []Point {
	const tries, crossingCost, clearlyBetter = 6, 0.35, 0.9
	if p.crossings(points) == 0 {
		return points
	}
	cost := func(points []Point) float64 {
		return model.stress(points) + mul(crossingCost, float64(p.crossings(points)))
	}
	lowest := cost(points)
	for range tries {
		other := make([]Point, len(points))
		transform(other, func(Point) Point { return Times(jitter(model.random), linkLength) })
		model.relax(other)
		if c := cost(other); c < clearlyBetter*lowest {
			points, lowest = other, c
		}
	}
	return points
}

func (p *piece) crossings(points []Point) int {
	count := 0
	for i, a := range p.links {
		for _, b := range p.links[:i] {
			if crosses(points[a[0]], points[a[1]], points[b[0]], points[b[1]]) {
				count++
			}
		}
	}
	return count
}

// polish nudges nodes off links and off each other. Where nudging is not enough, it enlarges the drawing.
func (p *piece) polish(points []Point) {
	const rounds, enlargeEvery, enlargement = 24, 4, 1.1
	p.lengthenLinks(points)
	for round := 1; round <= rounds; round++ {
		clean := true
		for v := range points {
			if crowding := p.crowding(points, v, everyNode); crowding > 0 {
				p.nudge(points, v, crowding)
				clean = false
			}
		}
		if clean {
			return
		}
		if round%enlargeEvery == 0 && round < rounds {
			transform(points, func(at Point) Point { return Times(at, enlargement) })
		}
	}
}

// lengthenLinks enlarges a drawing whose shortest link has no room for a label between two arrowheads.
func (p *piece) lengthenLinks(points []Point) {
	const roomy, mostEnlargement = 0.85 * linkLength, 1.5
	shortest := float64(roomy)
	for _, link := range p.links {
		shortest = min(shortest, Distance(points[link[0]], points[link[1]]))
	}
	transform(points, func(at Point) Point { return Times(at, min(roomy/shortest, mostEnlargement)) })
}

// nudge moves a node to the least crowded of some spots nearby.
func (p *piece) nudge(points []Point, v int, crowding float64) {
	const spots, stride = 16, 3
	home, best, direction := points[v], points[v], east
	for i := 1; i <= spots && crowding > 0; i++ {
		direction = rotate(direction, goldenTurn)
		points[v] = Plus(home, Times(direction, float64(stride*i)))
		if c := p.crowding(points, v, everyNode); c < crowding {
			best, crowding = points[v], c
		}
	}
	points[v] = best
}

// crowding measures how far a node and its links intrude on the other nodes that count, and on the links between them.
func (p *piece) crowding(points []Point, v int, counts func(int) bool) float64 {
	const nodeClearance = 2 * nodeSize
	sum := 0.0
	intrude := func(by float64) { sum += mul(max(by, 0), by) }
	// A wide node is tried at both ends of its pill.
	onLink := func(u, a, b int) {
		reach := Point{X: mul(p.widths[u]-nodeSize, 0.5)}
		intrude(linkClearance - Clearance(Plus(points[u], reach), points[a], points[b]))
		if reach.X > 0 {
			intrude(linkClearance - Clearance(Minus(points[u], reach), points[a], points[b]))
			intrude(linkClearance - Clearance(points[u], points[a], points[b]))
		}
	}
	for _, link := range p.links {
		if link[0] != v && link[1] != v && counts(link[0]) && counts(link[1]) {
			onLink(v, link[0], link[1])
		}
	}
	for u := range points {
		if u == v || !counts(u) {
			continue
		}
		intrude(nodeClearance - Distance(points[u], points[v]))
		for _, w := range p.neighbours[v] {
			if w != u && counts(w) {
				onLink(u, v, w)
			}
		}
	}
	return sum
}
