package routes

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/paint"
)

// BestName is what a picture calls the best route.
func (r Routing) BestName() string {
	if r.Unproven {
		return "best route so far"
	}
	return "best route"
}

// legend explains the roles that the figure has.
func (r Routing) legend(f *render.Figure) []render.LegendEntry {
	var legend []render.LegendEntry
	add := func(role render.Role, name string, route network.Route) {
		if slices.ContainsFunc(f.Edges, func(e render.Edge) bool { return e.Role == role }) {
			legend = append(legend, render.LegendEntry{Role: role, Text: name + ": " + r.Network.Measure().Text(algo.Capacity(r.Network, route))})
		}
	}
	add(render.Best, r.BestName(), r.Best)
	add(render.Widest, "widest route", r.Widest)
	add(render.Fewest, "fewest hops", r.Fewest)
	if i := algo.Bottleneck(r.Network, r.Best); i >= 0 {
		entry := render.LegendEntry{Role: render.Bottleneck, Sample: render.RingSample, Text: "bottleneck"}
		// In a map that is seen whole, only the legend can be read.
		if in, out := r.Network.Link(r.Best[i]), r.Network.Link(r.Best[i+1]); len(f.Nodes) > maxSlideNodes {
			entry.Text += fmt.Sprintf(" %s: %s in, %s out", r.Title(in.To), r.Network.Measure().Text(in.Capacity), r.Network.Measure().Text(out.Capacity))
		}
		legend = append(legend, entry)
	}
	return append(legend, mediaLegend(f)...)
}

func mediaLegend(f *render.Figure) (legend []render.LegendEntry) {
	add := func(present bool, sample render.Sample, text string) {
		if present {
			legend = append(legend, render.LegendEntry{Sample: sample, Text: text})
		}
	}
	add(slices.ContainsFunc(f.Edges, func(e render.Edge) bool { return e.Double }), render.DoubleLineSample, "cable")
	add(slices.ContainsFunc(f.Nodes, func(n render.Node) bool { return n.Double }), render.DoubleNodeSample, "full duplex")
	add(slices.ContainsFunc(f.Nodes, func(n render.Node) bool { return n.Square }), render.SquareNodeSample, "gateway")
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
	sentences = append(sentences, r.Network.Caveats())
	return strings.Join(slices.DeleteFunc(sentences, func(s string) bool { return s == "" }), " ")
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
	return "No route leads from " + r.Title(r.Ends.Source) + " to " + r.Title(r.Ends.Destination) + "."
}

func (r Routing) description() string {
	net, measure := r.Network, r.Network.Measure()
	size := phrase.Count(len(net.Nodes()), "node") + " and " + phrase.Count(len(net.Links()), "link") + "."
	if !r.Ends.Chosen() {
		return size
	}
	if r.Best == nil {
		return size + " " + r.noRoute()
	}
	text := fmt.Sprintf("%s The %s, %s, carries %s", size, r.BestName(), r.InWords(r.Best, NamedAtEachEnd), measure.Text(algo.Capacity(net, r.Best)))
	if net.Plain() {
		text += " in half duplex"
	}
	text += "."
	if slowest := r.Bottleneck(); slowest != network.NoNode {
		text += " Its bottleneck is " + r.Title(slowest) + "."
	}
	if r.Widest != nil && !slices.Equal(r.Widest, r.Best) {
		text += fmt.Sprintf(" The widest route, %s, carries %s.", r.InWords(r.Widest, NamedAtEachEnd), measure.Text(algo.Capacity(net, r.Widest)))
	}
	return text
}

// NamedAtEachEnd is how many nodes a sentence names at each end of a long route.
const NamedAtEachEnd = 8

// InWords lists a route's nodes, without the middle of a long one. A node that it reaches by one of several parallel
// links is followed by that link's medium.
func (r Routing) InWords(route network.Route, atEachEnd int) string {
	var titles []string
	for i, id := range r.Network.NodesOf(route) {
		title := phrase.BeforeArrow(r.Title(id))
		if i > 0 && r.Network.HasParallel(route[i-1]) {
			title += " (" + cmp.Or(r.Network.Medium(route[i-1]).String(), "by radio") + ")"
		}
		titles = append(titles, title)
	}
	if left := len(titles) - 2*atEachEnd; left > 1 {
		titles = slices.Replace(titles, atEachEnd, atEachEnd+left, phrase.Count(left, "more relay"))
	}
	return strings.Join(titles, " → ")
}

// Radios names a link's radios beneath its capacity. It is empty for names that would crowd a picture, such as addresses.
func Radios(medium network.Medium) string {
	const longest, both = 16, 20
	switch from, to := paint.Printable(medium.From), paint.Printable(medium.To); {
	case max(utf8.RuneCountInString(from), utf8.RuneCountInString(to)) > longest:
		return ""
	case from == to:
		return from
	case utf8.RuneCountInString(from+to) > both:
		return ""
	default:
		// The label may be read from either end, so it does not say which radio is whose.
		return cmp.Or(min(from, to), "–") + " / " + max(from, to)
	}
}

// Title returns a node's title as a picture writes it.
func (r Routing) Title(id network.NodeID) string {
	return paint.Shorten(r.Network.Node(id).Title(), render.MaxLabelLength)
}
