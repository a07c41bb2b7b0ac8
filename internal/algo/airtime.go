package algo

import "github.com/hdroute/hdroute/internal/network"

// LeastAirtime returns the route whose link times have the least sum, which is what 802.11s and OLSRv2 aim for, or nil.
// It is a single Dijkstra search that ends at the destination.
func LeastAirtime(net *network.Network, ends network.Ends) network.Route {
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
		sum := t.labels[item].time
		if sum < t.queue.Level {
			continue // It was queued again with a better time, and has been expanded.
		}
		for _, arc := range net.Out(network.NodeID(item)) {
			time := sum + arc.Time
			if time >= goal.time {
				break
			}
			if time < t.labels[arc.Node].time {
				t.reach(arc, time)
				t.queue.Push(time, int32(arc.Node))
			}
		}
	}
	return t.routeTo(net, ends.Destination)
}
