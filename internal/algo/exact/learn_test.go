package exact

import (
	"path/filepath"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/algo/algotest/reduced"
	"github.com/hdroute/hdroute/internal/corpus"
)

func TestLearningAloneAgreesWithExhaustiveSearch(t *testing.T) {
	learned := 0
	total := algotest.CheckSeeded(t, 3000, func(c algotest.Case) algo.Result {
		got := prove(t, c, learning)
		if got.Work["passes"] > 1 {
			t.Fatalf("%v\ngot %+v", c, got)
		}
		learned += min(1, got.Work["formulas"])
		return got
	})
	if learned < total/4 {
		t.Errorf("only %d of %d networks needed a formula", learned, total)
	}
}

func TestSATLIBVerdicts(t *testing.T) {
	paths, _ := filepath.Glob(corpus.Path(t, "formulas/*.cnf"))
	if len(paths) == 0 {
		t.Fatal("the corpus has no formulas")
	}
	for _, path := range paths {
		c, satisfiable, err := reduced.SATLIB(path)
		if err != nil {
			t.Fatal(err)
		}
		got := prove(t, c, both)
		if !c.Net.IsSimple(got.Route, c.Ends) || algo.Reaches(got.Capacity, 1) != satisfiable {
			t.Errorf("%s: got %s with capacity %v", c.Name, got.Status, got.Capacity)
		}
	}
}
