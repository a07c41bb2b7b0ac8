package lower_test

import (
	"slices"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/algo/exact"
	"github.com/hdroute/hdroute/internal/algo/lower"
	"github.com/hdroute/hdroute/internal/network"
)

// hasDetour reports whether one link can replace several of a route's at no loss.
func hasDetour(net *network.Network, route network.Route) bool {
	for i := range route {
		for j := i + 1; j < len(route); j++ {
			for _, arc := range net.Out(net.Link(route[i]).From) {
				if arc.Node == net.Link(route[j]).To &&
					algo.Capacity(net, slices.Concat(route[:i], network.Route{arc.Link}, route[j+1:])) >= algo.Capacity(net, route) {
					return true
				}
			}
		}
	}
	return false
}

func TestOnlyTheWidestRouteKeepsADetour(t *testing.T) {
	straightened, kept := 0, 0
	for seed := range 10_000 {
		net, ends := algotest.Mixed(seed)
		widest := algo.Widest(net, ends)
		if net.Plain() || widest == nil {
			continue
		}
		found := exact.Solve(t.Context(), lower.Network(net), ends, exact.Options{Prefer: lower.Route(net, widest)})
		lifted, got := lower.Lift(net, found.Route), lower.LiftResult(net, found)
		isWidest := slices.Equal(lifted, widest)
		if !net.IsSimple(got.Route, ends) || got.Capacity < algo.Capacity(net, lifted) ||
			isWidest && !slices.Equal(got.Route, widest) || !isWidest && hasDetour(net, got.Route) {
			t.Fatalf("seed %d: %v became %v, and the widest is %v", seed, lifted, got.Route, widest)
		}
		if len(got.Route) < len(lifted) {
			straightened++
		} else if hasDetour(net, got.Route) {
			kept++
		}
	}
	t.Log(straightened, kept)
	if straightened == 0 || kept == 0 {
		t.Errorf("the cases have %d detours to take out and %d to keep", straightened, kept)
	}
}
