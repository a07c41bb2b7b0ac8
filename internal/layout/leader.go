package layout

import "math"

// Leader returns a line that ties a label to its link, if a crowd has pushed it so far off that it could be read as
// another's. The line leads from a point of the link outside its two nodes to the label's edge.
func Leader(link Curve, from, to, label Box) *[2]Point {
	const pieces, near, arrowRoom = 32, 8, 12
	start, least := link.At(0.5), math.Inf(1)
	line := link.Polyline(pieces)
	for k, p := range line {
		if k > 0 && label.gapTo(line[k-1], p) < near {
			return nil
		}
		if from.Grown(arrowRoom).Covers(p) || to.Grown(arrowRoom).Covers(p) {
			continue
		}
		if gap := Distance(p, label.At); gap < least {
			start, least = p, gap
		}
	}
	return &[2]Point{start, label.nearest(start)}
}

// nearest returns the point of a rectangle that is closest to p.
func (b Box) nearest(p Point) Point {
	low, high := b.Corners()
	return Point{X: min(max(p.X, low.X), high.X), Y: min(max(p.Y, low.Y), high.Y)}
}

// gapTo returns how far a rectangle is from the straight line between two points.
func (b Box) gapTo(p, q Point) float64 {
	low, high := b.Corners()
	corners := [4]Point{low, {X: high.X, Y: low.Y}, high, {X: low.X, Y: high.Y}}
	gap := min(Distance(p, b.nearest(p)), Distance(q, b.nearest(q)))
	for i, corner := range corners {
		if crosses(p, q, corner, corners[(i+1)%4]) {
			return 0
		}
		gap = min(gap, Clearance(corner, p, q))
	}
	return gap
}
