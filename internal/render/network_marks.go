package render

import (
	"cmp"
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
)

const (
	// Beyond maxLabelledLinks only the routes show their capacities. The other links keep theirs as tooltips.
	maxLabelledLinks = 250
	// Beyond maxInsistentLinks, a link off the routes gives up a label for which there is no room.
	maxInsistentLinks = 60
)

func (r Routing) addNodes(f *Figure, shown layout.Excerpt, places []point) {
	onBest := map[network.NodeID]bool{}
	for _, id := range r.Network.NodesOf(r.Best) {
		onBest[id] = true
	}
	slowest := bottleneckOf(r.Network, r.Best)
	for i, id := range shown.Nodes {
		source := r.Network.Node(id)
		node := Node{Look: Look{Keys: []string{Key("node", id)}}, Label: titleOf(r.Network, id), At: places[i]}
		if node.Label != source.Name {
			node.Tooltip = source.Title()
			if source.Title() != source.Name {
				node.Tooltip += " (" + source.Name + ")"
			}
		}
		switch {
		case id == r.Ends.Source:
			node.Role, node.Pin = End, PinLeft
		case id == r.Ends.Destination:
			node.Role, node.Pin = End, PinRight
		case id == slowest:
			node.Role, node.Ring = Best, Bottleneck
		case onBest[id]:
			node.Role = Best
		}
		f.AddNode(node)
	}
}

// routeRoles lists the looks of links from the lowest layer to the top. A link on several routes takes the last.
var routeRoles = []Role{Plain, Fewest, Widest, Best}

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

func (r Routing) addEdges(f *Figure, shown layout.Excerpt) {
	net, layers := shown.Network, r.layers()
	labelled := len(net.Links()) <= maxLabelledLinks || countArrows(net) <= maxLabelledLinks
	for i, link := range net.Links() {
		id := shown.Links[i]
		edge := Edge{From: int(link.From), To: int(link.To), Label: phrase.ShortNumber(link.Capacity)}
		edge.Role, edge.Keys = routeRoles[layers[id]], []string{Key("link", id)}
		sign, capacities := " → ", phrase.Number(link.Capacity)
		if back := net.Between(link.To, link.From); back != network.NoLink {
			// Opposite links are one edge if they are equal, or if no label would tell them apart.
			other, equal := shown.Links[back], net.Link(back).Capacity == link.Capacity
			if equal || !labelled && layers[id]+layers[other] == 0 {
				// It runs the way of the one that matters more.
				if cmp.Or(layers[other]-layers[id], int(id-other)) > 0 {
					continue
				}
				edge.Arrows, edge.Keys, sign = BothWays, append(edge.Keys, Key("link", other)), " ↔ "
				if !equal {
					capacities += ", and " + phrase.Number(net.Link(back).Capacity) + " back"
				}
			}
		}
		edge.Tooltip = f.Nodes[edge.From].Label + sign + f.Nodes[edge.To].Label + ": " + capacities
		if edge.Role == Plain {
			edge.OptionalLabel = len(net.Links()) > maxInsistentLinks
			if !labelled {
				edge.Label = ""
			}
		}
		f.Edges = append(f.Edges, edge)
	}
	slices.SortStableFunc(f.Edges, func(a, b Edge) int { return slices.Index(routeRoles, a.Role) - slices.Index(routeRoles, b.Role) })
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

func bottleneckOf(net *network.Network, route network.Route) network.NodeID {
	if i := algo.Bottleneck(net, route); i >= 0 {
		return net.Link(route[i]).To
	}
	return network.NoNode
}
