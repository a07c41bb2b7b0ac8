package paper

import (
	"context"
	"math"
	"slices"
)

// Tree holds a widest path from a Digraph's Entry to each vertex that can be reached.
type Tree struct {
	graph  *Digraph
	parent []Vertex
	// slowest is the greatest time per bit of any turn on the way to a vertex. Sums of times, unlike capacities,
	// compare the same on every platform.
	slowest []float64
	queue   queue
}

// Parent returns the vertex before v, or NoVertex for the root and for a vertex that is not in the tree.
func (t *Tree) Parent(v Vertex) Vertex { return t.parent[v] }

// Value returns the capacity of the weakest turn on the way to v: +Inf for the root, and 0 if v is not in the tree.
func (t *Tree) Value(v Vertex) float64 { return 1 / t.slowest[v] }

// plantTree returns the tree of the root alone, ready to grow.
func plantTree(g *Digraph) *Tree {
	t := &Tree{graph: g, parent: slices.Repeat([]Vertex{NoVertex}, g.Len()), slowest: slices.Repeat([]float64{math.Inf(1)}, g.Len())}
	t.attach(g.Entry, NoVertex, 0)
	return t
}

// makeRoom extends the tree's tables to one more vertex, which is not in the tree.
func (t *Tree) makeRoom() {
	t.parent, t.slowest = append(t.parent, NoVertex), append(t.slowest, math.Inf(1))
}

func (t *Tree) attach(v, parent Vertex, slowest float64) {
	t.parent[v], t.slowest[v] = parent, slowest
	t.queue.add(v, slowest)
}

func (t *Tree) detach(v Vertex) { t.parent[v], t.slowest[v] = NoVertex, math.Inf(1) }

// grow runs Dijkstra's algorithm until no vertex is waiting. It reports false if ctx ended first. settled, unless nil,
// is called as in Options.
func (t *Tree) grow(ctx context.Context, settled func(*Tree, Vertex)) bool {
	const verticesPerCheck = 256
	g := t.graph
	for taken := 0; t.queue.Len() > 0; taken++ {
		if taken%verticesPerCheck == 0 && ctx.Err() != nil {
			return false
		}
		next := t.queue.take()
		if next.slowest != t.slowest[next.vertex] {
			continue // It has been reached by a wider path since.
		}
		time := g.times[next.vertex]
		for _, w := range g.out[next.vertex] {
			known := t.slowest[w]
			if next.slowest >= known {
				continue
			}
			// Digraph.time is too large to be inlined, and a plain network need not pay for the call.
			turn := time + g.times[w]
			if g.mixed != nil {
				turn = g.time(next.vertex, w)
			}
			if turn < known {
				t.attach(w, next.vertex, max(next.slowest, turn))
			}
		}
		if settled != nil {
			settled(t, next.vertex)
		}
	}
	return true
}

// pathTo returns the tree's path from the root to v, or nil.
func (t *Tree) pathTo(v Vertex) []Vertex {
	if t.parent[v] == NoVertex {
		return nil
	}
	var path []Vertex
	for ; v != NoVertex; v = t.parent[v] {
		path = append(path, v)
	}
	slices.Reverse(path)
	return path
}

// subtree returns v and its descendants.
func (t *Tree) subtree(v Vertex) []Vertex {
	found := []Vertex{v}
	for i := 0; i < len(found); i++ {
		for _, w := range t.graph.out[found[i]] {
			if t.parent[w] == found[i] {
				found = append(found, w)
			}
		}
	}
	return found
}
