package exact

import (
	"math"
	"slices"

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
	nodes    []node
	// touched lists the nodes that are not blank.
	touched []network.NodeID
	steps   []step
	queue   frontier.Queue
	// loops are steps that return to a node of their own walk. They wait until the level offers nothing else, so that
	// the walk that is found has no cycle that it could do without.
	loops []loop
	// meetings are steps that a walk of the other side can continue.
	meetings []meeting
}

// stepID indexes side.steps.
type stepID = int32

const none = -1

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

// node is what a side knows about one node.
type node struct {
	// best and second are the times of the two fastest links that have reached the node. While there is no second
	// step, second is the time that a link must beat to enter at all.
	best, second         float64
	bestStep, secondStep stepID
	// from is where the best step came from.
	from network.NodeID
	// hops is the length of the shortest walk that has reached the node.
	hops int32
	// The out-links before cursor have been taken, except the U-turn at index uTurn. The last few may be banned.
	cursor, uTurn, banned int32
	queued                bool
}

var blank = node{best: math.Inf(1), second: math.Inf(1), bestStep: none, secondStep: none, uTurn: none}

func (s *side) exits(id network.NodeID) []network.Arc {
	if s.backward {
		return s.net.In(id)
	}
	return s.net.Out(id)
}

// restart forgets the last pass and plants the root.
func (s *side) restart(root network.NodeID, level float64) {
	for _, id := range s.touched {
		s.nodes[id] = blank
	}
	if len(s.nodes) < len(s.net.Nodes()) {
		s.nodes = slices.Repeat([]node{blank}, len(s.net.Nodes()))
	}
	s.nodes[root] = node{from: network.NoNode, secondStep: none, uTurn: none}
	s.touched = append(s.touched[:0], root)
	s.steps = append(s.steps[:0], step{link: network.NoLink, node: root, parent: none})
	s.loops, s.meetings = s.loops[:0], s.meetings[:0]
	s.queue.Reset(level)
	s.queue.Push(level, int32(root))
}

// expand takes every out-link of a node that the level allows, and queues the node for the level that allows the next.
func (s *side) expand(id network.NodeID, ceiling float64) {
	n := &s.nodes[id]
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
		} else if arc.Time < s.nodes[arc.Node].second {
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
	n := &s.nodes[arc.Node]
	if n.bestStep != none && arc.Time < n.second && s.passes(parent, arc.Node) {
		s.loops = append(s.loops, loop{arc, parent})
		return
	}
	s.arrive(arc, parent)
}

// passes reports whether a walk has recently been at a node. Missing a long cycle costs time, never the answer.
func (s *side) passes(walk stepID, id network.NodeID) bool {
	const longestCycle = 32
	earliest := max(s.nodes[id].hops, s.steps[walk].hops-longestCycle, 1)
	for at := &s.steps[walk]; at.hops >= earliest; at = &s.steps[at.parent] {
		if at.node == id {
			return true
		}
	}
	return false
}

// arrive records a link at its far node if it is one of the two fastest there.
func (s *side) arrive(arc network.Arc, parent stepID) {
	n := &s.nodes[arc.Node]
	if arc.Time >= n.second {
		return
	}
	id, from, hops := stepID(len(s.steps)), s.steps[parent].node, s.steps[parent].hops+1
	s.steps = append(s.steps, step{arc.Link, arc.Node, parent, hops})
	switch {
	case n.bestStep == none:
		s.touched = append(s.touched, arc.Node)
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
	if far := &s.other.nodes[arc.Node]; arc.Time+far.best <= s.queue.Level && far.from != from {
		s.meetings = append(s.meetings, meeting{id, far.bestStep})
	}
	if !n.queued {
		n.queued = true
		s.queue.Push(0, int32(arc.Node))
	}
}
