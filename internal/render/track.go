package render

import (
	"cmp"
	"math"
	"slices"
)

// covers reports whether p is on the node or its ring, with a hair's breadth to spare.
func (n Node) covers() func(point) bool {
	radius, straight := n.Height()/2+1.5, (n.Width()-n.Height())/2
	if n.Ring != Plain {
		radius += (ringGap + 1) * n.zoom()
	}
	return func(p point) bool {
		return math.Hypot(max(math.Abs(p.X-n.At.X)-straight, 0), p.Y-n.At.Y) < radius
	}
}

// track is where an edge of a Fixed figure runs.
type track struct {
	// line ends where the arrowheads begin. They reach from there to the tips.
	line             curve
	tailTip, headTip *point
	label            point
}

// twinBend parts two opposite edges far enough for their labels.
const twinBend = 13

// courses returns the curve of each edge of a Fixed figure, from centre to centre.
func (f *Figure) courses() []curve {
	straight := map[[2]int]bool{}
	for _, e := range f.Edges {
		if e.isStraight() {
			straight[[2]int{e.From, e.To}] = true
		}
	}
	courses := make([]curve, len(f.Edges))
	for i, e := range f.Edges {
		from, to := f.Nodes[e.From].At, f.Nodes[e.To].At
		switch {
		case len(e.Curve) > 0:
			courses[i] = e.Curve
		case len(e.Via) > 0:
			courses[i] = curveThrough(slices.Concat([]point{from}, e.Via, []point{to}))
		case e.Bend == 0 && straight[[2]int{e.To, e.From}]:
			courses[i] = arc(from, to, twinBend)
		default:
			courses[i] = arc(from, to, e.Bend)
		}
	}
	return courses
}

func (e Edge) isStraight() bool { return e.Bend == 0 && len(e.Via) == 0 && len(e.Curve) == 0 }

// tracks lays out the edges of a Fixed figure.
func (f *Figure) tracks() []track {
	tracks := make([]track, len(f.Edges))
	for i, course := range f.courses() {
		e := f.Edges[i]
		tracks[i] = e.track(course, f.Nodes[e.From], f.Nodes[e.To])
	}
	return tracks
}

func (e Edge) track(c curve, from, to Node) track {
	t := track{label: c.at(cmp.Or(e.LabelAt, 0.5))}
	c, t.tailTip = c.startAt(from, e.Arrows == BothWays, e.arrowLength())
	slices.Reverse(c)
	c, t.headTip = c.startAt(to, e.Arrows != NoArrows, e.arrowLength())
	slices.Reverse(c)
	t.line = c
	return t
}

// startAt cuts the curve's start back to a node's border, and further if an arrowhead goes there.
func (c curve) startAt(node Node, arrow bool, arrowLength float64) (curve, *point) {
	c = c.leave(node.covers())
	if !arrow {
		return c, nil
	}
	tip := c[0]
	return c.leave(func(p point) bool { return distance(p, tip) < arrowLength }), &tip
}
