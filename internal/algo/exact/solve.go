package exact

import (
	"context"
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/internal/work"
	"github.com/hdroute/hdroute/internal/network"
)

// Options are the optional parts of a question. The zero value asks for the best route.
type Options struct {
	// AtLeast, if positive, asks only whether some route reaches this capacity in the sense of algo.Reaches. The answer
	// is yes if the result's Capacity reaches it, and no if its UpperBound does not.
	AtLeast float64
	// Prefer is a simple route between the ends that wins a tie. A caller that shows the widest route passes it here, so
	// that people see two different routes only when one is better.
	Prefer network.Route
	// Progress receives what Solve would return if it were stopped now: first as soon as there is a route, and then
	// about ten times a second. It runs on the caller's goroutine.
	Progress func(algo.Result)

	// only lets tests switch one of the two methods off.
	only method
}

type method int

const (
	both method = iota
	branching
	learning
)

// Solve returns the simple route with the greatest half-duplex capacity. The same question always gets the same route.
//
// The status is Optimal or NoRoute when that is proven, Feasible when only AtLeast is decided, and Stopped if ctx ended
// before either. The first pass, which takes O(E log V) time, is always finished, so a stopped search still has a route
// with at least half of its upper bound.
//
// Work counts "passes" over the network, "branches" taken and, for clause learning, "formulas" and "conflicts".
func Solve(ctx context.Context, net *network.Network, ends network.Ends, o Options) algo.Result {
	s := search{net: net, ends: ends, walker: newWalker(net), bounds: bounds{time: math.Inf(1), goal: goalFor(o.AtLeast)}}
	defer s.walker.release()
	s.pass()
	if s.route == nil {
		return s.result()
	}
	if o.Prefer != nil {
		s.preferred = o.Prefer
		s.offer(slices.Clone(o.Prefer))
	}
	progress := func() {
		if o.Progress != nil {
			o.Progress(s.result())
		}
	}
	if s.decided() {
		progress()
	} else {
		s.watch(ctx, progress, func() { s.closeGap(o.only) })
	}
	return s.result()
}

// search is one call of Solve.
type search struct {
	net  *network.Network
	ends network.Ends
	bounds
	preferred network.Route
	walker    *walker
	tree      tree
	learner   learner
	meter     work.Meter

	passes, branches int
}

// closeGap alternates between branching, which finishes most networks, and learning, which finishes the hard ones.
// Branching goes alone until it has cost about as much as one formula would, and then keeps a small share of the work.
func (s *search) closeGap(only method) {
	const (
		headStartPerLink, leastHeadStart = 8, 4096
		learningPerBranching             = 8
	)
	headStart := leastHeadStart + headStartPerLink*len(s.net.Links())
	for learned := 0; !s.decided(); {
		before := s.meter.Steps
		if only == branching || only != learning && before-learned < headStart+learned/learningPerBranching {
			s.pass()
		} else {
			s.learn()
			learned += s.meter.Steps - before
		}
	}
}

func (s *search) result() algo.Result {
	r := algo.Result{
		Status: algo.Stopped, Route: s.route, Capacity: algo.Capacity(s.net, s.route),
		Work: map[string]int{"passes": s.passes, "branches": s.branches},
	}
	if s.learner.formulas > 0 {
		r.Work["formulas"], r.Work["conflicts"] = s.learner.formulas, s.learner.conflicts
	}
	const rounding = 1e-15 // 1/10 + 1/15 and 1/12 + 1/12 may differ in their last bit.
	if capacity := algo.Capacity(s.net, s.preferred); capacity >= r.Capacity*(1-rounding) {
		r.Route, r.Capacity = s.preferred, capacity
	}
	r.UpperBound = max(r.Capacity, 1/s.bound)
	switch {
	case s.route == nil:
		r.Status = algo.NoRoute
	case s.bound == s.time:
		r.Status, r.UpperBound = algo.Optimal, r.Capacity
	case s.decided():
		r.Status = algo.Feasible
	}
	return r
}
