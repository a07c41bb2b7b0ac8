package exact

import (
	"context"
	"math"
	"sync"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/internal/ngroute"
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

	// only lets tests use one method alone.
	only method
}

type method int

const (
	all method = iota
	branching
	remembering
	learning
)

// Solve returns the simple route with the greatest half-duplex capacity. The same question always gets the same route.
//
// The status is Optimal or NoRoute when that is proven, Feasible when only AtLeast is decided, and Stopped if ctx ended
// before either. A stopped search always has a route: without Prefer it first finishes one pass, in O(E log V) time.
// After that pass, the route has at least half of the upper bound.
//
// Work counts "passes" over the network, "branches" taken, any "remembering_passes" and, for clause learning, "formulas" and "conflicts".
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
	if s.remembered.passes > 0 {
		s.rememberer.Aim(nil, ends, nil)
	}
	s.query = query{}
	searches.Put(s)
	return result
}

// search is one call of Solve. On a real network that takes a microsecond, so its buffers are kept for the next call.
type search struct {
	query
	bounds
	walker     walker
	rememberer ngroute.Search
}

var searches = sync.Pool{New: func() any { return new(search) }}

// query is the part of a search that the next one must not see.
type query struct {
	net        *network.Network
	ends       network.Ends
	options    Options
	tree       tree
	learner    learner
	remembered remembered
	meter      work.Meter

	passes, branches int
	pastFirstPass    bool
}

func (s *search) run() {
	first, last := s.net.Out(s.ends.Source), s.net.In(s.ends.Destination)
	if len(first) == 0 || len(last) == 0 {
		return
	}
	s.bound = later(first[0].Time, last[0].Time)
	if s.goal == 0 {
		s.offerPreferred() // A pass that finds nothing better near one end then need not cross the network.
	}
	preferred := s.time
	s.pass()
	if s.pastFirstPass = true; len(s.route) == 0 {
		return
	}
	s.offerPreferred()
	if s.decided() {
		s.report()
	} else {
		s.meter.CheckNow()
		s.closeGap()
	}
	if s.time < preferred {
		s.straighten()
	}
}

func (s *search) offerPreferred() {
	if s.options.Prefer != nil {
		s.walker.walk = append(s.walker.walk[:0], s.options.Prefer...)
		s.offer(s.walker.walk)
	}
}

// closeGap takes the methods in the order of their cost. Branching goes alone while the walks cheat in few places, until it
// has cost about as much as one formula would. Remembering goes alone for longer than clustered networks need, and then has
// as much of the work as learning, unless it gives up. Branching keeps a small share.
func (s *search) closeGap() {
	const (
		branchingPerLink, rememberingPerLink, leastHeadStart = 8, 48, 4096
		manyCheats, learningPerBranching                     = 3, 8
	)
	links := len(s.net.Links())
	var spent [learning + 1]int
	next := func() method {
		switch steps := s.meter.Steps; {
		case s.options.only != all && !s.remembered.givenUp:
			return s.options.only
		case s.remembered.passes == 0 && (max(steps, links) < leastHeadStart || steps < leastHeadStart+branchingPerLink*links && s.tree.mostCheats < manyCheats):
			return branching
		case !s.remembered.givenUp && spent[remembering] < leastHeadStart+rememberingPerLink*links+spent[learning]:
			return remembering
		case spent[branching] < spent[learning]/learningPerBranching:
			return branching
		}
		return learning
	}
	for !s.decided() {
		before, chosen := s.meter.Steps, next()
		switch chosen {
		case branching:
			s.pass()
		case remembering:
			s.remember()
		default:
			s.learn()
		}
		spent[chosen] += s.meter.Steps - before
	}
}
