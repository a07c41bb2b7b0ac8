package network

import (
	"slices"
	"sync"
)

// Instant is the capacity of a link that takes no time: adding its time to that of any real link changes no bit.
// Only an Unnamed network may have it.
const Instant = 1e200

// Unnamed returns a plain network for a solver's eyes only: its nodes have no names. It keeps the slice of links, which
// must hold no self-loops and no parallel links.
func Unnamed(nodes int, links []Link) *Network {
	n := &Network{nodes: make([]Node, nodes), links: links}
	n.index(groupLinks(nodes, links, outgoing))
	return n
}

type lowered struct {
	once sync.Once
	net  *Network
}

// Lowered keeps the result of package lower, which is its only caller: build runs at most once for a network, and never
// for a Plain one, which is its own result.
func (n *Network) Lowered(build func(*Network) *Network) *Network {
	if n.Plain() {
		return n
	}
	n.lowered.once.Do(func() { n.lowered.net = build(n) })
	return n.lowered.net
}

// WithCapacity returns the network with some links at another capacity, which must be positive. Every id stays.
// It copies the links and sorts only at their ends, which is several times quicker than building.
func (n *Network) WithCapacity(capacity float64, ids ...LinkID) *Network {
	changed := *n
	changed.links, changed.out.arcs, changed.in.arcs = slices.Clone(n.links), slices.Clone(n.out.arcs), slices.Clone(n.in.arcs)
	for _, id := range ids {
		link := &changed.links[id]
		link.Capacity = capacity
		changed.out.retime(link.From, id, link.Time())
		changed.in.retime(link.To, id, link.Time())
	}
	changed.resetLowered()
	return &changed
}

// WithFullDuplex returns the network with some more nodes full duplex. Every id stays. It copies only the nodes.
func (n *Network) WithFullDuplex(ids ...NodeID) *Network {
	changed := *n
	changed.nodes = slices.Clone(n.nodes)
	for _, id := range ids {
		changed.nodes[id].FullDuplex = true
	}
	changed.resetLowered()
	return &changed
}

// Reversed returns the network with every link turned round. Every id stays, and a route read backwards keeps its capacity.
func (n *Network) Reversed() *Network {
	changed := *n
	changed.out, changed.in = n.in, n.out
	changed.links, changed.media.distinct = slices.Clone(n.links), slices.Clone(n.media.distinct)
	for id, link := range n.links {
		changed.links[id].From, changed.links[id].To = link.To, link.From
	}
	for place, medium := range n.media.distinct {
		changed.media.distinct[place] = medium.Reversed()
	}
	changed.resetLowered()
	return &changed
}
