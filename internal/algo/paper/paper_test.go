package paper

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/fault"
)

// example is the paper's example of a line digraph, rebuilt from the numbers in its text.
var example = algotest.Parse("line digraph",
	"S > 1 6, S > 4 28, 4 > 2 10, 2 > 1 40, 1 > 6 40, 6 > 3 14, 3 > 2 40, 2 > 5 10, 5 > D 40, 3 > D 14")

func mustSolve(ctx context.Context, tb testing.TB, c algotest.Case, options Options) algo.Result {
	tb.Helper()
	result, err := Solve(ctx, c.Net, c.Ends, options)
	if err != nil {
		tb.Fatalf("%v\n%v", c, err)
	}
	return result
}

func TestAgreesWithExhaustiveSearch(t *testing.T) {
	iterated, stopped := 0, 0
	solve := func(c algotest.Case) algo.Result {
		result := mustSolve(t.Context(), t, c, Options{MaxIterations: 1000})
		iterated += min(1, result.Work["replicas"])
		if result.Status == algo.Stopped {
			stopped++
		}
		return result
	}
	algotest.CheckTable(t, solve)
	if all := algotest.CheckSeeded(t, 1000, solve); iterated < all/10 || stopped > all/100 {
		t.Errorf("of %d networks, %d needed replicas and %d were stopped", all, iterated, stopped)
	}
}

func TestReproducesThePapersTrace(t *testing.T) {
	var trace []string
	result := mustSolve(t.Context(), t, example, Options{Trace: func(s *State) {
		g := s.Graph
		names := func(vertices ...Vertex) string {
			var all []string
			for _, v := range vertices {
				if link := g.Walk([]Vertex{v}); link != nil {
					all = append(all, strings.Join(example.Net.NamesOf(link), "")+strings.Repeat("′", min(1, int(v-g.Original(v)))))
				}
			}
			return strings.Join(all, "-")
		}
		switch s.Stage {
		case Checked:
			trace = append(trace, fmt.Sprintf("path %s at %.3g", names(s.Path...), s.Tree.Value(g.Exit)))
			for _, chord := range g.Chords(s.Path) {
				trace = append(trace, "chord "+names(chord.From, chord.To))
			}
		case Picked:
			trace = append(trace, "fix "+names(s.ToFix...))
		case Replicated:
			for _, v := range append(slices.Clone(s.Replicas), s.ToFix[len(s.ToFix)-1]) {
				trace = append(trace, names(v)+" follows "+names(g.In(v)...))
			}
		case Pruned:
			trace = append(trace, "redo "+names(s.Redo...))
		}
	}})

	want := []string{
		"path S4-42-21-16-63-32-25-5D at 7.37", "chord 32-21", "chord 42-25",
		"fix 21-16-63-32",
		"16′ follows S1", "63′ follows 16′", "32 follows 63′",
		"redo 32-25-5D-16′-63′",
		"path S4-42-21-16-63-3D at 7",
	}
	if !slices.Equal(trace, want) {
		t.Errorf("trace:\n%s\nwant:\n%s", strings.Join(trace, "\n"), strings.Join(want, "\n"))
	}
	if result.Status != algo.Optimal || result.Work["iterations"] != 1 {
		t.Errorf("got %s after %d iterations", result.Status, result.Work["iterations"])
	}
}

func TestCliquesTakeMoreIterationsThanTheyHaveCycles(t *testing.T) {
	for _, want := range []struct{ k, cycles, iterations int }{{3, 5, 6}, {4, 20, 33}, {5, 84, 196}, {6, 409, 1305}} {
		c := algotest.Clique(want.k)
		result := mustSolve(t.Context(), t, c, Options{})
		algotest.Check(t, c, result)
		cycles, _ := CountCycles(c.Net, 1000)
		if result.Status != algo.Optimal || cycles != want.cycles || result.Work["iterations"] != want.iterations {
			t.Errorf("got %s with %d cycles and %d iterations, want %+v", result.Status, cycles, result.Work["iterations"], want)
		}
	}
}

