package solve

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/exact"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/formula"
)

// tryByName picks nodes by their names in files.
func tryByName(r *reduction.Reduction, stage reduction.Stage, names string) *TriedFormula {
	trial := NewFormulaTrial(r, stage)
	tried := trial.Judge(nil, NoPick)
	for name := range strings.FieldsSeq(names) {
		graph := trial.graph
		if graph.Network.Lookup(name) < 0 {
			graph = r.Build(reduction.Gadgets, nil)
		}
		tried = trial.Judge(tried.Hops, r.Number(graph.Vertices[graph.Network.Lookup(name)]))
	}
	return tried
}

func TestATriedFormulaRouteInWords(t *testing.T) {
	r := reduced(t, paperFormula, 1)
	for _, c := range []struct {
		stage       reduction.Stage
		picks, want string
	}{
		{reduction.Gadgets, "", "open at t₁ [] |Pick a literal of C₁"},
		{reduction.Gadgets, "v11", "open at t₂ [x₁=false] |"},
		{reduction.Gadgets, "v11 v22", "dead-end at v₂₂ [x₁=false] |¬x₁ in C₁ and x₁ in C₂ are a forbidden pair: x₁ cannot be both"},
		{reduction.Gadgets, "v11 v22 v22", "open at t₂"},
		{reduction.Gadgets, "v11 v21 v12", "it must first take a literal of C₃"},
		{reduction.Gadgets, "v11 v21 v11", "open at t₁ []"},
		{reduction.Gadgets, "v11 v21 v32 t2", "open at t₂"},
		{reduction.Split, "v12_23 v22_31 v32", "arrived at D [x₂=true x₁=true x₃=true] |The route takes a true literal in every clause, so it satisfies the formula. It leaves 2 variables free.||"},
		{reduction.Padded, "v13 b22_31 v31", "dead-end at v₃₁,₂₂"},
		{reduction.Merged, "f11_22", "open at f₁₁,₂₂ [x₁=false] Z|¬x₁ in C₁ shares f₁₁,₂₂ with x₁ in C₂."},
		{reduction.Merged, "v12 b23_12", "open at t₃ [x₂=true] 0.75 Z|The jump ahead from C₁ to C₂ puts f₁₂,₂₃ between two weak links"},
		{reduction.Merged, "v12 b23_12 v32", "Cheating does not pay.|That is less than the target Z.|"},
		{reduction.Merged, "v13 v23 b12_23", "dead-end at out₁₂,₂₃ [x₃=true x₂=false] |Stuck: after the jump back, the only way on is through r₁"},
		{reduction.Merged, "v13 v23 b12_23 r1", "|A route passes no node twice"},
		{reduction.Merged, "v11 r1 f11_22", "Stuck: x₁ in C₂ needs f₁₁,₂₂, which the route has passed for ¬x₁ in C₁."},
		{reduction.Merged, "v11 t2 v21 v32", "The best route passes no f-node, and carries 1.5 Z."},
		{reduction.Merged, "v13 v21 v32", "no route carries more"},
	} {
		tried := tryByName(r, c.stage, c.picks)
		var values []string
		for _, v := range tried.Values {
			values = append(values, fmt.Sprintf("%s=%v", v.Text, v.Value))
		}
		got := fmt.Sprintf("%s at %s %v %s|%s|%s|%s", tried.State, tried.Nodes[len(tried.Nodes)-1].Title, values, tried.CapacityText, tried.Sentence, tried.Comparison, tried.Refusal)
		if !strings.Contains(got, c.want) {
			t.Errorf("%s, %q gives\n%s\nwant\n%s", c.stage, c.picks, got, c.want)
		}
	}
}

