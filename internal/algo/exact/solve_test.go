package exact

import (
	"context"
	"reflect"
	"slices"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
)

func TestTable(t *testing.T) {
	for _, only := range []method{all, branching, remembering, learning} {
		algotest.CheckTable(t, func(c algotest.Case) algo.Result { return prove(t, c, only) })
	}
}

// prove solves a case, and ends the test unless the result claims to be proven.
func prove(t *testing.T, c algotest.Case, only method) algo.Result {
	t.Helper()
	got := Solve(t.Context(), c.Net, c.Ends, Options{only: only})
	if got.Status != algo.Optimal && got.Status != algo.NoRoute {
		t.Fatalf("%v\ngot %s", c, got.Status)
	}
	return got
}

func TestAgreesWithExhaustiveSearchAndWithItself(t *testing.T) {
	algotest.CheckSeeded(t, 1000, func(c algotest.Case) algo.Result {
		got := prove(t, c, all)
		if again := prove(t, c, all); !reflect.DeepEqual(got, again) {
			t.Fatalf("%v\ngot %v, then %v", c, got, again)
		}
		return got
	})
}

func TestBranchingAloneAgreesWithExhaustiveSearch(t *testing.T) {
	var branched, deep int
	total := algotest.CheckSeeded(t, 5000, func(c algotest.Case) algo.Result {
		got := prove(t, c, branching)
		branched += min(1, got.Work["branches"])
		deep += min(1, got.Work["branches"]/3)
		return got
	})
	t.Logf("of %d networks, %d branched and %d did so three times or more", total, branched, deep)
	if branched < total/10 || deep < total/200 {
		t.Error("too few networks test the branching")
	}
}

func TestAtLeastIsDecidedOnBothSidesOfTheOptimum(t *testing.T) {
	algotest.CheckSeeded(t, 1000, func(c algotest.Case) algo.Result {
		best := algo.Exhaustive(t.Context(), c.Net, c.Ends)
		for i, factor := range []float64{1e-300, 0.7, 1, 1 + algo.Tolerance/2, 1 + 2*algo.Tolerance, 1.2, 1e300} {
			z := max(best.Capacity, 1e-101) * factor
			if z == 0 {
				continue
			}
			got := Solve(t.Context(), c.Net, c.Ends, Options{AtLeast: z, only: method((i + len(c.Net.Links())) % 4)})
			algotest.Check(t, c, got)
			want := algo.Reaches(best.Capacity, z)
			if got.Status == algo.Stopped || algo.Reaches(got.Capacity, z) != want || algo.Reaches(got.UpperBound, z) != want {
				t.Fatalf("%v\nat least %v: got %+v, want %v", c, z, got, want)
			}
		}
		return best
	})
}

func TestStoppedSearchHasARouteAndABound(t *testing.T) {
	stopped := 0
	total := algotest.CheckSeeded(t, 1000, func(c algotest.Case) algo.Result {
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		var first algo.Result
		got := Solve(ctx, c.Net, c.Ends, Options{Progress: func(r algo.Result) { first = r; cancel() }})
		if got.Status == algo.Stopped {
			stopped++
			if !reflect.DeepEqual(first, got) || !algo.Reaches(got.Capacity, got.UpperBound/2) {
				t.Fatalf("%v\nreported %+v, then returned %+v", c, first, got)
			}
		}
		return got
	})
	if stopped < total/10 {
		t.Errorf("only %d of %d searches were stopped", stopped, total)
	}
}

func TestThePreferredRouteWinsOnlyTies(t *testing.T) {
	algotest.CheckSeeded(t, 1000, func(c algotest.Case) algo.Result {
		widest := algo.Widest(c.Net, c.Ends)
		got := Solve(t.Context(), c.Net, c.Ends, Options{Prefer: widest})
		if got.Capacity == algo.Capacity(c.Net, widest) && !slices.Equal(got.Route, widest) {
			t.Fatalf("%v\ngot %v, which is no better than %v", c, got.Route, widest)
		}
		return got
	})
}
