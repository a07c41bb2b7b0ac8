package exact

import (
	"fmt"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/algo/algotest/reduced"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/generate"
)

// mediumCases returns that many networks of each seeded family, and as many radio meshes, all past exhaustive search.
func mediumCases(t *testing.T, count int) []algotest.Case {
	var cases []algotest.Case
	for seed := range count {
		for _, family := range algotest.Families() {
			cases = append(cases, family.Scaled(seed, 3+seed%4))
		}
		cases = append(cases, mesh(t, 120, seed))
	}
	return cases
}

func mesh(t *testing.T, nodes, seed int) algotest.Case {
	t.Helper()
	net, ends, err := generate.Geometric{Nodes: nodes, Degree: 8, Seed: uint64(seed)}.Generate()
	if err != nil {
		t.Fatal(err)
	}
	return algotest.Case{Name: fmt.Sprint("mesh, seed ", seed), Net: net, Ends: ends}
}

// unevenReduction is a hard network whose capacities all differ, so that its optimum takes several formulas to find.
func unevenReduction(t *testing.T, variables, clauses, seed int) algotest.Case {
	t.Helper()
	f, err := formula.Random(formula.Shape{Variables: variables, Clauses: clauses, Length: 3, Seed: uint64(seed)})
	if err != nil {
		t.Fatal(err)
	}
	c, err := reduced.Formula(fmt.Sprint("formula, seed ", seed), f)
	if err != nil {
		t.Fatal(err)
	}
	return c.Perturbed(uint64(seed), 0.2)
}

// agreedCapacity returns the optimum that each of some methods proves, with a route that has it.
func agreedCapacity(t *testing.T, c algotest.Case, methods ...method) float64 {
	t.Helper()
	want := prove(t, c, all).Capacity
	for _, only := range methods {
		got := prove(t, c, only)
		if got.Capacity != want || algo.Capacity(c.Net, got.Route) != want || want > 0 && !c.Net.IsSimple(got.Route, c.Ends) {
			t.Fatalf("%v\nmethod %d got %+v, want %v", c, only, got, want)
		}
	}
	return want
}

// After the first pass the methods share no rule of pruning, so each is a check on the others.
func TestTheMethodsAgreeOnMediumNetworks(t *testing.T) {
	deep, cases := 0, mediumCases(t, 200)
	for seed := range 100 {
		cases = append(cases, unevenReduction(t, 3, 6+seed%6, seed))
	}
	for _, c := range cases {
		agreedCapacity(t, c, all, branching, remembering, learning)
		deep += min(1, prove(t, c, branching).Work["branches"]/8)
	}
	if deep < len(cases)/50 {
		t.Errorf("only %d of %d networks branched eight times or more", deep, len(cases))
	}
}

// confirmWithCaDiCaL asks for a route at the optimum and just above it.
func confirmWithCaDiCaL(t *testing.T, c algotest.Case, best float64) {
	t.Helper()
	if !algotest.HasCaDiCaL() {
		t.Skip("needs cadical")
	}
	answers := map[float64]bool{best: true, best * (1 + 3*algo.Tolerance): false}
	if best == 0 {
		answers = map[float64]bool{0: false}
	}
	for z, want := range answers {
		if got, _, err := c.AskCaDiCaL(t.Context(), z); err != nil || got != want {
			t.Fatalf("%v\nwe prove %v, but at %v CaDiCaL says %v (error: %v)", c, best, z, got, err)
		}
	}
}

func TestCaDiCaLConfirmsEachOptimum(t *testing.T) {
	for _, c := range mediumCases(t, 12) {
		confirmWithCaDiCaL(t, c, agreedCapacity(t, c, all, branching, learning))
	}
	for seed := range 8 {
		c := unevenReduction(t, 7, 35, seed)
		confirmWithCaDiCaL(t, c, agreedCapacity(t, c, all, learning))
	}
}
