package gadgets

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/render"
)

const runningExample = "(!x1 | x2 | x3) & (x4 | x1 | !x2) & (!x1 | x3 | !x5)"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func reduce(text string) *reduction.Reduction {
	return must(reduction.New(must(formula.Parse(text)), reduction.Options{}))
}

func random(variables, clauses int, seed uint64) *reduction.Reduction {
	return reduce(must(formula.Random(formula.Shape{Variables: variables, Clauses: clauses, Length: 3, Seed: seed})).String())
}

func vertices(f *render.Figure) []render.Node {
	return slices.DeleteFunc(slices.Clone(f.Nodes), func(n render.Node) bool { return n.Role == render.Text })
}

func labelsWhere(f *render.Figure, wanted func(render.Node) bool) string {
	var labels []string
	for _, node := range vertices(f) {
		if wanted(node) {
			// A pad's label has no index.
			name, _, _ := strings.Cut(strings.Replace(node.Tooltip, ". ", ":", 1), ":")
			labels = append(labels, name)
		}
	}
	slices.Sort(labels)
	return strings.Join(labels, " ")
}

func samples() []*reduction.Reduction {
	all := []*reduction.Reduction{
		reduce(runningExample), reduce("a"), reduce("p cnf 0 0"), reduce("p cnf 3 1\n1 0"), reduce("a & () & !a"),
		reduce("(a | a | !a) & (!a | !a) & (b | c | d | e | f | g | h | i | j | a)"),
	}
	for seed := range uint64(6) {
		all = append(all, random(4, 4, seed), random(6, 10, seed))
	}
	return all
}

func TestAWholeFigureIsTheStagesGraph(t *testing.T) {
	for _, r := range samples() {
		for _, stage := range reduction.Stages() {
			f := must(Draw(r, View{Stage: stage}))
			want := r.Size(stage)
			if stage != reduction.Merged {
				want.Links += len(r.Pairs)
			}
			if got := (reduction.Size{Nodes: len(vertices(f)), Links: len(f.Edges)}); got != want {
				t.Errorf("%s of %s draws %v, want %v", stage, r.Formula, got, want)
			}
			for i, box := range f.Boxes {
				if box.Keys[0] != render.Key("clause", i) || i > 0 && box.Min.Y <= f.Boxes[i-1].Min.Y && box.Min.X <= f.Boxes[i-1].Max.X {
					t.Errorf("%s of %s: box %d is out of order", stage, r.Formula, i)
				}
			}
		}
	}
}

func TestTheCaptionCountsEachStageOfThePapersFormula(t *testing.T) {
	for i, want := range []string{"17 nodes, 22 links", "18 nodes, 23 links", "30 nodes, 35 links", "27 nodes, 35 links"} {
		if f := must(Draw(reduce(runningExample), View{Stage: reduction.Stages()[i]})); !strings.Contains(f.Caption, want) {
			t.Errorf("%q lacks %q", f.Caption, want)
		}
	}
}

func TestNodesKeepApartAndInTheirClausesBox(t *testing.T) {
	for _, r := range append(samples(), random(20, 91, 1)) {
		for _, focus := range []string{"", "clause:1", "clause:2", "clause:40", "variable:x2", "variable:a", "pair:1"} {
			parsed, err := ParseFocus(r, focus)
			if err != nil {
				continue
			}
			for _, stage := range reduction.Stages() {
				if problem := misplaced(must(Draw(r, View{Stage: stage, Focus: parsed})), parsed); problem != "" {
					t.Fatalf("%s, focus %q: %s in\n%s", stage, focus, problem, r.Formula)
				}
			}
		}
	}
}

