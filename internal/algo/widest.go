package algo

import (
	"math"

	"github.com/hdroute/hdroute/internal/network"
)

// Widest returns the route with the greatest full-duplex capacity, and of several the one that FewestHops would choose.
// It has at least half the best half-duplex capacity. The result is nil if there is no route. It takes O(E log V) time.
func Widest(net *network.Network, ends network.Ends) network.Route {
	return Finder{Net: net, Ends: ends}.Widest()
}

// Widest is the function of that name, or nil if it is stopped.
func (f Finder) Widest() network.Route {
	// The weakest link mostly lies near an end, so a short search there gives its time, which finding a route confirms.
	const nearAnEnd = 48
	level := math.SmallestNonzeroFloat64
	for _, patience := range [...]int{nearAnEnd, math.MaxInt} {
		if level = f.weakestLinkTime(level, patience); math.IsInf(level, 1) {
			break
		}
		if route := f.fewestHopsWithin(level); route != nil {
			return route
		}
	}
	return nil
}

// weakestLinkTime returns a time, not below level, that some link of every route takes at least. The widest route has no
// slower link, unless the search ended after expanding that many nodes at each end without having to allow one.
func (f *Finder) weakestLinkTime(level float64, patience int) float64 {
	forward, backward := f.plant(level)
	defer forward.release()
	defer backward.release()
	for unhindered := 0; unhindered/2 < patience; unhindered++ {
		near, far := forward, backward
		if backward.queue.Ready() < forward.queue.Ready() {
			near, far = backward, forward
		}
		item, ok := near.queue.Pop()
		if !ok {
			if level, unhindered = near.queue.Next(), 0; math.IsInf(level, 1) {
				break
			}
			near.queue.Level, far.queue.Level, item = level, level, near.queue.PopWaiting()
		}
		arcs := near.exits(f.Net, network.NodeID(item))
		if far.labels[item].time <= level || f.spend(len(arcs)) {
			break
		}
		if near.labels[item].time == 0 {
			continue // It was queued again with a better time, and has been expanded.
		}
		near.labels[item].time = 0
		for _, arc := range arcs {
			time := level
			if arc.Time > level {
				time = arc.Time
			}
			if time < near.labels[arc.Node].time {
				near.reach(arc, time)
				near.queue.Push(time, int32(arc.Node))
			}
		}
	}
	return level
}

// AnyWidest returns a route with the greatest full-duplex capacity, however many hops it has, or nil. It is a single
// Dijkstra search from the source that ends at the destination, and it allocates only its result: the benchmarks' unit.
func AnyWidest(net *network.Network, ends network.Ends) network.Route {
	t := newTree(net, ends.Source, 0)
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
