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
