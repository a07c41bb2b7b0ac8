package turns

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/algo/algotest/reduced"
	"github.com/hdroute/hdroute/internal/algo/internal/sat"
	"github.com/hdroute/hdroute/internal/algo/internal/work"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/network"
)

func slowestTurn(net *network.Network, route network.Route) float64 {
	if i := algo.Bottleneck(net, route); i >= 0 {
		return net.Link(route[i]).Time() + net.Link(route[i+1]).Time()
	}
	return net.Link(route[0]).Time()
}

func withoutCycles(net *network.Network, walk network.Route) (route network.Route) {
	for _, id := range walk {
		if i := slices.IndexFunc(route, func(e network.LinkID) bool { return net.Link(e).From == net.Link(id).From }); i >= 0 {
			route = route[:i]
		}
		route = append(route, id)
	}
	return route
}

// The question must flip exactly at the best route's time, with ladders everywhere, somewhere and nowhere.
func TestQuestionAgreesWithExhaustiveSearch(t *testing.T) {
	algotest.CheckSeeded(t, 500, func(c algotest.Case) algo.Result {
		best := algo.Exhaustive(t.Context(), c.Net, c.Ends)
		answers := map[float64]bool{math.MaxFloat64: best.Route != nil}
		if best.Route != nil {
			time := slowestTurn(c.Net, best.Route)
			answers[time], answers[time*1.3], answers[time*(1-1e-14)] = true, true, false
		}
		for ceiling, want := range answers {
			for _, turnsPerLink := range []int{0, 1, 100} {
				q := ask(graph{net: c.Net, ends: c.Ends, ceiling: ceiling, meter: new(work.Meter), turnsPerLink: turnsPerLink})
				solver, verdict := sat.New(&q.Formula, q.meter), sat.Unknown
				for verdict == sat.Unknown {
					verdict = solver.Run()
				}
				if (verdict == sat.Satisfiable) != want {
					t.Fatalf("%v\nceiling %v, %d turns a link: want %v", c, ceiling, turnsPerLink, want)
				}
				if !want {
					continue
				}
				if route := withoutCycles(c.Net, q.Walk(solver.Holds)); !c.Net.IsSimple(route, c.Ends) || slowestTurn(c.Net, route) > ceiling {
					t.Fatalf("%v\nceiling %v: got %v", c, ceiling, c.Net.NamesOf(route))
				}
			}
		}
		return best
	})
}

func TestPruningRemovesEveryCycleOfAReducedFormula(t *testing.T) {
	f, err := formula.Random(formula.Shape{Variables: 10, Clauses: 40, Length: 3, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	c, err := reduced.Formula("random", f)
	if err != nil {
		t.Fatal(err)
	}
	q := Ask(c.Net, c.Ends, 1.1, new(work.Meter))
	variables := map[sat.Lit]bool{}
	for v, on := range q.onCycles() {
		if on {
			t.Fatalf("vertex %d is on a cycle", v)
		}
		variables[q.chosen[v]] = true
	}
	if want := 1 + 3*40; len(variables) != want {
		t.Errorf("got %d variables, want %d: one for what is forced, and one for each literal of each clause", len(variables), want)
	}
}

func randomGraph(seed uint64) graph {
	random := rand.New(rand.NewPCG(seed, 0))
	g := graph{vertices: 2 + random.IntN(20), meter: new(work.Meter)}
	for range 2 * g.vertices {
		if e := (edge{vertex(random.IntN(g.vertices)), vertex(random.IntN(g.vertices))}); e.from != e.to && e.to != start {
			g.edges = append(g.edges, e)
		}
	}
	g.index()
	g.before = findDominators(start, g.next, g.prev, g.vertices, g.meter)
	g.after = findDominators(finish, g.prev, g.next, g.vertices, g.meter)
	return g
}

// spread marks all that the marked vertices reach without entering one vertex.
func spread(g graph, reached []bool, avoided vertex) {
	for range g.vertices {
		for _, e := range g.edges {
			reached[e.to] = reached[e.to] || reached[e.from] && e.to != avoided
		}
	}
}

func TestVerticesOnCyclesAreThoseThatReachThemselves(t *testing.T) {
	for seed := range uint64(2000) {
		g := randomGraph(seed)
		for v, on := range g.onCycles() {
			reached := make([]bool, g.vertices)
			for _, w := range g.next.of(vertex(v)) {
				reached[w] = true
			}
			if spread(g, reached, noVertex); on != (reached[v] && g.live(vertex(v))) {
				t.Fatalf("edges %v: %d is on a cycle: %v", g.edges, v, on)
			}
		}
	}
}

func TestDominatorsAreTheVerticesWhoseRemovalCuts(t *testing.T) {
	for seed := range uint64(2000) {
		g := randomGraph(seed)
		tree := g.before
		for removed := range vertex(g.vertices) {
			reached := make([]bool, g.vertices)
			reached[start] = removed != start
			spread(g, reached, removed)
			for v := range vertex(g.vertices) {
				if reached[v] != (tree.reaches(v) && !tree.dominates(removed, v)) {
					t.Fatalf("edges %v: without %d, %d is reached: %v", g.edges, removed, v, reached[v])
				}
			}
		}
	}
}
