package planning

import (
	"cmp"
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// Fence shows why no route carries more than the best one.
type Fence struct {
	// Reach lists the source and every node that a walk from it reaches at a higher rate.
	Reach []network.NodeID
	// Exits has each link that leaves Reach, with the best that any of those walks would carry into it. Best first.
	Exits []Limit
	// Walk is nil if the fence is the whole proof. Otherwise the destination is in Reach, by this walk, which passes a
	// node twice and would carry WalkCapacity. Shortcut is the bottleneck that is left when its cycles are cut out.
	Walk         network.Route
	WalkCapacity float64
	Shortcut     Limit
}

// newFence takes the walks from the source that carry more than the best route.
func newFence(w *walks) *Fence {
	fence := new(Fence)
	within := func(id network.NodeID) bool { return w.root[id] || len(w.arrivals[id]) > 0 }
	for id := range network.NodeID(len(w.net.Nodes())) {
		if within(id) {
			fence.Reach = append(fence.Reach, id)
		}
	}
	for i, link := range w.net.Links() {
		if id := network.LinkID(i); within(link.From) && !within(link.To) && link.From != w.goal {
			_, in := w.into(id, link.Capacity)
			fence.Exits = append(fence.Exits, turnLimit(w.net, in, id))
		}
	}
	slices.SortStableFunc(fence.Exits, func(a, b Limit) int { return cmp.Compare(b.Capacity, a.Capacity) })
	if within(w.goal) {
		last := w.arrivals[w.goal][0]
		fence.Walk, fence.WalkCapacity = w.upTo(last), 1/w.labels[last].time
		fence.Shortcut = Bottleneck(w.net, algo.WithoutCycles(w.net, fence.Walk))
	}
	return fence
}
