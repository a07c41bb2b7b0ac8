package linedigraph

import (
	"reflect"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/render"
)

func TestThePapersFirstTreeGrowsVertexByVertex(t *testing.T) {
	s := parse(exampleLinks)
	if len(s.Growth) != 12 || s.Growth[1].Progress != "vertex 2 of 12" {
		t.Fatalf("got %+v", s.Growth)
	}
	wantWords(t, s.Growth[0].Sentence, "starts at S′→S", "S→v1 rises to 6 and S→v4 rises to 28")
	wantWords(t, s.Growth[1].Sentence, "than S→v4, so its 28 is final", "v4→v2 rises to 7.37")

	// v2→v5 first gets 5 by the direct turn, and is raised by way of the cycle before it is final.
	third := must(s.GrowthFigure(3, View{}))
	if got, want := marked(third, render.Redo), "Sv1 v2v1 v2v5"; got != want {
		t.Errorf("waiting: got %q, want %q", got, want)
	}
	wantWords(t, third.Description, "v2→v5 has 5 by way of v4→v2")
	wantWords(t, must(s.GrowthFigure(12, View{})).Description, "v2→v5 has 7.37 by way of v3→v2")

	for _, grown := range []int{-1, 0, 13} {
		_, err := s.GrowthFigure(grown, View{})
		if _, ok := fault.From(err); !ok {
			t.Errorf("move %d: got %v", grown, err)
		}
	}
}

func TestGrowthEndsInTheFirstTree(t *testing.T) {
	traces := []*Trace{mesh(300), traceOf(algotest.Clique(4)), parse("S > a 1, b > D 1")}
	for _, family := range algotest.Families() {
		traces = append(traces, traceOf(family.Case(1)))
	}
	type vertex struct {
		label, value string
		x, y         float64
	}
	vertices := func(f *render.Figure) (all []vertex) {
		for _, n := range f.Nodes {
			all = append(all, vertex{n.Label, n.Value, n.At.X, n.At.Y})
		}
		return all
	}
	for i, s := range traces {
		grown, tree := must(s.GrowthFigure(len(s.Growth), View{})), must(s.StepFigure(firstTree, View{}))
		if !reflect.DeepEqual(vertices(grown), vertices(tree)) || marked(grown, render.Redo) != "" {
			t.Errorf("trace %d: the growth ends with\n%v, but the tree has\n%v", i, vertices(grown), vertices(tree))
		}
	}
}
