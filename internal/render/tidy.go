package render

import (
	"math"

	"github.com/hdroute/hdroute/internal/layout"
)

// maxTidyEdges bounds the work of tidy, which compares everything with everything.
const maxTidyEdges = 400

// tidy bends the edges of a Fixed figure round nodes in their way, and slides labels along their edges to free spots.
func (f *Figure) tidy() {
	if len(f.Edges) > maxTidyEdges {
		return
	}
	for i := range f.Edges {
		f.dodge(&f.Edges[i])
	}
	f.placeLabels()
}

// dodge gives a straight edge that runs through a node the least bend that clears all nodes, if there is one.
func (f *Figure) dodge(e *Edge) {
	from, to := f.Nodes[e.From].At, f.Nodes[e.To].At
	clears := func(bend float64) bool {
		line := polyline(arc(from, to, bend))
		for v, node := range f.Nodes {
			if v != e.From && v != e.To && clearance(node.At, line) < node.size()/2+4 {
				return false
			}
		}
		return true
	}
	if !e.isStraight() || clears(0) {
		return
	}
	for _, bend := range []float64{20, -20, 34, -34, 50, -50} {
		if clears(bend) {
			e.Bend = bend
			return
		}
	}
}

// placeLabels gives the last edges first choice, since they are drawn on top.
func (f *Figure) placeLabels() {
	const onNode, onLabel, onLine, offMiddle = 8, 6, 1, 0.5
	courses := f.courses()
	lines := make([][]point, len(courses))
	for i, course := range courses {
		lines[i] = polyline(course)
	}
	type label struct{ at, size point }
	overlap := func(a, b label) bool {
		return 2*math.Abs(a.at.X-b.at.X) < a.size.X+b.size.X && 2*math.Abs(a.at.Y-b.at.Y) < a.size.Y+b.size.Y
	}
	var placed []label
	cost := func(l label, own int) (sum float64) {
		for _, node := range f.Nodes {
			// The margin is for arrowheads.
			if overlap(l, label{node.At, point{X: node.size() + node.Width() - node.Height() + 16, Y: node.size() + 16}}) {
				sum += onNode
			}
		}
		for _, other := range placed {
			if overlap(l, other) {
				sum += onLabel
			}
		}
		for i, line := range lines {
			if i != own && clearance(l.at, line) < (l.size.X+l.size.Y)/4+2 {
				sum += onLine
			}
		}
		return sum
	}
	for i := len(f.Edges) - 1; i >= 0; i-- {
		e := &f.Edges[i]
		if e.Label == "" {
			continue
		}
		size := point{X: textWidth(e.Label, e.fontSize()) + 6, Y: e.fontSize() + 4}
		lowest := math.Inf(1)
		for _, t := range []float64{0.5, 0.42, 0.58, 0.35, 0.65, 0.28, 0.72, 0.22, 0.78} {
			if c := cost(label{courses[i].at(t), size}, i) + offMiddle*math.Abs(t-0.5); c < lowest {
				e.LabelAt, lowest = t, c
			}
			if lowest < onLine {
				break
			}
		}
		placed = append(placed, label{courses[i].at(e.LabelAt), size})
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
