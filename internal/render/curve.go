package render

import (
	"cmp"
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

type point = network.Point

func plus(a, b point) point           { return point{X: a.X + b.X, Y: a.Y + b.Y} }
func minus(a, b point) point          { return point{X: a.X - b.X, Y: a.Y - b.Y} }
func times(a point, k float64) point  { return point{X: a.X * k, Y: a.Y * k} }
func mix(a, b point, t float64) point { return plus(a, times(minus(b, a), t)) }
func distance(a, b point) float64     { return math.Hypot(a.X-b.X, a.Y-b.Y) }

// heading returns the unit vector from a to b, or zero if they coincide.
func heading(a, b point) point { return times(minus(b, a), 1/max(distance(a, b), 1e-9)) }

// curve is a chain of cubic Bézier segments: a start, then two control points and an end for each.
type curve []point

// curveThrough returns a smooth curve through two or more points.
func curveThrough(points []point) curve {
	last := len(points) - 1
	c := curve{points[0]}
	for i := range last {
		a, b := points[i], points[i+1]
		// At an inner point the curve runs parallel to the line between that point's neighbours.
		reach := distance(a, b) / 3
		first := plus(a, times(heading(points[max(i-1, 0)], b), reach))
		second := minus(b, times(heading(a, points[min(i+2, last)]), reach))
		// At an end it has no curvature.
		if last > 1 && i == 0 {
			first = mix(a, second, 0.5)
		}
		if last > 1 && i == last-1 {
			second = mix(b, first, 0.5)
		}
		c = append(c, first, second, b)
	}
	return c
}

// arc returns the parabola from a to b whose middle lies bend to the left of the straight line.
func arc(a, b point, bend float64) curve {
	h := heading(a, b)
	aside := times(point{X: h.Y, Y: -h.X}, bend*4/3)
	return curve{a, plus(mix(a, b, 1.0/3), aside), plus(mix(a, b, 2.0/3), aside), b}
}

// tail returns the last segments of c from a parameter between 0 and 1 on: the cut segment, and the whole ones after it.
func (c curve) tail(t float64) (cut [4]point, rest curve) {
	segments := len(c) / 3
	i := min(int(t*float64(segments)), segments-1)
	t = t*float64(segments) - float64(i)
	p := c[3*i:]
	ab, bc, cd := mix(p[0], p[1], t), mix(p[1], p[2], t), mix(p[2], p[3], t)
	late := mix(bc, cd, t)
	return [4]point{mix(mix(ab, bc, t), late, t), late, cd, p[3]}, p[4:]
}

func (c curve) at(t float64) point {
	cut, _ := c.tail(t)
	return cut[0]
}

// leave drops the start of the curve, as long as it is inside some shape.
func (c curve) leave(inside func(point) bool) curve {
	in, out := 0.0, 1.0
	for range 16 {
		if middle := (in + out) / 2; inside(c.at(middle)) {
			in = middle
		} else {
			out = middle
		}
	}
	cut, rest := c.tail(out)
	return append(cut[:], rest...)
}

// covers reports whether p is on the node or its ring, with a hair's breadth to spare.
func (n Node) covers() func(point) bool {
	radius, straight := n.Height()/2+1.5, (n.Width()-n.Height())/2
	if n.Ring != Plain {
		radius += ringGap + 1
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

// tracks lays out the edges of a Fixed figure.
func (f *Figure) tracks() []track {
	straight := map[[2]int]bool{}
	for _, e := range f.Edges {
		if e.Bend == 0 && len(e.Via) == 0 && len(e.Curve) == 0 {
			straight[[2]int{e.From, e.To}] = true
		}
	}
	tracks := make([]track, len(f.Edges))
	for i, e := range f.Edges {
		if e.Bend == 0 && straight[[2]int{e.To, e.From}] {
			e.Bend = twinBend
		}
		tracks[i] = e.track(f.Nodes[e.From], f.Nodes[e.To])
	}
	return tracks
}

func (e Edge) track(from, to Node) track {
	c := arc(from.At, to.At, e.Bend)
	if len(e.Curve) > 0 {
		c = e.Curve
	} else if len(e.Via) > 0 {
		c = curveThrough(slices.Concat([]point{from.At}, e.Via, []point{to.At}))
	}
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

func (e Edge) arrowLength() float64 {
	length := 7 + 1.25*e.Role.pen().width
	if e.Small {
		return 0.75 * length
	}
	return length
}
