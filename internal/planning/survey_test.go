package planning

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// destinations returns the case's own and, in half the cases, up to two more.
func (c seeded) destinations(random *rand.Rand) []network.NodeID {
	ids := []network.NodeID{c.ends.Destination}
	for range 2 * random.IntN(2) {
		ids = append(ids, network.NodeID(random.IntN(len(c.net.Nodes()))))
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

// bestToAny returns each node's best capacity to any destination.
func (c seeded) bestToAny(destinations []network.NodeID) map[network.NodeID]float64 {
	capacities := map[network.NodeID]float64{}
	for id := range network.NodeID(len(c.net.Nodes())) {
		for _, to := range destinations {
			if !slices.Contains(destinations, id) {
				capacities[id] = max(capacities[id], c.best(c.net, network.Ends{Source: id, Destination: to}))
			}
		}
	}
	return capacities
}

// checkSurvey ends the test unless all that the survey claims is true.
func (c seeded) checkSurvey(t *testing.T, s *Survey, want map[network.NodeID]float64) {
	t.Helper()
	if len(s.Nodes) != len(want) {
		t.Fatalf("%s: got %d nodes, want %d", c.name, len(s.Nodes), len(want))
	}
	for _, n := range s.Nodes {
		best := want[n.Node]
		honest := map[algo.Status]bool{
			algo.Optimal: best > 0 && near(n.Capacity, best) && n.UpperBound == n.Capacity,
			algo.NoRoute: best == 0 && n.Capacity == 0 && n.Destination == network.NoNode,
			algo.Stopped: !exceeds(best, n.UpperBound),
		}[n.Status]
		if !honest || n.Capacity != algo.Capacity(c.net, n.Route) || n.Hops != len(n.Route) {
			t.Fatalf("%s: got %+v, want capacity %v", c.name, n, best)
		}
		if n.Hops > 0 && (!c.net.IsSimple(n.Route, network.Ends{Source: n.Node, Destination: n.Destination}) ||
			!slices.Contains(s.Destinations, n.Destination) || !near(n.Bottleneck.Capacity, n.Capacity) || !slices.Contains(n.Route, n.Bottleneck.Out)) {
			t.Fatalf("%s: the route of %+v is wrong", c.name, n)
		}
	}
}

func TestSurveyAgreesWithExhaustiveSearch(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	nodes, solves := 0, 0
	for c := range cases(t, 2000) {
		destinations := c.destinations(random)
		s := SurveyNetwork(t.Context(), c.net, destinations, nil)
		c.checkSurvey(t, s, c.bestToAny(destinations))
		if s.Count(algo.Stopped) > 0 {
			t.Fatalf("%s: got %+v", c.name, s.Nodes)
		}
		nodes, solves = nodes+len(s.Nodes), solves+s.Solves
	}
	if solves == 0 || solves > nodes/3 {
		t.Errorf("%d of %d nodes were solved one by one, want some but few", solves, nodes)
	}
}

func TestSurveyComparesWithTheRoutesOfOneQuery(t *testing.T) {
	airtime := func(net *network.Network, route network.Route) (sum float64) {
		for _, id := range route {
			sum += net.Link(id).Time()
		}
		return sum
	}
	for c := range cases(t, 1000) {
		s := SurveyNetwork(t.Context(), c.net, []network.NodeID{c.ends.Destination}, nil)
		next := leastAirtime(t.Context(), c.net, s.Destinations)
		for _, n := range s.Nodes {
			ends := network.Ends{Source: n.Node, Destination: c.ends.Destination}
			widest, fewest := algo.Capacity(c.net, algo.Widest(c.net, ends)), algo.Capacity(c.net, algo.FewestHops(c.net, ends))
			// Routes of equal air time may differ in capacity, so it is the sums that must agree.
			least := followed(c.net, next, n.Node)
			if n.Widest != widest || n.Fewest != fewest || n.Airtime != algo.Capacity(c.net, least) ||
				!near(airtime(c.net, least), airtime(c.net, algo.Finder{Net: c.net, Ends: ends}.LeastAirtime())) {
				t.Fatalf("%s: got %+v, want widest %v and fewest hops %v", c.name, n, widest, fewest)
			}
		}
	}
}

func TestAStoppedSurveyIsTrueAndSaysSo(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	partial := 0
	for c := range cases(t, 70) {
		destinations := c.destinations(random)
		want := c.bestToAny(destinations)
		for checks, open := 0, 1; open > 0; checks += 1 + checks/16 {
			s := SurveyNetwork(endingAfter(t, checks), c.net, destinations, func(soFar *Survey) { c.checkSurvey(t, soFar, want) })
			c.checkSurvey(t, s, want)
			open = s.Count(algo.Stopped)
			if said := (Words{c.net, network.Node.Title}).Survey(s); strings.Contains(said, "incomplete") != (open > 0) {
				t.Fatalf("%s: %d nodes are open, but it says %q", c.name, open, said)
			}
			partial += min(open, s.Count(algo.Optimal))
		}
	}
	if partial == 0 {
		t.Error("no survey was stopped halfway")
	}
}
