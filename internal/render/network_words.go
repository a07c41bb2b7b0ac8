package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
)

func (r Routing) bestName() string {
	if r.Unproven {
		return "best route so far"
	}
	return "best route"
}

// legend explains the roles that the figure has.
func (r Routing) legend(f *Figure) []LegendEntry {
	var legend []LegendEntry
	add := func(role Role, name string, route network.Route) {
		if slices.ContainsFunc(f.Edges, func(e Edge) bool { return e.Role == role }) {
			legend = append(legend, LegendEntry{Role: role, Text: name + ": " + phrase.ShortNumber(algo.Capacity(r.Network, route))})
		}
	}
	add(Best, r.bestName(), r.Best)
	add(Widest, "widest route", r.Widest)
	add(Fewest, "fewest hops", r.Fewest)
	if len(r.Best) > 1 {
		legend = append(legend, LegendEntry{Role: Bottleneck, Sample: RingSample, Text: "bottleneck"})
	}
	return legend
}

// caption says what the picture alone would leave a reader to get wrong.
func (r Routing) caption(shown layout.Excerpt) string {
	var sentences []string
	if r.Ends.Chosen() && r.Best == nil {
		sentences = append(sentences, r.noRoute())
	}
	if r.Unproven {
		sentences = append(sentences, "The search was stopped, so a better route may exist.")
	}
	if net := r.Network; len(shown.Links) < len(net.Links()) || len(shown.Nodes) < len(net.Nodes()) {
		sentences = append(sentences, fmt.Sprintf("%s: %s of %s and %s of %s.", r.partName(shown),
			phrase.Grouped(len(shown.Links)), phrase.Count(len(net.Links()), "link"),
			phrase.Grouped(len(shown.Nodes)), phrase.Count(len(net.Nodes()), "node")))
	}
	return strings.Join(sentences, " ")
}

func (r Routing) partName(shown layout.Excerpt) string {
	const tooLarge = "The network is too large to draw whole. "
	leftOut := func(id network.LinkID) bool {
		_, kept := slices.BinarySearch(shown.Links, id)
		return !kept
	}
	switch {
	case r.Best == nil || slices.ContainsFunc(r.Best, leftOut):
		return tooLarge + "This is a part"
	case r.CloseUp:
		return "Only the routes are drawn"
	default:
		return tooLarge + "This is the route and its surroundings"
	}
}

func (r Routing) noRoute() string {
	return "No route leads from " + titleOf(r.Network, r.Ends.Source) + " to " + titleOf(r.Network, r.Ends.Destination) + "."
}

func (r Routing) description() string {
	net := r.Network
	size := phrase.Count(len(net.Nodes()), "node") + " and " + phrase.Count(len(net.Links()), "link") + "."
	if !r.Ends.Chosen() {
		return size
	}
	if r.Best == nil {
		return size + " " + r.noRoute()
	}
	text := fmt.Sprintf("%s The %s, %s, carries %s in half duplex.", size, r.bestName(), routeInWords(net, r.Best), phrase.Number(algo.Capacity(net, r.Best)))
	if slowest := bottleneckOf(net, r.Best); slowest != network.NoNode {
		text += " Its bottleneck is " + titleOf(net, slowest) + "."
	}
	if r.Widest != nil && !slices.Equal(r.Widest, r.Best) {
		text += fmt.Sprintf(" The widest route, %s, carries %s.", routeInWords(net, r.Widest), phrase.Number(algo.Capacity(net, r.Widest)))
	}
	return text
}

// routeInWords lists a route's nodes, without the middle of a long one.
func routeInWords(net *network.Network, route network.Route) string {
	const atEachEnd = 8
	var titles []string
	for _, id := range net.NodesOf(route) {
		titles = append(titles, titleOf(net, id))
	}
	if left := len(titles) - 2*atEachEnd; left > 1 {
		titles = slices.Replace(titles, atEachEnd, atEachEnd+left, phrase.Count(left, "more relay"))
	}
	return strings.Join(titles, " → ")
}

func titleOf(net *network.Network, id network.NodeID) string {
	return shorten(net.Node(id).Title(), maxLabelLength)
}
