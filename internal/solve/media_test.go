package solve_test

import (
	"math"
	"slices"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/algo/lower"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/solve"
)

const mixedSeeds = 4000

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-12*b }

func TestEveryAlgorithmOnMixedNetworks(t *testing.T) {
	parallel, better := 0, 0
	for seed := range mixedSeeds {
		net, ends := algotest.Mixed(seed)
		want := algotest.BestByDefinition(net, ends)
		for _, algorithm := range []string{"exact", "paper", "exhaustive", "widest"} {
			check := func(got *solve.Result) {
				if got.Route != nil && !net.IsSimple(got.Route, ends) || got.Capacity != algo.Capacity(net, got.Route) || !algo.Reaches(got.UpperBound, want) {
					t.Fatalf("seed %d, %s: got %+v, and the best is %v", seed, algorithm, got.Result, want)
				}
			}
			got, err := solve.Network(t.Context(), net, ends, solve.Query{Algorithm: algorithm, Progress: check})
			if err != nil {
				t.Fatal(err)
			}
			check(got)
			checkRadios(t, seed, got)
			if algorithm == "widest" {
				if !algo.Reaches(2*got.Capacity, want) {
					t.Fatalf("seed %d: the widest route has %v, under half of %v", seed, got.Capacity, want)
				}
			} else if !near(got.Capacity, want) || got.Status != algo.Optimal && got.Status != algo.NoRoute {
				t.Fatalf("seed %d, %s: got %s %v, want %v", seed, algorithm, got.Status, got.Capacity, want)
			}
			if algorithm != "exact" {
				continue
			}
			if slices.ContainsFunc(got.Route, net.HasParallel) {
				parallel++
			}
			if got.Gain() > 0 {
				better++
			} else if got.Capacity == algo.Capacity(net, got.Widest) && !slices.Equal(got.Route, got.Widest) {
				t.Fatalf("seed %d: the widest route did not win a tie", seed)
			}
		}
	}
	if parallel < mixedSeeds/10 || better < mixedSeeds/50 {
		t.Errorf("only %d routes take a parallel link, and %d beat the widest", parallel, better)
	}
}

// checkRadios ends the test unless every link carries the rate and no radio has two links active at once.
func checkRadios(t *testing.T, seed int, got *solve.Result) {
	t.Helper()
	slots := algo.Schedule(got.Network, got.Route)
	if states := algo.States(slots); len(states) > len(slots) {
		t.Fatalf("seed %d: %d states for %d links", seed, len(states), len(slots))
	}
	busy := map[algotest.Radio][]algo.Slot{}
	for _, slot := range slots {
		if slot.Start < 0 || slot.End > 1 || !algo.Reaches((slot.End-slot.Start)*got.Network.Link(slot.Link).Capacity, got.Capacity) {
			t.Fatalf("seed %d: %+v does not carry %v", seed, slot, got.Capacity)
		}
		for _, radio := range algotest.RadiosOf(got.Network, slot.Link) {
			for _, other := range busy[radio] {
				if max(slot.Start, other.Start) < min(slot.End, other.End) {
					t.Fatalf("seed %d: radio %+v is in both %+v and %+v", seed, radio, other, slot)
				}
			}
			busy[radio] = append(busy[radio], slot)
		}
	}
}

func TestAtLeastOnMixedNetworks(t *testing.T) {
	for seed := range mixedSeeds {
		net, ends := algotest.Mixed(seed)
		best := algotest.BestByDefinition(net, ends)
		if best == 0 {
			continue
		}
		yes, _ := solve.Network(t.Context(), net, ends, solve.Query{AtLeast: best})
		no, _ := solve.Network(t.Context(), net, ends, solve.Query{AtLeast: best * 1.000001})
		if !algo.Reaches(yes.Capacity, best) || algo.Reaches(no.UpperBound, best*1.000001) {
			t.Fatalf("seed %d: the best is %v, but got %+v at it and %+v above it", seed, best, yes.Result, no.Result)
		}
	}
}

func TestComparisonRoutesSurviveLowering(t *testing.T) {
	for seed := range mixedSeeds {
		net, ends := algotest.Mixed(seed)
		got, _ := solve.Network(t.Context(), net, ends, solve.Query{Compare: true})
		if got.Route == nil {
			continue
		}
		plain := lower.Network(net)
		if !plain.Plain() || plain != lower.Network(net) {
			t.Fatalf("seed %d: the lowered network is not plain, or not kept", seed)
		}
		for _, route := range []network.Route{got.Route, got.Widest, got.Fewest, got.Airtime} {
			lowered := lower.Route(net, route)
			if !plain.IsSimple(lowered, ends) || !near(algo.Capacity(plain, lowered), algo.Capacity(net, route)) || !slices.Equal(lower.Lift(net, lowered), route) {
				t.Fatalf("seed %d: %v is lowered to %v", seed, route, lowered)
			}
		}
	}
}

func TestLeastAirtimeAgreesWithBellmanFord(t *testing.T) {
	for seed := range mixedSeeds {
		net, ends := algotest.Mixed(seed)
		least := slices.Repeat([]float64{math.Inf(1)}, len(net.Nodes()))
		least[ends.Source] = 0
		for range net.Nodes() {
			for _, link := range net.Links() {
				least[link.To] = min(least[link.To], least[link.From]+link.Time())
			}
		}
		route, sum := algo.Finder{Net: net, Ends: ends}.LeastAirtime(), 0.0
		for _, id := range route {
			sum += net.Link(id).Time()
		}
		if want := least[ends.Destination]; math.IsInf(want, 1) != (route == nil) || route != nil && (sum != want || !net.IsSimple(route, ends)) {
			t.Fatalf("seed %d: %v takes %v, want %v", seed, route, sum, want)
		}
	}
}

func TestVariantsOfMixedNetworks(t *testing.T) {
	for seed := range mixedSeeds / 4 {
		net, ends := algotest.Mixed(seed)
		if len(net.Links()) == 0 {
			continue
		}
		before, _ := solve.Network(t.Context(), net, ends, solve.Query{})
		for _, variant := range []*network.Network{net.WithCapacity(37, network.LinkID(seed%len(net.Links()))), net.WithFullDuplex(2), net} {
			if got, _ := solve.Network(t.Context(), variant, ends, solve.Query{}); !near(got.Capacity, algotest.BestByDefinition(variant, ends)) {
				t.Fatalf("seed %d: a variant has %v, want %v", seed, got.Capacity, algotest.BestByDefinition(variant, ends))
			}
		}
		back, _ := solve.Network(t.Context(), net.Reversed(), network.Ends{Source: ends.Destination, Destination: ends.Source}, solve.Query{})
		if !near(back.Capacity, before.Capacity) {
			t.Fatalf("seed %d: %v backwards, but %v forwards", seed, back.Capacity, before.Capacity)
		}
	}
}
