package layout

import (
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// unstack moves each node that would hide an earlier one, or be hidden by it, to a free spot nearby. Otherwise two nodes
// read as one, and the link between them vanishes.
func unstack(net *network.Network, points []Point) {
	const hiding = 2 * nodeSize / 3
	var stacked []int
	centres := occupancy{}
	for v, at := range points {
		if length(at) >= farthestAnchor {
			continue
		}
		hides := func(other Box) bool { return Distance(at, other.At) < hiding }
		if (Box{At: at}).eachCell(func(cell [2]int32) bool { return !slices.ContainsFunc(centres[cell], hides) }) {
			centres.take(at, nodeSize)
		} else {
			stacked = append(stacked, v)
		}
	}
	if len(stacked) == 0 {
		return
	}
	widths, taken := graphOf(net, network.NoEnds()).Widths, occupancy{}
	for v, at := range points {
		if _, moves := slices.BinarySearch(stacked, v); !moves && length(at) < farthestAnchor {
			taken.take(at, widths[v])
		}
	}
	for _, v := range stacked {
		points[v] = taken.takeNear(points[v], widths[v])
	}
}
