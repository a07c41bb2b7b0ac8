// Package turns asks the question "is there a route whose every turn keeps within this time?" as a SAT formula, after
// taking out what dominators show to be impossible.
//
// The turn graph has a vertex for each link and an edge for each turn that is fast enough, so its paths from start to
// finish are the network's feasible walks. A simple route is a path that repeats no vertex, and that gives three facts
// about a vertex d that dominates another (lies on every path to it) or post-dominates it (lies on every path on):
//
//   - a route that uses the other uses d;
//   - two vertices that need each other are one variable, which contracts chains and all that is forced;
//   - a turn is impossible if one vertex must come both before it and after it.
package turns

import (
	"github.com/hdroute/hdroute/internal/algo/internal/work"
	"github.com/hdroute/hdroute/internal/network"
)

// vertex is the start, the finish, a link, or after the links a rung of some relay's ladder.
type vertex int32

const (
	noVertex vertex = iota - 1
	start
	finish
	firstLink
)

func vertexOf(arc network.Arc) vertex { return firstLink + vertex(arc.Link) }

type edge struct{ from, to vertex }

// graph is the turn graph of a network for one ceiling, the slowest turn allowed.
type graph struct {
	net     *network.Network
	ends    network.Ends
	ceiling float64
	meter   *work.Meter
	// turnsPerLink is the most turns that a relay may have for each of its links and still list them one by one.
	turnsPerLink int

	vertices   int
	edges      []edge
	next, prev neighbours
	// before holds the dominators and after the post-dominators.
	before, after *dominators
}

// build lists the edges, in O(E) time and space.
func (g *graph) build() {
	g.vertices = int(firstLink) + len(g.net.Links())
	for _, arc := range g.net.Out(g.ends.Source) {
		if arc.Time <= g.ceiling {
			g.edges = append(g.edges, edge{start, vertexOf(arc)})
		}
	}
	for _, arc := range g.net.In(g.ends.Destination) {
		g.edges = append(g.edges, edge{vertexOf(arc), finish})
	}
	for relay := range network.NodeID(len(g.net.Nodes())) {
		if entries, exits := g.usable(relay); g.crowded(entries, exits) {
			g.addLadder(entries, exits)
		} else {
			g.addTurns(entries, exits)
		}
	}
}

// usable returns the links of a node that are part of some turn within the ceiling, fastest first. The ends have none.
func (g *graph) usable(id network.NodeID) (entries, exits []network.Arc) {
	entries, exits = g.net.In(id), g.net.Out(id)
	g.meter.Add(1 + len(entries) + len(exits))
	if id == g.ends.Source || id == g.ends.Destination || len(entries) == 0 || len(exits) == 0 {
		return nil, nil
	}
	return g.partners(exits[0], entries), g.partners(entries[0], exits)
}

// partners returns those of some arcs that are fast enough for a turn with another.
func (g *graph) partners(arc network.Arc, arcs []network.Arc) []network.Arc {
	for len(arcs) > 0 && arc.Time+arcs[len(arcs)-1].Time > g.ceiling {
		arcs = arcs[:len(arcs)-1]
	}
	return arcs
}

func (g *graph) crowded(entries, exits []network.Arc) bool {
	return len(entries)*len(exits) > g.turnsPerLink*(len(entries)+len(exits))
}

func (g *graph) addTurns(entries, exits []network.Arc) {
	for _, entry := range entries {
		exits = g.partners(entry, exits)
		for _, exit := range exits {
			if exit.Node != entry.Node {
				g.edges = append(g.edges, edge{vertexOf(entry), vertexOf(exit)})
			}
		}
	}
}

// addLadder joins the links of a crowded relay with a linear number of edges. Each entry steps onto the rung for the
// slowest exits that it can afford, and each rung leads to its own exits and to the rung for the next faster ones.
func (g *graph) addLadder(entries, exits []network.Arc) {
	rung := noVertex
	for _, entry := range entries {
		if affordable := g.partners(entry, exits); rung == noVertex || len(affordable) < len(exits) {
			faster := vertex(g.vertices)
			g.vertices++
			if rung != noVertex {
				g.addExits(rung, exits[len(affordable):])
				g.edges = append(g.edges, edge{rung, faster})
			}
			rung, exits = faster, affordable
		}
		g.edges = append(g.edges, edge{vertexOf(entry), rung})
	}
	g.addExits(rung, exits)
}

func (g *graph) addExits(rung vertex, exits []network.Arc) {
	for _, exit := range exits {
		g.edges = append(g.edges, edge{rung, vertexOf(exit)})
	}
}

// neighbours holds a list for each vertex in one array.
type neighbours struct {
	starts []int32
	all    []vertex
}

func (n neighbours) of(v vertex) []vertex { return n.all[n.starts[v]:n.starts[v+1]] }

// index lists every vertex's successors and predecessors.
func (g *graph) index() {
	g.next = g.group(func(e edge) edge { return e })
	g.prev = g.group(func(e edge) edge { return edge{e.to, e.from} })
}

func (g *graph) group(orient func(edge) edge) neighbours {
	n := neighbours{make([]int32, g.vertices+2), make([]vertex, len(g.edges))}
	for _, e := range g.edges {
		g.meter.Add(1)
		n.starts[orient(e).from+2]++
	}
	for v := range g.vertices {
		n.starts[v+2] += n.starts[v+1]
	}
	for _, e := range g.edges {
		g.meter.Add(1)
		e = orient(e)
		n.all[n.starts[e.from+1]] = e.to
		n.starts[e.from+1]++
	}
	return n
}
