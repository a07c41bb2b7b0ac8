package exact

import "github.com/hdroute/hdroute/internal/network"

// limit requires a route that passes a relay to enter it, or to leave it, by a link faster than a given time.
type limit struct {
	relay   network.NodeID
	leaving bool
	below   float64
}

// impose applies a limit to a pass that has just started.
func (s *side) impose(l limit) {
	n := s.nodes.touch(l.relay)
	if l.leaving == s.backward {
		n.second = min(n.second, l.below)
		return
	}
	arcs := s.exits(l.relay)
	for int(n.banned) < len(arcs) && arcs[len(arcs)-1-int(n.banned)].Time >= l.below {
		n.banned++
	}
}

// heldBack reports whether a side that is cut off might have got further without a limit. If the limits that held it
// back are kept, it stays cut off whatever becomes of the others.
func (s *side) heldBack(l limit, ceiling float64) bool {
	n := s.nodes.peek(l.relay)
	if l.leaving != s.backward {
		arcs := s.exits(l.relay)
		for _, arc := range arcs[len(arcs)-int(n.banned):] {
			if arc.Time >= l.below && s.couldTake(n, arc, ceiling) {
				return true
			}
		}
		return false
	}
	if n.bestStep != none && (n.uTurn == none || n.secondStep != none) {
		// A slower way in would open no further way out. Nor would it open a banned U-turn: a relay's two limits come from
		// turns that were too slow, and links that break both make a turn no faster than one of those.
		return false
	}
	for _, entry := range s.other.exits(l.relay) {
		arc := network.Arc{Time: entry.Time, Node: l.relay}
		if arc.Time >= l.below && s.couldTake(s.nodes.peek(entry.Node), arc, ceiling) {
			return true
		}
	}
	return false
}

// couldTake reports whether a walk that has reached a node can turn into one of its out-links, limits aside.
func (s *side) couldTake(n *node, arc network.Arc, ceiling float64) bool {
	if arc.Node == n.from {
		return n.secondStep != none && n.second+arc.Time <= ceiling
	}
	return n.best+arc.Time <= ceiling
}
