package exact

import "github.com/hdroute/hdroute/internal/algo/internal/ngroute"

// remembered is the state of a search's passes with walks that remember relays.
type remembered struct {
	passes int
	// since is the bound at which the neighbourhoods were last empty, or 0 if they must be emptied.
	since float64
	// givenUp says that the passes got crowded without raising the bound.
	givenUp bool
}

// remember makes one such pass. Its level is a bound, and its walk gives a route or else shows what to remember for longer.
func (s *search) remember() {
	r, state := &s.rememberer, &s.remembered
	if state.passes++; state.since == 0 {
		r.Aim(s.net, s.ends, &s.meter)
		state.since = s.bound
	}
	ceiling, level := s.ceiling(), s.bound
	if s.goal > 0 {
		level = ceiling
	}
	outcome := r.Pass(level, ceiling)
	if outcome == ngroute.CutOff {
		s.refute(ceiling)
		return
	}
	if r.Level() > level {
		s.prove(r.Level())
	}
	if outcome == ngroute.Met {
		walk := r.Walk()
		widened := r.Widen(walk)
		if s.offer(walk); widened {
			return
		}
	}
	// Much of what had to be remembered at a lower level is of no use at this one.
	state.since, state.givenUp = 0, s.bound == state.since
}
