package layout

import "math"

// level turns a drawing so that it is wider than high. In a small piece, the line between the ends is made level instead.
func (p *piece) level(points []Point) {
	centre := centroid(points)
	var axis Point
	if p.hasEnds() && p.isSmall() {
		axis = unit(Minus(points[p.right], points[p.left]))
	} else {
		var spread Point // doubling the angles makes opposite directions add up
		for _, at := range points {
			spread = Plus(spread, rotate(Minus(at, centre), Minus(at, centre)))
		}
		axis = halfAngle(spread)
	}
	transform(points, func(at Point) Point { return rotate(Minus(at, centre), mirror(axis)) })
}

// flip mirrors a drawing so that it starts on the left, and the first node off the middle line lies above it.
// So a small change to a network does not turn its picture over.
func (p *piece) flip(points []Point) {
	centre := centroid(points)
	if p.hasEnds() {
		centre = Times(Plus(points[p.left], points[p.right]), 0.5)
	}
	from, to := points[max(p.left, 0)], centre
	if p.right >= 0 {
		to = points[p.right]
		if p.left < 0 {
			from = centre
		}
	}
	sign := Point{X: 1, Y: 1}
	if from.X > to.X {
		sign.X = -1
	}
	for _, at := range points {
		if off := at.Y - centre.Y; math.Abs(off) > nodeSize {
			sign.Y = math.Copysign(1, -off)
			break
		}
	}
	transform(points, func(at Point) Point { return Point{X: mul(at.X, sign.X), Y: mul(at.Y, sign.Y)} })
}

// alignLattice reports whether the drawing is of a square grid. If so, it puts the nodes on exact rows and columns.
func (p *piece) alignLattice(points []Point) bool {
	const fewestNodes, leastOrder = 6, 0.85
	if p.size() < fewestNodes || len(p.links) <= p.size() {
		return false
	}
	// In a grid, all links have one direction once their angles are taken four times.
	var order Point
	step := 0.0
	for _, link := range p.links {
		direction := unit(Minus(points[link[1]], points[link[0]]))
		twice := rotate(direction, direction)
		order = Plus(order, rotate(twice, twice))
		step = max(step, p.idealLength(link[0], link[1]))
	}
	if length(order) < leastOrder*float64(len(p.links)) {
		return false
	}
	cells := p.cells(points, mirror(halfAngle(halfAngle(order))))
	if cells == nil {
		return false
	}
	low, high := Bounds(cells)
	upright := high.Y-low.Y > high.X-low.X
	if p.hasEnds() {
		if apart := Minus(cells[p.left], cells[p.right]); apart.X == 0 || apart.Y == 0 {
			upright = apart.X == 0
		}
	}
	for v, cell := range cells {
		if upright {
			cell = Point{X: cell.Y, Y: cell.X}
		}
		points[v] = Times(cell, step)
	}
	return true
}

// cells follows the links, each as one step along an axis of the turned drawing. It returns nil if they disagree.
func (p *piece) cells(points []Point, turn Point) []Point {
	cells := make([]Point, p.size())
	known, taken := make([]bool, p.size()), map[Point]bool{{}: true}
	known[0] = true
	for _, v := range visit(p.neighbours, unvisited(p.size()), 0) {
		for _, w := range p.neighbours[v] {
			direction := rotate(Minus(points[w], points[v]), turn)
			step := Point{X: math.Copysign(1, direction.X)}
			if math.Abs(direction.Y) > math.Abs(direction.X) {
				step = Point{Y: math.Copysign(1, direction.Y)}
			}
			cell := Plus(cells[v], step)
			if known[w] && cells[w] != cell || !known[w] && taken[cell] {
				return nil
			}
			cells[w], known[w], taken[cell] = cell, true, true
		}
	}
	return cells
}
