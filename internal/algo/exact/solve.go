package exact

import (
	"context"
	"math"
	"sync"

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
// before either. A stopped search always has a route: without Prefer it first finishes one pass, in O(E log V) time.
// After that pass, the route has at least half of the upper bound.
//
// Work counts "passes" over the network, "branches" taken and, for clause learning, "formulas" and "conflicts".
func Solve(ctx context.Context, net *network.Network, ends network.Ends, o Options) (result algo.Result) {
	s := searches.Get().(*search)
	s.net, s.ends, s.options = net, ends, o
	s.route, s.time, s.bound, s.goal = s.route[:0], math.Inf(1), 0, goalFor(o.AtLeast)
	s.walker.aim(net)
	if ctx.Done() == nil && o.Progress == nil {
		s.run()
	} else {
		s.runWatched(ctx)
	}
	s.describe(&result)
	s.walker.aim(nil)
	s.query = query{}
	searches.Put(s)
	return result
}

// search is one call of Solve. On a real network that takes a microsecond, so its buffers are kept for the next call.
type search struct {
	query
	bounds
	walker walker
}

var searches = sync.Pool{New: func() any { return new(search) }}

// query is the part of a search that the next one must not see.
type query struct {
	net     *network.Network
	ends    network.Ends
	options Options
	tree    tree
	learner learner
	meter   work.Meter

	passes, branches int
}

func (s *search) run() {
	first, last := s.net.Out(s.ends.Source), s.net.In(s.ends.Destination)
	if len(first) == 0 || len(last) == 0 {
		return
	}
	s.bound = later(first[0].Time, last[0].Time)
	if s.pass(); len(s.route) == 0 {
		return
	}
	s.offerPreferred()
	if s.decided() {
		s.report()
	} else {
		s.meter.CheckNow()
		s.closeGap()
	}
	s.straighten()
}

func (s *search) offerPreferred() {
	if s.options.Prefer != nil {
		s.walker.walk = append(s.walker.walk[:0], s.options.Prefer...)
		s.offer(s.walker.walk)
	}
}

// closeGap alternates between branching, which finishes most networks, and learning, which finishes the hard ones.
// Branching goes alone until it has cost about as much as one formula would, and then keeps a small share of the work.
func (s *search) closeGap() {
	const (
		headStartPerLink, leastHeadStart = 8, 4096
		learningPerBranching             = 8
	)
	headStart := leastHeadStart + headStartPerLink*len(s.net.Links())
	for learned := 0; !s.decided(); {
		before := s.meter.Steps
		if only := s.options.only; only == branching || only != learning && before-learned < headStart+learned/learningPerBranching {
			s.pass()
		} else {
			s.learn()
			learned += s.meter.Steps - before
		}
	}
}
