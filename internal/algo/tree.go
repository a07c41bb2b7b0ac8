package algo

import (
	"math"
	"slices"
	"sync"

	"github.com/hdroute/hdroute/internal/algo/internal/frontier"
	"github.com/hdroute/hdroute/internal/network"
)

// tree is the reusable memory of a search from one end. Between searches every label is unreached.
type tree struct {
	// backwards trees grow from the destination, against the links.
	backwards bool
	labels    []label
	reached   []network.NodeID
	queue     frontier.Queue
	links     network.Route
	// fetched keeps the compiler from dropping what prefetch reads.
	fetched network.NodeID
}

// label is the best way to a node so far: its last link, and what the search counts along it.
type label struct {
	time float64
	via  network.LinkID
}

var (
	unreached = label{math.Inf(1), network.NoLink}
	trees     = sync.Pool{New: func() any { return new(tree) }}
)

func newTree(net *network.Network, root network.NodeID, time float64) *tree {
	t := trees.Get().(*tree)
	if len(t.labels) < len(net.Nodes()) {
		t.labels = slices.Repeat([]label{unreached}, len(net.Nodes()))
	}
	t.backwards = false
	t.reach(network.Arc{Node: root, Link: network.NoLink}, time)
	return t
}

func (t *tree) exits(net *network.Network, id network.NodeID) []network.Arc {
	if t.backwards {
		return net.In(id)
	}
	return net.Out(id)
}

const (
	// cachedNodes is about the largest network whose links stay in the processor's caches.
	cachedNodes = 20_000
	// prefetched is how many nodes' links fit the fastest cache with room to spare.
	prefetched = 64
)

// prefetch reads the links of nodes that are about to be expanded. No read depends on another, so the processor waits for
// all of them at once, where the search would wait for each in turn.
func (t *tree) prefetch(net *network.Network, nodes []network.NodeID) {
	var sum network.NodeID
	for _, id := range nodes {
		if arcs := t.exits(net, id); len(arcs) > 0 {
			sum += arcs[0].Node + arcs[len(arcs)/2].Node + arcs[len(arcs)-1].Node
		}
	}
	t.fetched = sum
}

func (t *tree) has(id network.NodeID) bool { return t.labels[id].time < unreached.time }

func (t *tree) reach(arc network.Arc, time float64) {
	if !t.has(arc.Node) {
		t.reached = append(t.reached, arc.Node)
	}
	t.labels[arc.Node] = label{time, arc.Link}
}

func (t *tree) routeTo(net *network.Network, id network.NodeID) network.Route {
	if !t.has(id) {
		return nil
	}
	t.links = t.links[:0]
	for via := t.labels[id].via; via != network.NoLink; via = t.labels[net.Link(via).From].via {
		t.links = append(t.links, via)
	}
	slices.Reverse(t.links)
	route := make(network.Route, len(t.links))
	copy(route, t.links)
	return route
}

func (t *tree) release() {
	for _, id := range t.reached {
		t.labels[id] = unreached
	}
	t.reached = t.reached[:0]
	trees.Put(t)
}
