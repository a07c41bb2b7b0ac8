package planning

import (
	"cmp"
	"context"
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// Upgrade is a change that raises the best capacity. Of a two-way link, Link is the direction that the new route takes.
type Upgrade struct {
	Change
	// Capacity is proven to be the best after the change. Route carries it, and is nil if there was no room to keep it.
	Capacity float64
	Route    network.Route
	// Rank counts from 1. Upgrades that tie share the rank of the first.
	Rank int
}

// Ranking lists the single changes that raise the best capacity between two nodes.
type Ranking struct {
	Network *network.Network
	Ends    network.Ends
	Factor  float64
	// Today is the best route before any change. Unless it is Optimal, the fields below are empty.
	Today algo.Result
	// Bottlenecks are the limits that tie on today's route.
	Bottlenecks []Limit
	// Fence is nil if the search was stopped before it.
	Fence *Fence
	// Upgrades come best first.
	Upgrades []Upgrade
	// Complete says that no other change helps. If not, Undecided counts those that might, or is 0 if that is unknown.
	Complete  bool
	Undecided int
	// Solves counts the calls of the exact solver.
	Solves int
}

// RankUpgrades finds every Change that raises the best capacity, given a factor that passes CheckFactor.
// If ctx ends first, the ranking is not Complete. progress, unless nil, is given the ranking so far before each solve. It must
// not keep it.
//
// A better route must use the changed link or relay, and reach it from both ends by walks that beat today's route. That
// bounds every change at once and rules most of them out. Where the two walks form a route, it is the best (bounds.go).
// The rest are tried together (trials.go).
func RankUpgrades(ctx context.Context, net *network.Network, ends network.Ends, factor float64, progress func(*Ranking)) *Ranking {
	r := ranker{Ranking: &Ranking{Network: net, Ends: ends, Factor: factor, Today: best(ctx, net, ends), Solves: 1}, progress: progress}
	if r.Today.Status != algo.Optimal {
		r.Complete = r.Today.Status == algo.NoRoute
		return r.Ranking
	}
	r.Bottlenecks = limitsOn(net, r.Today.Route, r.Today.Capacity)
	r.forward = findWalks(ctx, net, []network.NodeID{ends.Source}, ends.Destination, r.Today.Capacity)
	r.backward = findWalks(ctx, net.Reversed(), []network.NodeID{ends.Destination}, ends.Source, r.Today.Capacity)
	if ctx.Err() != nil {
		return r.Ranking
	}
	r.Fence = newFence(r.forward)
	if open, ok := r.bound(ctx); ok {
		r.try(ctx, open)
		r.Complete = r.Undecided == 0
	}
	r.sort()
	return r.Ranking
}

type ranker struct {
	*Ranking
	forward, backward *walks
	progress          func(*Ranking)
	kept              keptLinks
}

func (r *ranker) helps(capacity float64) bool { return exceeds(capacity, r.Today.Capacity) }

// record takes the best route after a change, and keeps the change if that helps.
func (r *ranker) record(change Change, changed *network.Network, route network.Route) {
	capacity := algo.Capacity(changed, route)
	if !r.helps(capacity) {
		return
	}
	if algo.Capacity(changed, r.Today.Route) >= capacity {
		route = r.Today.Route
	}
	if change.Link != network.NoLink && !slices.Contains(route, change.Link) {
		change.Link = r.Network.Twin(change.Link)
	}
	r.Upgrades = append(r.Upgrades, Upgrade{Change: change, Capacity: capacity, Route: r.kept.keep(route)})
}

// sort ranks the upgrades. Of equal ones, links come before relays, and each in the network's order.
func (r *ranker) sort() {
	slices.SortFunc(r.Upgrades, func(a, b Upgrade) int {
		return cmp.Or(cmp.Compare(b.Capacity, a.Capacity), cmp.Compare(a.Relay, b.Relay), cmp.Compare(a.Link, b.Link))
	})
	first := 0
	for i := range r.Upgrades {
		if exceeds(r.Upgrades[first].Capacity, r.Upgrades[i].Capacity) {
			first = i
		}
		r.Upgrades[i].Rank = first + 1
	}
}
