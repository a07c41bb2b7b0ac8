package render

import (
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/layout"
)

// maxTidyEdges bounds the work of tidy, which compares everything with everything.
const maxTidyEdges = 400

// tidy bends the edges of a Fixed figure round nodes in their way, and slides labels along their edges to free spots.
// Of a large figure it minds only what is raised.
func (f *Figure) tidy() {
	whole := len(f.Edges) <= maxTidyEdges
	var edges, nodes []int
	for i, e := range f.Edges {
		if whole || e.Raised {
			edges = append(edges, i)
		}
	}
	for v, n := range f.Nodes {
		if whole || n.Raised {
			nodes = append(nodes, v)
		}
	}
	if len(edges) > maxTidyEdges {
		return
	}
	// The last edges get first choice, since they are drawn on top.
	slices.Reverse(edges)
	bends := map[[2]int]float64{}
	for _, i := range edges {
		e := &f.Edges[i]
		f.dodge(e, nodes, -bends[[2]int{e.To, e.From}])
		bends[[2]int{e.From, e.To}] = e.Bend
	}
	f.placeLabels(edges, nodes)
}

// dodge gives a straight edge that runs through a node the least bend that clears all nodes, if there is one.
// The opposite edge may have taken one bend.
func (f *Figure) dodge(e *Edge, nodes []int, taken float64) {
	clears := func(bend float64) bool {
		line := polyline(arc(f.Nodes[e.From].At, f.Nodes[e.To].At, bend))
		return !slices.ContainsFunc(nodes, func(v int) bool { return v != e.From && v != e.To && f.Nodes[v].touches(line) })
	}
	if !e.isStraight() || clears(0) {
		return
	}
	for _, bend := range []float64{20, -20, 34, -34, 50, -50} {
		if bend != taken && clears(bend) {
			e.Bend = bend
			return
		}
	}
}

// touches tries a pill at its middle and at both ends.
func (n Node) touches(line []point) bool {
	const gap, widest = 4, 16 * NodeSize
	radius, middle := n.Height()/2+gap, clearance(n.At, line)
	if middle < radius || middle > widest {
		return middle < radius
	}
	reach := point{X: (n.Width() - n.Height()) / 2}
	return reach.X > 0 && min(clearance(plus(n.At, reach), line), clearance(minus(n.At, reach), line)) < radius
}

// patch is the room that a node or a label takes.
type patch struct{ at, size point }

func (p patch) overlaps(other patch) bool {
	return 2*math.Abs(p.at.X-other.at.X) < p.size.X+other.size.X && 2*math.Abs(p.at.Y-other.at.Y) < p.size.Y+other.size.Y
}

// clutter is what a label should keep off.
type clutter struct {
	nodes, labels []patch
	lines         map[int][]point
}

// What it costs a label to lie on something.
const onNode, onLabel, onLine = 8, 6, 1

// cost also reports whether the label would be covered, or cover another.
func (c clutter) cost(label patch, ownLine int) (sum float64, hidden bool) {
	for _, node := range c.nodes {
		if label.overlaps(node) {
			sum += onNode
		}
	}
	for _, other := range c.labels {
		if label.overlaps(other) {
			sum += onLabel
		}
	}
	hidden = sum > 0
	for i, line := range c.lines {
		if i != ownLine && clearance(label.at, line) < (label.size.X+label.size.Y)/4+2 {
			sum += onLine
		}
	}
	return sum, hidden
}

func (f *Figure) placeLabels(edges, nodes []int) {
	const offMiddle, arrowRoom = 0.5, 16
	courses, c := f.courses(), clutter{lines: map[int][]point{}}
	for _, i := range edges {
		c.lines[i] = polyline(courses[i])
	}
	for _, v := range nodes {
		n := f.Nodes[v]
		c.nodes = append(c.nodes, patch{n.At, point{X: n.Width() + arrowRoom, Y: n.Height() + arrowRoom}})
	}
	for _, i := range edges {
		e := &f.Edges[i]
		if e.Label == "" {
			continue
		}
		size := point{X: textWidth(e.Label, e.fontSize()) + 6, Y: e.fontSize() + 4}
		lowest := math.Inf(1)
		for _, t := range []float64{0.5, 0.42, 0.58, 0.35, 0.65, 0.28, 0.72, 0.22, 0.78} {
			cost, hidden := c.cost(patch{courses[i].at(t), size}, i)
			if cost += offMiddle * math.Abs(t-0.5); cost < lowest && (!e.Shy || !hidden) {
				e.LabelAt, lowest = t, cost
			}
			if lowest < onLine {
				break
			}
		}
		if math.IsInf(lowest, 1) {
			e.Label = ""
		} else {
			c.labels = append(c.labels, patch{courses[i].at(e.LabelAt), size})
		}
	}
}

// polyline follows a curve in a few straight pieces.
func polyline(c curve) []point {
	const pieces = 4
	line := make([]point, pieces+1)
	for i := range line {
		line[i] = c.at(float64(i) / pieces)
	}
	return line
}

func clearance(p point, line []point) float64 {
	nearest := math.Inf(1)
	for i := range line[1:] {
		nearest = min(nearest, layout.Clearance(p, line[i], line[i+1]))
	}
	return nearest
}
