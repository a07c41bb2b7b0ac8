// Package engine takes a request and returns a report or a picture. It is the one layer that the WebAssembly module, the
// server and the command line all call, so that the three cannot disagree.
//
// An error that the input caused is a *fault.Error.
package engine

import (
	"cmp"
	"context"
	"math"
	"time"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/exact"
	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
)

// Query says what to find in a network. The zero value asks the exact solver for the best route between the file's ends.
type Query struct {
	// From and To are node names, or labels that are unique.
	From, To string
	// Algorithm is exact, paper, widest or exhaustive.
	Algorithm string
	// AtLeast, unless zero, asks only whether some route reaches this capacity.
	AtLeast float64
	// Stats adds the time and work that the algorithm took.
	Stats bool
	// MaxTurns lowers the limit on the size of the paper algorithm's line digraph.
	MaxTurns int
	// Progress is given the report that stopping now would give.
	Progress func(*Report)
}

// Solve answers a query. When ctx ends first, the report is "stopped" and holds the best route and bound so far.
func Solve(ctx context.Context, file *format.File, query Query) (*Report, error) {
	if z := query.AtLeast; z < 0 || math.IsNaN(z) || math.IsInf(z, 0) {
		return nil, fault.Invalidf("at-least must be a number greater than zero, not %v", z)
	}
	ends, err := ChooseEnds(file, query.From, query.To)
	if err != nil {
		return nil, err
	}
	// The routes to compare with come first, so that nothing is left to compute once the search is stopped.
	reporter := newReporter(file, ends, query)
	var progress func(algo.Result)
	if query.Progress != nil {
		progress = func(result algo.Result) { query.Progress(reporter.report(result)) }
	}

	start := time.Now()
	result, err := run(ctx, file.Network, ends, query, reporter.shared.widest, progress)
	seconds := time.Since(start).Seconds()
	if err != nil {
		return nil, err
	}
	report := reporter.report(result)
	if query.Stats {
		report.Stats = &Stats{Seconds: seconds, Work: result.Work}
	}
	return report, nil
}

const defaultAlgorithm = "exact"

// run calls the chosen algorithm. Where the widest route is as good as any, the exact solver answers with it.
func run(
	ctx context.Context, net *network.Network, ends network.Ends, query Query, widest network.Route, progress func(algo.Result),
) (algo.Result, error) {
	switch cmp.Or(query.Algorithm, defaultAlgorithm) {
	case "exact":
		return exact.Solve(ctx, net, ends, exact.Options{AtLeast: query.AtLeast, Prefer: widest, Progress: progress}), nil
	case "paper":
		return paper.Solve(ctx, net, ends, paper.Options{MaxTurns: query.MaxTurns, Progress: progress})
	case "exhaustive":
		return algo.Exhaustive(ctx, net, ends), nil
	case "widest":
		route := algo.Widest(net, ends)
		if route == nil {
			return algo.Result{Status: algo.NoRoute}, nil
		}
		// No route carries more in half duplex than the widest does in full duplex.
		bound := algo.FDCapacity(net, route)
		return algo.Result{Status: algo.Feasible, Route: route, Capacity: algo.Capacity(net, route), UpperBound: bound}, nil
	}
	return algo.Result{}, fault.Invalidf("unknown algorithm %q: choose exact, paper, widest or exhaustive", query.Algorithm)
}
