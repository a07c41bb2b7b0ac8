package lower

import (
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// straighten takes the needless detours out of a lifted route. A solver does that for its own route, but looks only one
// link ahead, and one link of net can be several in the lowered network.
// The widest route stays as it is: it wins a tie for the best, and is known by its links.
func straighten(net *network.Network, route network.Route) network.Route {
	straight := route
	for shorter := cutCorners(net, straight); len(shorter) < len(straight); shorter = cutCorners(net, straight) {
		straight = shorter
	}
	// Of routes as wide, the widest has the fewest hops. So only a shortcut that is narrower can have changed it.
	if algo.FDCapacity(net, straight) < algo.FDCapacity(net, route) {
		ends := network.Ends{Source: net.Link(route[0]).From, Destination: net.Link(route[len(route)-1]).To}
		if slices.Equal(route, algo.Widest(net, ends)) {
			return route
		}
	}
	return straight
}

// cutCorners returns a simple route after taking, at each node, the link that skips farthest ahead on it at no loss.
// It takes time linear in the links of the route's nodes.
func cutCorners(net *network.Network, route network.Route) (kept network.Route) {
	capacity, arrival := algo.Capacity(net, route), make(map[network.NodeID]int, len(route))
	for i, id := range route {
		arrival[net.Link(id).To] = i
	}
	for i := 0; i < len(route); i++ {
		next := route[i]
		for _, arc := range net.Out(net.Link(next).From) {
			if j := arrival[arc.Node]; j > i && net.Link(arc.Link).Capacity >= capacity &&
				(kept == nil || algo.RelayCapacity(net, kept[len(kept)-1], arc.Link) >= capacity) &&
				(j+1 == len(route) || algo.RelayCapacity(net, arc.Link, route[j+1]) >= capacity) {
				i, next = j, arc.Link
			}
		}
		kept = append(kept, next)
	}
	return kept
}
