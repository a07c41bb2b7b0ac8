package planning

import (
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// Limit is what holds a route to a capacity: a relay that divides its time between In and Out or, if In is NoLink, the
// link Out by itself.
type Limit struct {
	In, Out  network.LinkID
	Capacity float64
}

// Relay returns the node between the two links, or NoNode for a link by itself.
func (l Limit) Relay(net *network.Network) network.NodeID {
	if l.In == network.NoLink {
		return network.NoNode
	}
	return net.Link(l.In).To
}

func linkLimit(net *network.Network, id network.LinkID) Limit {
	return Limit{network.NoLink, id, net.Link(id).Capacity}
}

// turnLimit returns the limit between two links of a route. in is NoLink at the route's start.
func turnLimit(net *network.Network, in, out network.LinkID) Limit {
	switch {
	case in == network.NoLink:
	case net.Shares(in, out):
		return Limit{in, out, algo.RelayCapacity(net, in, out)}
	case net.Link(in).Capacity <= net.Link(out).Capacity:
		return linkLimit(net, in)
	}
	return linkLimit(net, out)
}

// Bottleneck returns the first of the tightest limits on a route.
func Bottleneck(net *network.Network, route network.Route) Limit {
	if i := algo.Bottleneck(net, route); i >= 0 {
		return turnLimit(net, route[i], route[i+1])
	}
	return linkLimit(net, route[0])
}

// limitsOn lists the limits on a route that allow no more than a capacity, in the route's order. A link counts by itself
// only if it shares a radio at neither end.
func limitsOn(net *network.Network, route network.Route, capacity float64) (limits []Limit) {
	for i, id := range route {
		limit := linkLimit(net, id)
		if i > 0 && net.Shares(route[i-1], id) {
			limit = turnLimit(net, route[i-1], id)
		} else if i+1 < len(route) && net.Shares(id, route[i+1]) {
			continue
		}
		if !exceeds(limit.Capacity, capacity) {
			limits = append(limits, limit)
		}
	}
	return limits
}
