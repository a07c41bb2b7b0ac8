package exact

import (
	"context"
	"reflect"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
)

// fuse is a context that ends after it has been asked a number of times.
type fuse struct {
	context.Context
	checksLeft int
}

func (f *fuse) Err() error {
	if f.checksLeft--; f.checksLeft < 0 {
		return context.Canceled
	}
	return nil
}

// stopEverywhere stops a search at its first check, then at its second, and so on until it finishes. It returns the
// stopped results.
func stopEverywhere(t *testing.T, c algotest.Case, o Options) (stopped []algo.Result) {
	t.Helper()
	best := Solve(t.Context(), c.Net, c.Ends, o)
	for checks := 0; ; checks++ {
		ctx := &fuse{t.Context(), checks}
		got := Solve(ctx, c.Net, c.Ends, o)
		switch {
		case ctx.checksLeft >= 0 && !reflect.DeepEqual(got, best):
			t.Fatalf("%s: after stopped searches got %+v, want %+v", c.Name, got, best)
		case ctx.checksLeft >= 0:
			return stopped
		case !c.Net.IsSimple(got.Route, c.Ends) || got.Capacity != algo.Capacity(c.Net, got.Route):
			t.Fatalf("%s, check %d: the route does not have capacity %v", c.Name, checks, got.Capacity)
		case got.UpperBound < best.Capacity || got.Status != algo.Stopped && got.Capacity != best.Capacity:
			t.Fatalf("%s, check %d: %s from %v to %v, but the best is %v", c.Name, checks, got.Status, got.Capacity, got.UpperBound, best.Capacity)
		case got.Status == algo.Stopped:
			stopped = append(stopped, got)
		}
	}
}

func TestLearningCanBeStoppedAtEveryCheck(t *testing.T) {
	stopped := stopEverywhere(t, unevenReduction(t, 6, 30, 1), Options{})
	if len(stopped) < 10 || stopped[len(stopped)-1].Work["formulas"] < 2 {
		t.Fatalf("%d stops do not test the learning", len(stopped))
	}
	for i, later := range stopped[1:] {
		if earlier := stopped[i]; later.Capacity < earlier.Capacity || later.UpperBound > earlier.UpperBound {
			t.Errorf("the bounds widen from %v–%v to %v–%v", earlier.Capacity, earlier.UpperBound, later.Capacity, later.UpperBound)
		}
	}
}

func TestOnlyAPreferredRouteLetsTheFirstPassStop(t *testing.T) {
	c := mesh(t, 10_000, 1)
	widest := algo.Widest(c.Net, c.Ends)
	with, without := stopEverywhere(t, c, Options{Prefer: widest}), stopEverywhere(t, c, Options{})
	if len(with) <= len(without) || !reflect.DeepEqual(with[0].Route, widest) {
		t.Errorf("%d stops with the widest route in hand, and %d without", len(with), len(without))
	}
}
