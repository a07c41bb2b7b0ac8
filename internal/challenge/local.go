package challenge

import (
	"fmt"
	"slices"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/paint"
	"github.com/hdroute/hdroute/internal/solve"
)

// localFigure draws where a route stands in a large network: its last link, and the ways on that lead nearest to the
// destination. It says how near, because nobody can search a map by hand.
func localFigure(net *network.Network, ends network.Ends, tried *solve.Tried, narrow bool) *render.Figure {
	const maxShown, maxLetters, rowGap = 8, 16, 66
	f := &render.Figure{Title: "Where the route stands", Layout: render.Fixed, Upright: narrow}
	f.Caption = fmt.Sprintf("With %s and %s, the network is too large to show whole. This is where your route stands.",
		phrase.Count(len(net.Nodes()), "node"), phrase.Count(len(net.Links()), "link"))
	// add joins a node to the one at index from, unless that is -1.
	add := func(node solve.TriedNode, from int, at network.Point) int {
		drawn := render.Node{Label: paint.Shorten(node.Title, maxLetters), At: at}
		drawn.Keys, drawn.Tooltip = []string{render.Key("node", node.ID)}, node.Title
		if node.ID == ends.Source || node.ID == ends.Destination {
			drawn.Role = render.End
		}
		to := f.AddNode(drawn)
		if from >= 0 {
			look := render.Look{Keys: []string{render.Key("link", node.Link)}}
			f.Edges = append(f.Edges, render.Edge{Look: look, From: from, To: to, Label: node.LinkCapacity})
		}
		return to
	}
	last, here := len(tried.Hops), -1
	if last > 0 {
		here = add(tried.Nodes[last-1], here, network.Point{Y: -2 * rowGap})
	}
	here = add(tried.Nodes[last], here, network.Point{})

	hops := hopsTo(net, ends.Destination)
	next := nearestFirst(tried.Next, hops)
	if len(next) > maxShown {
		f.Caption += fmt.Sprintf(" Of %d ways on, it shows the %d that lead nearest to the destination.", len(next), maxShown)
		next = next[:maxShown]
	}
	columnGap := 260.0
	if narrow {
		columnGap = 210
	}
	for i, node := range next {
		drawn := add(node, here, network.Point{X: columnGap, Y: float64(2*i-len(next)+1) * rowGap / 2})
		if left := hops[node.ID]; left > 0 && left < len(hops) {
			f.Nodes[drawn].Note = phrase.Count(left, "hop") + " to go"
		}
	}
	f.RouteEdges(f.Edges, layout.Drawing{})
	return f
}

// nearestFirst lists the nodes that a route has not passed and may go on to, each once, with its fastest link.
func nearestFirst(next []solve.NextHop, hops []int) (nodes []solve.TriedNode) {
	listed := map[network.NodeID]bool{}
	for _, hop := range next {
		if !hop.Again && !listed[hop.ID] {
			nodes, listed[hop.ID] = append(nodes, hop.TriedNode), true
		}
	}
	slices.SortStableFunc(nodes, func(a, b solve.TriedNode) int { return hops[a.ID] - hops[b.ID] })
	return nodes
}

// hopsTo returns each node's least number of hops to a destination, or the number of nodes if it has no way there.
func hopsTo(net *network.Network, destination network.NodeID) []int {
	noWay := len(net.Nodes())
	hops := slices.Repeat([]int{noWay}, noWay)
	hops[destination] = 0
	for queue := []network.NodeID{destination}; len(queue) > 0; queue = queue[1:] {
		for _, arc := range net.In(queue[0]) {
			if hops[arc.Node] == noWay {
				queue, hops[arc.Node] = append(queue, arc.Node), hops[queue[0]]+1
			}
		}
	}
	return hops
}
