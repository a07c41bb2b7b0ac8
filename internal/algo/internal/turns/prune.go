package turns

// prune removes edges that no simple route can use. That makes new dominators, so it repeats a few times.
// It leaves the graph indexed, with its dominators.
func (g *graph) prune() {
	const rounds = 4
	for round := 0; ; round++ {
		g.index()
		g.before = findDominators(start, g.next, g.prev, g.vertices, g.meter)
		g.after = findDominators(finish, g.prev, g.next, g.vertices, g.meter)
		if round == rounds || !g.dropImpossibleTurns() {
			return
		}
	}
}

// live reports whether a vertex lies on some path from start to finish.
func (g *graph) live(v vertex) bool { return g.before.reaches(v) && g.after.reaches(v) }

// dropImpossibleTurns keeps only the edges between live vertices for which no vertex must come both before and after.
// It reports whether it dropped any between live vertices.
//
// It goes through the dominator tree, keeping count of how many dominators of the present vertex post-dominate each
// other vertex. That takes O(log V) time a vertex and edge.
func (g *graph) dropImpossibleTurns() (dropped bool) {
	g.edges = g.edges[:0]
	comingAgain := make(rangeCounter, len(g.after.order)+1)
	count := func(v vertex, change int32) {
		comingAgain.addFrom(g.after.first[v], change)
		comingAgain.addFrom(g.after.first[v]+g.after.size[v], -change)
	}
	var path []vertex
	for _, v := range g.before.order {
		if !g.live(v) {
			continue
		}
		for len(path) > 0 && path[len(path)-1] != g.before.parent[v] {
			count(path[len(path)-1], -1)
			path = path[:len(path)-1]
		}
		path = append(path, v)
		count(v, 1)
		for _, w := range g.next.of(v) {
			g.meter.Add(4)
			if !g.live(w) {
				continue
			}
			if comingAgain.at(g.after.first[w]) > 0 {
				dropped = true
			} else {
				g.edges = append(g.edges, edge{v, w})
			}
		}
	}
	return dropped
}

// rangeCounter is a Fenwick tree that adds to all places from some place on, and reads one place.
type rangeCounter []int32

func (c rangeCounter) addFrom(place, change int32) {
	for i := place + 1; int(i) < len(c); i += i & -i {
		c[i] += change
	}
}

func (c rangeCounter) at(place int32) (sum int32) {
	for i := place + 1; i > 0; i -= i & -i {
		sum += c[i]
	}
	return sum
}
