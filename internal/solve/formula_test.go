package solve

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/corpus"
	"github.com/hdroute/hdroute/internal/formula"
)

const (
	paperFormula  = "(!x1 | x2 | x3) & (x4 | x1 | !x2) & (!x1 | x3 | !x5)"
	contradiction = "(a | b) & (!a | b) & (a | !b) & (!a | !b)"
)

func reduced(t *testing.T, text string, z float64) *reduction.Reduction {
	t.Helper()
	f, err := formula.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	r, err := reduction.New(f, reduction.Options{Z: z})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestAFormulaGetsAVerdictWithItsFigure(t *testing.T) {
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
		verdict, err := Formula(t.Context(), reduced(t, c.text, c.z), FormulaQuery{Optimise: true})
		if err != nil || verdict.Outcome != c.outcome || !strings.Contains(verdict.Detail, c.detail) {
			t.Errorf("%s: got %+v, %v", c.text, verdict, err)
		}
	}
}

func TestAStoppedSearchIsNotUnsatisfiable(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if verdict, err := Formula(stopped, reduced(t, contradiction, 1), FormulaQuery{}); err != nil || verdict.Outcome != Undecided {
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
		if verdict, err := Formula(t.Context(), r, FormulaQuery{}); err != nil || verdict.Outcome != Satisfiable || r.Formula.Falsified(verdict.Values) != nil {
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
