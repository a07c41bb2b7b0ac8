// Package routes draws a network with its routes.
package routes

import (
	"slices"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/paint"
)

type point = network.Point

const (
	// maxLayeredLinks is well below the size at which dot slows down, and about where its pictures stop being clearer.
	maxLayeredLinks = 60
	// Beyond maxSlideNodes no layout makes a route's names readable on a slide, so its own places say more.
	maxSlideNodes = 60
)

// Routing is a network with what is known of its routes. The ends may be unchosen, and any route may be nil.
type Routing struct {
	Network              *network.Network
	Ends                 network.Ends
	Best, Widest, Fewest network.Route
	// Unproven says that the search stopped, so Best is only the best so far.
	Unproven bool
	// CloseUp asks for the routes alone, laid out afresh for a slide. Without a route it changes nothing.
	CloseUp bool
	// Engine, if set, places the nodes, whatever positions they have.
	Engine render.Layout
}

// Figure draws the network with its routes, as the canvas does. Beyond maxLinks links or nodes, it draws only the
// routes and their surroundings, and says so. Keys hold the ids of the whole network: k-node-3, k-link-7.
func (r Routing) Figure(maxLinks int) *render.Figure {
	r.CloseUp = r.CloseUp && r.Best != nil
	shown := r.excerpt(maxLinks)
	f := &render.Figure{Title: "Network", Description: r.description(), Caption: r.caption(shown), Unproven: r.Unproven, Layout: render.Fixed}
	places := make([]point, len(shown.Nodes))
	if r.Engine != "" || suitsDot(shown.Network) && !r.CloseUp {
		f.Layout = r.Engine
	} else {
		places = normalised(r.places(shown), r.spacing(shown))
	}
	r.addNodes(f, shown, places)
	if f.Layout == render.Fixed && !r.CloseUp && len(f.Nodes) <= maxSlideNodes {
		for i, node := range f.Nodes {
			f.Nodes[i].LabelOutside = IsLong(node.Label)
		}
	}
	r.addEdges(f, shown)
	f.Legend = r.legend(f)
	if r.Best != nil && f.Layout != render.Layered {
		emphasise(f)
	}
	if f.Layout == render.Fixed {
		f.RouteEdges(f.Edges, layout.Drawing{})
	}
	return f
}

// excerpt chooses what to draw. A part stays well below the limit, since more surroundings would only bury the route.
func (r Routing) excerpt(maxLinks int) layout.Excerpt {
	const partLinks, aroundEach = 500, 8
	room := len(r.layers())
	if !r.CloseUp {
		if max(len(r.Network.Links()), len(r.Network.Nodes())) <= maxLinks {
			return layout.Whole(r.Network)
		}
		room = max(partLinks, aroundEach*room)
	}
	return layout.Surroundings(r.Network, r.Ends, min(room, maxLinks), r.Best, r.Widest, r.Fewest)
}

func isPlaced(n network.Node) bool { return n.Position != nil || n.Coordinates != nil }

// places keeps the canvas's layout for a whole network. A part that nobody has placed runs from its source on the left.
func (r Routing) places(shown layout.Excerpt) []point {
	net := shown.Network
	unplaced := !slices.ContainsFunc(net.Nodes(), isPlaced)
	switch {
	case r.CloseUp && (unplaced || len(net.Nodes()) <= maxSlideNodes):
		return layout.Fold(layout.Arrange(net, shown.Ends(r.Ends)))
	case net != r.Network && unplaced:
		return layout.Arrange(net, shown.Ends(r.Ends))
	}
	places := layout.Place(net)
	if !slices.ContainsFunc(net.Nodes(), func(n network.Node) bool { return n.Position == nil }) {
		// A file's positions may be in any unit.
		scale := layout.Scale(net)
		for i, at := range places {
			places[i] = layout.Times(at, scale)
		}
	}
	return places
}

// suitsDot holds for a small network of one-way links that nobody has placed.
func suitsDot(net *network.Network) bool {
	twoWay := func(l network.Link) bool { return net.Between(l.To, l.From) != network.NoLink }
	return max(len(net.Links()), len(net.Nodes())) <= maxLayeredLinks &&
		!slices.ContainsFunc(net.Nodes(), isPlaced) && !slices.ContainsFunc(net.Links(), twoWay)
}

// spacing returns the factor that lengthens a close-up's usual link by about as much as the unit widens its label.
func (r Routing) spacing(shown layout.Excerpt) float64 {
	const fontSize, usualLink, most = 13, 120, 2
	if !r.CloseUp || countArrows(shown.Network) > maxLabelledLinks {
		return 1
	}
	return min(1+paint.TextWidth(r.Network.Measure().Unit, fontSize)/usualLink, most)
}

// normalised moves places to the origin and scales them, but to no more than Graphviz and browsers can draw.
func normalised(places []point, scale float64) []point {
	const maxSpan = 100_000
	low, high := layout.Bounds(places)
	// Halving first keeps the difference of two huge coordinates finite.
	scale = min(scale, maxSpan/2/max(high.X/2-low.X/2, high.Y/2-low.Y/2, 1))
	for i, at := range places {
		places[i] = layout.Times(layout.Minus(layout.Times(at, 0.5), layout.Times(low, 0.5)), 2*scale)
	}
	return places
}
