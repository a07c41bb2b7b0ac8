package planning

import (
	"context"
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// passage is the best walk between the ends through what a change alters. No route through it is faster.
type passage struct {
	time float64
	// The walk is the forward one up to before, then link unless that is NoLink, then the backward one from after.
	before, link, after network.LinkID
}

// bound decides every change that its passage rules out or proves, and returns the others. It fails if ctx ends.
func (r *ranker) bound(ctx context.Context) (open []Change, ok bool) {
	net := r.Network
	decide := func(change Change, p passage) {
		if !r.helps(1 / p.time) {
			return
		}
		walk := r.forward.upTo(p.before)
		if p.link != network.NoLink {
			walk = append(walk, p.link)
		}
		if walk = slices.Concat(walk, r.backward.backFrom(p.after)); net.IsSimple(walk, r.Ends) {
			r.record(change, change.Apply(net, r.Factor), walk)
		} else {
			open = append(open, change)
		}
	}
	for id := network.LinkID(0); int(id) < len(net.Links()) && ctx.Err() == nil; id++ {
		p := r.throughLink(id)
		if !r.helps(1 / p.time) {
			continue
		}
		// A two-way link is one change, which its better direction stands for.
		if twin := net.Twin(id); twin != network.NoLink {
			if back := r.throughLink(twin); back.time < p.time || back.time == p.time && twin < id {
				continue
			}
		}
		decide(Faster(id), p)
	}
	for id := network.NodeID(0); int(id) < len(net.Nodes()) && ctx.Err() == nil; id++ {
		if !net.Node(id).FullDuplex {
			decide(FullDuplex(id), r.throughRelay(id))
		}
	}
	return open, ctx.Err() == nil
}

func (r *ranker) throughLink(id network.LinkID) passage {
	capacity := Multiplied(r.Network.Link(id).Capacity, r.Factor)
	head, before := r.forward.into(id, capacity)
	tail, after := r.backward.into(id, capacity)
	return passage{max(head, tail), before, id, after}
}

// throughRelay finds nothing at either end, since no walk arrives at its own root.
func (r *ranker) throughRelay(id network.NodeID) passage {
	found := passage{time: math.Inf(1)}
	for _, in := range r.forward.arrivals[id] {
		for _, out := range r.backward.arrivals[id] {
			time := max(r.forward.labels[in].time, r.backward.labels[out].time)
			if time >= found.time {
				break
			}
			if r.Network.Link(in).From != r.Network.Link(out).To {
				found = passage{time, in, network.NoLink, out}
			}
		}
	}
	return found
}
