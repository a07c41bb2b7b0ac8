package network

import (
	"math"
	"slices"
	"testing"
)

func TestBuildKeepsTheStrongestOfParallelLinks(t *testing.T) {
	var b Builder
	b.Connect("a", "b", 1)
	b.Connect("a", "c", 2)
	b.Connect("a", "b", 5)
	b.Connect("a", "a", 9)
	b.Connect("b", "a", 5)
	b.Connect("a", "b", 3)
	net := b.Build()

	if want := []Link{{0, 1, 5}, {0, 2, 2}, {1, 0, 5}}; !slices.Equal(net.Links(), want) {
		t.Errorf("links = %v, want %v", net.Links(), want)
	}
	if want := (Dropped{SelfLoops: 1, Parallel: 2, Unequal: 2}); b.Dropped() != want {
		t.Errorf("dropped = %+v, want %+v", b.Dropped(), want)
	}
	if net.Twin(0) != 2 || net.Twin(1) != NoLink {
		t.Errorf("twins = %d and %d, want 2 and none", net.Twin(0), net.Twin(1))
	}
}

func TestArcsComeFastestFirstThenByLink(t *testing.T) {
	var b Builder
	b.Connect("hub", "slow", 1)
	b.Connect("hub", "tie1", 4)
	b.Connect("hub", "tie2", 4)
	b.Connect("tie2", "slow", 2)
	net := b.Build()

	if got, want := net.Out(0), []Arc{{0.25, 2, 1}, {0.25, 3, 2}, {1, 1, 0}}; !slices.Equal(got, want) {
		t.Errorf("out = %v, want %v", got, want)
	}
	if got, want := net.In(1), []Arc{{0.5, 3, 3}, {1, 0, 0}}; !slices.Equal(got, want) {
		t.Errorf("in = %v, want %v", got, want)
	}
}

func TestIsSimple(t *testing.T) {
	var b Builder
	b.Connect("S", "a", 1)
	b.Connect("a", "b", 1)
	b.Connect("b", "a", 1)
	b.Connect("a", "D", 1)
	net := b.Build()
	ends := Ends{net.Lookup("S"), net.Lookup("D")}

	if !net.IsSimple(Route{0, 3}, ends) {
		t.Error("S-a-D is simple")
	}
	for name, route := range map[string]Route{"empty": nil, "short": {0}, "broken": {0, 1, 3}, "cycle": {0, 1, 2, 3}} {
		if net.IsSimple(route, ends) {
			t.Errorf("the %s route passes as simple", name)
		}
	}
}

func TestCheckCapacity(t *testing.T) {
	for _, c := range []float64{0, -1, math.NaN(), math.Inf(1), 5e-324} {
		if CheckCapacity(c) == nil {
			t.Errorf("%v passes as a capacity", c)
		}
	}
	for _, c := range []float64{MinCapacity, 54, MaxCapacity} {
		if err := CheckCapacity(c); err != nil {
			t.Errorf("%v: %v", c, err)
		}
	}
}
