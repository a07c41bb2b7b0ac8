package exact

import (
	"math"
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

// No method can do this alone: the others are lost in the formula, and learning without a hint in the mesh.
func TestAHardNetworkInARowWithAMeshTakesFewConflicts(t *testing.T) {
	for seed := range 4 {
		hard, easy := unevenReduction(t, 20, 86, seed), mesh(t, 1000, seed)
		bottleneck, fromMesh := prove(t, hard, all).Capacity, []float64{0.95, 1.05}[seed%2]
		got := prove(t, hard.Then(easy, fromMesh*bottleneck/prove(t, easy, all).Capacity), all)
		want := min(1, fromMesh) * bottleneck
		if math.Abs(got.Capacity/want-1) > algo.Tolerance || got.Work["formulas"] == 0 || got.Work["conflicts"] > 1000 {
			t.Errorf("seed %d: got %v after %v, want %v", seed, got.Capacity, got.Work, want)
		}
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
		got := prove(t, c, all)
		if !c.Net.IsSimple(got.Route, c.Ends) || algo.Reaches(got.Capacity, 1) != satisfiable {
			t.Errorf("%s: got %s with capacity %v", c.Name, got.Status, got.Capacity)
		}
	}
}
