// Package paper is the routing algorithm of "Half-Duplex Routing is NP-hard" (Ezzeldin, Cardone, Fragouli and
// Tuninetti), section IV.
//
// In a network's line digraph each link is a vertex, and each turn from one link into the next is an edge with the
// capacity that the relay between them can carry. A widest path there, which Dijkstra's algorithm finds, is a best walk
// in the network. But a walk may pass a node twice, which shows as a chord on the path. The algorithm takes such cycles
// out of the digraph, one an iteration, until the widest path is chordless. The four steps of an iteration are in
// steps.go, each with our departures from the paper's text.
//
// An iteration takes at most O(T log T) time on a digraph that has grown to T turns. An acyclic network needs none.
// Otherwise their number is not bounded by the number of cycles, so the search has a budget.
package paper

import (
	"cmp"
	"context"
	"time"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// The default budget. A turn takes 8 bytes, and at most twice that in a list that has grown.
const (
	defaultMaxIterations = 10_000
	defaultMaxGrowth     = 5_000_000
)

// Options are limits and observers. A limit of zero means its default.
type Options struct {
	// MaxTurns is the size past which the line digraph is refused, before it is built.
	MaxTurns int
	// MaxIterations and MaxGrowth, the turns and vertices that step 3 may add in all, are the budget. No iteration
	// starts once either is spent.
	MaxIterations, MaxGrowth int
	// Progress is called with the first route, and then about ten times a second.
	Progress func(algo.Result)
	// Trace is called after each Stage. The State is the search's own, and changes once Trace returns.
	Trace func(*State)
	// Settled is called for each vertex of the first tree, once its value is final and its turns have been followed.
	Settled func(*Tree, Vertex)
}

// Stage names what the algorithm has just done.
type Stage int

// A search is Built, Grown and, if there is a path, Checked. Each iteration then goes from Picked round to Checked.
const (
	Built      Stage = iota // the line digraph
	Grown                   // the first tree
	Checked                 // step 1
	Picked                  // step 2
	Replicated              // step 3
	Pruned                  // step 4, once the vertices to redo are out of the tree
	Repaired                // step 4, once the tree is whole again
)

// State is a search between two stages.
type State struct {
	Stage Stage
	// Iteration counts the times that step 2 has begun.
	Iteration int
	Graph     *Digraph
	Tree      *Tree
	// Path is the path that step 1 last checked, from Entry to Exit.
	Path []Vertex
	// ToFix is the part of Path that this iteration takes out, Replicas the copies of its inner vertices, and Redo the
	// vertices whose place in the tree must be found again. Each is nil until its step.
	ToFix, Replicas, Redo []Vertex
}

// Solve returns the best simple route. When ctx ends or the budget is spent, the result is Stopped, with the best route
// seen and the last walk's capacity as the bound. The only error is a *fault.Error for a line digraph past MaxTurns.
func Solve(ctx context.Context, net *network.Network, ends network.Ends, options Options) (algo.Result, error) {
	g, err := newDigraph(net, ends, options.MaxTurns)
	if err != nil {
		return algo.Result{}, err
	}
	r := &run{
		State: State{Graph: g, Tree: plantTree(g)}, Options: options,
		net: net, ends: ends, firstTurns: g.Turns(), leftAt: make([]int, len(net.Nodes())),
	}
	return r.result(r.search(ctx)), nil
}

type run struct {
	State
	Options
	net  *network.Network
	ends network.Ends

	best            network.Route
	capacity, bound float64

	// leftAt is scratch space: for each node, the place in a path of the link that leaves it, or 0.
	leftAt             []int
	firstTurns, redone int
	reported           time.Time
}

func (r *run) search(ctx context.Context) algo.Status {
	r.reach(Built)
	if !r.Tree.grow(ctx, r.Settled) {
		return algo.Stopped
	}
	r.reach(Grown)
	if r.Tree.Parent(r.Graph.Exit) == NoVertex {
		return algo.NoRoute
	}
	for {
		chordless := r.checkPath()
		r.tighten(chordless)
		r.reach(Checked)
		if chordless {
			return algo.Optimal
		}
		if r.spent() {
			return algo.Stopped
		}
		r.report()
		r.Iteration++
		r.findFirstChord()
		r.reach(Picked)
		r.replicate()
		r.reach(Replicated)
		if !r.repairTree(ctx) {
			return algo.Stopped
		}
		r.reach(Repaired)
	}
}

func (r *run) reach(stage Stage) {
	r.Stage = stage
	if r.Trace != nil {
		r.Trace(&r.State)
	}
}

func (r *run) replicas() int { return r.Graph.Len() - int(r.Graph.Exit) - 1 }

func (r *run) spent() bool {
	growth := r.Graph.Turns() - r.firstTurns + r.replicas()
	return r.Iteration >= cmp.Or(r.MaxIterations, defaultMaxIterations) || growth >= cmp.Or(r.MaxGrowth, defaultMaxGrowth)
}
