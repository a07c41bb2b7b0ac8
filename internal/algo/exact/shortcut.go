package exact

import "github.com/hdroute/hdroute/internal/network"

// turn is a way through a relay, by the times of its two links. On a direct link, in is 0.
type turn struct {
	relay   network.NodeID
	in, out float64
}

func (t turn) time() float64 { return t.in + t.out }

// shortcutter makes simple routes out of walks.
type shortcutter struct {
	// positions says, for each node of the walk in hand, where the walk last leaves it or enters it.
	positions []int32
}

// shortcut removes a walk's cycles in place, by leaving each node through its last exit. It returns the simple route
// and its slowest turn, which is slower than any of the walk's only where a cycle was cut out.
func (s *shortcutter) shortcut(net *network.Network, walk network.Route) (network.Route, turn) {
	if len(s.positions) < len(net.Nodes()) {
		s.positions = make([]int32, len(net.Nodes()))
	}
	for i, id := range walk {
		s.positions[net.Link(id).From] = int32(i)
	}
	var slowest, at turn
	at.relay = net.Link(walk[0]).From
	route, destination := walk[:0], net.Link(walk[len(walk)-1]).To
	for at.relay != destination {
		id := walk[s.positions[at.relay]]
		route = append(route, id)
		if at.out = net.Link(id).Time(); at.time() >= slowest.time() {
			slowest = at
		}
		at = turn{relay: net.Link(id).To, in: at.out}
	}
	return route, slowest
}
