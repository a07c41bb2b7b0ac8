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

func (s *side) exits(id network.NodeID) []network.Arc {
	if s.backward {
		return s.net.In(id)
	}
	return s.net.Out(id)
}

// restart forgets the last pass and plants the root.
func (s *side) restart(root network.NodeID, level float64) {
	s.nodes.reset(len(s.net.Nodes()))
	n := s.nodes.add(root)
	n.best, n.second, n.bestStep, n.from = 0, 0, 0, network.NoNode
	s.steps = append(s.steps[:0], step{link: network.NoLink, node: root, parent: none})
	s.loops, s.meetings = s.loops[:0], s.meetings[:0]
	s.queue.Reset(level)
	s.queue.PushReady(int32(root))
}

// expand takes every out-link of a node that the level allows, and queues the node for the level that allows the next.
// It returns how many links it looked at.
func (s *side) expand(id network.NodeID, ceiling float64) int {
	n := s.nodes.peek(id)
	n.queued = false
	next := math.Inf(1)
	arcs := s.exits(id)
	arcs = arcs[:len(arcs)-int(n.banned)]
	if n.uTurn != none && arcs[n.uTurn].Node != n.from { // It is no U-turn for the new fastest in-link.
		if n.best+arcs[n.uTurn].Time <= s.queue.Level {
			s.take(arcs[n.uTurn], n.bestStep)
		} else {
			n.cursor = n.uTurn // None of the slower links has been taken either.
		}
		n.uTurn = none
	}
	first := int(n.cursor)
	i := first
	for ; i < len(arcs); i++ {
		arc := arcs[i]
		if arc.Node == n.from {
			n.uTurn = int32(i)
			continue
		}
		touched := s.nodes.has(arc.Node)
		if touched && arc.Time >= s.nodes.peek(arc.Node).second {
			continue // It will never be of use, so the node need not wait for it.
		}
		if time := n.best + arc.Time; time > s.queue.Level {
			next = time
			break
		}
		if touched {
			s.take(arc, n.bestStep)
		} else {
			s.discover(arc, n)
		}
	}
	n.cursor = int32(i)
	if n.uTurn != none && n.secondStep != none {
		if time := n.second + arcs[n.uTurn].Time; time <= s.queue.Level {
			s.take(arcs[n.uTurn], n.secondStep)
			n.uTurn = none
		} else if time < next {
			next = time
		}
	}
	if next <= ceiling {
		s.queue.Push(next, int32(id))
	}
	return i - first
}
