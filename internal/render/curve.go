package render

import (
	"math"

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
