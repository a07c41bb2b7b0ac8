// Package lower turns a network with cables, several radios or full-duplex relays into a plain one whose best route has
// the same capacity, so that every solver needs to know only the paper's model.
//
// In the paper's model a relay adds the times of its two links. That is right for a radio, so each radio becomes a node
// of its own, joined to its router by links that take no time. Passing from one radio through the router to another
// then adds nothing to either link's time.
//
// An end of a link that shares time with nothing, being a cable's or at a full-duplex node, meets the router itself.
// Such a link gets a node in its middle and is instant on one side of it, so that every link into a router is instant.
// A link and its opposite have the same middle: going there and back is then a U-turn, which no solver mistakes for a
// route. A half-duplex node with one radio and no cable stays as it is.
//
// Node and link ids carry over: node v is the router, link i is the part of link i that takes its time, and all that is
// added comes after them. A network of E links gives at most 5E links, and a network of cables 2E.
package lower

import "github.com/hdroute/hdroute/internal/network"

// Network returns the plain network that stands for net, or net itself if it is plain. The first call for a network takes
// linear time and a sort of each node's links. Later calls return the same result at once.
func Network(net *network.Network) *network.Network { return net.Lowered(build) }

type builder struct {
	net   *network.Network
	nodes int
	links []network.Link
	// radios holds the latest radio of each name.
	radios map[string]radio
}

type radio struct{ router, node network.NodeID }

// free marks the end of a link that shares time with nothing, until the link gets its middle.
const free = network.NoNode

func build(net *network.Network) *network.Network {
	b := builder{net: net, nodes: len(net.Nodes()), radios: map[string]radio{}}
	b.links = append(make([]network.Link, 0, b.countLinks()), net.Links()...)
	for router := range network.NodeID(len(net.Nodes())) {
		if !b.hasOneRadio(router) {
			b.split(router)
		}
	}
	b.addMiddles()
	return network.Unnamed(b.nodes, b.links)
}

// countLinks is the room that the result needs, with a guess of two radios a node.
func (b *builder) countLinks() int {
	count := len(b.net.Links()) + 4*b.nodes
	for id, link := range b.net.Links() {
		if b.net.Medium(network.LinkID(id)).Cable || b.net.Node(link.From).FullDuplex || b.net.Node(link.To).FullDuplex {
			count++
		}
	}
	return count
}

// ends yields, for each link at a router, the field of the lowered link that holds that end, and the medium as seen from there.
func (b *builder) ends(router network.NodeID) func(func(*network.NodeID, network.Medium) bool) {
	return func(yield func(*network.NodeID, network.Medium) bool) {
		for _, arc := range b.net.Out(router) {
			if !yield(&b.links[arc.Link].From, b.net.Medium(arc.Link)) {
				return
			}
		}
		for _, arc := range b.net.In(router) {
			if !yield(&b.links[arc.Link].To, b.net.Medium(arc.Link).Reversed()) {
				return
			}
		}
	}
}

func (b *builder) hasOneRadio(router network.NodeID) bool {
	name, seen := "", false
	for _, medium := range b.ends(router) {
		if medium.Cable || seen && medium.From != name {
			return false
		}
		name, seen = medium.From, true
	}
	return !b.net.Node(router).FullDuplex
}

// split moves each link at a router to its radio, or marks its end as free.
func (b *builder) split(router network.NodeID) {
	first, fullDuplex := network.NodeID(b.nodes), b.net.Node(router).FullDuplex
	for end, medium := range b.ends(router) {
		if medium.Cable || fullDuplex {
			*end = free
			continue
		}
		r, known := b.radios[medium.From]
		if !known || r.router != router {
			r = radio{router, b.addNode()}
			b.radios[medium.From] = r
		}
		*end = r.node
	}
	for node := first; node < network.NodeID(b.nodes); node++ {
		b.addInstant(router, node)
		b.addInstant(node, router)
	}
}

// addMiddles completes every link that has a free end.
func (b *builder) addMiddles() {
	// arriving[v] is a link from v into the router at hand, if its receiver is that router.
	arriving := make([]network.LinkID, len(b.net.Nodes()))
	for router := range network.NodeID(len(b.net.Nodes())) {
		for _, arc := range b.net.In(router) {
			arriving[arc.Node] = arc.Link
		}
		for _, arc := range b.net.Out(router) {
			if link := b.links[arc.Link]; link.From != free && link.To != free {
				continue
			}
			middle := b.addNode()
			b.passThrough(arc.Link, middle)
			if back := b.back(arc.Link, arriving[arc.Node]); back != network.NoLink {
				b.passThrough(back, middle)
			}
		}
	}
}

// back is Network.Back in constant time, given a link between the same nodes if there is any. Only parallel links need a search.
func (b *builder) back(id, candidate network.LinkID) network.LinkID {
	link, other := b.net.Link(id), b.net.Link(candidate)
	switch {
	case other.From != link.To || other.To != link.From:
		return network.NoLink
	case b.net.Medium(candidate) == b.net.Medium(id).Reversed():
		return candidate
	}
	return b.net.Back(id)
}

// passThrough leads a link through its middle. Its time stays on the side of its radio if it has one, and else on the sender's.
func (b *builder) passThrough(id network.LinkID, middle network.NodeID) {
	given, link := b.net.Link(id), &b.links[id]
	if link.To != free {
		link.From = middle
		b.addInstant(given.From, middle)
		return
	}
	if link.From == free {
		link.From = given.From
	}
	link.To = middle
	b.addInstant(middle, given.To)
}

func (b *builder) addNode() network.NodeID {
	b.nodes++
	return network.NodeID(b.nodes - 1)
}

func (b *builder) addInstant(from, to network.NodeID) {
	b.links = append(b.links, network.Link{From: from, To: to, Capacity: network.Instant})
}
