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
	// byID is nil for an untouched node.
	byID []*node
	// Nodes lie in blocks, so that pointers stay good and no one allocation holds up a stop. free is the rest of the last
	// block in use.
	blocks [][]node
	inUse  int
	free   []node
}

const blockSize = 256

var blank = node{best: math.Inf(1), second: math.Inf(1), bestStep: none, secondStep: none, uTurn: none}

func (t *nodeTable) reset(nodes int) {
	for i, block := range t.blocks[:t.inUse] {
		if i == t.inUse-1 {
			block = block[:blockSize-len(t.free)]
		}
		for j := range block {
			t.byID[block[j].id] = nil
		}
	}
	if t.inUse, t.free = 0, nil; len(t.byID) < nodes {
		t.byID = make([]*node, nodes)
	}
}

func (t *nodeTable) has(id network.NodeID) bool { return t.byID[id] != nil }

// peek returns a node, which may be changed only if it has been touched.
func (t *nodeTable) peek(id network.NodeID) *node {
	if n := t.byID[id]; n != nil {
		return n
	}
	return &blank
}

// touch returns a node for changing.
func (t *nodeTable) touch(id network.NodeID) *node {
	if !t.has(id) {
		return t.add(id)
	}
	return t.peek(id)
}

// add touches a node for the first time.
func (t *nodeTable) add(id network.NodeID) *node {
	if len(t.free) == 0 {
		t.nextBlock()
	}
	n := &t.free[0]
	t.byID[id], t.free = n, t.free[1:]
	*n = blank
	n.id = id
	return n
}

func (t *nodeTable) nextBlock() {
	if t.inUse == len(t.blocks) {
		t.blocks = append(t.blocks, make([]node, blockSize))
	}
	t.free = t.blocks[t.inUse]
	t.inUse++
}
