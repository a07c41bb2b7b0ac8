package render

import (
	"cmp"
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
)

const (
	// maxLayeredLinks is well below the size at which dot slows down, and about where its pictures stop being clearer.
	maxLayeredLinks = 60
	// Beyond maxLabelledEdges only the routes show their capacities. The other links keep theirs as tooltips.
	maxLabelledEdges = 250
	// visibleSpan is the size of picture beyond which routes are magnified, to show when all of it is in view.
	visibleSpan = 1800
)

// Routing is a network with what is known of its routes. The ends may be unchosen, and any route may be nil.
type Routing struct {
	Network              *network.Network
	Ends                 network.Ends
	Best, Widest, Fewest network.Route
	// Unproven says that the search stopped, so Best is only the best so far.
	Unproven bool
}

// Figure draws the network with its routes, as the canvas does. Beyond maxLinks links or nodes, it draws only the
// routes and their surroundings, and says so. Keys hold the ids of the whole network: k-node-3, k-link-7.
func (r Routing) Figure(maxLinks int) *Figure {
	shown := layout.Whole(r.Network)
	if max(len(shown.Links), len(shown.Nodes)) > maxLinks {
		shown = layout.Surroundings(r.Network, r.Ends, maxLinks, r.Best, r.Widest, r.Fewest)
	}
	f := &Figure{Title: "Network", Description: r.description(), Caption: r.caption(shown), Layout: Fixed}
	places := withinReach(layout.Place(shown.Network))
	if suitsDot(shown.Network) {
		f.Layout = Layered
	}
	zoom := 1.0
	if low, high := layout.Bounds(places); f.Layout == Fixed {
		zoom = max(high.X-low.X, 1.5*(high.Y-low.Y)) / visibleSpan
	}
	r.addNodes(f, shown, places, zoom)
	r.addEdges(f, shown, zoom)
	f.Legend = r.legend(f)
	if f.Layout == Fixed {
		f.tidy()
	}
	return f
}

// suitsDot holds for a small network of one-way links that nobody has placed.
func suitsDot(net *network.Network) bool {
	placed := func(n network.Node) bool { return n.Position != nil || n.Coordinates != nil }
	twoWay := func(l network.Link) bool { return net.Between(l.To, l.From) != network.NoLink }
	return max(len(net.Links()), len(net.Nodes())) <= maxLayeredLinks &&
		!slices.ContainsFunc(net.Nodes(), placed) && !slices.ContainsFunc(net.Links(), twoWay)
}

// withinReach moves places to the origin, and shrinks them if they span more than Graphviz and browsers can draw.
func withinReach(places []point) []point {
	const maxSpan = 100_000
	low, high := layout.Bounds(places)
	// Halving first keeps the difference of two huge coordinates finite.
	shrink := math.Min(1, maxSpan/2/max(high.X/2-low.X/2, high.Y/2-low.Y/2, 1))
	for i, at := range places {
		places[i] = minus(times(at, shrink), times(low, shrink))
	}
	return places
}

func (r Routing) addNodes(f *Figure, shown layout.Excerpt, places []point, zoom float64) {
	onBest := map[network.NodeID]bool{}
	for _, id := range r.Network.NodesOf(r.Best) {
		onBest[id] = true
	}
	slowest := bottleneckOf(r.Network, r.Best)
	for i, id := range shown.Nodes {
		source := r.Network.Node(id)
		node := Node{Look: Look{Keys: []string{Key("node", id)}}, Label: source.Title(), At: places[i]}
		if node.text() != source.Name {
			node.Tooltip = source.Title()
			if source.Title() != source.Name {
				node.Tooltip += " (" + source.Name + ")"
			}
		}
		switch {
		case id == r.Ends.Source:
			node.Role, node.Pin, node.Zoom = End, PinLeft, zoom
		case id == r.Ends.Destination:
			node.Role, node.Pin, node.Zoom = End, PinRight, zoom
		case id == slowest:
			node.Role, node.Ring, node.Zoom = Best, Bottleneck, zoom
		case onBest[id]:
			node.Role = Best
		}
		f.AddNode(node)
	}
}

// routeRoles lists the looks of links from the lowest layer to the top. A link on several routes takes the last.
var routeRoles = []Role{Plain, Fewest, Widest, Best}

func (r Routing) addEdges(f *Figure, shown layout.Excerpt, zoom float64) {
	layers := map[network.LinkID]int{}
	for below, route := range []network.Route{r.Fewest, r.Widest, r.Best} {
		for _, id := range route {
			layers[id] = below + 1
		}
	}
	for i, link := range shown.Network.Links() {
		id := shown.Links[i]
		edge := Edge{From: int(link.From), To: int(link.To), Label: Number(link.Capacity)}
		edge.Role, edge.Keys = routeRoles[layers[id]], []string{Key("link", id)}
		sign := " → "
		if twin := shown.Network.Twin(network.LinkID(i)); twin != network.NoLink {
			// Twins are one edge, which runs the way of the one that matters more.
			other := shown.Links[twin]
			if cmp.Or(layers[other]-layers[id], int(id-other)) > 0 {
				continue
			}
			edge.Arrows, edge.Keys, sign = BothWays, append(edge.Keys, Key("link", other)), " ↔ "
		}
		edge.Tooltip = f.Nodes[edge.From].text() + sign + f.Nodes[edge.To].text() + ": " + edge.Label
		if edge.Role != Plain {
			edge.Zoom = zoom
		}
		f.Edges = append(f.Edges, edge)
	}
	for i, edge := range f.Edges {
		if edge.Role == Plain && len(f.Edges) > maxLabelledEdges {
			f.Edges[i].Label = ""
		}
	}
	slices.SortStableFunc(f.Edges, func(a, b Edge) int { return slices.Index(routeRoles, a.Role) - slices.Index(routeRoles, b.Role) })
}

func bottleneckOf(net *network.Network, route network.Route) network.NodeID {
	if i := algo.Bottleneck(net, route); i >= 0 {
		return net.Link(route[i]).To
	}
	return network.NoNode
}
