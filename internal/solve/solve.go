// Package solve answers a question about a network or a formula, once. The report, the verdict in words and every figure
// are all made from its result, so that they cannot disagree.
//
// An error that the input caused is a *fault.Error.
package solve

import (
	"cmp"
	"context"
	"math"
	"time"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/exact"
	"github.com/hdroute/hdroute/internal/algo/lower"
	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

// DefaultAlgorithm answers a Query that names none.
const DefaultAlgorithm = "exact"

// Query says what to find. The zero value asks the exact solver for the best route.
type Query struct {
	// Algorithm is exact, paper, widest or exhaustive.
	Algorithm string
	// AtLeast, unless zero, asks only whether some route reaches this capacity.
	AtLeast float64
	// Compare adds the routes with the fewest hops and the least air time. The widest is always found, since it wins a tie for the best.
	Compare bool
	// MaxTurns lowers the limit on the size of the paper algorithm's line digraph.
	MaxTurns int
	// Progress is given the result that stopping now would give.
	Progress func(*Result)
}

// Network finds a route between two distinct nodes. When ctx ends first, the result holds the best route and bound so far.
func Network(ctx context.Context, net *network.Network, ends network.Ends, query Query) (*Result, error) {
	if z := query.AtLeast; z < 0 || math.IsNaN(z) || math.IsInf(z, 0) {
		return nil, fault.Invalidf("at-least must be a number greater than zero, not %v", z)
	}
	known, prefer := findComparisons(ctx, net, ends, query.Compare)

	start := time.Now()
	complete := func(found algo.Result) *Result {
		result := known
		result.Result, result.Elapsed = found, time.Since(start)
		if known.Widest != nil {
			// No route carries more than its weakest link, which a search that was stopped early may not have worked out.
			result.UpperBound = max(found.Capacity, min(found.UpperBound, algo.FDCapacity(net, known.Widest)))
		}
		return &result
	}
	var progress func(algo.Result)
	if query.Progress != nil {
		progress = func(found algo.Result) { query.Progress(complete(found)) }
	}
	found, err := run(ctx, net, ends, query, prefer, progress)
	if err != nil {
		return nil, err
	}
	return complete(found), nil
}

// findComparisons runs before the solver, so that nothing is left to compute once that is stopped. It also returns the route
// that wins a tie: the widest or, if ctx ends before that is found, the one with the fewest hops. Only the search for the
// fewest hops cannot be stopped. It is the quickest, and gives every stopped query a route.
func findComparisons(ctx context.Context, net *network.Network, ends network.Ends, all bool) (known Result, prefer network.Route) {
	known = Result{Network: net, Ends: ends}
	stopped := false
	finder := algo.Finder{Net: net, Ends: ends, Stop: func() bool {
		stopped = algo.Ended(ctx)
		return stopped
	}}
	if all {
		if known.Fewest = algo.FewestHops(net, ends); known.Fewest == nil {
			return known, nil
		}
	}
	known.Widest = finder.Widest()
	switch {
	case stopped && all:
		return known, known.Fewest
	case stopped:
		return known, algo.FewestHops(net, ends)
	case all:
		known.Airtime = finder.LeastAirtime()
	}
	return known, known.Widest
}

// run calls the chosen algorithm. Where the preferred route is as good as any, the exact solver answers with it.
func run(
	ctx context.Context, net *network.Network, ends network.Ends, query Query, prefer network.Route, progress func(algo.Result),
) (algo.Result, error) {
	switch cmp.Or(query.Algorithm, DefaultAlgorithm) {
	case "exact":
		options := exact.Options{AtLeast: query.AtLeast, Prefer: lower.Route(net, prefer), Progress: lifted(net, progress)}
		return lower.LiftResult(net, exact.Solve(ctx, lower.Network(net), ends, options)), nil
	case "paper":
		found, err := paper.Solve(ctx, lower.Network(net), ends, paper.Options{MaxTurns: query.MaxTurns, Progress: lifted(net, progress)})
		return lower.LiftResult(net, found), err
	case "exhaustive":
		return algo.Exhaustive(ctx, net, ends), nil
	case "widest":
		// It searches again, so that its time can be compared with the others'.
		route := algo.Widest(net, ends)
		if route == nil {
			return algo.Result{Status: algo.NoRoute}, nil
		}
		return algo.Result{Status: algo.Feasible, Route: route, Capacity: algo.Capacity(net, route), UpperBound: algo.FDCapacity(net, route)}, nil
	}
	return algo.Result{}, fault.Invalidf("unknown algorithm %q: choose exact, paper, widest or exhaustive", query.Algorithm)
}

// lifted passes a solver's progress in the lowered network on as progress in net.
func lifted(net *network.Network, progress func(algo.Result)) func(algo.Result) {
	if progress == nil {
		return nil
	}
	return func(found algo.Result) { progress(lower.LiftResult(net, found)) }
}
