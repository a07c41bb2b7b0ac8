package routes

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render"
)

const (
	// Beyond maxLabelledLinks only the routes show their capacities. The other links keep theirs as tooltips.
	maxLabelledLinks = 250
	// Beyond maxAlwaysLabelled, a link off the routes gives up a label for which there is no room.
	maxAlwaysLabelled = 60
)

func (r Routing) addNodes(f *render.Figure, shown layout.Excerpt, places []point) {
	onBest := map[network.NodeID]bool{}
	for _, id := range r.Network.NodesOf(r.Best) {
		onBest[id] = true
	}
	slowest := r.Bottleneck()
	for i, id := range shown.Nodes {
		source := r.Network.Node(id)
		node := render.Node{Look: render.Look{Keys: []string{render.Key("node", id)}}, Label: r.Title(id), At: places[i]}
		node.Double, node.Square = source.FullDuplex, source.Gateway
		if node.Label != source.Name {
			node.Tooltip = source.Title()
			if source.Title() != source.Name {
				node.Tooltip += " (" + source.Name + ")"
			}
		}
		switch {
		case id == r.Ends.Source:
			node.Role, node.Pin = render.End, render.PinLeft
		case id == r.Ends.Destination:
			node.Role, node.Pin = render.End, render.PinRight
		case id == slowest:
			node.Role, node.Ring = render.Best, render.Bottleneck
		case onBest[id]:
			node.Role = render.Best
		}
		f.AddNode(node)
	}
}

// routeRoles lists the looks of links from the lowest layer to the top. A link on several routes takes the last.
var routeRoles = []render.Role{render.Plain, render.Fewest, render.Widest, render.Best}

// layers returns the index into routeRoles of each link that is on a route.
func (r Routing) layers() map[network.LinkID]int {
	layers := map[network.LinkID]int{}
	for below, route := range []network.Route{r.Fewest, r.Widest, r.Best} {
		for _, id := range route {
			layers[id] = below + 1
		}
	}
	return layers
}

func (r Routing) addEdges(f *render.Figure, shown layout.Excerpt) {
	net, layers, measure := shown.Network, r.layers(), r.Network.Measure()
	labelled := countArrows(net) <= maxLabelledLinks
	// The canvas's places and these engines leave too little room for a unit beside its number.
	stacked := f.Layout == render.Fixed && !r.CloseUp || r.Engine == render.Twopi || r.Engine == render.Sfdp
	for i, link := range net.Links() {
		id := shown.Links[i]
		edge := render.Edge{From: int(link.From), To: int(link.To), Label: measure.Label(link.Capacity)}
		edge.Role, edge.Keys = routeRoles[layers[id]], []string{render.Key("link", id)}
		medium, back := net.Medium(network.LinkID(i)), net.Back(network.LinkID(i))
		edge.Double, edge.Note, edge.Lane = medium.Cable, Radios(medium), i
		if stacked {
			edge.Label, edge.Note = Stack(edge.Label, edge.Note)
		}
		sign, capacities := " → ", measure.Text(link.Capacity)
		if back != network.NoLink {
			// Opposite links are one edge if they are equal, or if no label would tell them apart.
			other, equal := shown.Links[back], net.Link(back).Capacity == link.Capacity
			if equal || !labelled && layers[id]+layers[other] == 0 {
				// It runs the way of the one that matters more.
				if cmp.Or(layers[other]-layers[id], int(id-other)) > 0 {
					continue
				}
				edge.Lane = min(i, int(back))
				edge.Arrows, edge.Keys, sign = render.BothWays, append(edge.Keys, render.Key("link", other)), " ↔ "
				if !equal {
					capacities += ", and " + measure.Text(net.Link(back).Capacity) + " back"
				}
			}
		}
		edge.Tooltip = phrase.BeforeArrow(f.Nodes[edge.From].Label) + sign + f.Nodes[edge.To].Label + ": " + strings.TrimSpace(capacities+" "+medium.String())
		if edge.Role == render.Plain {
			edge.OptionalLabel = len(net.Links()) > maxAlwaysLabelled
			if !labelled {
				edge.Label = ""
			}
		}
		f.Edges = append(f.Edges, edge)
	}
	layer := func(e render.Edge) int {
		if limits(f, e) {
			return len(routeRoles)
		}
		return slices.Index(routeRoles, e.Role)
	}
	slices.SortStableFunc(f.Edges, func(a, b render.Edge) int { return layer(a) - layer(b) })
}

// Stack returns the two lines of a link's label as the canvas has them. The unit goes beneath, unless radios stand there.
func Stack(capacity, radios string) (label, note string) {
	if radios != "" {
		return capacity, radios
	}
	label, note, _ = strings.Cut(capacity, " ")
	return label, note
}

// limits reports whether an edge is one of the best route's two at its bottleneck.
func limits(f *render.Figure, e render.Edge) bool {
	return e.Role == render.Best && (f.Nodes[e.From].Ring == render.Bottleneck || f.Nodes[e.To].Ring == render.Bottleneck)
}

// IsLong reports whether a title is too long for the inside of a node that the user may have put close to others.
func IsLong(title string) bool {
	const widestPill = 96
	return render.Node{Label: title}.Width() > widestPill
}

// countArrows counts two opposite links of equal capacity as one.
func countArrows(net *network.Network) (arrows int) {
	for id := range network.LinkID(len(net.Links())) {
		if net.Twin(id) < id {
			arrows++
		}
	}
	return arrows
}

// Bottleneck returns the best route's slowest relay, or NoNode.
func (r Routing) Bottleneck() network.NodeID {
	if i := algo.Bottleneck(r.Network, r.Best); i >= 0 {
		return r.Network.Link(r.Best[i]).To
	}
	return network.NoNode
}
