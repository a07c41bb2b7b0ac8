package layout

import (
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// unstack moves each node that would hide an earlier one, or be hidden by it, to a free spot nearby. Otherwise two nodes
// read as one, and the link between them vanishes.
func unstack(net *network.Network, points []Point) {
	// A wider title stands beside a round node.
	const hiding, widestPill = 2 * nodeSize / 3, 96
	var stacked []int
	widths, taken := widthsOf(net), occupancy{}
	for v, at := range points {
		if length(at) >= farthestAnchor {
			continue
		}
		if widths[v] > widestPill {
			widths[v] = nodeSize
		}
		own := withGap(at, widths[v])
		hides := func(other Box) bool {
			straight := mul(own.Size.X-own.Size.Y+other.Size.X-other.Size.Y, 0.5)
			return length(Point{X: max(math.Abs(at.X-other.At.X)-straight, 0), Y: at.Y - other.At.Y}) < hiding
		}
		if own.eachCell(func(cell [2]int32) bool { return !slices.ContainsFunc(taken[cell], hides) }) {
			taken.take(at, widths[v])
		} else {
			stacked = append(stacked, v)
		}
	}
	for _, v := range stacked {
		points[v] = taken.takeNear(points[v], widths[v])
	}
}
