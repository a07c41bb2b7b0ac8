package algo

import (
	"math"
	"slices"
	"sync"

	"github.com/hdroute/hdroute/internal/algo/internal/frontier"
	"github.com/hdroute/hdroute/internal/network"
)

// Widest returns the route with the greatest full-duplex capacity, and of several the one with the fewest hops.
// It has at least half the best half-duplex capacity. The result is nil if there is no route. It takes O(E log V) time.
func Widest(net *network.Network, ends network.Ends) network.Route {
	route := AnyWidest(net, ends)
	if route == nil {
		return nil
	}
	return fewestHopsWithin(net, ends, 1/FDCapacity(net, route))
}

// AnyWidest returns a route with the greatest full-duplex capacity, however many hops it has, or nil. It is a single
// Dijkstra search that ends at the destination, and it allocates only its result.
func AnyWidest(net *network.Network, ends network.Ends) network.Route {
	t := newTree(net, ends.Source)
	defer t.release()
	goal := &t.labels[ends.Destination]
	t.queue.Reset(0)
	t.queue.Push(0, int32(ends.Source))
	for t.queue.Level < goal.time {
		item, ok := t.queue.Pop()
		if !ok {
			t.queue.Level = t.queue.Next()
			continue
		}
		level := t.queue.Level
		if t.labels[item].time < level {
			continue // It was queued again with a better time, and has been expanded.
		}
		for _, arc := range net.Out(network.NodeID(item)) {
			if arc.Time >= goal.time {
				break
			}
			time := level
			if arc.Time > level {
				time = arc.Time
			}
			if time < t.labels[arc.Node].time {
				t.reach(arc, time)
				t.queue.Push(time, int32(arc.Node))
			}
		}
	}
	return t.routeTo(net, ends.Destination)
}

// tree is the reusable memory of a search from one source. Between searches every label is unreached.
type tree struct {
	labels  []label
	reached []network.NodeID
	queue   frontier.Queue
	links   network.Route
}

// label is the best way to a node so far: its last link, and the time of its slowest link.
type label struct {
	time float64
	via  network.LinkID
}

var (
	unreached = label{math.Inf(1), network.NoLink}
	trees     = sync.Pool{New: func() any { return new(tree) }}
)

func newTree(net *network.Network, source network.NodeID) *tree {
	t := trees.Get().(*tree)
	if len(t.labels) < len(net.Nodes()) {
		t.labels = slices.Repeat([]label{unreached}, len(net.Nodes()))
	}
	t.reach(network.Arc{Node: source, Link: network.NoLink}, 0)
	return t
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
