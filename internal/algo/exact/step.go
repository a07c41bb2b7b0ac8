package exact

import "github.com/hdroute/hdroute/internal/network"

// stepID indexes side.steps.
type stepID = int32

// step is the last link of a walk.
type step struct {
	link   network.LinkID
	node   network.NodeID
	parent stepID
	hops   int32
}

type loop struct {
	arc    network.Arc
	parent stepID
}

// meeting is a step of one side and a step of the other that end at the same node.
type meeting struct{ own, other stepID }

// discover extends a node's best walk to a node that the pass has not touched. It is the short form of take for most steps.
func (s *side) discover(arc network.Arc, from *node) {
	n, hops := s.nodes.add(arc.Node), s.steps[from.bestStep].hops+1
	n.best, n.bestStep, n.from, n.hops, n.queued = arc.Time, stepID(len(s.steps)), from.id, hops, true
	if s.other.nodes.has(arc.Node) {
		s.meet(arc, n.bestStep, from.id)
	}
	s.steps = append(s.steps, step{arc.Link, arc.Node, from.bestStep, hops})
	s.queue.PushReady(int32(arc.Node))
}

// take extends a walk by a link, now or, if that closes a cycle, later.
func (s *side) take(arc network.Arc, parent stepID) {
	n := s.nodes.touch(arc.Node)
	if n.bestStep != none && arc.Time < n.second && s.passes(parent, n) {
		s.loops = append(s.loops, loop{arc, parent})
		return
	}
	s.arrive(n, arc, parent)
}

// takeLoop takes the last step that was put off.
func (s *side) takeLoop() {
	l := s.loops[len(s.loops)-1]
	s.loops = s.loops[:len(s.loops)-1]
	s.arrive(s.nodes.peek(l.arc.Node), l.arc, l.parent)
}

// passes reports whether a walk has recently been at a node. Missing a long cycle costs time, never the answer.
func (s *side) passes(walk stepID, n *node) bool {
	const longestCycle = 32
	earliest := max(n.hops, s.steps[walk].hops-longestCycle, 1)
	for at := &s.steps[walk]; at.hops >= earliest; at = &s.steps[at.parent] {
		if at.node == n.id {
			return true
		}
	}
	return false
}

// arrive records a link at its far node if it is one of the two fastest there.
func (s *side) arrive(n *node, arc network.Arc, parent stepID) {
	if arc.Time >= n.second {
		return
	}
	id, from, hops := stepID(len(s.steps)), s.steps[parent].node, s.steps[parent].hops+1
	s.steps = append(s.steps, step{arc.Link, arc.Node, parent, hops})
	switch {
	case n.bestStep == none:
		n.best, n.bestStep, n.from, n.hops = arc.Time, id, from, hops
	case arc.Time < n.best:
		n.second, n.secondStep = n.best, n.bestStep
		n.best, n.bestStep, n.from, n.hops = arc.Time, id, from, min(n.hops, hops)
	default:
		n.second, n.secondStep, n.hops = arc.Time, id, min(n.hops, hops)
		if n.uTurn == none {
			return
		}
	}
	s.meet(arc, id, from)
	if !n.queued {
		n.queued = true
		s.queue.PushReady(int32(arc.Node))
	}
}

// meet notes a meeting if the other side can continue a step that has reached a node.
func (s *side) meet(arc network.Arc, id stepID, from network.NodeID) {
	if far := s.other.nodes.peek(arc.Node); arc.Time+far.best <= s.queue.Level && far.from != from {
		s.meetings = append(s.meetings, meeting{id, far.bestStep})
	}
}
