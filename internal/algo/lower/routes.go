package lower

import (
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// Route returns a simple route of net as a simple route of Network(net), with the same capacity up to rounding.
func Route(net *network.Network, route network.Route) network.Route {
	if net.Plain() || len(route) == 0 {
		return route
	}
	plain := Network(net)
	var lowered network.Route
	at := net.Link(route[0]).From
	stepTo := func(node network.NodeID) {
		if at != node {
			lowered, at = append(lowered, plain.Between(at, node)), node
		}
	}
	for _, id := range route {
		link := plain.Link(id)
		if at != link.From {
			stepTo(net.Link(id).From)
			stepTo(link.From)
		}
		lowered, at = append(lowered, id), link.To
	}
	stepTo(net.Link(route[len(route)-1]).To)
	return lowered
}

// Lift returns a simple route of Network(net) between two routers as a simple route of net that carries at least as much.
// The lowered route may pass a router twice, but only through different radios, so cutting out the part between loses nothing.
func Lift(net *network.Network, lowered network.Route) network.Route {
	if net.Plain() {
		return lowered
	}
	var walk network.Route
	lastExit := map[network.NodeID]int{}
	for _, id := range lowered {
		if int(id) < len(net.Links()) {
			lastExit[net.Link(id).From] = len(walk)
			walk = append(walk, id)
		}
	}
	if len(walk) == 0 {
		return nil
	}
	var route network.Route
	for at, end := net.Link(walk[0]).From, net.Link(walk[len(walk)-1]).To; at != end; {
		id := walk[lastExit[at]]
		route, at = append(route, id), net.Link(id).To
	}
	return route
}

// LiftResult returns what a solver found in Network(net) as a result for net.
func LiftResult(net *network.Network, found algo.Result) algo.Result {
	if net.Plain() {
		return found
	}
	found.Route = Lift(net, found.Route)
	found.Capacity = algo.Capacity(net, found.Route)
	if found.Status == algo.Optimal || found.UpperBound < found.Capacity {
		found.UpperBound = found.Capacity
	}
	return found
}
