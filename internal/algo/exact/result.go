package exact

import (
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// describe fills in an empty result with what is known now.
func (s *search) describe(r *algo.Result) {
	r.Work = s.work()
	if len(s.route) == 0 {
		r.Status = algo.NoRoute
		return
	}
	route, capacity := s.route, 1/s.time
	if len(route) == 1 {
		capacity = algo.Capacity(s.net, route)
	}
	if s.options.Prefer != nil {
		const rounding = 1e-15 // 1/10 + 1/15 and 1/12 + 1/12 may differ in their last bit.
		if other := algo.Capacity(s.net, s.options.Prefer); other >= capacity*(1-rounding) {
			route, capacity = s.options.Prefer, other
		}
	}
	own := make(network.Route, len(route))
	copy(own, route)
	r.Route, r.Capacity = own, capacity
	switch {
	case s.bound == s.time:
		r.Status, r.UpperBound = algo.Optimal, capacity
	case s.decided():
		r.Status, r.UpperBound = algo.Feasible, max(capacity, 1/s.bound)
	default:
		r.Status, r.UpperBound = algo.Stopped, max(capacity, 1/s.bound)
	}
}

// onePass is the work of most searches. Building a map would double the time of a short one.
var onePass = map[string]int{"passes": 1, "branches": 0}

func (s *search) work() map[string]int {
	if s.passes == 1 && s.branches == 0 && s.remembered.passes == 0 {
		return onePass
	}
	work := map[string]int{"passes": s.passes, "branches": s.branches}
	if s.remembered.passes > 0 {
		work["remembering_passes"] = s.remembered.passes
	}
	if s.learner.formulas > 0 {
		work["formulas"], work["conflicts"] = s.learner.formulas, s.learner.conflicts
	}
	return work
}
