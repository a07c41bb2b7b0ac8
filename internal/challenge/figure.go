package challenge

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/paint"
	"github.com/hdroute/hdroute/internal/render/routes"
	"github.com/hdroute/hdroute/internal/solve"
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
	if size := f.Extent().Size; narrow && f.Layout == render.Fixed && size.X > max(size.Y, phoneWidth) {
		standUpright(f)
	}
	f.Upright = narrow
	return &Scene{Figure: f, Network: routing.Network, Ends: ends}
}

// standUpright turns a figure that runs from left to right into one that runs down. Nodes are wider than high, so it
// shortens the links too.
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

// localFigure draws where a route stands in a large network: its last link, and the ways on that lead nearest to the
// destination. It says how near, because nobody can search a map by hand.
func localFigure(net *network.Network, ends network.Ends, tried *solve.Tried, narrow bool) *render.Figure {
	const maxShown, rowGap = 8, 62
	columnGap := 260.0
	f := &render.Figure{Title: "Where the route stands", Layout: render.Fixed, Upright: narrow}
	f.Caption = fmt.Sprintf("With %s, the network is too large to show whole. This is where your route stands.", phrase.Count(len(net.Links()), "link"))
	add := func(node solve.TriedNode, from int, at network.Point) int {
		drawn := render.Node{Look: render.Look{Keys: []string{render.Key("node", node.ID)}, Tooltip: node.Title}, Label: paint.Shorten(node.Title, 16), At: at}
		if node.ID == ends.Source || node.ID == ends.Destination {
			drawn.Role = render.End
		}
		to := f.AddNode(drawn)
		if from >= 0 {
			f.Edges = append(f.Edges, render.Edge{Look: render.Look{Keys: []string{render.Key("link", node.Link)}}, From: from, To: to, Label: node.LinkCapacity})
		}
		return to
	}
	last, here := len(tried.Hops), -1
	if narrow {
		columnGap = 210
	}
	if last > 0 {
		here = add(tried.Nodes[last-1], -1, network.Point{Y: -2 * rowGap})
	}
	here = add(tried.Nodes[last], here, network.Point{})

	hops := hopsTo(net, ends.Destination)
	next := slices.DeleteFunc(slices.Clone(tried.Next), func(n solve.NextHop) bool { return n.Again })
	// As unsigned numbers, those that have no way come last.
	slices.SortStableFunc(next, func(a, b solve.NextHop) int { return int(uint16(hops[a.ID])) - int(uint16(hops[b.ID])) })
	next = slices.CompactFunc(next, func(a, b solve.NextHop) bool { return a.ID == b.ID })
	if len(next) > maxShown {
		f.Caption += fmt.Sprintf(" Of %d ways on, it shows the %d that lead nearest to the destination.", len(next), maxShown)
		next = next[:maxShown]
	}
	for i, n := range next {
		drawn := add(n.TriedNode, here, network.Point{X: columnGap, Y: float64(2*i-len(next)+1) * rowGap / 2})
		if hops[n.ID] > 0 {
			f.Nodes[drawn].Note = phrase.Count(hops[n.ID], "hop") + " to go"
		}
	}
	f.RouteEdges(f.Edges, layout.Drawing{})
	return f
}

// hopsTo returns each node's least number of hops to a node, or -1.
func hopsTo(net *network.Network, destination network.NodeID) []int {
	hops := slices.Repeat([]int{-1}, len(net.Nodes()))
	hops[destination] = 0
	for queue := []network.NodeID{destination}; len(queue) > 0; queue = queue[1:] {
		for _, arc := range net.In(queue[0]) {
			if hops[arc.Node] < 0 {
				queue, hops[arc.Node] = append(queue, arc.Node), hops[queue[0]]+1
			}
		}
	}
	return hops
}

func titleOf(net *network.Network, id network.NodeID) string {
	return routes.Routing{Network: net}.Title(id)
}

// inWords writes a route or a link: "S → a → D". It leaves out the middle of a long one.
func inWords(net *network.Network, route network.Route) string {
	const atEachEnd = 8
	var titles []string
	for _, id := range net.NodesOf(route) {
		titles = append(titles, titleOf(net, id))
	}
	if len(titles) > 2*atEachEnd+1 {
		titles = slices.Replace(titles, atEachEnd, len(titles)-atEachEnd, "…")
	}
	return strings.Join(titles, " → ")
}

func linkChoice(net *network.Network, id network.LinkID) TaskChoice {
	return TaskChoice{Label: inWords(net, network.Route{id}), Key: render.Key("link", id)}
}
