package algo_test

import (
	"math"
	"slices"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/generate"
	"github.com/hdroute/hdroute/internal/network"
)

// breadthFirst is the plain search from the source, whose ties shared links depend on.
func breadthFirst(c algotest.Case, weakest float64) network.Route {
	routes := map[network.NodeID]network.Route{c.Ends.Source: nil}
	for queue := []network.NodeID{c.Ends.Source}; len(queue) > 0; queue = queue[1:] {
		for _, arc := range c.Net.Out(queue[0]) {
			if _, seen := routes[arc.Node]; !seen && c.Net.Link(arc.Link).Capacity >= weakest {
				routes[arc.Node], queue = append(slices.Clone(routes[queue[0]]), arc.Link), append(queue, arc.Node)
			}
		}
	}
	return routes[c.Ends.Destination]
}

// leastSum relaxes every link until nothing changes.
func leastSum(c algotest.Case) float64 {
	sums := slices.Repeat([]float64{math.Inf(1)}, len(c.Net.Nodes()))
	sums[c.Ends.Source] = 0
	for changed := true; changed; {
		changed = false
		for _, link := range c.Net.Links() {
			if sum := sums[link.From] + link.Time(); sum < sums[link.To] {
				sums[link.To], changed = sum, true
			}
		}
	}
	return sums[c.Ends.Destination]
}

func grid(t *testing.T, side, seed int) algotest.Case {
	t.Helper()
	net, ends, err := generate.Grid{Rows: side, Columns: side, Seed: uint64(seed)}.Generate()
	if err != nil {
		t.Fatal(err)
	}
	return algotest.Case{Name: "grid", Net: net, Ends: ends}
}

func TestSearchesFromBothEndsAgreeWithPlainOnes(t *testing.T) {
	for seed := range 200 {
		mixed, ends := algotest.Mixed(seed)
		cases := []algotest.Case{grid(t, 2+seed%30, seed), {Name: "mixed", Net: mixed, Ends: ends}}
		for _, family := range algotest.Families() {
			cases = append(cases, family.Scaled(seed, 1+seed%8))
		}
		for _, c := range cases {
			if got, want := algo.FewestHops(c.Net, c.Ends), breadthFirst(c, 0); !slices.Equal(got, want) {
				t.Fatalf("%v\nfewest hops: got %v, want %v", c, got, want)
			}
			weakest := algo.FDCapacity(c.Net, algo.AnyWidest(c.Net, c.Ends))
			if got, want := algo.Widest(c.Net, c.Ends), breadthFirst(c, weakest); !slices.Equal(got, want) {
				t.Fatalf("%v\nwidest: got %v, want %v", c, got, want)
			}
			route, sum, want := algo.Finder{Net: c.Net, Ends: c.Ends}.LeastAirtime(), 0.0, leastSum(c)
			for _, id := range route {
				sum += c.Net.Link(id).Time()
			}
			if c.Net.IsSimple(route, c.Ends) == math.IsInf(want, 1) || sum > want*(1+1e-12) {
				t.Fatalf("%v\nair time: got %v with %v, want %v", c, route, sum, want)
			}
		}
	}
}

func TestOnlySearchesOfLargeNetworksStop(t *testing.T) {
	for side, stops := range map[int]bool{30: false, 300: true} {
		c := grid(t, side, 1)
		finder := algo.Finder{Net: c.Net, Ends: c.Ends, Stop: func() bool { return true }}
		if widest, airtime := finder.Widest(), finder.LeastAirtime(); (widest == nil) != stops || (airtime == nil) != stops {
			t.Errorf("a grid of side %d gives routes of %d and %d links", side, len(widest), len(airtime))
		}
	}
}
