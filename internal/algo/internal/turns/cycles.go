package turns

import "slices"

// onCycles returns, by vertex, whether it lies on a cycle of live vertices. It uses Kosaraju's algorithm: taken in
// reverse order of finishing, each vertex is reached backwards from just those that are left of its strong component.
func (g *graph) onCycles() []bool {
	on, placed := make([]bool, g.vertices), make([]bool, g.vertices)
	var stack []vertex
	for _, root := range slices.Backward(g.finishingOrder()) {
		if placed[root] {
			continue
		}
		placed[root] = true
		for stack = append(stack, root); len(stack) > 0; {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			for _, u := range g.prev.of(v) {
				g.meter.Add(1)
				if g.live(u) && !placed[u] {
					placed[u], on[u], on[root] = true, true, true
					stack = append(stack, u)
				}
			}
		}
	}
	return on
}

// finishingOrder lists the live vertices as a depth-first search from the start is done with them.
func (g *graph) finishingOrder() []vertex {
	type visit struct {
		vertex vertex
		tried  int32
	}
	order, seen := make([]vertex, 0, len(g.before.order)), make([]bool, g.vertices)
	for path := []visit{{vertex: start}}; len(path) > 0; {
		g.meter.Add(1)
		top := &path[len(path)-1]
		next := g.next.of(top.vertex)
		if int(top.tried) == len(next) {
			order, path = append(order, top.vertex), path[:len(path)-1]
			continue
		}
		v := next[top.tried]
		if top.tried++; g.live(v) && !seen[v] {
			seen[v], path = true, append(path, visit{vertex: v})
		}
	}
	return order
}
