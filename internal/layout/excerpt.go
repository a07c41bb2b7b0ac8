package layout

import (
	"maps"
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// Excerpt is a part of a network. Its nodes and links keep their order.
type Excerpt struct {
	Network *network.Network
	// Nodes and Links give the id in the whole network for each id in the excerpt.
	Nodes []network.NodeID
	Links []network.LinkID
}

// Ends turns the whole network's ends into the excerpt's.
func (e Excerpt) Ends(whole network.Ends) network.Ends {
	local := func(id network.NodeID) network.NodeID {
		if i, kept := slices.BinarySearch(e.Nodes, id); kept {
			return network.NodeID(i)
		}
		return network.NoNode
	}
	return network.Ends{Source: local(whole.Source), Destination: local(whole.Destination)}
}

// Surroundings cuts a network down to at most maxLinks links: those of the routes, in the order given, and then those
// nearest to the routes and the ends. With neither, it starts from the node that has the most links.
func Surroundings(net *network.Network, ends network.Ends, maxLinks int, routes ...network.Route) Excerpt {
	c := cut{net: net, room: maxLinks, nodes: map[network.NodeID]bool{}, links: map[network.LinkID]bool{}}
	c.keepNode(ends.Source)
	c.keepNode(ends.Destination)
	onRoutes := slices.Concat(routes...)
	for _, id := range onRoutes {
		c.keepLink(id)
	}
	for _, id := range onRoutes {
		c.keepBothWays(id)
	}
	if len(c.nodes) == 0 {
		c.keepNode(busiest(net))
	}
	for len(c.next) > 0 {
		c.widen()
	}
	return c.excerpt()
}

// cut is an excerpt that is being chosen.
type cut struct {
	net   *network.Network
	room  int
	nodes map[network.NodeID]bool
	links map[network.LinkID]bool
	// next holds the kept nodes whose links have not been looked at.
	next []network.NodeID
}

func (c *cut) keepNode(id network.NodeID) {
	if id != network.NoNode && !c.nodes[id] {
		c.nodes[id] = true
		c.next = append(c.next, id)
	}
}

func (c *cut) keepLink(id network.LinkID) {
	if c.room > 0 && !c.links[id] {
		c.links[id] = true
		c.room--
		c.keepNode(c.net.Link(id).From)
		c.keepNode(c.net.Link(id).To)
	}
}

// keepBothWays keeps a link and its opposite, or neither: half of a two-way link would look one-way.
func (c *cut) keepBothWays(id network.LinkID) {
	back := c.net.Back(id)
	if back == network.NoLink {
		c.keepLink(id)
	} else if c.room >= 2 || c.links[id] {
		c.keepLink(id)
		c.keepLink(back)
	}
}

// widen adds the next ring of links. Its nodes take turns, fastest link first, so that one hub cannot use up the room.
func (c *cut) widen() {
	ring := c.next
	c.next = nil
	for rank := 0; len(ring) > 0 && c.room > 0; rank++ {
		ring = slices.DeleteFunc(ring, func(v network.NodeID) bool { return rank >= max(len(c.net.Out(v)), len(c.net.In(v))) })
		for _, v := range ring {
			for _, arcs := range [][]network.Arc{c.net.Out(v), c.net.In(v)} {
				if rank < len(arcs) {
					c.keepBothWays(arcs[rank].Link)
				}
			}
		}
	}
}

func (c *cut) excerpt() Excerpt {
	e := Excerpt{Nodes: slices.Sorted(maps.Keys(c.nodes)), Links: slices.Sorted(maps.Keys(c.links))}
	var b network.Builder
	for _, id := range e.Nodes {
		*b.Node(b.AddNode(c.net.Node(id).Name)) = c.net.Node(id)
	}
	for _, id := range e.Links {
		link := c.net.Link(id)
		b.AddLinkOn(b.AddNode(c.net.Node(link.From).Name), b.AddNode(c.net.Node(link.To).Name), link.Capacity, c.net.Medium(id))
	}
	e.Network = b.Build()
	return e
}

func busiest(net *network.Network) network.NodeID {
	best, most := network.NoNode, -1
	for v := range network.NodeID(len(net.Nodes())) {
		if links := len(net.Out(v)) + len(net.In(v)); links > most {
			best, most = v, links
		}
	}
	return best
}

// Whole returns the excerpt that leaves nothing out.
func Whole(net *network.Network) Excerpt {
	return Excerpt{Network: net, Nodes: upTo[network.NodeID](len(net.Nodes())), Links: upTo[network.LinkID](len(net.Links()))}
}

func upTo[ID ~int32](n int) []ID {
	ids := make([]ID, n)
	for i := range ids {
		ids[i] = ID(i)
	}
	return ids
}
