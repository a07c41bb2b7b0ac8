package ngroute

import (
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// neighbourhoods holds, for each relay at which a walk has cheated, the nodes where it is remembered from then on.
type neighbourhoods struct {
	// relaysAt has the relays whose neighbourhoods hold a node, at the node's slot. Slot 0 stays empty.
	relaysAt [][]network.NodeID
	slots    []int32
	// sizes is how many nodes each relay's last widening took in.
	sizes map[network.NodeID]int
}

func (n *neighbourhoods) includes(relay, node network.NodeID) bool {
	return n.slots != nil && slices.Contains(n.relaysAt[n.slots[node]], relay)
}

// cheat is a cycle by which a walk avoids a turn that is too slow.
type cheat struct {
	relay network.NodeID
	cycle network.Route
}

// Widen keeps later passes from the cheats of a walk. Cheats within another's cycle go away with it, and are left alone.
//
// It does nothing, and reports false, if the cycles overlap so much that together they are longer than half the network.
func (s *Search) Widen(walk network.Route) bool {
	lastExit := make(map[network.NodeID]int, len(walk))
	for i, id := range walk {
		lastExit[s.net.Link(id).From] = i
	}
	s.meter.Add(len(walk))
	var outermost []cheat
	length, cycleEnd := 0, 0
	for i, id := range walk {
		entry := s.net.Link(id)
		exit := lastExit[entry.To]
		cheats := exit > i+1 && entry.Time()+s.net.Link(walk[exit]).Time() > s.Level()
		if cheats {
			length += exit - i
		}
		if i >= cycleEnd {
			if cycleEnd = exit; cheats {
				outermost = append(outermost, cheat{entry.To, walk[i+1 : exit]})
			}
		}
	}
	if length > s.networkSize()/2 {
		return false
	}
	for _, c := range outermost {
		s.surround(c)
	}
	return true
}

// surround adds a cheat's cycle to its relay's neighbourhood, and then the nodes that are fewest hops from it.
// A cycle has many near copies, so it takes in several times its length, and many times more if the relay has cheated before.
func (s *Search) surround(c cheat) {
	if s.slots == nil {
		s.neighbourhoods = neighbourhoods{make([][]network.NodeID, 1), make([]int32, len(s.net.Nodes())), map[network.NodeID]int{}}
	}
	const perCycleLink, growth = 4, 8
	size := min(max(perCycleLink*len(c.cycle), growth*s.sizes[c.relay]), len(s.net.Nodes()))
	s.sizes[c.relay] = size
	var found []network.NodeID
	seen := map[network.NodeID]bool{}
	add := func(node network.NodeID) {
		if seen[node] {
			return
		}
		seen[node], found = true, append(found, node)
		if s.slots[node] == 0 {
			s.slots[node], s.relaysAt = int32(len(s.relaysAt)), append(s.relaysAt, nil)
		}
		if relays := &s.relaysAt[s.slots[node]]; !slices.Contains(*relays, c.relay) {
			*relays = append(*relays, c.relay)
		}
		s.meter.Add(4)
	}
	for _, id := range c.cycle {
		add(s.net.Link(id).To)
	}
	for i := 0; i < len(found) && len(found) < size; i++ {
		for _, arc := range s.net.Out(found[i]) {
			if arc.Time > s.Level() {
				break
			}
			add(arc.Node)
		}
	}
}
