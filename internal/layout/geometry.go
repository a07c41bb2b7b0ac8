package layout

import (
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// Point is a place or a size, in pixels.
type Point = network.Point

// mul rounds the product, which keeps a compiler from fusing it with an addition on processors that can.
// All products that feed a sum go through it, and only exactly rounded operations are used: no sine, no Hypot.
func mul(a, b float64) float64 { return float64(a * b) }

// Plus returns a + b.
func Plus(a, b Point) Point { return Point{X: a.X + b.X, Y: a.Y + b.Y} }

// Minus returns a - b.
func Minus(a, b Point) Point { return Point{X: a.X - b.X, Y: a.Y - b.Y} }

// Times returns a scaled by k.
func Times(a Point, k float64) Point { return Point{X: mul(a.X, k), Y: mul(a.Y, k)} }

// Mix returns the point a share t of the way from a to b.
func Mix(a, b Point, t float64) Point { return Plus(a, Times(Minus(b, a), t)) }

// Distance returns how far apart two points are.
func Distance(a, b Point) float64 { return length(Minus(a, b)) }

func dot(a, b Point) float64   { return mul(a.X, b.X) + mul(a.Y, b.Y) }
func cross(a, b Point) float64 { return mul(a.X, b.Y) - mul(a.Y, b.X) }
func length(a Point) float64   { return math.Sqrt(dot(a, a)) }

// Box is the room that a node or a text takes: a pill of some size around a centre.
type Box struct{ At, Size Point }

// BoxAround returns the smallest box that holds the points.
func BoxAround(points ...Point) Box {
	low, high := Bounds(points)
	return Box{Mix(low, high, 0.5), Minus(high, low)}
}

// Corners returns the top left and the bottom right corner.
func (b Box) Corners() (low, high Point) {
	return Minus(b.At, Times(b.Size, 0.5)), Plus(b.At, Times(b.Size, 0.5))
}

// Grown returns the box with a margin all round.
func (b Box) Grown(margin float64) Box {
	return Box{b.At, Plus(b.Size, Point{X: margin + margin, Y: margin + margin})}
}

// Covers reports whether p lies inside the pill.
func (b Box) Covers(p Point) bool {
	return length(Point{X: max(math.Abs(p.X-b.At.X)-mul(b.Size.X-b.Size.Y, 0.5), 0), Y: p.Y - b.At.Y}) < b.Size.Y/2
}

// Overlaps takes both boxes for rectangles.
func (b Box) Overlaps(other Box) bool {
	return 2*math.Abs(b.At.X-other.At.X) < b.Size.X+other.Size.X && 2*math.Abs(b.At.Y-other.At.Y) < b.Size.Y+other.Size.Y
}

// A unit vector also stands for the rotation that takes east to it.
var east = Point{X: 1}

// unit returns a's direction, or east if it has none.
func unit(a Point) Point {
	if l := length(a); l > 1e-9 {
		return Times(a, 1/l)
	}
	return east
}

func rotate(a, by Point) Point   { return Point{X: dot(a, mirror(by)), Y: cross(mirror(by), a)} }
func mirror(a Point) Point       { return Point{X: a.X, Y: -a.Y} }
func halfAngle(turn Point) Point { return unit(Plus(unit(turn), Point{X: 1, Y: 1e-6})) }

// goldenTurn is the rotation whose repeats spread most evenly round a circle.
var goldenTurn = Point{X: -0.7373688780783197, Y: 0.6754902942615238}

func transform(points []Point, change func(Point) Point) {
	for i, p := range points {
		points[i] = change(p)
	}
}

func centroid(points []Point) Point {
	var sum Point
	for _, p := range points {
		sum = Plus(sum, p)
	}
	return Times(sum, 1/float64(max(len(points), 1)))
}

// Bounds returns the top left and bottom right corners of the smallest rectangle around the points.
func Bounds(points []Point) (low, high Point) {
	for i, p := range points {
		if i == 0 {
			low, high = p, p
		}
		low = Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}
		high = Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	return low, high
}

// Clearance returns how far p is from the straight line between a and b.
func Clearance(p, a, b Point) float64 {
	along := Minus(b, a)
	t := min(max(dot(Minus(p, a), along)/max(dot(along, along), 1e-9), 0), 1)
	return Distance(p, Plus(a, Times(along, t)))
}

func crosses(a, b, c, d Point) bool {
	parts := func(a, b, c, d Point) bool {
		return cross(Minus(b, a), Minus(c, a))*cross(Minus(b, a), Minus(d, a)) < 0
	}
	return parts(a, b, c, d) && parts(c, d, a, b)
}

// quantile sorts the values, and returns the one that a share of them lie below. It is 0 if there are none.
func quantile(values []float64, share float64) float64 {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[int(share*float64(len(values)))]
}

func roundPoint(p Point) Point { return Point{X: math.Round(p.X) + 0, Y: math.Round(p.Y) + 0} }
