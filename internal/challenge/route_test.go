package challenge_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/challenge"
	gen "github.com/hdroute/hdroute/internal/generate"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/solve"
)

func along(net *network.Network, route network.Route) challenge.Attempt {
	return challenge.Attempt{Hops: solve.HopsOf(net, route)}
}

func TestObviousRoutesLose(t *testing.T) {
	eachTask(t, "route", 60, func(t *testing.T, g generated) {
		net := g.Network
		best := algo.Exhaustive(t.Context(), net, g.Ends)
		routes := ways(net, g.Ends, 0)
		// ways tries the fastest link first, so its first route is the greedy one.
		greedy, widest, fewest := routes[0], algo.FDCapacity(net, algo.Widest(net, g.Ends)), len(algo.FewestHops(net, g.Ends))
		for _, route := range routes {
			wins := slices.Equal(route, best.Route)
			if !wins && !algo.Reaches(best.Capacity, 1.05*algo.Capacity(net, route)) {
				t.Errorf("%v comes too close", net.NamesOf(route))
			}
			m := g.expect(along(net, route), wins)
			obvious := slices.Equal(route, greedy) || algo.FDCapacity(net, route) == widest || len(route) == fewest
			if named := strings.HasPrefix(m.Reason, "That "); obvious != named || obvious && wins {
				t.Errorf("%v, obvious: %v, is marked %s", net.NamesOf(route), obvious, m.Reason)
			}
		}
		misleading := slices.DeleteFunc(ways(net, g.Ends, 1), func(walk network.Route) bool { return algo.Reaches(best.Capacity, algo.Capacity(net, walk)) })
		if len(misleading) > 0 != (g.level == challenge.Levels) {
			t.Errorf("%d walks mislead", len(misleading))
		}
		for _, walk := range misleading {
			g.expect(along(net, walk), false)
		}
	})
}

func shared(t *testing.T, net *network.Network, ends network.Ends) generated {
	t.Helper()
	task, err := challenge.OfNetwork(net, ends)
	if err != nil {
		t.Fatal(err)
	}
	return generated{Task: task, Scene: draw(t, task, challenge.TaskView{}), t: t}
}

func TestSharedNetworksAreMarkedAsByExhaustiveSearch(t *testing.T) {
	for seed := range 150 {
		net, ends := algotest.Mixed(seed)
		g, best := shared(t, net, ends), algo.Exhaustive(t.Context(), net, ends)
		g.expect(g.expect(challenge.Attempt{Impossible: true}, best.Route == nil).Answer, true)
		routes := ways(net, ends, 0)
		for _, route := range routes[:min(len(routes), 30)] {
			g.expect(along(net, route), algo.Reaches(algo.Capacity(net, route), best.Capacity))
		}
	}
}

func TestASharedNetworkKeepsItsSecret(t *testing.T) {
	for _, links := range []string{"S > a 15, a > D 15, S > b 9, b > D 90", "S > a 15, D > a 15"} {
		c := algotest.Parse("", links)
		g := shared(t, c.Net, c.Ends)
		start := g.Task.(challenge.Routed).Follow(nil, network.NoNode)
		shown := strings.ToLower(string(g.Figure.SVG()) + start.Sentence + start.Comparison)
		for _, tell := range []string{"best", "widest", "no route", "8.18"} {
			if strings.Contains(shown, tell) || start.State != solve.TriedOpen {
				t.Errorf("%s shows %q, and starts %s", links, tell, start.State)
			}
		}
	}
	if _, err := challenge.OfNetwork(algotest.Parse("", "S > D 1").Net, network.NoEnds()); err == nil {
		t.Error("a network without ends is a task")
	}
}

func TestALargeNetworkIsShownWhereTheRouteStands(t *testing.T) {
	net, ends, err := gen.Grid{Rows: 30, Columns: 30, Seed: 1}.Generate()
	if err != nil {
		t.Fatal(err)
	}
	g := shared(t, net, ends)
	route := algo.FewestHops(net, ends)
	f := draw(t, g.Task, challenge.TaskView{Attempt: along(net, route[:len(route)-2])}).Figure
	if !g.Brief().Local || len(f.Nodes) > 10 || f.Nodes[2].Note != "1 hop to go" {
		t.Errorf("it draws %+v", f.Nodes)
	}
}

func TestARouteThatIsNotProvenIsNotCalledSo(t *testing.T) {
	graph := reduce(t, hardFormula(t)).Build(reduction.Merged, nil)
	g := shared(t, graph.Network, graph.Ends)
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	m, err := g.Mark(ended, challenge.Attempt{})
	if err != nil || !strings.Contains(m.Solution, "found in time") {
		t.Fatalf("without time to solve: %+v, %v", m, err)
	}
	if reason := g.expect(m.Answer, true).Reason; !strings.Contains(reason, "ran out of time") {
		t.Errorf("an unproven route is marked: %s", reason)
	}
}
