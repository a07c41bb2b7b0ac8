package turns

import "github.com/hdroute/hdroute/internal/algo/internal/work"

// dominators is a dominator tree: every path from the root to a vertex passes all of that vertex's ancestors.
type dominators struct {
	// order lists the vertices that the root reaches, so that each subtree is one run.
	order []vertex
	// By vertex: its nearest dominator, and its subtree as order[first:first+size]. Unreached vertices have size 0.
	parent      []vertex
	first, size []int32
}

func (d *dominators) reaches(v vertex) bool { return d.size[v] > 0 }

func (d *dominators) dominates(u, v vertex) bool {
	return d.first[u] <= d.first[v] && d.first[v] < d.first[u]+d.size[u]
}

// findDominators uses the Semi-NCA algorithm, which takes close to linear time.
func findDominators(root vertex, next, prev neighbours, vertices int, meter *work.Meter) *dominators {
	s := depthFirst(root, next, vertices, meter)
	semi := s.semidominators(prev, meter)
	// The nearest dominator is the first dominator of the search parent that is not below the semidominator.
	nearest := s.parents
	for i := 1; i < len(nearest); i++ {
		for nearest[i] > semi[i] {
			meter.Add(1)
			nearest[i] = nearest[nearest[i]]
		}
	}

	d := &dominators{
		order: make([]vertex, len(nearest)), parent: make([]vertex, vertices),
		first: make([]int32, vertices), size: make([]int32, vertices),
	}
	for i := len(nearest) - 1; i > 0; i-- {
		meter.Add(1)
		v, parent := s.vertices[i], s.vertices[nearest[i]]
		d.size[v]++
		// For now first is the offset from the parent.
		d.parent[v], d.first[v] = parent, 1+d.size[parent]
		d.size[parent] += d.size[v]
	}
	d.size[root]++
	d.parent[root] = root
	for _, v := range s.vertices {
		meter.Add(1)
		d.first[v] += d.first[d.parent[v]]
		d.order[d.first[v]] = v
	}
	return d
}

// searchTree numbers vertices in the order in which a depth-first search finds them.
type searchTree struct {
	// vertices and parents are indexed by number. numbers is indexed by vertex, and is one too high: 0 is unreached.
	vertices         []vertex
	parents, numbers []int32
}

func depthFirst(root vertex, next neighbours, vertices int, meter *work.Meter) searchTree {
	type visit struct {
		vertex vertex
		parent int32
	}
	s := searchTree{make([]vertex, 0, vertices), make([]int32, 0, vertices), make([]int32, vertices)}
	for stack := []visit{{root, 0}}; len(stack) > 0; {
		meter.Add(1)
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if s.numbers[top.vertex] > 0 {
			continue
		}
		number := int32(len(s.vertices))
		s.vertices, s.parents = append(s.vertices, top.vertex), append(s.parents, top.parent)
		s.numbers[top.vertex] = number + 1
		for _, v := range next.of(top.vertex) {
			if s.numbers[v] == 0 {
				stack = append(stack, visit{v, number})
			}
		}
	}
	return s
}

// semidominators returns for each number the least number with a path to it whose inner vertices all have higher ones.
func (s searchTree) semidominators(prev neighbours, meter *work.Meter) []int32 {
	count := int32(len(s.vertices))
	semi := make([]int32, count)
	// A finished vertex points at an ancestor, and least is the least semidominator on the way there.
	ancestor, least := append([]int32(nil), s.parents...), make([]int32, count)
	for i := count - 1; i > 0; i-- {
		semi[i] = i
		for _, v := range prev.of(s.vertices[i]) {
			meter.Add(1)
			at := s.numbers[v] - 1
			for at > i {
				if up := ancestor[at]; up > i { // Halve the path.
					least[at], ancestor[at] = min(least[at], least[up]), ancestor[up]
				}
				semi[i] = min(semi[i], least[at])
				if at = ancestor[at]; at <= i {
					at = -1
				}
			}
			if at >= 0 {
				semi[i] = min(semi[i], at)
			}
		}
		least[i] = semi[i]
	}
	return semi
}
