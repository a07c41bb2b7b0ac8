package exact

import (
	"math"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// bounds is what is known about the best route, in times: the route in hand from above, and a proof from below.
type bounds struct {
	route network.Route
	// time is that of the route's slowest turn, or +Inf while there is no route.
	time float64
	// bound is a time that no route beats. It never exceeds time.
	bound float64
	// goal is the slowest time that answers an AtLeast question with yes. It is 0 if the best route is wanted.
	goal float64
}

// justBelow and justAbove return the neighbours of a positive time. They turn "faster than" into "at most as slow as".
func justBelow(time float64) float64 { return math.Float64frombits(math.Float64bits(time) - 1) }
func justAbove(time float64) float64 { return math.Float64frombits(math.Float64bits(time) + 1) }

// earlier and later are min and max for times. The built-in ones cost more, because they provide for NaN.
func earlier(a, b float64) float64 {
	if a < b {
		return a
	}
	return b
}

func later(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}

// goalFor returns the greatest time whose capacity reaches z.
func goalFor(z float64) float64 {
	if !(z > 0) {
		return 0
	}
	z = min(max(z, network.MinCapacity/4), network.MaxCapacity*4)
	time := 1 / (z * (1 - algo.Tolerance))
	for algo.Reaches(1/time, z) {
		time = justAbove(time)
	}
	for !algo.Reaches(1/time, z) {
		time = justBelow(time)
	}
	return time
}

// ceiling returns the slowest turn that a route may have and still be of use.
func (b *bounds) ceiling() float64 {
	if b.goal > 0 && len(b.route) > 0 {
		return b.goal
	}
	return justBelow(b.time)
}

// decided reports whether the question has been answered.
func (b *bounds) decided() bool { return b.time <= b.goal || b.bound > b.ceiling() }

// prove records that no route is faster than a time, unless it is the route in hand.
func (b *bounds) prove(time float64) { b.bound = earlier(later(b.bound, time), b.time) }

// offer shortcuts a walk in place and keeps the route if it is the best so far. It returns the route and its slowest turn.
func (s *search) offer(walk network.Route) (network.Route, turn) {
	route, slowest := s.walker.shortcut(s.net, walk)
	if slowest.time() < s.time {
		s.route, s.time = append(s.route[:0], route...), slowest.time()
	}
	return route, slowest
}

// refute records that no route keeps within a time.
func (s *search) refute(time float64) {
	if s.prove(justAbove(time)); s.bound < s.time {
		s.prove(s.nextTurnAfter(time))
	}
}

// nextTurnAfter returns the least time above the given one that any route could have, in O(E) time.
func (s *search) nextTurnAfter(time float64) float64 {
	next := math.Inf(1)
	if direct := s.net.Between(s.ends.Source, s.ends.Destination); direct != network.NoLink && s.net.Link(direct).Time() > time {
		next = s.net.Link(direct).Time()
	}
	for relay := range network.NodeID(len(s.net.Nodes())) {
		exits := s.net.Out(relay)
		allowed := len(exits)
		s.meter.Add(1 + allowed/4)
		for _, entry := range s.net.In(relay) {
			for allowed > 0 && entry.Time+exits[allowed-1].Time > time {
				allowed--
			}
			if allowed < len(exits) {
				next = min(next, entry.Time+exits[allowed].Time)
			}
		}
	}
	return next
}