func misplaced(f *render.Figure, focus Focus) string {
	nodes := vertices(f)
	for i, a := range nodes {
		for _, b := range nodes[:i] {
			if math.Abs(a.At.X-b.At.X) < (a.Width()+b.Width())/2 && math.Abs(a.At.Y-b.At.Y) < (a.Height()+b.Height())/2 {
				return fmt.Sprintf("%s overlaps %s", a.Tooltip, b.Tooltip)
			}
		}
		boxed := slices.ContainsFunc(f.Boxes, func(b render.Box) bool {
			return slices.Contains(a.Keys, b.Keys[0]) && b.Min.X < a.At.X && a.At.X < b.Max.X && b.Min.Y < a.At.Y && a.At.Y < b.Max.Y
		})
		if !boxed && a.Role == render.Plain && focus.Kind != OnPair {
			return a.Tooltip + " is outside its box"
		}
	}
	return ""
}

func TestKeysFindALiteralAndAPairAtEveryStage(t *testing.T) {
	for stage, want := range map[reduction.Stage][2]string{
		reduction.Gadgets: {"v₁₂", "v₂₂ v₃₁"},
		reduction.Split:   {"v₁₂,₂₃", "v₂₂,₃₁ v₃₁,₂₂"},
		reduction.Padded:  {"in₁₂,₂₃ out₁₂,₂₃ v₁₂,₂₃", "in₂₂,₃₁ in₃₁,₂₂ out₂₂,₃₁ out₃₁,₂₂ v₂₂,₃₁ v₃₁,₂₂"},
		reduction.Merged:  {"f₁₂,₂₃ in₁₂,₂₃ out₁₂,₂₃", "f₂₂,₃₁ in₂₂,₃₁ in₃₁,₂₂ out₂₂,₃₁ out₃₁,₂₂"},
	} {
		f := must(Draw(reduce(runningExample), View{Stage: stage}))
		for i, key := range []string{"k-literal-0-1", "k-pair-2"} {
			if got := labelsWhere(f, func(n render.Node) bool { return slices.Contains(n.Keys, key) }); got != want[i] {
				t.Errorf("%s: %s lights %s, want %s", stage, key, got, want[i])
			}
		}
	}
}

func TestARouteAndItsJumpAreDrawn(t *testing.T) {
	jump := &reduction.Path{Picks: []int{1, 1}, Jumps: []int{1}}
	f := must(Draw(reduce(runningExample), View{Stage: reduction.Merged, Route: jump}))
	if got := labelsWhere(f, func(n render.Node) bool { return n.Role == render.Best }); got != "in₁₂,₂₃ out₂₃,₁₂ r₂ r₃ t₁ t₃ v₃₂" {
		t.Errorf("the route passes %s", got)
	}
	if got := labelsWhere(f, func(n render.Node) bool { return n.Ring == render.Bottleneck }); got != "f₁₂,₂₃" {
		t.Errorf("the ring is on %s", got)
	}
	var slow []string
	for _, edge := range f.Edges {
		if edge.Role == render.Bottleneck {
			slow = append(slow, edge.Tooltip)
		}
	}
	if want := []string{"in₁₂,₂₃ → f₁₂,₂₃: 1.5 Z", "f₁₂,₂₃ → out₂₃,₁₂: 1.5 Z"}; !slices.Equal(slow, want) {
		t.Errorf("the jump is %q, want %q", slow, want)
	}
}

func TestACrowdedFigureSaysThatItLeavesNamesToTooltips(t *testing.T) {
	f := must(Draw(random(6, 16, 1), View{Stage: reduction.Padded}))
	i := slices.IndexFunc(f.Nodes, func(n render.Node) bool { return n.Size == dotSize })
	if i < 0 || !strings.HasPrefix(f.Nodes[i].Tooltip, "v₁") || !strings.HasSuffix(f.Caption, " are pads. Names are left out.") {
		t.Errorf("node %d is the first v without a name, and the caption is %q", i, f.Caption)
	}
}

var nodeLabels = regexp.MustCompile(`<g class="node (\w+)[^"]*">\n(?:<title>.*\n|<rect .*\n)*<text [^>]*>([^<]*)</text>`)

