package planning

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

func TestCurveAgreesWithExhaustiveSearch(t *testing.T) {
	const low, high = 0.5, 500
	mostStretches, i := 0, 0
	for c := range cases(t, 1000) {
		if i++; len(c.net.Links()) == 0 {
			continue
		}
		link := network.LinkID(i % len(c.net.Links()))
		// A link of the best route gives the most to see.
		if route := best(t.Context(), c.net, c.ends).Route; route != nil && i%3 > 0 {
			link = route[i%len(route)]
		}
		curve := CapacityCurve(t.Context(), c.net, c.ends, link, low, high)
		if !curve.Proven || len(curve.Stretches) == 0 && c.best(c.net, c.ends) > 0 {
			t.Fatalf("%s: got %+v", c.name, curve)
		}
		from := low
		for k, s := range curve.Stretches {
			if s.From != from || s.To <= s.From || k == len(curve.Stretches)-1 && s.To != high || !c.net.IsSimple(s.Route, c.ends) {
				t.Fatalf("%s: the stretches do not cover the range: %+v", c.name, curve)
			}
			from = s.To
			for part := range 7 {
				capacity := s.From * math.Pow(s.To/s.From, float64(part)/6)
				changed := rebuilt(c.net, Faster(link), capacity)
				want := c.best(changed, c.ends)
				if exceeds(want, s.At(capacity)) || !near(s.At(capacity), algo.Capacity(changed, s.Route)) {
					t.Fatalf("%s: link %d at %v: got %v, want %v", c.name, link, capacity, s.At(capacity), want)
				}
				if k > 0 && part == 6 && !exceeds(want, curve.Stretches[k-1].At(capacity)) {
					t.Fatalf("%s: the route changes for nothing: %+v", c.name, curve)
				}
			}
		}
		mostStretches = max(mostStretches, len(curve.Stretches))
	}
	if mostStretches < 3 {
		t.Errorf("no curve had more than %d stretches", mostStretches)
	}
}

// The route through b is the best only from 15 to 15.04, which sampling would miss.
func TestCurveFindsAShortStretch(t *testing.T) {
	net, ends := parse(t, "S D 10\nS a 20\na b 30\nb D 15.04\na D 29.999\n")
	curve := CapacityCurve(t.Context(), net, ends, net.Between(ends.Source, net.Lookup("a")), 1, 1000)
	var routes []string
	for _, s := range curve.Stretches {
		routes = append(routes, strings.Join(net.NamesOf(s.Route), " "))
	}
	if !slices.Equal(routes, []string{"S D", "S a b D", "S a D"}) || !near(curve.Stretches[1].From, 15) || curve.Stretches[1].To > 15.05 {
		t.Errorf("got %q in %+v", routes, curve)
	}
}

func TestAStoppedCurveIsNotProven(t *testing.T) {
	net, ends := parse(t, "S D 10\nS a 20\na D 30\n")
	if curve := CapacityCurve(endingAfter(t, 0), net, ends, 1, 1, 100); curve.Proven {
		t.Errorf("got %+v", curve)
	}
}
