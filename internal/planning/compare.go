package planning

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// compare offers every node its widest route, which so wins a tie, then those with the fewest hops and the least air time.
// The first two are those of algo.Widest and algo.FewestHops.
func (s *surveyor) compare(ctx context.Context) {
	h := hopCounts{net: s.Network, hops: slices.Repeat([]int32{math.MaxInt32 - 1}, len(s.byID))}
	for _, id := range s.Destinations {
		h.hops[id] = 0
	}
	links := slices.SortedFunc(slices.Values(s.Network.Links()), func(a, b network.Link) int { return cmp.Compare(a.Time(), b.Time()) })
	// Links are allowed from the fastest down. A node is first connected at the width of its widest route.
	for len(links) > 0 && ctx.Err() == nil {
		equal := 1
		for equal < len(links) && links[equal].Time() == links[0].Time() {
			equal++
		}
		for _, id := range h.allow(ctx, links[:equal]) {
			if ctx.Err() == nil {
				s.byID[id].Widest = s.offer(s.byID[id], h.routeFrom(id))
			}
		}
		links = links[equal:]
	}

	next := leastAirtime(ctx, s.Network, s.Destinations)
	for i := 0; i < len(s.Nodes) && ctx.Err() == nil; i++ {
		if node := &s.Nodes[i]; node.Hops > 0 {
			node.Fewest, node.Airtime = s.offer(node, h.routeFrom(node.Node)), s.offer(node, followed(s.Network, next, node.Node))
		}
	}
}

// hopCounts has each node's distance from the destinations, over the links allowed so far.
type hopCounts struct {
	net  *network.Network
	hops []int32
}

// allow adds links that all take the same time, no less than any before, and returns the nodes that they connect.
func (h *hopCounts) allow(ctx context.Context, links []network.Link) (connected []network.NodeID) {
	var nearer []network.NodeID
	relax := func(from, to network.NodeID) {
		if h.hops[to]+1 < h.hops[from] {
			if int(h.hops[from]) > len(h.hops) {
				connected = append(connected, from)
			}
			h.hops[from] = h.hops[to] + 1
			nearer = append(nearer, from)
		}
	}
	for _, link := range links {
		relax(link.From, link.To)
	}
	for slowest := links[0].Time(); len(nearer) > 0 && ctx.Err() == nil; nearer = nearer[1:] {
		for _, arc := range h.net.In(nearer[0]) {
			if arc.Time > slowest {
				break
			}
			relax(arc.Node, nearer[0])
		}
	}
	return connected
}

// routeFrom takes the fastest link that leads nearer at each node, as a breadth-first search from the first would.
func (h *hopCounts) routeFrom(at network.NodeID) network.Route {
	route := make(network.Route, 0, h.hops[at])
	for h.hops[at] > 0 {
		out := h.net.Out(at)
		arc := out[slices.IndexFunc(out, func(arc network.Arc) bool { return h.hops[arc.Node] == h.hops[at]-1 })]
		route, at = append(route, arc.Link), arc.Node
	}
	return route
}

// leastAirtime returns each node's first link on a route to the destinations whose link times have the least sum.
func leastAirtime(ctx context.Context, net *network.Network, destinations []network.NodeID) []network.LinkID {
	next, sums := slices.Repeat([]network.LinkID{network.NoLink}, len(net.Nodes())), slices.Repeat([]float64{math.Inf(1)}, len(net.Nodes()))
	var waiting queue
	for _, id := range destinations {
		sums[id] = 0
		waiting.add(entry{id: int32(id)})
	}
	for len(waiting) > 0 && ctx.Err() == nil {
		e := waiting.take()
		if e.time > sums[e.id] {
			continue
		}
		for _, arc := range net.In(network.NodeID(e.id)) {
			if sum := e.time + arc.Time; sum < sums[arc.Node] {
				sums[arc.Node], next[arc.Node] = sum, arc.Link
				waiting.add(entry{sum, e.hops + 1, int32(arc.Node)})
			}
		}
	}
	return next
}

// followed takes each node's next link until there is none.
func followed(net *network.Network, next []network.LinkID, at network.NodeID) (route network.Route) {
	for ; next[at] != network.NoLink; at = net.Link(next[at]).To {
		route = append(route, next[at])
	}
	return route
}
