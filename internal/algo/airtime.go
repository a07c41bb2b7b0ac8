package algo

import (
	"math"

	"github.com/hdroute/hdroute/internal/network"
)

// LeastAirtime returns the route whose link times have the least sum, which is what 802.11s and OLSRv2 aim for. The result
// is nil if there is no route, or if it is stopped. It is Dijkstra's search from both ends, and takes O(E log V) time.
func (f Finder) LeastAirtime() network.Route {
	forward, backward := f.plant(0)
	defer forward.release()
	defer backward.release()
	least, middle := math.Inf(1), network.NoNode
	for forward.queue.Level+backward.queue.Level < least {
		near, far := forward, backward
		if len(backward.reached) < len(forward.reached) {
			near, far = backward, forward
		}
		item, ok := near.queue.Pop()
		if !ok {
			if near.queue.Level = near.queue.Next(); near.queue.Level+far.queue.Level >= least {
				break
			}
			item = near.queue.PopWaiting()
		}
		sum := near.labels[item].time
		if sum < near.queue.Level {
			continue // It was queued again with a better time, and has been expanded.
		}
		arcs := near.exits(f.Net, network.NodeID(item))
		if f.spend(len(arcs)) {
			return nil
		}
		for _, arc := range arcs {
			if time := sum + arc.Time; time < near.labels[arc.Node].time {
				near.reach(arc, time)
				near.queue.Push(time, int32(arc.Node))
				if whole := time + far.labels[arc.Node].time; whole < least {
					least, middle = whole, arc.Node
				}
			}
		}
	}
	if middle == network.NoNode {
		return nil
	}
	route := forward.routeTo(f.Net, middle)
	for via := backward.labels[middle].via; via != network.NoLink; via = backward.labels[f.Net.Link(via).To].via {
		route = append(route, via)
	}
	return route
}
