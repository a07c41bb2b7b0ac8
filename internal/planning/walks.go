package planning

import (
	"context"
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// walks holds the best walk from some roots to every link. A walk makes no U-turn, never enters a root and never leaves
// the goal. Its time is that of its slowest turn, or of its only link. For walks towards the roots, search the reversed network.
type walks struct {
	net  *network.Network
	root []bool
	goal network.NodeID
	// labels is indexed by the walk's last link.
	labels []label
	// arrivals lists each node's in-links, best walk first, but for those that earlier ones make needless.
	arrivals [][]network.LinkID
}

type label struct {
	entry
	previous network.LinkID
}

// findWalks is Dijkstra's algorithm on the links. It finds only the walks that carry more than a capacity, which may be 0.
// Each arrival costs its node's degree, and a node seldom has more than a few. If ctx ends, the walks are incomplete.
func findWalks(ctx context.Context, net *network.Network, roots []network.NodeID, goal network.NodeID, above float64) *walks {
	w := &walks{
		net: net, goal: goal, root: make([]bool, len(net.Nodes())), arrivals: make([][]network.LinkID, len(net.Nodes())),
		labels: slices.Repeat([]label{{entry{time: math.Inf(1)}, network.NoLink}}, len(net.Links())),
	}
	for _, root := range roots {
		w.root[root] = true
	}
	var waiting queue
	offer := func(arc network.Arc, time float64, hops int32, previous network.LinkID) {
		if e := (entry{time, hops, int32(arc.Link)}); !w.root[arc.Node] && e.before(w.labels[arc.Link].entry) && exceeds(1/time, above) {
			w.labels[arc.Link] = label{e, previous}
			waiting.add(e)
		}
	}
	for _, root := range roots {
		for _, arc := range net.Out(root) {
			offer(arc, arc.Time, 1, network.NoLink)
		}
	}
	for len(waiting) > 0 && ctx.Err() == nil {
		e := waiting.take()
		in := network.LinkID(e.id)
		if w.labels[in].entry != e || w.needless(in) {
			continue
		}
		link := net.Link(in)
		w.arrivals[link.To] = append(w.arrivals[link.To], in)
		for _, arc := range net.Out(link.To) {
			if link.To != goal && arc.Node != link.From {
				offer(arc, max(e.time, algo.RelayTime(net, in, arc.Link)), e.hops+1, in)
			}
		}
	}
	return w
}

// needless reports whether the node's earlier arrivals serve every way on as well as this link would. One is enough if it
// comes from the same neighbour. Otherwise it takes two, since each is a U-turn for some way on.
func (w *walks) needless(id network.LinkID) bool {
	link, medium := w.net.Link(id), w.net.Medium(id)
	served := network.NoNode
	for _, earlier := range w.arrivals[link.To] {
		other, its := w.net.Link(earlier), w.net.Medium(earlier)
		asGood := its.Cable || w.net.Node(link.To).FullDuplex || !medium.Cable && its.To == medium.To && other.Capacity >= link.Capacity
		if !asGood {
			continue
		}
		if other.From == link.From || served != network.NoNode && served != other.From {
			return true
		}
		served = other.From
	}
	return false
}

// into returns the time of the best walk that would end with a link if the link had this capacity, and the link before it.
// The time is +Inf if there is no such walk.
func (w *walks) into(id network.LinkID, capacity float64) (time float64, previous network.LinkID) {
	link, own := w.net.Link(id), 1/capacity
	time, previous = math.Inf(1), network.NoLink
	switch {
	case link.From == w.goal || w.root[link.To]:
		return time, previous
	case w.root[link.From]:
		return own, previous
	}
	for _, in := range w.arrivals[link.From] {
		turn := own
		if w.net.Shares(in, id) {
			turn += w.net.Link(in).Time()
		}
		if turn = max(turn, w.labels[in].time); turn < time && w.net.Link(in).From != link.To {
			time, previous = turn, in
		}
	}
	return time, previous
}

// backFrom lists the best walk that ends with a link, from that link back to the root. NoLink gives no links.
func (w *walks) backFrom(last network.LinkID) (links network.Route) {
	for ; last != network.NoLink; last = w.labels[last].previous {
		links = append(links, last)
	}
	return links
}

// upTo is backFrom in the walk's own order.
func (w *walks) upTo(last network.LinkID) network.Route {
	links := w.backFrom(last)
	slices.Reverse(links)
	return links
}
