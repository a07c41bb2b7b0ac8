package paper

import (
	"time"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// The paper's algorithm has no route until it ends. This file keeps one and a bound, for a search that is stopped.

// tighten takes the bound from the path just checked, since the digraph still holds every simple route, and a route from
// what is left of that path without its cycles.
func (r *run) tighten(chordless bool) {
	r.bound = algo.Capacity(r.net, r.Graph.Walk(r.Path))
	if chordless {
		r.best, r.capacity = nil, 0 // Of equal routes, the algorithm's own is the answer.
	}
	r.consider(r.shortcut())
}

func (r *run) consider(route network.Route) {
	if capacity := algo.Capacity(r.net, route); capacity > r.capacity {
		r.best, r.capacity = route, capacity
	}
}

// shortcut returns the simple route that leaves each node of the path by its last exit.
func (r *run) shortcut() network.Route {
	defer r.forgetVisits()
	g := r.Graph
	for i := 1; i < len(r.Path); i++ {
		r.leftAt[g.Tail(r.Path[i])] = i
	}
	var route network.Route
	for v := r.Path[r.leftAt[r.ends.Source]]; v != g.Exit; v = r.Path[r.leftAt[g.Head(v)]] {
		route = append(route, g.Link(v))
	}
	return route
}

func (r *run) forgetVisits() {
	for _, v := range r.Path[1:] {
		r.leftAt[r.Graph.Tail(v)] = 0
	}
}

func (r *run) report() {
	const interval = 100 * time.Millisecond
	if r.Progress != nil && time.Since(r.reported) >= interval {
		r.Progress(r.standing(algo.Stopped))
		r.reported = time.Now()
	}
}

// result makes sure that a stopped search has a route if there is one: the widest is within a factor of two of the best.
func (r *run) result(status algo.Status) algo.Result {
	if status != algo.Stopped {
		return r.standing(status)
	}
	widest := algo.Widest(r.net, r.ends)
	if widest == nil {
		return r.standing(algo.NoRoute)
	}
	r.consider(widest)
	if r.Path == nil {
		r.bound = algo.FDCapacity(r.net, widest)
	}
	return r.standing(status)
}

func (r *run) standing(status algo.Status) algo.Result {
	return algo.Result{
		Status: status, Route: r.best, Capacity: r.capacity, UpperBound: max(r.bound, r.capacity),
		Work: map[string]int{"iterations": r.Iteration, "turns": r.firstTurns, "replicas": r.replicas(), "redone": r.redone},
	}
}
