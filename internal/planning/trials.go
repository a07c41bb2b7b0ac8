package planning

import (
	"context"
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/exact"
	"github.com/hdroute/hdroute/internal/algo/lower"
	"github.com/hdroute/hdroute/internal/network"
)

// try decides the changes that the walks left open. Where a walk beats the best route by going round a cycle, that can
// be every link of the network, so they are first made all at once. If that does not help, none of them does alone.
// Otherwise the few that lifted the better route are tried one by one, and the rest together again.
func (r *ranker) try(ctx context.Context, open []Change) {
	const worthJoining = 4
	r.Undecided = len(open)
	for len(open) > 0 {
		alone := open
		if len(open) >= worthJoining {
			if !r.proceed(ctx) {
				return
			}
			route, status := r.solveTogether(ctx, open)
			if route == nil {
				if status != algo.Stopped {
					r.Undecided = 0
				}
				return
			}
			alone, open = r.splitByUse(open, route)
		} else {
			open = nil
		}
		for _, change := range alone {
			if !r.proceed(ctx) {
				return
			}
			changed := change.Apply(r.Network, r.Factor)
			found := best(ctx, changed, r.Ends)
			if found.Status == algo.Stopped {
				return
			}
			r.record(change, changed, found.Route)
			r.Undecided--
		}
	}
}

// proceed reports the ranking so far, and whether there is time for another solve.
func (r *ranker) proceed(ctx context.Context) bool {
	if r.progress != nil {
		r.sort()
		r.progress(r.Ranking)
	}
	if ctx.Err() != nil {
		return false
	}
	r.Solves++
	return true
}

// solveTogether makes all the changes, and returns a route that then beats today's, or nil.
func (r *ranker) solveTogether(ctx context.Context, changes []Change) (network.Route, algo.Status) {
	var relays []network.NodeID
	var faster []network.LinkID
	for _, change := range changes {
		if change.Link == network.NoLink {
			relays = append(relays, change.Relay)
		} else {
			faster = append(faster, withTwin(r.Network, change.Link)...)
		}
	}
	net := r.Network.WithFullDuplex(relays...)
	plain := lower.Network(net)
	links := slices.Clone(plain.Links())
	for _, id := range faster {
		links[id].Capacity = Multiplied(links[id].Capacity, r.Factor)
	}
	// AtLeast has a tolerance of its own, on top of that of helps.
	target := r.Today.Capacity / (1 - algo.Tolerance) / (1 - algo.Tolerance)
	found := exact.Solve(ctx, network.Unnamed(len(plain.Nodes()), links), r.Ends, exact.Options{AtLeast: target})
	if !r.helps(found.Capacity) {
		return nil, found.Status
	}
	return lower.Lift(net, found.Route), found.Status
}

// splitByUse picks out the changes at the places where a route is too slow today. There is at least one if the changes
// together make it better than today's.
func (r *ranker) splitByUse(changes []Change, route network.Route) (used, rest []Change) {
	needed := map[Change]bool{}
	for _, limit := range limitsOn(r.Network, route, r.Today.Capacity) {
		links := withTwin(r.Network, limit.Out)
		if relay := limit.Relay(r.Network); relay != network.NoNode {
			needed[FullDuplex(relay)] = true
			links = append(links, withTwin(r.Network, limit.In)...)
		}
		for _, id := range links {
			needed[Faster(id)] = true
		}
	}
	for _, change := range changes {
		if needed[change] {
			used = append(used, change)
		} else {
			rest = append(rest, change)
		}
	}
	return used, rest
}
