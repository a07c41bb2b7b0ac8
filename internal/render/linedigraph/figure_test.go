package linedigraph

import (
	"bytes"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/generate"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/graphviz"
)

func TestMain(m *testing.M) {
	graphviz.ServeIfChild()
	os.Exit(m.Run())
}

func mesh(nodes int) *Trace {
	net, ends, err := generate.Geometric{Nodes: nodes, Seed: 3}.Generate()
	return traceOf(must(algotest.Case{Net: net, Ends: ends}, err))
}

// marked lists the visible nodes and edges that have a role, in order of their names.
func marked(f *render.Figure, role render.Role) string {
	var names []string
	for _, n := range f.Nodes {
		if !n.Hidden && (n.Role == role || n.Ring == role) {
			names = append(names, n.Label)
		}
	}
	for _, e := range f.Edges {
		if !e.Hidden && e.Role == role {
			names = append(names, f.Nodes[e.From].Label+">"+f.Nodes[e.To].Label)
		}
	}
	slices.Sort(names)
	return strings.ReplaceAll(strings.Join(names, " "), "→", "")
}

func TestThePapersExampleInPictures(t *testing.T) {
	s := parse(exampleLinks)
	step := func(i int) *render.Figure { return must(s.StepFigure(i, View{})) }
	line, walk := s.LineFigure(View{}), must(s.WalkFigure(3, View{}))
	for i, c := range []struct {
		figure *render.Figure
		role   render.Role
		want   string
	}{
		{line, render.End, "DD′ S′S"},
		{line, render.Forbidden, "v3v2>v2v1 v4v2>v2v5"},
		{line, render.Replica, ""},
		{step(1), render.Tree, "S′S>Sv1 v6v3>v3D"},
		{step(2), render.Forbidden, "v3v2>v2v1 v4v2>v2v5"},
		{step(3), render.Subpath, "v1v6>v6v3 v2v1>v1v6 v6v3>v3v2"},
		{step(3), render.Replica, ""},
		{step(4), render.Replica, "(v1v6)′ (v1v6)′>(v6v3)′ (v6v3)′ (v6v3)′>v3v2 Sv1>(v1v6)′"},
		{step(4), render.Removed, "v6v3>v3v2"},
		{step(5), render.Redo, "(v1v6)′ (v6v3)′ DD′ v2v5 v3v2 v5D"},
		{step(7), render.Best, "S′S>Sv4 Sv4>v4v2 v1v6>v6v3 v2v1>v1v6 v3D>DD′ v4v2>v2v1 v6v3>v3D"},
		{walk, render.Forbidden, "v2"},
		{walk, render.Subpath, "v1>v6 v2>v1 v3>v2 v6>v3"},
		{walk, render.Best, ""},
	} {
		if got := marked(c.figure, c.role); got != c.want {
			t.Errorf("case %d, %s: got %q, want %q", i, c.role, got, c.want)
		}
	}
	if len(line.Nodes) != 12 || len(line.Edges) != 15 {
		t.Errorf("the line digraph has %d vertices and %d turns, want 12 and 15", len(line.Nodes), len(line.Edges))
	}
	wantWords(t, step(7).Description, "v3→v2 has 5.22 by way of (v6→v3)′")
}

func TestGraphvizKeepsVerticesStillBetweenSteps(t *testing.T) {
	runner, s := graphviz.New(graphviz.Options{}), parse(exampleLinks)
	frame := regexp.MustCompile(`viewBox="[^"]*"|class="graph" transform="[^"]*"`)
	shape := regexp.MustCompile(`(?s)<rect ([^>]*) class="shape.*?<text[^>]*>([^<]+)`)
	places := map[string]string{}
	for step := range 8 {
		svg := string(must(runner.SVG(t.Context(), must(s.StepFigure(step, View{})))))
		found := append(shape.FindAllStringSubmatch(svg, -1), []string{"", strings.Join(frame.FindAllString(svg, -1), " "), "frame"})
		for _, match := range found {
			place, name := match[1], match[2]
			if before, seen := places[name]; seen && before != place {
				t.Errorf("step %d: %s moved from %s to %s", step, name, before, place)
			}
			places[name] = place
		}
	}
	if len(places) != 15 {
		t.Errorf("found %d places, want 14 vertices and the frame", len(places))
	}
}

