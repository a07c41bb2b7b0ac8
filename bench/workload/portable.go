package workload

import (
	"context"
	"time"

	"github.com/hdroute/hdroute/internal/algo/exact"
	"github.com/hdroute/hdroute/internal/network"
)

// Set is a named list of queries that needs no files, so that any platform can build it.
type Set struct {
	Name    string
	Queries func() []Query
}

// Portable returns the sets that run both natively and in the browser.
func Portable() []Set {
	return []Set{
		{"geometric, 1,000 nodes", func() []Query { return Geometric(1000, PairsPerMesh) }},
		{"geometric, 10,000 nodes", func() []Query { return Geometric(10_000, PairsPerMesh) }},
		{"grid, 10,000 nodes", func() []Query { return Grid(10_000, PairsPerMesh) }},
		{"layered, 20 × 50", func() []Query { return Layered(5) }},
		{"reduced 3SAT, 50 variables", func() []Query { return Formulas(50, 10) }},
	}
}

// Timing is the solver's answer to one query, and how long it took.
type Timing struct {
	Route   network.Route
	Seconds float64
}

// Time solves a query against the wall clock, the only one that a browser has. That one ticks ten times a millisecond.
func Time(q Query) (t Timing) {
	watch := Stopwatch{Clock: WallClock, Batch: 3 * time.Millisecond, Rounds: 7}
	t.Seconds = watch.Race(func() { t.Route = exact.Solve(context.Background(), q.Net, q.Ends, exact.Options{}).Route })[0]
	return t
}
