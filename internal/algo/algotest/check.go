package algotest

import (
	"math"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
)

// Solver answers one case. It may return a Stopped result, which is then checked as far as it goes.
type Solver func(Case) algo.Result

// rounding is the relative error between a capacity and the reciprocal of its time.
const rounding = 1e-14

// CheckTable runs a solver on Table, where it must prove each known answer.
func CheckTable(t *testing.T, solve Solver) {
	t.Helper()
	for _, known := range Table() {
		got := solve(known.Case)
		Check(t, known.Case, got)
		if got.Status == algo.Stopped || !near(got.Capacity, known.Capacity) {
			t.Errorf("%v\ngot %s with capacity %v, want %v", known.Case, got.Status, got.Capacity, known.Capacity)
		}
	}
}

// CheckSeeded checks a solver against exhaustive search on that many networks of each family, or a tenth of them with
// -short. It returns how many it ran in all.
func CheckSeeded(t *testing.T, perFamily int, solve Solver) int {
	t.Helper()
	if testing.Short() {
		perFamily /= 10
	}
	for _, family := range Families() {
		for seed := range perFamily {
			c := family.Case(seed)
			Check(t, c, solve(c))
		}
	}
	return perFamily * len(Families())
}

// Check ends the test unless everything that a result claims is true: its status, its route with that route's
// capacity and schedule, and its bound.
func Check(tb testing.TB, c Case, got algo.Result) {
	tb.Helper()
	best := algo.Exhaustive(tb.Context(), c.Net, c.Ends).Capacity
	proven := got.Status == algo.Optimal || got.Status == algo.NoRoute
	switch {
	case got.Status == algo.NoRoute && (best > 0 || got.Route != nil):
		tb.Fatalf("%v\ngot no route, but the best has capacity %v", c, best)
	case (got.Route != nil || got.Status == algo.Optimal || got.Status == algo.Feasible) && !c.Net.IsSimple(got.Route, c.Ends):
		tb.Fatalf("%v\n%v is not a simple route", c, c.Net.NamesOf(got.Route))
	case got.Capacity != algo.Capacity(c.Net, got.Route):
		tb.Fatalf("%v\ngot capacity %v for a route of %v", c, got.Capacity, algo.Capacity(c.Net, got.Route))
	case proven && !(near(got.Capacity, best) && near(got.UpperBound, best)):
		tb.Fatalf("%v\ngot %s with capacity %v and bound %v, want %v", c, got.Status, got.Capacity, got.UpperBound, best)
	case math.IsInf(got.UpperBound, 0) || !(got.UpperBound >= best || near(got.UpperBound, best)):
		tb.Fatalf("%v\ngot bound %v, but the best route has %v", c, got.UpperBound, best)
	}
	checkSchedule(tb, c, got)
}

func checkSchedule(tb testing.TB, c Case, got algo.Result) {
	tb.Helper()
	slots := algo.Schedule(c.Net, got.Route)
	if states := algo.States(slots); len(slots) != len(got.Route) || len(states) > len(slots) {
		tb.Fatalf("%v\ngot %d slots and %d states for %d links", c, len(slots), len(states), len(got.Route))
	}
	for i, slot := range slots {
		needed := got.Capacity / c.Net.Link(got.Route[i]).Capacity
		if slot.Link != got.Route[i] || slot.Start < 0 || slot.End > 1 || slot.End-slot.Start < needed-rounding {
			tb.Fatalf("%v\nslot %+v does not carry the rate, which needs %v of the frame", c, slot, needed)
		}
		if i > 0 && c.Net.Shares(slots[i-1].Link, slot.Link) && max(slot.Start, slots[i-1].Start) < min(slot.End, slots[i-1].End) {
			tb.Fatalf("%v\na relay receives in %+v and sends in %+v", c, slots[i-1], slot)
		}
	}
}

func near(a, b float64) bool { return math.Abs(a-b) <= rounding*b }
