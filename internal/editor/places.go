package editor

import (
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
)

// place returns where the canvas draws each node.
func (s *Session) place(file *format.File, drawingID string) []network.Point {
	places, _ := s.places.get(drawingID, func() ([]network.Point, error) {
		if net := file.Network; withinOneNode(net) {
			return enlarge(net), nil
		}
		return layout.Place(file.Network), nil
	})
	return places
}

// withinOneNode reports whether several nodes have positions, and a single node at the origin would cover them all. Such
// positions are in another tool's units, as some stored links hold them, or count the cells of a grid: nobody draws so.
func withinOneNode(net *network.Network) bool {
	const radius = 20
	placed := 0
	for _, node := range net.Nodes() {
		if at := node.Position; at != nil {
			if max(math.Abs(at.X), math.Abs(at.Y)) > radius {
				return false
			}
			placed++
		}
	}
	return placed > 1
}

// enlarge keeps the shape of positions that lie within one node, unless some are missing or rounding has made them coincide.
func enlarge(net *network.Network) []network.Point {
	afresh := func() []network.Point {
		return layout.Arrange(net, network.Ends{Source: net.Lookup("S"), Destination: net.Lookup("D")})
	}
	if slices.ContainsFunc(net.Nodes(), func(node network.Node) bool { return node.Position == nil }) {
		return afresh()
	}
	factor, taken := layout.Scale(net), map[network.Point]bool{}
	var places []network.Point
	for _, node := range net.Nodes() {
		at := network.Point{X: math.Round(node.Position.X * factor), Y: math.Round(node.Position.Y * factor)}
		if taken[at] || factor > 1e9 {
			return afresh()
		}
		places, taken[at] = append(places, at), true
	}
	return places
}
