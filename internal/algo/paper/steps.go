package paper

import (
	"context"
	"math"
)

// checkPath is step 1: it reports whether the tree's path to Exit is chordless, and so the answer.
//
// The paper looks for chords among the digraph's edges. Step 3 removes edges and gives replicas few, so a path can come
// to repeat a node with no such edge left to show it. We look for the repeated node itself.
func (r *run) checkPath() (chordless bool) {
	r.Path = r.Tree.pathTo(r.Graph.Exit)
	r.ToFix, r.Replicas, r.Redo = nil, nil, nil
	return len(r.shortcut()) == len(r.Path)-2
}

// findFirstChord is step 2: it sets ToFix to the cycle that closes first along the path, from the link that leaves the
// repeated node to the link that returns to it. The first chord leads from the last of these to the first.
//
// The paper's "first" could also mean the chord that opens first. Its example takes the one that closes first, and only
// that one is sure to span a cycle with no other inside it.
func (r *run) findFirstChord() {
	defer r.forgetVisits()
	for i, v := range r.Path {
		node := r.Graph.Head(v)
		if left := r.leftAt[node]; left != 0 {
			r.ToFix = r.Path[left : i+1]
			return
		}
		r.leftAt[node] = i + 1
	}
}

// replicate is step 3: it takes the subpath ToFix out of the digraph and keeps every walk that does not contain all of
// it. The subpath loses its last turn. Walks that join it midway still need that turn, so its inner vertices get a
// chain of replicas, which can be entered only from outside the subpath and left only by a copy of that turn.
//
// The paper does not treat a cycle of two links, which has no inner vertex. There only the turn is removed.
func (r *run) replicate() {
	g, last := r.Graph, len(r.ToFix)-1
	for i := 1; i < last; i++ {
		replica := g.addReplica(r.ToFix[i])
		r.Tree.makeRoom()
		if i > 1 {
			g.addTurn(replica-1, replica)
		}
		for _, from := range g.In(r.ToFix[i]) {
			// The cycle repeats no node, so no other vertex of it has a turn to this one.
			if from != r.ToFix[i-1] {
				g.addTurn(from, replica)
			}
		}
		r.Replicas = append(r.Replicas, replica)
	}
	if len(r.Replicas) > 0 {
		g.addTurn(r.Replicas[len(r.Replicas)-1], r.ToFix[last])
	}
	g.removeTurn(r.ToFix[last-1], r.ToFix[last])
}

// repairTree is step 4: it keeps the part of the tree that did not hang from the removed turn, and resumes Dijkstra's
// algorithm on the rest and the replicas. It reports false if ctx ended first.
//
// A vertex to redo starts from the best of its neighbours that were kept. The paper's formula has the vertex's own old
// value where it means the neighbour's. The paper also expects Redo never to outgrow the first line digraph, but
// replicas from earlier iterations can be in it.
func (r *run) repairTree(ctx context.Context) bool {
	g, t := r.Graph, r.Tree
	r.Redo = append(t.subtree(r.ToFix[len(r.ToFix)-1]), r.Replicas...)
	for _, v := range r.Redo {
		t.detach(v)
	}
	r.redone += len(r.Redo)
	r.reach(Pruned)

	// All starting values are found before any is set, so that each comes from the kept part alone.
	type start struct {
		parent  Vertex
		slowest float64
	}
	starts := make([]start, len(r.Redo))
	for i, v := range r.Redo {
		starts[i] = start{NoVertex, math.Inf(1)}
		for _, from := range g.In(v) {
			if best, turn := starts[i].slowest, g.time(from, v); t.slowest[from] < best && turn < best {
				starts[i] = start{from, max(t.slowest[from], turn)}
			}
		}
	}
	for i, v := range r.Redo {
		if starts[i].parent != NoVertex {
			t.attach(v, starts[i].parent, starts[i].slowest)
		}
	}
	return t.grow(ctx, nil)
}
