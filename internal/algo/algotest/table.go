// Package algotest holds what the tests of every solver share: a table of networks with known answers, families of
// seeded small networks, and checks against exhaustive search.
package algotest

import (
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/network"
)

// Case is a network with its ends.
type Case struct {
	Name string
	Net  *network.Network
	Ends network.Ends
}

// Known is a Case whose best half-duplex capacity was worked out by hand. It is 0 if there is no route.
type Known struct {
	Case
	Capacity float64
}

// Parse builds a case from links such as "S > a 20, a = D 15", where ">" is one-way and "=" two-way. Its ends are S and
// D. It panics on anything else.
func Parse(name, links string) Case {
	var b network.Builder
	for link := range strings.SplitSeq(links, ",") {
		words := strings.Fields(link)
		capacity, err := strconv.ParseFloat(words[3], 64)
		if err != nil {
			panic(err)
		}
		b.Connect(words[0], words[2], capacity)
		if words[1] == "=" {
			b.Connect(words[2], words[0], capacity)
		}
	}
	ends := network.Ends{Source: b.AddNode("S"), Destination: b.AddNode("D")}
	return Case{name, b.Build(), ends}
}

// String lists the links in the form that Parse reads, so that a failure can become a row of the table.
func (c Case) String() string {
	var links []string
	for _, link := range c.Net.Links() {
		capacity := strconv.FormatFloat(link.Capacity, 'g', -1, 64)
		links = append(links, c.Net.Node(link.From).Name+" > "+c.Net.Node(link.To).Name+" "+capacity)
	}
	return c.Name + ": " + strings.Join(links, ", ")
}

// Table returns the networks that every solver must get right.
func Table() []Known {
	return []Known{
		{Parse("direct link", "S > D 49"), 49},
		{Parse("direct link beats a relay", "S > D 11, S > a 20, a > D 20"), 11},
		{Parse("relay beats a direct link", "S > D 9, S > a 20, a > D 20"), 10},
		{Parse("widest is not best", "S > a 20, a > D 20, S > b 15, b > D 100"), 1500.0 / 115},
		{Parse("wrong way", "D > a 5, a > S 5"), 0},
		{Parse("two pieces", "S = a 5, b = D 5"), 0},
		{Parse("U-turn", "S > a 10, a = b 100, a > D 10"), 5},
		{Parse("misleading cycle", "S > a 15, a > b 100, b > c 100, c > a 100, a > D 15, S > d 20, d > D 20"), 10},
		{Parse("clique", "S > a 10, a > D 10, a = b 100, a = c 100, a = d 100, b = c 100, b = d 100, c = d 100"), 5},
		{Parse("detour", "S = a 10, a = b 10, b = D 10, a = c 90, c = d 90, d = b 90"), 9},
		{Parse("second-fastest way in", "S > a 10, a = b 100, S > c 40, c > b 40, a > D 10"), 1000.0 / 110},
		{Parse("cycles through the ends", "S = a 100, S > b 10, b > D 10, D = c 100, c > b 100"), 5},
		{Parse("extreme capacities", "S > a 1e100, a > b 1e-100, b > D 1e100, S > c 1e-100, c > D 1e-100"), 1e-100},
		{Parse("greatest capacities", "S = a 1e100, a = D 1e100, S = D 1e-100"), 5e99},
	}
}
