package exact

import (
	"math"

	"github.com/hdroute/hdroute/internal/network"
)

// none is the missing step, and the missing index.
const none = -1

// node is what one side knows about one node.
type node struct {
	// best and second are the times of the two fastest links that have reached the node. While there is no second
	// step, second is the time that a link must beat to enter at all.
	best, second         float64
	bestStep, secondStep stepID
	// from is where the best step came from.
	id, from network.NodeID
	// hops is the length of the shortest walk that has reached the node.
	hops int32
	// The out-links before cursor have been taken or are of no use, except the U-turn at index uTurn.
	// The last few may be banned.
	cursor, uTurn, banned int32
	queued                bool
}

// nodeTable holds the nodes that a pass has touched, packed in the order of touching. A pass then costs only as much as
// it visits, even on fresh memory, and the nodes of the frontier lie side by side in the cache.
type nodeTable struct {
	// slots is indexed by NodeID. An untouched node has slot 0, where packed holds a blank.
	slots []int32
	// packed never outgrows its capacity, so pointers into it stay good.
	packed []node
}

var blank = node{best: math.Inf(1), second: math.Inf(1), bestStep: none, secondStep: none, uTurn: none}

func (t *nodeTable) reset(nodes int) {
	if len(t.slots) < nodes {
		t.slots, t.packed = make([]int32, nodes), append(make([]node, 0, 1+nodes), blank)
	}
	slots, touched := t.slots, t.packed[1:]
	for i := range touched {
		slots[touched[i].id] = 0
	}
	t.packed = t.packed[:1]
}

func (t *nodeTable) has(id network.NodeID) bool { return t.slots[id] != 0 }

// peek returns a node, which may be changed only if it has been touched.
func (t *nodeTable) peek(id network.NodeID) *node { return &t.packed[t.slots[id]] }

// touch returns a node for changing.
func (t *nodeTable) touch(id network.NodeID) *node {
	if !t.has(id) {
		return t.add(id)
	}
	return t.peek(id)
}

// add touches a node for the first time.
func (t *nodeTable) add(id network.NodeID) *node {
	slot := len(t.packed)
	t.slots[id] = int32(slot)
	t.packed = t.packed[:slot+1]
	n := &t.packed[slot]
	*n = blank
	n.id = id
	return n
}
