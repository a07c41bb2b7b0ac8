package linedigraph

import (
	"math"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
)

func TestStepsOnCablesAndRadiosEndInTheBestRoute(t *testing.T) {
	for seed := range 1000 {
		var c algotest.Case
		c.Net, c.Ends = algotest.Mixed(seed)
		s, want := must(RecordUpTo(t.Context(), c.Net, c.Ends, 0, -1)), algotest.BestByDefinition(c.Net, c.Ends)
		if got := s.Best.Capacity; s.Status != algo.Stopped && math.Abs(got-want) > 1e-9*want {
			t.Fatalf("%v\nthe steps end with %v, but the best route carries %v", c, got, want)
		}
		if seed%50 > 0 {
			continue
		}
		last := len(s.Steps) - 1
		must(s.WalkFigure(last, View{Upright: true})).SVG()
		for _, f := range []*render.Figure{s.LineFigure(View{}), must(s.StepFigure(last, View{}))} {
			seen := map[string]bool{}
			for _, n := range f.Nodes {
				if seen[n.Label] {
					t.Fatalf("%v\ntwo vertices are called %s", c, n.Label)
				}
				seen[n.Label] = n.Label != ""
			}
		}
	}
}

func TestParallelLinksAreToldApart(t *testing.T) {
	var b network.Builder
	source, relay, destination := b.AddNode("S"), b.AddNode("a"), b.AddNode("D")
	b.AddLink(source, relay, 30)
	b.AddLinkOn(source, relay, 20, network.Medium{Cable: true})
	b.AddLink(relay, destination, 30)
	s := traceOf(algotest.Case{Net: b.Build(), Ends: network.Ends{Source: source, Destination: destination}})

	wantWords(t, s.Steps[len(s.Steps)-1].Sentence, "S – a (cable) – D", "capacity 20.")
	f := s.LineFigure(View{})
	wantWords(t, marked(f, render.Best), "Sa (cable)>aD")
	wantWords(t, f.Caption, "as much as its slower link")
	wantWords(t, f.Edges[1].Tooltip, "20 in and 30 out run at once and give 20")
}
