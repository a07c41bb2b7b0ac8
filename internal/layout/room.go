package layout

import (
	"math"
	"slices"
)

const (
	nodeGap  = 20
	cellSize = 2 * (nodeSize + nodeGap)
)

// occupancy records where nodes stand, under each cell of a grid that they touch.
type occupancy map[[2]int32][]Box

// eachCell calls visit for the cells that a box touches, until it returns false.
func (b Box) eachCell(visit func([2]int32) bool) bool {
	cell := func(x float64) int32 { return int32(math.Floor(x / cellSize)) }
	low, high := b.Corners()
	for x, last := cell(low.X), cell(high.X); x <= last; x++ {
		for y, last := cell(low.Y), cell(high.Y); y <= last; y++ {
			if !visit([2]int32{x, y}) {
				return false
			}
		}
	}
	return true
}

// withGap returns the room that a node takes with half its gap all round.
func withGap(at Point, width float64) Box {
	return Box{at, Point{X: width + nodeGap, Y: nodeSize + nodeGap}}
}

func (r occupancy) take(at Point, width float64) {
	s := withGap(at, width)
	s.eachCell(func(cell [2]int32) bool {
		r[cell] = append(r[cell], s)
		return true
	})
}

func (r occupancy) isFree(at Point, width float64) bool {
	b := withGap(at, width)
	return b.eachCell(func(cell [2]int32) bool { return !slices.ContainsFunc(r[cell], b.Overlaps) })
}

// takeNear takes the first free spot on a spiral around a wish. The spiral widens ever faster, so a crowd is soon left.
func (r occupancy) takeNear(wish Point, width float64) Point {
	const stride, growth, attempts = 2.5, 1.015, 2000
	at, radius := roundPoint(wish), 0.0
	// Each search starts in another direction, so that equal wishes do not try the same spots.
	direction := unit(Point{X: float64(len(r)%7 - 3), Y: float64(len(r)%11 - 5)})
	for attempt := 0; attempt < attempts && !r.isFree(at, width); attempt++ {
		radius, direction = max(radius+stride, mul(radius, growth)), rotate(direction, goldenTurn)
		at = roundPoint(Plus(wish, Times(direction, radius)))
	}
	r.take(at, width)
	return at
}

// separate moves the nodes that overlap to free spots nearby. Those with the most links choose first.
func (p *piece) separate(points []Point, r occupancy, nodes []int) {
	slices.SortStableFunc(nodes, func(a, b int) int { return len(p.neighbours[b]) - len(p.neighbours[a]) })
	for _, v := range nodes {
		points[v] = r.takeNear(points[v], p.widths[v])
	}
}

// nodes returns those of the piece's nodes that pass a test.
func (p *piece) nodes(test func(v int) bool) []int {
	var nodes []int
	for v := range p.size() {
		if test(v) {
			nodes = append(nodes, v)
		}
	}
	return nodes
}

func everyNode(int) bool { return true }
