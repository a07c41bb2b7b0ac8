package turns

import (
	"slices"

	"github.com/hdroute/hdroute/internal/algo/internal/sat"
	"github.com/hdroute/hdroute/internal/algo/internal/work"
	"github.com/hdroute/hdroute/internal/network"
)

// Question is a formula that is satisfiable exactly if some simple route has no turn slower than a ceiling.
// A true variable means that its vertices are chosen.
type Question struct {
	graph
	Formula sat.Formula
	// chosen is each live vertex's literal.
	chosen []sat.Lit
	clause []sat.Lit
}

// Ask builds the question, in O(E log E) time.
func Ask(net *network.Network, ends network.Ends, ceiling float64, meter *work.Meter) *Question {
	const turnsPerLink = 3 // Up to six links in and six out, or three on one side.
	return ask(graph{net: net, ends: ends, ceiling: ceiling, meter: meter, turnsPerLink: turnsPerLink})
}

func ask(g graph) *Question {
	q := &Question{graph: g}
	q.build()
	q.prune()
	if !q.live(start) {
		q.Formula.Add()
		return q
	}
	q.nameVariables()
	q.Formula.Add(q.chosen[start])
	for _, v := range q.before.order {
		if q.live(v) {
			q.requireNeighbour(v, q.next, q.after)
			q.requireNeighbour(v, q.prev, q.before)
		}
	}
	onCycles := q.onCycles()
	for relay := range network.NodeID(len(g.net.Nodes())) {
		q.forbidRevisits(relay, onCycles)
	}
	return q
}

// nameVariables gives one variable to a vertex and its nearest dominator if each needs the other.
func (q *Question) nameVariables() {
	q.chosen = make([]sat.Lit, q.vertices)
	for _, v := range q.before.order {
		q.meter.Add(1)
		if !q.live(v) {
			continue
		}
		if parent := q.before.parent[v]; v != start && q.after.dominates(v, parent) {
			q.chosen[v] = q.chosen[parent]
		} else {
			q.chosen[v] = q.Formula.NewVar().Lit()
		}
	}
}

// requireNeighbour says that a chosen vertex has a chosen neighbour on one side, and so its dominator on that side.
func (q *Question) requireNeighbour(v vertex, side neighbours, tree *dominators) {
	q.meter.Add(1 + len(side.of(v)))
	if tree.parent[v] == v {
		return
	}
	if q.chosen[v] != q.chosen[tree.parent[v]] {
		q.Formula.Add(q.chosen[v].Not(), q.chosen[tree.parent[v]])
	}
	if len(side.of(v)) > 1 {
		q.clause = append(q.clause[:0], q.chosen[v].Not())
		for _, w := range side.of(v) {
			if q.live(w) {
				q.clause = append(q.clause, q.chosen[w])
			}
		}
		q.Formula.Add(q.clause...)
	}
}

// forbidRevisits makes sure that following chosen vertices from the start ends at the finish, with a walk that is still
// fast enough once its cycles are cut out.
//
// In general at most one chosen link may enter a relay, and one leave it. Where no cycle of the turn graph passes, the
// walk cannot be caught in one, and it is enough that no chosen way in is too slow for a chosen way out. That asks less,
// so it leaves more twins to merge and fewer equivalent dead ends to visit.
func (q *Question) forbidRevisits(relay network.NodeID, onCycles []bool) {
	entries, exits := q.usable(relay)
	onCycle := func(arc network.Arc) bool { return onCycles[vertexOf(arc)] }
	if q.crowded(entries, exits) || slices.ContainsFunc(entries, onCycle) {
		q.atMostOne(entries)
		q.atMostOne(exits)
		return
	}
	for _, entry := range entries {
		for _, exit := range exits[len(q.partners(entry, exits)):] {
			if in, out := vertexOf(entry), vertexOf(exit); q.live(in) && q.live(out) {
				q.Formula.Add(q.chosen[in].Not(), q.chosen[out].Not())
			}
		}
	}
}

func (q *Question) atMostOne(arcs []network.Arc) {
	q.clause = q.clause[:0]
	for _, arc := range arcs {
		if q.live(vertexOf(arc)) {
			q.clause = append(q.clause, q.chosen[vertexOf(arc)])
		}
	}
	q.Formula.AtMostOne(q.clause)
}

// Walk reads a walk off a satisfying assignment. It may pass a node twice, but cutting out its cycles leaves a route
// that keeps within the ceiling.
func (q *Question) Walk(holds func(sat.Lit) bool) network.Route {
	var walk network.Route
	for v := start; v != finish; {
		next := q.next.of(v)
		v = next[slices.IndexFunc(next, func(w vertex) bool { return q.live(w) && holds(q.chosen[w]) })]
		if link := int(v - firstLink); link >= 0 && link < len(q.net.Links()) {
			walk = append(walk, network.LinkID(link))
		}
	}
	return walk
}

// Suggest calls prefer with the literals that choose a walk, as far as the question allows it.
func (q *Question) Suggest(walk network.Route, prefer func(sat.Lit)) {
	if !q.live(start) {
		return
	}
	for _, link := range walk {
		if v := firstLink + vertex(link); q.live(v) {
			prefer(q.chosen[v])
		}
	}
}
