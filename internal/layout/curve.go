package layout

// Curve is a chain of cubic Bézier segments: a start, then two control points and an end for each.
type Curve []Point

// Line returns the straight curve from a to b.
func Line(a, b Point) Curve { return Curve{a}.LineTo(b) }

// LineTo extends the curve by a straight piece.
func (c Curve) LineTo(to Point) Curve {
	from := c[len(c)-1]
	return append(c, Mix(from, to, 1.0/3), Mix(from, to, 2.0/3), to)
}

// Aside returns how far the control points of the first segment lie to the left of the line between its ends.
func (c Curve) Aside() [2]float64 {
	heading := unit(Minus(c[3], c[0]))
	return [2]float64{cross(Minus(c[1], c[0]), heading), cross(Minus(c[2], c[0]), heading)}
}

// Polyline follows the curve in so many straight pieces for each segment.
func (c Curve) Polyline(pieces int) []Point {
	pieces *= len(c) / 3
	line := make([]Point, pieces+1)
	for i := range line {
		line[i] = c.At(float64(i) / float64(pieces))
	}
	return line
}

// curveThrough returns a smooth curve through two or more points.
func curveThrough(points []Point) Curve {
	last := len(points) - 1
	c := Curve{points[0]}
	for i := range last {
		a, b := points[i], points[i+1]
		// At an inner point the curve runs parallel to the line between that point's neighbours.
		reach := Distance(a, b) / 3
		first := Plus(a, Times(unit(Minus(b, points[max(i-1, 0)])), reach))
		second := Minus(b, Times(unit(Minus(points[min(i+2, last)], a)), reach))
		// At an end it has no curvature.
		if last > 1 && i == 0 {
			first = Mix(a, second, 0.5)
		}
		if last > 1 && i == last-1 {
			second = Mix(b, first, 0.5)
		}
		c = append(c, first, second, b)
	}
	return c
}

// tail returns the last segments of c from a parameter between 0 and 1 on: the cut segment, and the whole ones after it.
func (c Curve) tail(t float64) (cut [4]Point, rest Curve) {
	segments := len(c) / 3
	i := min(int(t*float64(segments)), segments-1)
	t = mul(t, float64(segments)) - float64(i)
	p := c[3*i:]
	ab, bc, cd := Mix(p[0], p[1], t), Mix(p[1], p[2], t), Mix(p[2], p[3], t)
	late := Mix(bc, cd, t)
	return [4]Point{Mix(Mix(ab, bc, t), late, t), late, cd, p[3]}, p[4:]
}

// At returns the point at a parameter between 0 and 1.
func (c Curve) At(t float64) Point {
	cut, _ := c.tail(t)
	return cut[0]
}

// Leave drops the start of the curve, as long as it is inside some shape.
func (c Curve) Leave(inside func(Point) bool) Curve {
	in, out := 0.0, 1.0
	for range 16 {
		if middle := (in + out) / 2; inside(c.At(middle)) {
			in = middle
		} else {
			out = middle
		}
	}
	cut, rest := c.tail(out)
	return append(cut[:], rest...)
}

// Rounded returns the line through some points, with its corners rounded off.
func Rounded(points ...Point) Curve {
	const radius = 10
	curve := Curve{points[0]}
	for i, corner := range points[1 : len(points)-1] {
		near := func(other Point) Point { return Mix(corner, other, min(0.5, radius/Distance(corner, other))) }
		enter, leave := near(points[i]), near(points[i+2])
		curve = append(curve.LineTo(enter), Mix(enter, corner, 0.55), Mix(leave, corner, 0.55), leave)
	}
	return curve.LineTo(points[len(points)-1])
}