func TestExcerptsKeepVerticesStillAndApart(t *testing.T) {
	for name, s := range map[string]*Trace{"clique": traceOf(algotest.Clique(4)), "mesh": mesh(300)} {
		var before map[string]network.Point
		kept := 0
		for step := range min(len(s.Steps), 18) {
			f := must(s.StepFigure(step, View{}))
			wantWords(t, f.Caption, "Too large to read whole")
			now, taken := map[string]network.Point{}, map[network.Point]bool{}
			for _, n := range f.Nodes {
				if at, seen := before[n.Label]; seen && !n.Hidden {
					if kept++; at != n.At {
						t.Fatalf("%s, step %d: %s moved from %v to %v", name, step, n.Label, at, n.At)
					}
				}
				if taken[n.At] {
					t.Fatalf("%s, step %d: %s lies on another vertex", name, step, n.Label)
				}
				now[n.Label], taken[n.At] = n.At, true
			}
			before = now
		}
		if kept < 200 {
			t.Errorf("%s: only %d places were compared", name, kept)
		}
	}
}

// The command line draws from a shorter search than the playground does, and must get the same pictures.
func TestSeededPicturesAgreeWithTheTrace(t *testing.T) {
	for _, family := range algotest.Families() {
		for seed := range 4 {
			c := family.Case(seed)
			s := traceOf(c)
			steps := s.Steps
			for _, i := range []int{0, len(steps) / 2, max(len(steps)-4, 0), len(steps) - 1} {
				f, walk := must(s.StepFigure(i, View{})), must(s.WalkFigure(i, View{}))
				short := must(RecordUpTo(t.Context(), c.Net, c.Ends, 0, i))
				if !reflect.DeepEqual(f, must(short.StepFigure(i, View{}))) || !reflect.DeepEqual(walk, must(short.WalkFigure(i, View{}))) ||
					i == 0 && !bytes.Equal(s.LineFigure(View{}).SVG(), short.LineFigure(View{}).SVG()) {
					t.Fatalf("%v\nstep %d looks different after a shorter search", c, i)
				}
				cut := steps[i].Line == LineCut || strings.HasPrefix(steps[i].Title, "Prune")
				if !strings.HasPrefix(f.Description, steps[i].Sentence) || cut && (marked(f, render.Removed) == "" || marked(walk, render.Subpath) == "") {
					t.Fatalf("%v\nstep %d is %q, but its picture shows %q", c, i, steps[i].Sentence, f.Description)
				}
			}
		}
	}
}

func TestALongPathIsShortenedAndSaysSo(t *testing.T) {
	f := mesh(300).LineFigure(View{})
	gaps := slices.ContainsFunc(f.Edges, func(e render.Edge) bool { return strings.HasSuffix(e.Label, " more") })
	if len(f.Nodes) > maxShown+2 || !gaps || marked(f, render.Forbidden) == "" {
		t.Errorf("got %d nodes, gaps: %v, chords: %q", len(f.Nodes), gaps, marked(f, render.Forbidden))
	}
	wantWords(t, f.Caption, "path and its surroundings")
}

func TestAMiddlingDigraphIsWholeUnlessKeptNearThePath(t *testing.T) {
	s := traceOf(algotest.Clique(8))
	whole, network := s.LineFigure(View{}), must(s.WalkFigure(2, View{}))
	if len(whole.Edges) != s.recorded.size || len(network.Nodes) != 10 || !s.Expandable {
		t.Errorf("drew %d of %d turns and %d of 10 nodes", len(whole.Edges), s.recorded.size, len(network.Nodes))
	}
	near := s.LineFigure(View{NearPath: true})
	wantWords(t, near.Caption, "path and its surroundings")
	if marked(near, render.Forbidden) != marked(whole, render.Forbidden) {
		t.Errorf("the chords are %s near the path, but %s in the whole", marked(near, render.Forbidden), marked(whole, render.Forbidden))
	}
}

// BenchmarkSteps compares recording a search with drawing one of its steps, taken out of order.
func BenchmarkSteps(b *testing.B) {
	for name, record := range map[string]func() *Trace{
		"paper":    func() *Trace { return parse(exampleLinks) },
		"clique4":  func() *Trace { return traceOf(algotest.Clique(4)) },
		"clique12": func() *Trace { return traceOf(algotest.Clique(12)) },
		"mesh12":   func() *Trace { return mesh(12) },
		"mesh1500": func() *Trace { return mesh(1500) },
	} {
		trace := record()
		b.Run(name+"/record", func(b *testing.B) {
			for b.Loop() {
				record()
			}
		})
		b.Run(name+"/step", func(b *testing.B) {
			for i := 0; b.Loop(); i += 37 {
				must(trace.StepFigure(i%len(trace.Steps), View{})).SVG()
			}
		})
	}
}
