package solve

import (
	"context"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/generate"
)

func TestAQueryStoppedBeforeItsWidestRouteStillHasARouteAndABound(t *testing.T) {
	net, ends, err := generate.Sites{Rows: 70, Columns: 70, Routers: 6, Cables: true}.Generate()
	if err != nil {
		t.Fatal(err)
	}
	best, err := Network(t.Context(), net, ends, Query{})
	if err != nil || best.Status != algo.Optimal {
		t.Fatalf("got %+v, %v", best, err)
	}
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for _, compare := range []bool{false, true} {
		got, err := Network(stopped, net, ends, Query{Compare: compare})
		if err != nil || got.Status != algo.Stopped || got.Widest != nil || !net.IsSimple(got.Route, ends) || got.UpperBound < best.Capacity || got.Gain() != 0 {
			t.Errorf("got %s from %v to %v with a gain of %v, but the best is %v (error: %v)", got.Status, got.Capacity, got.UpperBound, got.Gain(), best.Capacity, err)
		}
	}
}
