package challenge_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/challenge"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/solve"
)

func countModels(f *formula.Formula) (count int) {
	for bits := range 1 << len(f.Names) {
		values := make(formula.Assignment, len(f.Names))
		for v := range values {
			values[v] = bits>>v&1 == 1
		}
		if len(f.Falsified(values)) == 0 {
			count++
		}
	}
	return count
}

func reduce(t *testing.T, f *formula.Formula) *reduction.Reduction {
	t.Helper()
	r, err := reduction.New(f, reduction.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestFormulasHaveOneSolutionOrJustNone(t *testing.T) {
	unsatisfiable := 0
	eachTask(t, "formula", 30, func(t *testing.T, g generated) {
		f, models := g.Formula, countModels(g.Formula)
		if models > 1 || len(f.Clauses) != g.level+3 {
			t.Fatalf("%v has %d models", f, models)
		}
		for i := range f.Clauses {
			if countModels(&formula.Formula{Names: f.Names, Clauses: slices.Delete(slices.Clone(f.Clauses), i, i+1)}) == 0 {
				t.Errorf("%v does not need clause %d", f, i)
			}
		}
		m := g.expect(challenge.Attempt{Impossible: true}, models == 0)
		if models == 0 {
			unsatisfiable++
			if !strings.Contains(m.Solution, "has no literal left") {
				t.Errorf("%v has no short proof: %s", f, m.Solution)
			}
		}
		r := reduce(t, f)
		graph := r.Build(reduction.Merged, nil)
		for _, route := range ways(graph.Network, graph.Ends, 0) {
			hops, err := solve.HopsOfPath(r, graph.PathOf(route))
			if err != nil {
				t.Fatal(err)
			}
			g.expect(challenge.Attempt{Hops: hops}, algo.Reaches(algo.Capacity(graph.Network, route), r.Z))
		}
	})
	if unsatisfiable < 20 || unsatisfiable > 40 {
		t.Errorf("%d of 90 are unsatisfiable", unsatisfiable)
	}
}

func TestASharedFormulaIsRefutedInWords(t *testing.T) {
	for text, want := range map[string]string{
		"a & (!a | b) & !b":                         "No route reaches Z. C₁ needs a, C₂ needs b, and then C₃ has no literal left.",
		"(a | b) & (a | !b) & (!a | c) & (!a | !c)": "No route reaches Z. If a is true, C₃ needs c, and then C₄ has no literal left. If a is false, C₁ needs b, and then C₂ has no literal left.",
		"p cnf 1 2\n1 0\n0\n":                       "No route reaches Z. C₂ has no literal left.",
	} {
		f, err := formula.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		task := challenge.OfFormula(reduce(t, f))
		draw(t, task, challenge.TaskView{})
		if m := mark(t, task, challenge.Attempt{Impossible: true}); m.Grade != challenge.Right || m.Reason != want {
			t.Errorf("%q is marked %s: %s", text, m.Grade, m.Reason)
		}
	}
}

func hardFormula(t *testing.T) *formula.Formula {
	t.Helper()
	f, err := formula.Random(formula.Shape{Variables: 20, Clauses: 91, Length: 3, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestALargeFormulaIsShownAClauseAtATime(t *testing.T) {
	task := challenge.OfFormula(reduce(t, hardFormula(t))).(challenge.Routed)
	tried := task.Follow(nil, network.NoNode)
	for range 40 {
		svg := string(draw(t, task, challenge.TaskView{Attempt: challenge.Attempt{Hops: tried.Hops}}).Figure.SVG())
		if len(tried.Next) == 0 {
			break
		}
		if key := render.Key("vertex", tried.Next[0].ID); !strings.Contains(svg, key+" ") && !strings.Contains(svg, key+`"`) {
			t.Fatalf("after %v the picture lacks %s", tried.Hops, tried.Next[0].Name)
		}
		tried = task.Follow(append(tried.Hops, tried.Next[0].Hop), network.NoNode)
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if m, err := task.Mark(ended, challenge.Attempt{Impossible: true}); err != nil || m.Grade != challenge.Ungraded {
		t.Errorf("without time to solve: %+v, %v", m, err)
	}
}
