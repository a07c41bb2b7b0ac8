package layout

import "slices"

// ranks numbers the layers so that all arcs but those that close a cycle lead forward, and are short. It also returns the
// nodes in an order in which they do.
func (g Digraph) ranks() (ranks, order []int) {
	order, ranks = g.forwardOrder(), make([]int, len(g.Sizes))
	place := make([]int, len(order))
	for i, v := range order {
		place[v] = i
	}
	before, after := make([][]tie, len(order)), make([][]tie, len(order))
	join := func(a, b int, weight float64) {
		if place[a] > place[b] {
			a, b = b, a
		}
		if a != b {
			after[a], before[b] = append(after[a], tie{b, weight}), append(before[b], tie{a, weight})
		}
	}
	for _, arc := range g.Arcs {
		join(arc.From, arc.To, arc.Weight)
	}
	for _, end := range []int{g.First, g.Last} {
		for v := 0; v < len(order) && end >= 0; v++ {
			join(end, v, 0)
		}
	}
	for _, v := range order {
		for _, t := range before[v] {
			ranks[v] = max(ranks[v], ranks[t.slot]+1)
		}
	}
	// Each node moves to where its arcs are shortest. If that is all the same, it stands midway.
	for range 4 {
		for _, v := range slices.Backward(order) {
			pull, earliest, latest := 0.0, 0, len(order)
			for _, t := range after[v] {
				pull, latest = pull+t.weight, min(latest, ranks[t.slot]-1)
			}
			for _, t := range before[v] {
				pull, earliest = pull-t.weight, max(earliest, ranks[t.slot]+1)
			}
			if len(after[v]) > 0 && pull > 0 {
				ranks[v] = latest
			} else if len(after[v]) > 0 && pull == 0 {
				ranks[v] = (earliest + latest + 1) / 2
			}
		}
	}
	return ranks, order
}

// forwardOrder is the reverse of the order in which a depth-first search from First finishes the nodes, with Last last.
func (g Digraph) forwardOrder() (order []int) {
	out, seen := make([][]int, len(g.Sizes)), make([]bool, len(g.Sizes))
	for _, arc := range g.Arcs {
		out[arc.From] = append(out[arc.From], arc.To)
	}
	var search func(v int)
	search = func(v int) {
		if v >= 0 && !seen[v] {
			seen[v] = true
			for _, w := range out[v] {
				search(w)
			}
			order = append(order, v)
		}
	}
	search(g.First)
	for v := range g.Sizes {
		search(v)
	}
	slices.Reverse(order)
	side := map[int]int{g.First: -1, g.Last: 1}
	slices.SortStableFunc(order, func(a, b int) int { return side[a] - side[b] })
	return order
}
