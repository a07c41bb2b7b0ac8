package exact

import (
	"slices"

	"github.com/hdroute/hdroute/internal/algo/internal/work"
	"github.com/hdroute/hdroute/internal/network"
)

// walker finds the best walk without U-turns, searching from both ends. It holds all the memory of a pass, and is
// reused from pass to pass and from query to query.
type walker struct {
	forward, backward side
	// walk is the walk that was found last.
	walk network.Route
	// stepsAtLastRise is the size of both trees when the level last rose.
	stepsAtLastRise int
	shortcutter
}

// aim points the walker at a network, or with nil lets go of it.
func (w *walker) aim(net *network.Network) {
	w.forward.net, w.forward.other = net, &w.backward
	w.backward.net, w.backward.other, w.backward.backward = net, &w.forward, true
}

// start begins a pass that allows turns up to the given level at first.
func (w *walker) start(ends network.Ends, level float64) {
	w.forward.restart(ends.Source, level)
	w.backward.restart(ends.Destination, level)
	w.stepsAtLastRise = 0
}

func (w *walker) steps() int { return len(w.forward.steps) + len(w.backward.steps) }

// wandered reports whether the last pass did most of its work while its level was still rising.
func (w *walker) wandered() bool { return 2*w.stepsAtLastRise > w.steps() }

// level is the time of the slowest turn allowed so far. If it has risen since start, no walk is faster.
func (w *walker) level() float64 { return w.forward.queue.Level }

// next continues the pass until the sides meet, and leaves their walk in w.walk. The level rises only when a side has
// run out of moves. If it would pass the ceiling there is no walk, and next returns the side that is cut off.
func (w *walker) next(ceiling float64, meter *work.Meter) (cutOff *side) {
	for {
		// The side with the smaller frontier moves. One that is shut in near its end then finds out at little cost.
		s := &w.forward
		if len(s.meetings) == 0 && (len(s.other.meetings) > 0 || s.other.queue.Ready() < s.queue.Ready()) {
			s = s.other
		}
		if len(s.meetings) > 0 {
			w.join(s)
			return nil
		}
		item, ok := s.queue.Pop()
		if !ok {
			if len(s.loops) > 0 {
				s.takeLoop()
				meter.Add(1)
				continue
			}
			level := s.queue.Next()
			if level > ceiling {
				return s
			}
			s.queue.Level, s.other.queue.Level, w.stepsAtLastRise = level, level, w.steps()
			item = s.queue.PopWaiting()
		}
		meter.Add(1 + s.expand(network.NodeID(item), ceiling)/4)
	}
}

// join turns a side's last meeting into a walk from source to destination.
func (w *walker) join(s *side) {
	last := len(s.meetings) - 1
	head, tail := s.meetings[last].own, s.meetings[last].other
	s.meetings = s.meetings[:last]
	if s.backward {
		head, tail = tail, head
	}
	w.walk = w.forward.appendLinks(w.walk[:0], head)
	slices.Reverse(w.walk)
	w.walk = w.backward.appendLinks(w.walk, tail)
}

// appendLinks lists a walk from its last step back to the root.
func (s *side) appendLinks(links network.Route, last stepID) network.Route {
	for at := s.steps[last]; at.parent != none; at = s.steps[at.parent] {
		links = append(links, at.link)
	}
	return links
}