func TestNoHelperNodeLooksLikeAVariable(t *testing.T) {
	names := strings.Fields("a b f v t r in out")
	for _, clauses := range []int{3, 4, 6, 16} {
		f := must(formula.Random(formula.Shape{Variables: len(names), Clauses: clauses, Length: 3, Seed: 1}))
		f.Names = names
		r := must(reduction.New(f, reduction.Options{}))
		for _, stage := range reduction.Stages() {
			for _, view := range []View{{}, {Narrow: true}, {Focus: Focus{OnClause, 0}}, {Focus: Focus{OnVariable, 0}}, {Focus: Focus{OnPair, 0}}} {
				view.Stage = stage
				labels := nodeLabels.FindAllStringSubmatch(string(must(Draw(r, view)).SVG()), -1)
				if view.Focus.Kind == OnAll && len(labels) < 2 {
					t.Fatalf("%+v: not even S and D are found", view)
				}
				for _, label := range labels {
					if label[1] != string(render.Text) && slices.Contains(names, label[2]) {
						t.Fatalf("%d clauses, %+v: a node is called %s", clauses, view, label[2])
					}
				}
			}
		}
	}
}

// At 1280×720 the page has 880 by 500 pixels for a picture, and shrinks text to no less than 11.
func TestSixClausesFitALaptop(t *testing.T) {
	const scale = 11.0 / fontSize
	for seed := range uint64(20) {
		for _, stage := range reduction.Stages() {
			f := must(Draw(random(5, 6, seed), View{Stage: stage}))
			if width, height := f.Extent().Size.X+render.NodeSize, f.Boxes[5].Max.Y; scale*width > 880 || scale*height > 500 {
				t.Errorf("seed %d: %s is %v by %v", seed, stage, width, height)
			}
		}
	}
}

func TestLargeFormulasGetAnOverview(t *testing.T) {
	f := must(Draw(random(20, 91, 1), View{Stage: reduction.Merged}))
	if len(f.Boxes) != 91 || !strings.HasPrefix(f.Caption, "Overview of G•") {
		t.Errorf("%d boxes, %s", len(f.Boxes), f.Caption)
	}
	f = must(Draw(random(500, 2000, 1), View{Stage: reduction.Merged, Route: &reduction.Path{}, Blocked: []int{1500}}))
	if !slices.ContainsFunc(f.Boxes, func(b render.Box) bool { return b.Role == render.Bottleneck }) || !strings.Contains(f.Caption, "Only clauses 1481 to") {
		t.Errorf("the blocked clause is not shown: %s", f.Caption)
	}
	f = must(Draw(random(3, 91, 1), View{Stage: reduction.Merged, Focus: Focus{OnVariable, 0}}))
	if !strings.Contains(f.Caption, "past the limit") {
		t.Errorf("a crowded variable gives: %s", f.Caption)
	}
	if _, err := Draw(reduce(strings.Repeat("a | ", 2000)+"a"), View{Stage: reduction.Merged}); err == nil {
		t.Error("a clause of 2001 literals is drawn")
	}
}

func TestANarrowFigureHasShorterRows(t *testing.T) {
	for focus, want := range map[Focus]int{{}: 2, {OnPair, 0}: 1} {
		f := must(Draw(reduce(runningExample), View{Stage: reduction.Gadgets, Focus: focus, Narrow: true}))
		if got := slices.IndexFunc(f.Boxes, func(b render.Box) bool { return b.Min.Y > 0 }); got != want {
			t.Errorf("focus %v: the first row has %d boxes, want %d", focus, got, want)
		}
		if problem := misplaced(f, focus); problem != "" {
			t.Errorf("focus %v: %s", focus, problem)
		}
	}
}

func TestAFocusMustExist(t *testing.T) {
	for _, text := range []string{"clause:0", "clause:4", "pair:4", "variable:y", "literal:1", "clause"} {
		if _, err := ParseFocus(reduce(runningExample), text); err == nil {
			t.Errorf("%q is accepted", text)
		} else if _, ok := fault.From(err); !ok {
			t.Errorf("%q: %v", text, err)
		}
	}
}
