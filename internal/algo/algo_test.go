package algo_test

import (
	"context"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/network"
)

// allRoutes lists every simple route, with no pruning at all.
func allRoutes(c algotest.Case, route network.Route) []network.Route {
	nodes := append([]network.NodeID{c.Ends.Source}, c.Net.NodesOf(route)...)
	at := nodes[len(nodes)-1]
	if at == c.Ends.Destination {
		return []network.Route{slices.Clone(route)}
	}
	var routes []network.Route
	for _, arc := range c.Net.Out(at) {
		if !slices.Contains(nodes, arc.Node) {
			routes = append(routes, allRoutes(c, append(route, arc.Link))...)
		}
	}
	return routes
}

func TestExhaustiveKnowsTheTable(t *testing.T) {
	algotest.CheckTable(t, func(c algotest.Case) algo.Result { return algo.Exhaustive(t.Context(), c.Net, c.Ends) })
}

func TestSearchesAgreeWithAListOfAllRoutes(t *testing.T) {
	algotest.CheckSeeded(t, 500, func(c algotest.Case) algo.Result {
		var best, width float64
		var fewest, fewestWide int
		routes := allRoutes(c, nil)
		slices.SortStableFunc(routes, func(a, b network.Route) int { return len(b) - len(a) })
		for _, route := range routes {
			best, fewest = max(best, algo.Capacity(c.Net, route)), len(route)
			if fd := algo.FDCapacity(c.Net, route); fd >= width {
				width, fewestWide = fd, len(route)
			}
		}
		widest, short := algo.Widest(c.Net, c.Ends), algo.FewestHops(c.Net, c.Ends)
		got := algo.Exhaustive(t.Context(), c.Net, c.Ends)
		switch {
		case got.Capacity != best:
			t.Fatalf("%v\nexhaustive search got %v, want %v", c, got.Capacity, best)
		case algo.FDCapacity(c.Net, widest) != width || len(widest) != fewestWide || len(short) != fewest:
			t.Fatalf("%v\ngot widest %v and fewest hops %v", c, c.Net.NamesOf(widest), c.Net.NamesOf(short))
		case best > 0 && (!c.Net.IsSimple(widest, c.Ends) || !c.Net.IsSimple(short, c.Ends)):
			t.Fatalf("%v\n%v or %v is not a simple route", c, widest, short)
		case !algo.Reaches(algo.Capacity(c.Net, widest), best/2):
			t.Fatalf("%v\nthe widest route has less than half of %v", c, best)
		case slices.Contains(algo.Reachable(c.Net, c.Ends.Source), c.Ends.Destination) != (best > 0):
			t.Fatalf("%v\nReachable disagrees with capacity %v", c, best)
		}
		return got
	})
}

func TestStoppedExhaustiveSearchKeepsARouteAndABound(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	c := algotest.Parse("two ways", "S > a 20, a > D 20, S > b 15, b > D 100")
	got := algo.Exhaustive(ctx, c.Net, c.Ends)
	if got.Status != algo.Stopped || got.Capacity != 10 || got.UpperBound != 20 {
		t.Errorf("got %+v", got)
	}
}

func TestReachableIsBreadthFirst(t *testing.T) {
	c := algotest.Parse("tree", "S > a 9, a > c 9, S > b 1, D > S 5")
	var names []string
	for _, id := range algo.Reachable(c.Net, c.Ends.Source) {
		names = append(names, c.Net.Node(id).Name)
	}
	if got := strings.Join(names, " "); got != "S a b c" {
		t.Errorf("got %s", got)
	}
}

func TestBottleneckAndStatesOfAChain(t *testing.T) {
	c := algotest.Parse("chain", "S > a 4, a > b 2, b > c 2, c > D 2")
	route := network.Route{0, 1, 2, 3}
	if got := algo.Bottleneck(c.Net, route); got != 1 {
		t.Errorf("bottleneck %d, want the first of the two slowest relays", got)
	}
	want := []algo.State{
		{Start: 0, End: 0.25, Links: []network.LinkID{0, 2}},
		{Start: 0.25, End: 0.5, Links: []network.LinkID{2}},
		{Start: 0.5, End: 1, Links: []network.LinkID{1, 3}},
	}
	if got := algo.States(algo.Schedule(c.Net, route)); !reflect.DeepEqual(got, want) {
		t.Errorf("got states %v, want %v", got, want)
	}
}

func TestReachesForgivesOnlyRounding(t *testing.T) {
	if !algo.Reaches(math.Nextafter(0.1, 0), 0.1) || algo.Reaches(0.1*(1-2*algo.Tolerance), 0.1) {
		t.Error("the tolerance is not 1e-9")
	}
}
