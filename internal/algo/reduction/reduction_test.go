package reduction

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/formula"
)

const runningExample = "(!x1 | x2 | x3) & (x4 | x1 | !x2) & (!x1 | x3 | !x5)"

func reduce(t *testing.T, text string, o Options) *Reduction {
	t.Helper()
	f, err := formula.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	r, err := New(f, o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*b }

func sizeOf(g *Graph) Size { return Size{len(g.Network.Nodes()), len(g.Network.Links())} }

func TestRunningExample(t *testing.T) {
	r := reduce(t, runningExample, Options{})
	if want := []Pair{{Place{0, 0}, Place{1, 1}}, {Place{0, 1}, Place{1, 2}}, {Place{1, 1}, Place{2, 0}}}; !slices.Equal(r.Pairs, want) {
		t.Errorf("pairs = %v, want %v", r.Pairs, want)
	}
	for stage, want := range map[Stage]Size{Gadgets: {17, 22}, Split: {18, 23}, Padded: {30, 35}, Merged: {27, 35}} {
		if got := sizeOf(r.Build(stage, nil)); got != want {
			t.Errorf("%s has %v, want %v", stage, got, want)
		}
	}
	g := r.Build(Merged, nil)
	if best := algo.Exhaustive(t.Context(), g.Network, g.Ends); !near(best.Capacity, 1.5) {
		t.Errorf("best route = %v, want 1.5", best.Capacity)
	}
}

func TestChainsHaveThePapersNames(t *testing.T) {
	r := reduce(t, runningExample, Options{})
	for stage, want := range map[Stage]string{
		Gadgets: "v22 r2",
		Split:   "v22_11 v22_31 r2",
		Padded:  "a22_11 v22_11 b22_11 a22_31 v22_31 b22_31 r2",
		Merged:  "a22_11 f11_22 b22_11 a22_31 f22_31 b22_31 r2",
	} {
		var names []string
		for _, edge := range r.ChainEdges(stage, Place{1, 1}) {
			names = append(names, r.Name(edge.To))
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("%s: %s, want %s", stage, got, want)
		}
	}
	if got := r.Label(r.Middle(Merged, Place{1, 1}, 0)); got != "f₁₁,₂₂" {
		t.Errorf("label = %s", got)
	}
}

func TestNamesStayApartPastNineClauses(t *testing.T) {
	r := reduce(t, "(a|b|c|d|e|f|g|h|i|j|k)"+strings.Repeat(" & (z)", 10), Options{})
	g := r.Build(Gadgets, nil)
	if sizeOf(g) != r.Size(Gadgets) || g.Network.Lookup("v1.11") < 0 || g.Network.Lookup("v11.1") < 0 {
		t.Errorf("v1.11 and v11.1 are not two nodes of %v", g.Network.Nodes())
	}
}

func TestOppositesInsideOneClauseAreNoPair(t *testing.T) {
	if r := reduce(t, "(a | !a) & (b)", Options{}); len(r.Pairs) != 0 {
		t.Errorf("pairs = %v", r.Pairs)
	}
}

func TestAnEmptyClauseLeavesNoRoute(t *testing.T) {
	g := reduce(t, "(a) & () & (b)", Options{}).Build(Merged, nil)
	if got := algo.Exhaustive(t.Context(), g.Network, g.Ends).Status; got != algo.NoRoute {
		t.Errorf("status = %s", got)
	}
}

func TestFourTurns(t *testing.T) {
	r := reduce(t, runningExample, Options{Z: 2})
	want := []struct {
		from, to string
		capacity float64
		ruling   Ruling
	}{
		{"a11_22", "b11_22", 2, Allowed},
		{"a22_11", "b22_11", 2, Allowed},
		{"a11_22", "b22_11", 1.5, TooSlow},
		{"a22_11", "b11_22", 3, Revisits},
	}
	for i, turn := range r.Turns(0) {
		if w := want[i]; r.Name(turn.In.From) != w.from || r.Name(turn.Out.To) != w.to || !near(turn.Capacity, w.capacity) || turn.Ruling != w.ruling {
			t.Errorf("turn %d = %+v, want %+v", i, turn, w)
		}
	}
}

func TestRefusals(t *testing.T) {
	f := reduce(t, runningExample, Options{MaxLinks: 35}).Formula
	for _, o := range []Options{{MaxLinks: 34}, {Z: -1}, {Z: math.NaN()}, {Z: math.Inf(1)}, {Epsilon: 1}, {Epsilon: -0.5}} {
		if _, err := New(f, o); !isFault(err) {
			t.Errorf("%+v: got %v", o, err)
		}
	}
	if _, err := ParseStage("final"); !isFault(err) {
		t.Errorf("stage: got %v", err)
	}
}

func isFault(err error) bool {
	_, ok := fault.From(err)
	return ok
}

func TestAQuadraticFormulaIsRefusedBeforeItIsBuilt(t *testing.T) {
	f, err := formula.Parse(strings.Repeat("1 0 -1 0\n", 100_000))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := New(f, Options{}); err == nil || !strings.Contains(err.Error(), "10,000,000,000 forbidden pairs") {
		t.Errorf("got %v", err)
	}
}
