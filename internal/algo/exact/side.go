package exact

import (
	"math"

	"github.com/hdroute/hdroute/internal/algo/internal/frontier"
	"github.com/hdroute/hdroute/internal/network"
)

// side grows a tree of walks from one end: forwards from the source, or backwards from the destination. Its comments
// speak of the forward side. For the other, read every link the other way round.
//
// The line digraph is never built. A node's out-links are sorted by time, so the ones that an in-link may turn into
// form a prefix, and the node needs only its fastest in-link and a cursor. A second in-link serves the one out-link
// that would be a U-turn for the fastest.
type side struct {
	net      *network.Network
	backward bool
	other    *side
	nodes    nodeTable
	steps    []step
	queue    frontier.Queue
	// loops are steps that return to a node of their own walk. They wait until the level offers nothing else, so that
	// the walk that is found has no cycle that it could do without.
	loops []loop
	// meetings are steps that a walk of the other side can continue.
	meetings []meeting
}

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

func (s *side) exits(id network.NodeID) []network.Arc {
	if s.backward {
		return s.net.In(id)
	}
	return s.net.Out(id)
}

// restart forgets the last pass and plants the root.
func (s *side) restart(root network.NodeID, level float64) {
	s.nodes.reset(len(s.net.Nodes()))
	n := s.nodes.touch(root)
	n.best, n.second, n.bestStep, n.from = 0, 0, 0, network.NoNode
	s.steps = append(s.steps[:0], step{link: network.NoLink, node: root, parent: none})
	s.loops, s.meetings = s.loops[:0], s.meetings[:0]
	s.queue.Reset(level)
	s.queue.Push(level, int32(root))
}

// expand takes every out-link of a node that the level allows, and queues the node for the level that allows the next.
func (s *side) expand(id network.NodeID, ceiling float64) {
	n := s.nodes.peek(id)
	n.queued = false
	level, next := s.queue.Level, math.Inf(1)
	arcs := s.exits(id)
	arcs = arcs[:len(arcs)-int(n.banned)]
	if n.uTurn != none && arcs[n.uTurn].Node != n.from {
		s.take(arcs[n.uTurn], n.bestStep)
		n.uTurn = none
	}
	i := int(n.cursor)
	for ; i < len(arcs); i++ {
		arc := arcs[i]
		if time := n.best + arc.Time; time > level {
			next = time
			break
		}
		if arc.Node == n.from {
			n.uTurn = int32(i)
		} else if arc.Time < s.nodes.peek(arc.Node).second {
			s.take(arc, n.bestStep)
		}
	}
	n.cursor = int32(i)
	if n.uTurn != none && n.secondStep != none {
		if time := n.second + arcs[n.uTurn].Time; time <= level {
			s.take(arcs[n.uTurn], n.secondStep)
			n.uTurn = none
		} else if time < next {
			next = time
		}
	}
	if next <= ceiling {
		s.queue.Push(next, int32(id))
	}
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
	if far := s.other.nodes.peek(arc.Node); arc.Time+far.best <= s.queue.Level && far.from != from {
		s.meetings = append(s.meetings, meeting{id, far.bestStep})
	}
	if !n.queued {
		n.queued = true
		s.queue.Push(0, int32(arc.Node))
	}
}
