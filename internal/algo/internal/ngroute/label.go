package ngroute

import (
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// labelID counts a side's labels from 1.
type labelID = int32

const none labelID = 0

// label is a walk from a side's root, by the time of its last link and the node that it leads to.
type label struct {
	time float64
	node network.NodeID
	// sibling is the label before this one at the same node.
	parent, sibling labelID
	// jump is an ancestor, chosen so that any ancestor is found in O(log hops) steps.
	jump labelID
	hops int32
	// cursor counts the exits that the label has taken.
	cursor int32
	memory memory
	// ample says that no faster way into the node would be of more use.
	ample, dominated bool
}

// labels are kept in blocks, so that growing copies nothing and pointers stay good.
type labels struct {
	blocks []*[blockSize]label
	count  int
}

const blockSize = 512

func (l *labels) at(id labelID) *label { return &l.blocks[uint32(id)/blockSize][uint32(id)%blockSize] }

// add stores a label, and works out its hops and its jump.
func (l *labels) add(fresh label) labelID {
	if l.count++; l.count/blockSize == len(l.blocks) {
		l.blocks = append(l.blocks, &[blockSize]label{})
	}
	id := labelID(l.count)
	fresh.jump = id
	if fresh.parent != none {
		parent := l.at(fresh.parent)
		jump := l.at(parent.jump)
		fresh.hops, fresh.jump = parent.hops+1, fresh.parent
		if parent.hops-jump.hops == jump.hops-l.at(jump.jump).hops {
			fresh.jump = jump.jump
		}
	}
	*l.at(id) = fresh
	return id
}

// extends reports whether a walk is another one, or continues it.
func (l *labels) extends(walk, start labelID) bool {
	hops := l.at(start).hops
	for at := l.at(walk); at.hops > hops; at = l.at(walk) {
		if walk = at.jump; l.at(walk).hops < hops {
			walk = at.parent
		}
	}
	return walk == start
}

// memory is the offset of a list of relays in memories. The list at 0 is empty.
type memory int32

// memories holds lists of relays, each after its length.
type memories []network.NodeID

func (m memories) list(at memory) []network.NodeID { return m[at+1 : at+1+memory(m[at])] }

// store returns where a list is kept. It is often that of the label before.
func (m *memories) store(relays []network.NodeID, before memory) memory {
	switch {
	case len(relays) == 0:
		return 0
	case slices.Equal(relays, m.list(before)):
		return before
	}
	*m = append(append(*m, network.NodeID(len(relays))), relays...)
	return memory(len(*m) - len(relays) - 1)
}

func subset(some, all []network.NodeID) bool {
	if len(some) > len(all) {
		return false
	}
	for _, relay := range some {
		if !slices.Contains(all, relay) {
			return false
		}
	}
	return true
}
