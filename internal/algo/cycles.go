package algo

import "github.com/hdroute/hdroute/internal/network"

// WithoutCycles returns the simple route that follows a walk, leaves each node where the walk last leaves it, and ends on
// first reaching the walk's end.
func WithoutCycles(net *network.Network, walk network.Route) (route network.Route) {
	if len(walk) == 0 {
		return nil
	}
	lastExit := make(map[network.NodeID]network.LinkID, len(walk))
	for _, id := range walk {
		lastExit[net.Link(id).From] = id
	}
	for at, end := net.Link(walk[0]).From, net.Link(walk[len(walk)-1]).To; at != end; at = net.Link(lastExit[at]).To {
		route = append(route, lastExit[at])
	}
	return route
}
