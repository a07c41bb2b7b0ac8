package lower

import (
	"slices"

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
	added := func(id network.LinkID) bool { return int(id) >= len(net.Links()) }
	return algo.WithoutCycles(net, slices.DeleteFunc(slices.Clone(lowered), added))
}

// LiftResult returns what a solver found in Network(net) as a result for net. A proven route loses its detours.
func LiftResult(net *network.Network, found algo.Result) algo.Result {
	if net.Plain() {
		return found
	}
	if found.Route = Lift(net, found.Route); found.Status == algo.Optimal {
		found.Route = straighten(net, found.Route)
	}
	found.Capacity = algo.Capacity(net, found.Route)
	if found.Status == algo.Optimal || found.UpperBound < found.Capacity {
		found.UpperBound = found.Capacity
	}
	return found
}
