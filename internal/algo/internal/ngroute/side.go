package ngroute

import (
	"slices"

	"github.com/hdroute/hdroute/internal/algo/internal/frontier"
	"github.com/hdroute/hdroute/internal/network"
)

// side grows a tree of labels from one end. Its comments speak of the forward side.
type side struct {
	*Search
	backwards bool
	other     *side
	nodes     []node
	labels    labels
	memories  memories
	queue     frontier.Queue
	// loops are steps back to a node of their own walk. They wait until the level offers nothing else.
	loops []loop
	// carried is what the label in hand remembers, and kept what is left of that after its next link.
	carried, kept []network.NodeID
}

// node is what one side knows about one node.
type node struct {
	// last is the newest label there.
	last labelID
	// ample says that some label there is ample, and closed that one of those remembers nothing, which dominates all.
	ample, closed bool
}

type loop struct {
	parent labelID
	exit   int32
}

func (s *side) exits(id network.NodeID) []network.Arc {
	if s.backwards {
		return s.net.In(id)
	}
	return s.net.Out(id)
}

func (s *side) restart(root network.NodeID, level float64) {
	for id := range labelID(s.labels.count) {
		s.nodes[s.labels.at(id+1).node] = node{}
	}
	if len(s.nodes) < len(s.net.Nodes()) {
		s.nodes = make([]node, len(s.net.Nodes()))
	}
	s.labels.count, s.memories, s.loops = 0, append(s.memories[:0], 0), s.loops[:0]
	s.nodes[root] = node{s.labels.add(label{node: root, ample: true}), true, true}
	s.queue.Reset(level)
	s.queue.PushReady(s.nodes[root].last)
}

// expand takes every exit that the level allows a label, and queues the label for the level that allows the next.
func (s *side) expand(id labelID) {
	l := s.labels.at(id)
	if l.dominated {
		return
	}
	s.carry(l)
	exits, first := s.exits(l.node), l.cursor
	for ; int(l.cursor) < len(exits); l.cursor++ {
		arc := exits[l.cursor]
		if s.nodes[arc.Node].closed {
			continue
		}
		if time := l.time + arc.Time; time > s.queue.Level {
			if time <= s.ceiling {
				s.queue.Push(time, id)
			}
			break
		}
		s.step(id, l.cursor, arc, true)
	}
	s.meter.Add(1 + int(l.cursor-first)/2)
}

func (s *side) takeLoop() {
	last := s.loops[len(s.loops)-1]
	s.loops = s.loops[:len(s.loops)-1]
	s.meter.Add(1)
	if l := s.labels.at(last.parent); !l.dominated {
		s.carry(l)
		s.step(last.parent, last.exit, s.exits(l.node)[last.exit], false)
	}
}

// carry lists the relays that a label remembers, its own included. No walk enters a closed one, so those may go.
func (s *side) carry(l *label) {
	s.carried = s.carried[:0]
	for _, relay := range s.memories.list(l.memory) {
		if !s.nodes[relay].closed {
			s.carried = append(s.carried, relay)
		}
	}
	if !l.ample && !s.nodes[l.node].closed {
		s.carried = append(s.carried, l.node)
	}
}

// step extends a label by one of its exits, after carry.
func (s *side) step(parent labelID, exit int32, arc network.Arc, putOffLoops bool) {
	if slices.Contains(s.carried, arc.Node) {
		return
	}
	s.kept = s.kept[:0]
	for _, relay := range s.carried {
		if 2*arc.Time <= s.queue.Level && !s.nodes[relay].ample || s.includes(relay, arc.Node) {
			s.kept = append(s.kept, relay)
		}
	}
	switch {
	case s.isDominated(arc):
	case putOffLoops && s.passes(parent, arc.Node):
		s.loops = append(s.loops, loop{parent, exit})
	default:
		s.arrive(parent, arc)
	}
}

// isDominated reports whether a walk that arrives by a link, and remembers s.kept, is of no use.
func (s *side) isDominated(arc network.Arc) bool {
	for id := s.nodes[arc.Node].last; id != none; id = s.labels.at(id).sibling {
		s.meter.Add(len(s.kept) / 2)
		if old := s.labels.at(id); (old.ample || old.time <= arc.Time) && subset(s.memories.list(old.memory), s.kept) {
			return true
		}
	}
	return false
}

// passes reports whether a walk has been at a node.
func (s *side) passes(walk labelID, at network.NodeID) bool {
	for id := s.nodes[at].last; id != none; id = s.labels.at(id).sibling {
		if s.meter.Add(1); s.labels.extends(walk, id) {
			return true
		}
	}
	return false
}

// arrive adds the label that remembers s.kept, and retires those that it dominates.
func (s *side) arrive(parent labelID, arc network.Arc) {
	n, ample := &s.nodes[arc.Node], s.isAmple(arc)
	for id := n.last; id != none; id = s.labels.at(id).sibling {
		if old := s.labels.at(id); (ample || !old.ample && arc.Time <= old.time) && subset(s.kept, s.memories.list(old.memory)) {
			old.dominated = true
		}
	}
	memory := s.memories.store(s.kept, s.labels.at(parent).memory)
	n.last = s.labels.add(label{time: arc.Time, node: arc.Node, parent: parent, sibling: n.last, memory: memory, ample: ample})
	n.ample, n.closed = n.ample || ample, n.closed || ample && len(s.kept) == 0
	s.queue.PushReady(n.last)
	s.meet(n.last, arc)
}

// isAmple reports whether a link is the fastest into its node, or fast enough for every exit that the fastest could take.
func (s *side) isAmple(arc network.Arc) bool {
	fastest := s.other.exits(arc.Node)[0].Time
	if arc.Time == fastest {
		return true
	}
	exits := s.exits(arc.Node)
	for len(exits) > 0 && fastest+exits[len(exits)-1].Time > s.ceiling {
		exits = exits[:len(exits)-1]
	}
	return len(exits) == 0 || arc.Time+exits[len(exits)-1].Time <= s.queue.Level
}

// meet notes the first label of the other side that can continue a new one: they must not remember the same relay.
func (s *side) meet(own labelID, arc network.Arc) {
	for id := s.other.nodes[arc.Node].last; id != none && s.meeting[0] == none; {
		far := s.other.labels.at(id)
		shared := func(relay network.NodeID) bool { return slices.Contains(s.kept, relay) }
		if arc.Time+far.time <= s.queue.Level && !slices.ContainsFunc(s.other.memories.list(far.memory), shared) {
			if s.meeting = [2]labelID{own, id}; s.backwards {
				s.meeting = [2]labelID{id, own}
			}
		}
		id = far.sibling
	}
}

// appendLinks lists a walk from its last link back to the root.
func (s *side) appendLinks(links network.Route, last labelID) network.Route {
	for at := s.labels.at(last); at.parent != none; at = s.labels.at(at.parent) {
		from, to := s.labels.at(at.parent).node, at.node
		if s.backwards {
			from, to = to, from
		}
		links = append(links, s.net.Between(from, to))
	}
	return links
}