func TestRepairEqualsARestartAndKeepsTheRestOfTheTree(t *testing.T) {
	repairs := 0
	var before []Vertex
	algotest.CheckSeeded(t, 100, func(c algotest.Case) algo.Result {
		return mustSolve(t.Context(), t, c, Options{MaxIterations: 40, Trace: func(s *State) {
			if s.Stage == Replicated {
				before = slices.Clone(s.Tree.parent)
			}
			if s.Stage != Repaired {
				return
			}
			repairs++
			restart := plantTree(s.Graph)
			restart.grow(t.Context(), nil)
			if !slices.Equal(s.Tree.slowest, restart.slowest) {
				t.Fatalf("%v\niteration %d: repair gives %v, a restart %v", c, s.Iteration, s.Tree.slowest, restart.slowest)
			}
			for v := range Vertex(s.Graph.Len()) {
				parent := s.Tree.Parent(v)
				if parent != before[v] && !slices.Contains(s.Redo, v) {
					t.Fatalf("%v\niteration %d: vertex %d moved, but was not to be redone", c, s.Iteration, v)
				}
				if parent != NoVertex && !slices.Contains(s.Graph.Out(parent), v) {
					t.Fatalf("%v\niteration %d: vertex %d hangs from a turn that is gone", c, s.Iteration, v)
				}
			}
		}})
	})
	if repairs < 50 {
		t.Errorf("only %d repairs were checked", repairs)
	}
}

func TestASpentBudgetStopsWithARouteAndABound(t *testing.T) {
	c := algotest.Clique(6)
	for _, budget := range []Options{{MaxIterations: 7}, {MaxGrowth: 100}} {
		result := mustSolve(t.Context(), t, c, budget)
		algotest.Check(t, c, result)
		if result.Status != algo.Stopped || result.Capacity != 5 || result.UpperBound != algo.TurnCapacity(10, 100) {
			t.Errorf("%+v: got %+v", budget, result)
		}
	}
	if result := mustSolve(t.Context(), t, algotest.Clique(3), Options{MaxIterations: 6}); result.Status != algo.Optimal {
		t.Errorf("a budget that is just enough gives %s", result.Status)
	}
	algotest.CheckSeeded(t, 200, func(c algotest.Case) algo.Result {
		return mustSolve(t.Context(), t, c, Options{MaxIterations: 1})
	})
}

func TestCancellingAtAnyStageStopsWithARouteAndABound(t *testing.T) {
	c := algotest.Clique(4)
	for stage := Built; stage <= Repaired; stage++ {
		ctx, cancel := context.WithCancel(t.Context())
		result := mustSolve(ctx, t, c, Options{Trace: func(s *State) {
			if s.Stage == stage {
				cancel()
			}
		}})
		cancel()
		algotest.Check(t, c, result)
		if result.Status != algo.Stopped || result.Route == nil || result.Work["iterations"] > 2 {
			t.Errorf("cancelled at stage %d: got %+v", stage, result)
		}
	}
}

func TestProgressStartsWithTheFirstRoute(t *testing.T) {
	var reports []algo.Result
	mustSolve(t.Context(), t, example, Options{Progress: func(r algo.Result) { reports = append(reports, r) }})
	if len(reports) != 1 || reports[0].Capacity != 5 {
		t.Fatalf("got %+v, want one report with the first walk's shortcut", reports)
	}
	algotest.Check(t, example, reports[0])
}

func TestALineDigraphPastTheLimitIsRefusedBeforeItIsBuilt(t *testing.T) {
	const turns = 15
	if got := mustSolve(t.Context(), t, example, Options{MaxTurns: turns}).Work["turns"]; got != turns {
		t.Errorf("got %d turns, want %d", got, turns)
	}
	if _, err := Solve(t.Context(), example.Net, example.Ends, Options{MaxTurns: turns - 1}); err == nil {
		t.Error("one turn past the limit is accepted")
	}

	// This star's line digraph would take 20 GB, and its size overflows 32 bits.
	var spokes strings.Builder
	for i := range 50_000 {
		fmt.Fprintf(&spokes, "S = %d 1, ", i)
	}
	star := algotest.Parse("star", spokes.String()+"S > D 1")
	_, err := Solve(t.Context(), star.Net, star.Ends, Options{})
	if f, ok := fault.From(err); !ok || f.Kind != fault.TooLarge || !strings.Contains(f.Message, "2,500,150,002 turns") {
		t.Errorf("got %v", err)
	}
}
