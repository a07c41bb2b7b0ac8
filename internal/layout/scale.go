package layout

import (
	"math"

	"github.com/hdroute/hdroute/internal/network"
)

// Scale returns the factor that brings a file's positions to a size at which nodes can be told apart and seen together.
// It is 1 for positions that are fine as they are, and for a network without any.
func Scale(net *network.Network) float64 {
	const shortest, longest = 1.5 * nodeSize, 8 * linkLength
	points, known := make([]Point, len(net.Nodes())), make([]bool, len(net.Nodes()))
	for v, node := range net.Nodes() {
		if node.Position != nil {
			points[v], known[v] = *node.Position, true
		}
	}
	typical := typicalLength(net, points, known, 0.5)
	if typical == 0 || math.IsInf(typical, 0) || typical >= shortest && typical <= longest {
		return 1
	}
	return linkLength / typical
}

// typicalLength returns the length that a share of the links between known places stay below, or else how far apart evenly
// spread places would be. It is 0 if they all coincide.
func typicalLength(net *network.Network, points []Point, known []bool, share float64) float64 {
	var lengths []float64
	for _, link := range net.Links() {
		if d := Distance(points[link.From], points[link.To]); known[link.From] && known[link.To] && d > 0 {
			lengths = append(lengths, d)
		}
	}
	if len(lengths) > 0 {
		return quantile(lengths, share)
	}
	var places []Point
	for v, at := range points {
		if known[v] {
			places = append(places, at)
		}
	}
	return Distance(Bounds(places)) / math.Sqrt(float64(max(len(places), 1)))
}

// project draws the nodes that have coordinates on a map with north up, and marks them as known.
// It does nothing, and says so, unless that is most of the nodes and they are not all in one spot.
func project(net *network.Network, points []Point, known []bool) bool {
	var located []int
	var latitudes, longitudes []float64
	for v, node := range net.Nodes() {
		if c := node.Coordinates; c != nil && math.Abs(c.Latitude) <= 90 && math.Abs(c.Longitude) <= 360 {
			located, latitudes, longitudes = append(located, v), append(latitudes, c.Latitude), append(longitudes, c.Longitude)
		}
	}
	if 2*len(located) <= len(points) {
		return false
	}
	middle := network.Coordinates{Latitude: quantile(latitudes, 0.5), Longitude: quantile(longitudes, 0.5)}
	flat := make([]Point, len(located))
	radii := make([]float64, len(located))
	for i, v := range located {
		flat[i] = flatten(*net.Node(network.NodeID(v)).Coordinates, middle)
		radii[i] = length(flat[i])
	}
	core := quantile(radii, 0.9)
	if core == 0 {
		return false
	}
	for i, v := range located {
		points[v], known[v] = pullToRim(flat[i], core), true
	}
	// Most links get at least their usual length, unless they are so short that the map would be nearly empty.
	const sparsest = 130
	scale := min(linkLength/typicalLength(net, points, known, 0.25), sparsest*math.Sqrt(float64(len(located)))/core)
	transform(points, func(at Point) Point { return Times(at, scale) })
	return true
}

// flatten is the equirectangular projection around a middle, in degrees of latitude.
func flatten(c, middle network.Coordinates) Point {
	// Bhaskara's approximation of the cosine is good to 0.002, and has the same bits everywhere.
	square := mul(middle.Latitude, middle.Latitude)
	cosine := (32400 - mul(4, square)) / (32400 + square)
	return Point{X: mul(math.Remainder(c.Longitude-middle.Longitude, 360), cosine), Y: middle.Latitude - c.Latitude}
}

// pullToRim brings a place far outside the core to its rim, so that one mistyped coordinate does not shrink the whole map.
func pullToRim(at Point, core float64) Point {
	rim := mul(1.5, core)
	if r := length(at); r > rim {
		return Times(at, (rim+mul(core, 1-rim/r))/r)
	}
	return at
}
