package algotest

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/hdroute/hdroute/internal/network"
)

// Family is a kind of seeded network, small enough for exhaustive search: it has fewer than 64 nodes.
type Family struct {
	Name string
	fill func(*sketch)
}

// Families returns every kind of seeded network.
func Families() []Family {
	spread := func(r *rand.Rand) float64 { return float64(1+r.IntN(1000)) / 10 }
	ties := func(r *rand.Rand) float64 { return []float64{1, 2, 3, 6}[r.IntN(4)] }
	extreme := func(r *rand.Rand) float64 { return []float64{1e-100, 1e-17, 1, 10, 1e16, 1e100}[r.IntN(6)] }
	return []Family{
		{"directed", uniform(0, spread)},
		{"two-way", uniform(1, spread)},
		{"ties", uniform(0.5, ties)},
		{"extreme", uniform(0.5, extreme)},
		{"strong core", strongCore},
		{"necklace", necklace},
		{"tangle", tangle},
		{"clusters", clusters},
	}
}

// Case returns the family's network for a seed. Its ends are S and D.
func (f Family) Case(seed int) Case { return f.Scaled(seed, 1) }

// Scaled returns a network that is about that many times as large as a Case, and so beyond exhaustive search.
func (f Family) Scaled(seed, scale int) Case {
	s := sketch{Rand: rand.New(rand.NewPCG(uint64(seed), uint64(len(f.Name)))), scale: scale}
	s.ends = network.Ends{Source: s.AddNode("S"), Destination: s.AddNode("D")}
	f.fill(&s)
	return Case{fmt.Sprintf("%s, seed %d", f.Name, seed), s.Build(), s.ends}
}

// sketch is a seeded network under construction.
type sketch struct {
	network.Builder
	*rand.Rand
	ends  network.Ends
	scale int
}

func (s *sketch) relays(prefix string, count int) []network.NodeID {
	ids := make([]network.NodeID, count)
	for i := range ids {
		ids[i] = s.AddNode(prefix + strconv.Itoa(i))
	}
	return ids
}

func (s *sketch) pick(ids []network.NodeID) network.NodeID { return ids[s.IntN(len(ids))] }

// link adds a link that is two-way with the given probability.
func (s *sketch) link(from, to network.NodeID, capacity, twoWay float64) {
	s.AddLink(from, to, capacity)
	if s.Float64() < twoWay {
		s.AddLink(to, from, capacity)
	}
}

// uniform links any nodes alike.
func uniform(twoWay float64, capacity func(*rand.Rand) float64) func(*sketch) {
	return func(s *sketch) {
		nodes := append(s.relays("v", s.scale*(1+s.IntN(8))), s.ends.Source, s.ends.Destination)
		for range len(nodes) + s.IntN(2*len(nodes)) {
			s.link(s.pick(nodes), s.pick(nodes), capacity(s.Rand), twoWay)
		}
	}
}

// strongCore has weak links into and out of the same relays of a strong core, so that a walk gains by going round a
// cycle between the two.
func strongCore(s *sketch) {
	core := s.relays("v", s.scale*(3+s.IntN(4)))
	twoWay := float64(s.IntN(3)) / 2
	for i := range len(core) + s.scale*s.IntN(4) {
		to := core[(i+1)%len(core)]
		if i >= len(core) {
			to = s.pick(core)
		}
		s.link(core[i%len(core)], to, float64(30+s.IntN(70)), twoWay)
	}
	gate := s.pick(core)
	s.link(s.ends.Source, gate, float64(12+s.IntN(8)), twoWay)
	s.link(gate, s.ends.Destination, float64(12+s.IntN(8)), twoWay)
	for range s.scale * s.IntN(3) {
		s.link(s.ends.Source, s.pick(core), float64(5+s.IntN(10)), twoWay)
		s.link(s.pick(core), s.ends.Destination, float64(5+s.IntN(10)), twoWay)
	}
}

// tangle is a row of stages, each with a few lanes. Lanes of different stages share relays, mostly so that a weak link
// in meets a weak link out. One choice then spoils another, which makes a search go back on its choices.
func tangle(s *sketch) {
	spread := 1 + s.IntN(2)*4
	weak := func() float64 { return float64(15 + s.IntN(spread)) }
	strong := func() float64 { return float64(60 + 10*s.IntN(spread)) }
	twoWay := float64(s.IntN(3)) / 16
	hubs := s.relays("h", s.scale*(3+s.IntN(4)))
	lanes := make([][]network.NodeID, len(hubs)-1) // Where each lane of a stage has got to.
	for stage := range lanes {
		for range 1 + s.IntN(2) + s.IntN(2) {
			lanes[stage] = append(lanes[stage], hubs[stage])
		}
	}
	for i, shared := range s.relays("v", len(hubs)+s.scale*s.IntN(6)) {
		early := s.IntN(len(lanes) - 1)
		late := early + 1 + s.IntN(len(lanes)-1-early)
		capacities := [][2]float64{{weak(), strong()}, {strong(), weak()}}
		for j, stage := range []int{early, late} {
			end := &lanes[stage][s.IntN(len(lanes[stage]))]
			before, after := s.AddNode(fmt.Sprint("a", 2*i+j)), s.AddNode(fmt.Sprint("b", 2*i+j))
			s.link(*end, before, strong(), twoWay)
			s.link(before, shared, capacities[j][0], twoWay)
			s.link(shared, after, capacities[j][1], twoWay)
			*end = after
		}
	}
	s.link(s.ends.Source, hubs[0], strong(), twoWay)
	for stage, ends := range lanes {
		for _, end := range ends {
			if end != hubs[stage] || stage == 0 {
				s.link(end, hubs[stage+1], strong(), twoWay)
			}
		}
	}
	s.link(hubs[len(lanes)], s.ends.Destination, strong(), twoWay)
}

// necklace is a row of gates joined by weak links. Each gate has strong cycles that tempt a walk, and a few links skip
// ahead, some of which offer a real way round.
func necklace(s *sketch) {
	twoWay := float64(s.IntN(3)) / 2
	at, behind := s.ends.Source, []network.NodeID{s.ends.Source}
	for i, gate := range s.relays("g", s.scale*(2+s.IntN(4))) {
		cycle := append(s.relays(fmt.Sprint("v", i), 2), gate)
		s.link(at, gate, float64(12+s.IntN(8)), twoWay)
		for j, relay := range cycle {
			s.link(relay, cycle[(j+1)%len(cycle)], float64(30+s.IntN(70)), twoWay)
		}
		for range s.IntN(3) {
			s.link(s.pick(behind), s.pick(cycle), float64(8+s.IntN(10)), twoWay)
		}
		at, behind = gate, slices.Concat(cycle, []network.NodeID{at})
	}
	s.link(at, s.ends.Destination, float64(12+s.IntN(8)), twoWay)
}
