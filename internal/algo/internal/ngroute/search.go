// Package ngroute finds the best walk that never returns to a relay which it remembers. Vehicle routing knows this as
// the ng-route relaxation. No route beats that walk, and it cheats far less often than the best plain walk.
//
// It uses the words of package exact: times, turns, walks, levels and sides.
//
// # What a walk remembers
//
// A return to a relay gains something only if the first link into it was too slow for one of its exits. Only such a
// relay is remembered, and only as long as a return is likely:
//
//   - over fast links, which take at most half the level, until some walk has entered the relay fast enough. That covers
//     a site of any size and needs no setting up;
//   - within the relay's neighbourhood, which is empty until a walk has cheated there (neighbourhood.go).
//
// A label (label.go) is a walk with what it remembers. It dominates another at its node if it arrived as fast and
// remembers no more. To forget is always sound: a walk remembers only nodes that it has passed, so along any simple route
// there is a label that arrives as fast and may take the next link.
//
// A node can have a label for each subset of the relays remembered there. Where that gets out of hand, as in the
// reduction from 3SAT, the search says that it is crowded.
package ngroute

import (
	"slices"

	"github.com/hdroute/hdroute/internal/algo/internal/work"
	"github.com/hdroute/hdroute/internal/network"
)

// Search holds the neighbourhoods of one question, and memory that its passes and later questions reuse.
type Search struct {
	net   *network.Network
	ends  network.Ends
	meter *work.Meter
	neighbourhoods
	forward, backward side
	ceiling           float64
	// meeting is a forward and a backward label that together make a walk.
	meeting [2]labelID
	walk    network.Route
}

// Aim starts on a question with empty neighbourhoods, or with nil lets go of the network.
func (s *Search) Aim(net *network.Network, ends network.Ends, meter *work.Meter) {
	s.net, s.ends, s.meter, s.neighbourhoods = net, ends, meter, neighbourhoods{}
	s.forward.Search, s.forward.other = s, &s.backward
	s.backward.Search, s.backward.other, s.backward.backwards = s, &s.forward, true
}

// Outcome is how a pass ended.
type Outcome int

const (
	// Met means that Walk keeps within the level.
	Met Outcome = iota
	// CutOff means that no route keeps within the ceiling.
	CutOff
	// Crowded means that the pass gave up, having made several labels for each link of the network.
	Crowded
)

// Level is the time of the slowest turn allowed so far. If it has risen since the pass started, no route is faster.
func (s *Search) Level() float64 { return s.forward.queue.Level }

// Pass grows labels from both ends until they meet. It allows turns up to a level, which rises only when a side has run
// out of moves, and never past the ceiling.
func (s *Search) Pass(level, ceiling float64) Outcome {
	const labelsPerLink = 4
	s.ceiling, s.meeting = ceiling, [2]labelID{}
	s.forward.restart(s.ends.Source, level)
	s.meter.CheckNow() // On a large network, each side's first start takes a while.
	s.backward.restart(s.ends.Destination, level)
	for s.meeting[0] == none {
		if s.forward.labels.count+s.backward.labels.count > labelsPerLink*s.networkSize() {
			return Crowded
		}
		at := &s.forward
		if at.other.queue.Ready() < at.queue.Ready() {
			at = at.other
		}
		if id, ok := at.queue.Pop(); ok {
			at.expand(id)
		} else if len(at.loops) > 0 {
			at.takeLoop()
		} else if level = at.queue.Next(); level <= ceiling {
			at.queue.Level, at.other.queue.Level = level, level
		} else {
			return CutOff
		}
	}
	return Met
}

// networkSize is the measure for giving up. Even a tiny network gets some room.
func (s *Search) networkSize() int { return 512 + len(s.net.Links()) }

// Walk returns the walk at which the last pass met. The caller may change it.
func (s *Search) Walk() network.Route {
	s.walk = s.forward.appendLinks(s.walk[:0], s.meeting[0])
	slices.Reverse(s.walk)
	s.walk = s.backward.appendLinks(s.walk, s.meeting[1])
	return s.walk
}
