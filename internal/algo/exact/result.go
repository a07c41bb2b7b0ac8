package exact

import (
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// result says what is known now.
func (s *search) result() algo.Result {
	if len(s.route) == 0 {
		return algo.Result{Status: algo.NoRoute, Work: s.work()}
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
	r := algo.Result{Status: algo.Stopped, Route: own, Capacity: capacity, UpperBound: max(capacity, 1/s.bound), Work: s.work()}
	if s.bound == s.time {
		r.Status, r.UpperBound = algo.Optimal, capacity
	} else if s.decided() {
		r.Status = algo.Feasible
	}
	return r
}

// onePass is the work of most searches. Building a map would double the time of a short one.
var onePass = map[string]int{"passes": 1, "branches": 0}

func (s *search) work() map[string]int {
	if s.passes == 1 && s.branches == 0 {
		return onePass
	}
	work := map[string]int{"passes": s.passes, "branches": s.branches}
	if s.learner.formulas > 0 {
		work["formulas"], work["conflicts"] = s.learner.formulas, s.learner.conflicts
	}
	return work
}