func TestATriedFormulaRouteEndsWhereItsStageHasNoWay(t *testing.T) {
	r := reduced(t, paperFormula, 1)
	jump := tryByName(r, reduction.Merged, "v12 b23_12 v32").Hops
	if got := NewFormulaTrial(r, reduction.Split).Judge(jump, NoPick); len(got.Hops) != 1 || got.Refusal == "" {
		t.Errorf("a jump gives %+v", got)
	}
	if got := tryByName(reduced(t, "a & ()", 1), reduction.Gadgets, "v11"); got.State != TriedDeadEnd || !strings.Contains(got.Sentence, "C₂ is empty") {
		t.Errorf("an empty clause gives %+v", got)
	}
	if got := tryByName(reduced(t, "p cnf 0 0", 1), reduction.Merged, ""); !got.Satisfies {
		t.Errorf("no clauses give %+v", got)
	}
}

// allEnds makes every choice in turn, and returns the routes that cannot go on.
func allEnds(trial *FormulaTrial, hops []Hop) []*TriedFormula {
	tried := trial.Judge(hops, NoPick)
	if len(tried.Next) == 0 {
		return []*TriedFormula{tried}
	}
	var ends []*TriedFormula
	for _, next := range tried.Next {
		ends = append(ends, allEnds(trial, trial.Judge(hops, int(next.ID)).Hops)...)
	}
	return ends
}

func TestTriedFormulaRoutesAgreeWithTheSolver(t *testing.T) {
	satisfiable := map[bool]int{}
	for seed := range uint64(60) {
		f, err := formula.Random(formula.Shape{Variables: 2 + int(seed%2), Clauses: 3 + int(seed%3), Length: 1 + int(seed%5+1)/2%2, Seed: seed})
		if err != nil {
			t.Fatal(err)
		}
		r := reduced(t, f.String(), 0.1)
		merged := NewFormulaTrial(r, reduction.Merged)
		best := exact.Solve(t.Context(), merged.graph.Network, merged.graph.Ends, exact.Options{})
		satisfiable[algo.Reaches(best.Capacity, r.Z)]++
		hops, err := HopsOfPath(r, merged.graph.PathOf(best.Route))
		if got := merged.Judge(hops, NoPick); err != nil || !slices.Equal(got.Route, best.Route) {
			t.Fatalf("%s: the solver's route is followed as %+v, %v", f, got, err)
		}
		for _, stage := range reduction.Stages() {
			ends := allEnds(NewFormulaTrial(r, stage), nil)
			if slices.ContainsFunc(ends, func(e *TriedFormula) bool { return e.Satisfies }) != algo.Reaches(best.Capacity, r.Z) {
				t.Fatalf("%s: %s disagrees with the solver's %v", f, stage, best.Capacity)
			}
			for _, end := range ends {
				if problem := misjudged(r, stage, end, best.Capacity); problem != "" {
					t.Fatalf("%s, %s: %s: %+v", f, stage, problem, end)
				}
			}
		}
	}
	if satisfiable[true] < 10 || satisfiable[false] < 10 {
		t.Errorf("the formulas are one-sided: %v", satisfiable)
	}
}

func misjudged(r *reduction.Reduction, stage reduction.Stage, end *TriedFormula, best float64) string {
	values := make(formula.Assignment, len(r.Formula.Names))
	for _, v := range end.Values {
		values[v.Variable] = v.Value
	}
	arrived := end.State == TriedArrived
	switch {
	case end.Satisfies && r.Formula.Falsified(values) != nil:
		return "its values fail a clause"
	case end.Satisfies && !NewFormulaTrial(r, reduction.Gadgets).Judge(end.Hops, NoPick).Satisfies:
		return "it fails at the first stage"
	case stage != reduction.Merged && arrived != (end.Clash == nil):
		return "it is stuck without a pair"
	case stage != reduction.Merged:
	case end.Satisfies != (arrived && algo.Reaches(end.Capacity, r.Z)):
		return "reaching Z is not satisfying"
	case arrived && !algo.Reaches(best, end.Capacity):
		return "it beats the solver"
	case end.IsBest != (end.Satisfies && algo.Reaches(end.Capacity, best)):
		return "it is wrongly compared with the best"
	}
	return ""
}
