package engine

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/corpus"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/render"
)

const (
	paperFormula  = "(!x1 | x2 | x3) & (x4 | x1 | !x2) & (!x1 | x3 | !x5)"
	contradiction = "(a | b) & (!a | b) & (a | !b) & (!a | !b)"
)

func reduced(t *testing.T, text string, z float64) *reduction.Reduction {
	t.Helper()
	r, err := Reduce([]byte(text), reduction.Options{Z: z})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestDecideGivesAVerdictWithItsFigure(t *testing.T) {
	for _, c := range []struct {
		text    string
		z       float64
		outcome Outcome
		detail  string
	}{
		{paperFormula, 1, Satisfiable, "The best route carries 1.5 Z,"},
		{"(a | b) & (!a | !b)", 0.1, Satisfiable, "carries Z = 0.1."},
		{"p cnf 0 0", 1, Satisfiable, "carries 3 Z"},
		{contradiction, 1, Unsatisfiable, "reaches only 0.75 Z:"},
		{contradiction, 0.1, Unsatisfiable, "reaches only 0.75 Z = 0.075:"},
		{"a & ()", 1, Unsatisfiable, "C₂ is empty"},
	} {
		verdict, err := Decide(t.Context(), reduced(t, c.text, c.z), Decision{Optimise: true})
		if err != nil || verdict.Outcome != c.outcome || !strings.Contains(verdict.Detail, c.detail) {
			t.Errorf("%s: got %+v, %v", c.text, verdict, err)
		}
	}
}

func TestAStoppedSearchIsNotUnsatisfiable(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if verdict, err := Decide(stopped, reduced(t, contradiction, 1), Decision{}); err != nil || verdict.Outcome != Undecided {
		t.Errorf("got %+v, %v", verdict, err)
	}
}

func TestSATLIBFormulasGiveACheckedAssignment(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(corpus.Path(t, "formulas"), "uf20-01*.cnf"))
	if len(paths) == 0 {
		t.Fatal("the corpus has no uf20 formulas")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		r := reduced(t, string(text), 1)
		if verdict, err := Decide(t.Context(), r, Decision{}); err != nil || verdict.Outcome != Satisfiable || r.Formula.Falsified(verdict.Values) != nil {
			t.Errorf("%s: got %+v, %v", path, verdict, err)
		}
	}
}

func TestTry(t *testing.T) {
	r := reduced(t, paperFormula, 1)
	if got := Try(r, "x1,!x2,x5,gone"); got.Headline != "Blocked at C₁" || !slices.Equal(got.Blocked, []int{0, 2}) {
		t.Errorf("got %+v", got)
	}
	if got := Try(r, "x3,x4"); got.Outcome != Satisfiable || !strings.Contains(got.Detail, "1.5 Z") {
		t.Errorf("got %+v", got)
	}
	if got := Try(r, "gone"); got != nil {
		t.Errorf("got %+v", got)
	}
	odd := reduced(t, `"a,b" & "!c" & "%2C" & !d`, 1)
	if got := Try(odd, AssignmentText(map[string]bool{"a,b": true, "!c": true, "%2C": true, "d": false})); got.Outcome != Satisfiable {
		t.Errorf("odd names give %+v", got)
	}
}

func TestGadgetPictures(t *testing.T) {
	onRoute := func(e render.Edge) bool { return e.Role == render.Best }
	for request, wantRoute := range map[*PictureRequest]bool{{}: false, {Route: BestRoute}: true, {Route: "3.1"}: true, {Assignment: "!x1"}: true} {
		request.View, request.Body = ViewGadgets, []byte(paperFormula)
		picture, err := Draw(t.Context(), *request)
		if err != nil || slices.ContainsFunc(picture.Figure.Edges, onRoute) != wantRoute {
			t.Errorf("route %q, assignment %q: %v", request.Route, request.Assignment, err)
		}
	}
	for _, request := range []PictureRequest{{Stage: "last"}, {Focus: "clause:9"}, {Route: "9"}, {Z: -1}, {Epsilon: 2}, {MaxLinks: 34}} {
		request.View, request.Body = ViewGadgets, []byte(paperFormula)
		_, err := Draw(t.Context(), request)
		if _, ok := fault.From(err); !ok {
			t.Errorf("%+v: got %v", request, err)
		}
	}
}

func TestTheReducedFileIsPlacedAndSolvable(t *testing.T) {
	file := ReducedFile(reduced(t, paperFormula, 2), reduction.Merged)
	if report, err := Solve(t.Context(), file, Query{}); err != nil || report.Capacity != 3 || file.Network.Node(0).Position == nil {
		t.Errorf("got %+v, %v", report, err)
	}
}
