package algotest

import (
	"fmt"
	"math/rand/v2"
	"strconv"

	"github.com/hdroute/hdroute/internal/network"
)

// Clusters describes cliques of fast links that are joined by slow ones. Capacities are uniform within their ranges.
type Clusters struct {
	// Count cliques of Routers each stand in a square grid or, if Degree is set, are joined in random pairs with that mean degree.
	Count, Routers, Degree int
	// Masts is how many of a clique's routers may have slow links.
	Masts int
	// Inner is the range of the fast links, and Outer that of the slow ones.
	Inner, Outer [2]float64
	// Middle, if set, is the range of the links within each block of 3 × 3 cliques of a grid.
	Middle [2]float64
	// OneWay is the share of all links that have no opposite. Uneven gives each direction its own capacity.
	OneWay         float64
	Uneven, Cables bool
}

// Sites is the family of backhauls: a grid of side × side cliques.
func Sites(side, routers, masts int) Clusters {
	return Clusters{Count: side * side, Routers: routers, Masts: masts, Inner: [2]float64{100, 500}, Outer: [2]float64{5, 30}}
}

// Rooms is the family of cliques with two masts, joined at random by links of nearly one speed.
func Rooms(count, routers, degree int) Clusters {
	return Clusters{Count: count, Routers: routers, Masts: 2, Degree: degree, Inner: [2]float64{100, 500}, Outer: [2]float64{8, 12}}
}

// Case returns the network for a seed. Its ends are its first and last nodes.
func (c Clusters) Case(seed uint64) Case {
	s := sketch{Rand: rand.New(rand.NewPCG(seed, 2))}
	nodes := make([]network.NodeID, c.Count*c.Routers)
	for i := range nodes {
		nodes[i] = s.AddNode("v" + strconv.Itoa(i))
	}
	c.fill(&s, nodes)
	return Case{fmt.Sprintf("%+v, seed %d", c, seed), s.Build(), network.Ends{Source: 0, Destination: nodes[len(nodes)-1]}}
}

func (c Clusters) fill(s *sketch, nodes []network.NodeID) {
	link := func(u, v network.NodeID, limits [2]float64, cable bool) {
		// The conversion keeps any platform from fusing the product and the sum.
		draw := func() float64 { return limits[0] + float64(s.Float64()*(limits[1]-limits[0])) }
		if s.IntN(2) == 0 {
			u, v = v, u
		}
		capacity := draw()
		s.AddLinkOn(u, v, capacity, network.Medium{Cable: cable})
		if c.Uneven {
			capacity = draw()
		}
		if s.Float64() >= c.OneWay {
			s.AddLinkOn(v, u, capacity, network.Medium{Cable: cable})
		}
	}
	for i, u := range nodes {
		for _, v := range nodes[i-i%c.Routers : i] {
			link(u, v, c.Inner, c.Cables)
		}
	}
	join := func(a, b int, sameBlock bool) {
		limits := c.Outer
		if sameBlock && c.Middle[0] > 0 {
			limits = c.Middle
		}
		link(nodes[a*c.Routers+s.IntN(c.Masts)], nodes[b*c.Routers+s.IntN(c.Masts)], limits, false)
	}
	for range c.Count * c.Degree / 2 {
		join(s.IntN(c.Count), s.IntN(c.Count), false)
	}
	side := 1
	for side*side < c.Count {
		side++
	}
	for at := 0; at < c.Count && c.Degree == 0; at++ {
		if (at+1)%side != 0 && at+1 < c.Count {
			join(at, at+1, at%side%3 != 2)
		}
		if at+side < c.Count {
			join(at, at+side, at/side%3 != 2)
		}
	}
}

// clusters is a few small sites or rooms, which the ends reach by slow links.
func clusters(s *sketch) {
	c := Clusters{
		Count: s.scale * (3 + s.IntN(3)), Routers: 3, Masts: 1 + s.IntN(2), Degree: 3 * s.IntN(2),
		Inner: [2]float64{30, 200}, Outer: [2]float64{8, 9 + 20*float64(s.IntN(2))}, OneWay: float64(s.IntN(3)) / 4, Uneven: s.IntN(2) == 0,
	}
	nodes := s.relays("v", c.Count*c.Routers)
	c.fill(s, nodes)
	s.link(s.ends.Source, nodes[0], 10+10*s.Float64(), 1)
	s.link(nodes[c.Routers*s.IntN(c.Count)], s.ends.Destination, 10+10*s.Float64(), 1)
}

// ClusterKind is a named variety of clustered network.
type ClusterKind struct {
	Name string
	Clusters
}

// ClusterKinds returns sites and rooms, and the varieties of sites that might be harder, each with side × side clusters.
func ClusterKinds(side int) []ClusterKind {
	sitesBut := func(change func(*Clusters)) Clusters {
		c := Sites(side, 5, 2)
		change(&c)
		return c
	}
	return []ClusterKind{
		{"sites", Sites(side, 5, 2)},
		{"rooms", Rooms(side*side, 5, 3)},
		{"sites of cables", sitesBut(func(c *Clusters) { c.Cables = true })},
		{"clusters of clusters", sitesBut(func(c *Clusters) { c.Middle = [2]float64{30, 60} })},
		{"one-way clusters", sitesBut(func(c *Clusters) { c.OneWay = 0.4 })},
		{"a capacity for each direction", sitesBut(func(c *Clusters) { c.Uneven = true })},
		{"near ties", sitesBut(func(c *Clusters) { c.Outer = [2]float64{10, 10.1} })},
		{"slow sites", sitesBut(func(c *Clusters) { c.Inner = [2]float64{20, 80} })},
	}
}
