package layout

import "github.com/hdroute/hdroute/internal/network"

type point = network.Point

// Bounds returns the top left and bottom right corners of the smallest rectangle around the points.
func Bounds(points []network.Point) (low, high network.Point) {
	for i, p := range points {
		if i == 0 {
			low, high = p, p
		}
		low = point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}
		high = point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	return low, high
}
