package algotest

import (
	"math/rand/v2"
	"strconv"

	"github.com/hdroute/hdroute/internal/network"
)

// Scrambled returns the same network with its nodes renamed and its nodes and links in a random order, so that a solver
// can learn nothing from how it was written.
func (c Case) Scrambled(seed uint64) Case {
	random := rand.New(rand.NewPCG(seed, 0))
	var b network.Builder
	ids := make([]network.NodeID, len(c.Net.Nodes()))
	for i, old := range random.Perm(len(ids)) {
		ids[old] = b.AddNode("n" + strconv.Itoa(i))
	}
	for _, i := range random.Perm(len(c.Net.Links())) {
		link := c.Net.Links()[i]
		b.AddLink(ids[link.From], ids[link.To], link.Capacity)
	}
	return Case{c.Name, b.Build(), network.Ends{Source: ids[c.Ends.Source], Destination: ids[c.Ends.Destination]}}
}

// Then returns a network in which a route must cross c and then next, whose capacities are multiplied by a factor. The
// link between the two is so fast that it adds next to nothing to a turn.
func (c Case) Then(next Case, factor float64) Case {
	var b network.Builder
	add := func(prefix string, part Case, factor float64) network.Ends {
		id := func(old network.NodeID) network.NodeID { return b.AddNode(prefix + part.Net.Node(old).Name) }
		for _, link := range part.Net.Links() {
			b.AddLink(id(link.From), id(link.To), factor*link.Capacity)
		}
		return network.Ends{Source: id(part.Ends.Source), Destination: id(part.Ends.Destination)}
	}
	first, second := add("a", c, 1), add("b", next, factor)
	b.AddLink(first.Destination, second.Source, network.MaxCapacity)
	return Case{c.Name + ", then " + next.Name, b.Build(), network.Ends{Source: first.Source, Destination: second.Destination}}
}

// Perturbed returns the same network with each capacity raised by a random part of up to the given fraction.
func (c Case) Perturbed(seed uint64, fraction float64) Case {
	random := rand.New(rand.NewPCG(seed, 0))
	var b network.Builder
	for _, node := range c.Net.Nodes() {
		b.AddNode(node.Name)
	}
	for _, link := range c.Net.Links() {
		b.AddLink(link.From, link.To, link.Capacity*(1+fraction*random.Float64()))
	}
	return Case{c.Name, b.Build(), c.Ends}
}
