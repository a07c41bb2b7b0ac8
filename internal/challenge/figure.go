package challenge

import (
	"slices"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/routes"
)

// drawnWhole holds for a network in whose picture every link has its capacity.
func drawnWhole(net *network.Network) bool {
	const maxNodes, maxLinks = 100, 250
	return len(net.Nodes()) <= maxNodes && len(net.Links()) <= maxLinks
}

// sceneOf draws a network. Without a best route it says nothing of routes, not even that there is none.
func sceneOf(routing routes.Routing, narrow bool) *Scene {
	const phoneWidth = 300
	ends := routing.Ends
	if routing.Best == nil {
		routing.Ends = network.NoEnds()
	}
	f := routing.Figure(render.MaxLinks)
	for i := range f.Nodes {
		switch node := &f.Nodes[i]; {
		case slices.Contains(node.Keys, render.Key("node", ends.Source)):
			node.Role, node.Pin = render.End, render.PinLeft
		case slices.Contains(node.Keys, render.Key("node", ends.Destination)):
			node.Role, node.Pin = render.End, render.PinRight
		}
	}
	// Long names that stood one above the other would run into each other.
	named := slices.ContainsFunc(f.Nodes, func(n render.Node) bool { return n.Width() > 1.25*n.Height() })
	if size := f.Extent().Size; narrow && !named && f.Layout == render.Fixed && size.X > max(size.Y, phoneWidth) {
		standUpright(f)
	}
	f.Upright = narrow
	return &Scene{Figure: f, Network: routing.Network, Ends: ends}
}

// standUpright turns a figure that runs from left to right into one that runs down. Labels take less room along an upright
// link, so it shortens the links too.
func standUpright(f *render.Figure) {
	const shortening = 0.78
	for i, node := range f.Nodes {
		f.Nodes[i].At = network.Point{X: node.At.Y, Y: node.At.X * shortening}
	}
	for i := range f.Edges {
		f.Edges[i].Curve, f.Edges[i].LabelAt = nil, nil
	}
	f.RouteEdges(f.Edges, layout.Drawing{})
}

func titleOf(net *network.Network, id network.NodeID) string {
	return routes.Routing{Network: net}.Title(id)
}

// inWords writes a route or a link: "S → a → D". It leaves out the middle of a long one.
func inWords(net *network.Network, route network.Route) string {
	return routes.Routing{Network: net}.InWords(route, routes.NamedAtEachEnd)
}

func linkChoice(net *network.Network, id network.LinkID) TaskChoice {
	return TaskChoice{Label: inWords(net, network.Route{id}), Key: render.Key("link", id)}
}
