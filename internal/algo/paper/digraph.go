package paper

import (
	"cmp"
	"slices"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
)

// DefaultMaxTurns limits a line digraph's size, which is quadratic in the nodes' degrees.
const DefaultMaxTurns = 5_000_000

// Vertex is a vertex of a Digraph. The network's links come first, under their LinkIDs, then Entry and Exit, then the
// replicas in order of creation.
type Vertex int32

// NoVertex stands for "none".
const NoVertex Vertex = -1

// Turn is an edge of a Digraph: arriving at a relay by one link and leaving it by another.
type Turn struct {
	From, To Vertex
}

// Digraph is the line digraph of a network to which two links of unbounded capacity have been added: S′→S and D→D′.
// The slices that its methods return are its own.
type Digraph struct {
	// Entry is the link S′→S, and Exit the link D→D′.
	Entry, Exit Vertex

	vertices []vertex
	times    []float64 // per bit; apart from vertices, since Dijkstra's inner loop reads nothing else
	out, in  [][]Vertex
	turns    int
	// mixed is the network if it has cables, several radios or full-duplex relays, and else nil.
	mixed *network.Network
}

type vertex struct {
	original   Vertex
	tail, head network.NodeID
}

// CountTurns returns the size of the line digraph, in O(V) time.
func CountTurns(net *network.Network, ends network.Ends) int64 {
	turns := int64(len(net.Out(ends.Source)) + len(net.In(ends.Destination)))
	for node := range network.NodeID(len(net.Nodes())) {
		turns += int64(len(net.In(node))) * int64(len(net.Out(node)))
	}
	return turns
}

// newDigraph builds the line digraph, unless it would have more than maxTurns turns.
func newDigraph(net *network.Network, ends network.Ends, maxTurns int) (*Digraph, error) {
	turns, limit := CountTurns(net, ends), cmp.Or(maxTurns, DefaultMaxTurns)
	if turns > int64(limit) {
		return nil, fault.TooLargef("this network's line digraph would have %s turns, and the limit is %s", phrase.Grouped(turns), phrase.Grouped(limit))
	}
	links := len(net.Links())
	g := &Digraph{
		Entry: Vertex(links), Exit: Vertex(links + 1), turns: int(turns),
		vertices: make([]vertex, links+2), times: make([]float64, links+2),
		out: make([][]Vertex, links+2), in: make([][]Vertex, links+2),
	}
	if !net.Plain() {
		g.mixed = net
	}
	arriving, leaving := make([][]Vertex, len(net.Nodes())), make([][]Vertex, len(net.Nodes()))
	for id, link := range net.Links() {
		v := Vertex(id)
		g.vertices[v], g.times[v] = vertex{v, link.From, link.To}, link.Time()
		leaving[link.From] = append(leaving[link.From], v)
		arriving[link.To] = append(arriving[link.To], v)
	}
	g.vertices[g.Entry] = vertex{g.Entry, network.NoNode, ends.Source}
	g.vertices[g.Exit] = vertex{g.Exit, ends.Destination, network.NoNode}
	arriving[ends.Source] = append(arriving[ends.Source], g.Entry)
	leaving[ends.Destination] = append(leaving[ends.Destination], g.Exit)

	// One allocation holds every list. Each is clipped, so that one that step 3 extends moves out.
	pool := make([]Vertex, 0, 2*turns)
	store := func(list []Vertex) []Vertex {
		pool = append(pool, list...)
		return slices.Clip(pool[len(pool)-len(list):])
	}
	for node := range arriving {
		for _, v := range arriving[node] {
			g.out[v] = store(leaving[node])
		}
		for _, v := range leaving[node] {
			g.in[v] = store(arriving[node])
		}
	}
	return g, nil
}

// Len returns the number of vertices, replicas included.
func (g *Digraph) Len() int { return len(g.vertices) }

// Turns returns the number of turns.
func (g *Digraph) Turns() int { return g.turns }

// Out returns the vertices that a turn leads to from v.
func (g *Digraph) Out(v Vertex) []Vertex { return g.out[v] }

// In returns the vertices from which a turn leads to v.
func (g *Digraph) In(v Vertex) []Vertex { return g.in[v] }

// Original returns the vertex that a replica stands for, however many copies lie between them. Any other is its own.
func (g *Digraph) Original(v Vertex) Vertex { return g.vertices[v].original }

// Link returns the link that v stands for, or NoLink for Entry and Exit.
func (g *Digraph) Link(v Vertex) network.LinkID {
	if v == g.Entry || v == g.Exit {
		return network.NoLink
	}
	return network.LinkID(g.Original(v))
}

// Tail returns the node that v's link leaves. NoNode is S′.
func (g *Digraph) Tail(v Vertex) network.NodeID { return g.vertices[v].tail }

// Head returns the node that v's link enters. NoNode is D′.
func (g *Digraph) Head(v Vertex) network.NodeID { return g.vertices[v].head }

// Capacity returns the rate at which a relay can pass data through a turn.
func (g *Digraph) Capacity(turn Turn) float64 { return 1 / g.time(turn.From, turn.To) }

// Simultaneous reports whether a turn's relay can receive and send at once, which in the paper's model none can.
func (g *Digraph) Simultaneous(turn Turn) bool {
	in, out := g.Link(turn.From), g.Link(turn.To)
	return g.mixed != nil && in != network.NoLink && out != network.NoLink && !g.mixed.Shares(in, out)
}

// time returns what a turn takes per bit. The algorithm asks nothing else of the model, so it is exact for any media.
func (g *Digraph) time(from, to Vertex) float64 {
	if g.mixed != nil && g.Simultaneous(Turn{from, to}) {
		return max(g.times[from], g.times[to])
	}
	return g.times[from] + g.times[to]
}

// Walk returns the links that a path stands for. They may pass a node twice.
func (g *Digraph) Walk(path []Vertex) network.Route {
	var walk network.Route
	for _, v := range path {
		if link := g.Link(v); link != network.NoLink {
			walk = append(walk, link)
		}
	}
	return walk
}

// Chords returns the turns that join two vertices of a path other than from one to the next, those that close earliest
// first. A chord is judged by the links that its ends stand for, whether or not step 3 has left it in the digraph.
func (g *Digraph) Chords(path []Vertex) []Turn {
	var chords []Turn
	visits := map[network.NodeID][]int{}
	for now := range len(path) - 1 {
		node := g.Head(path[now])
		for _, before := range visits[node] {
			chords = append(chords, Turn{path[now], path[before+1]}, Turn{path[before], path[now+1]})
		}
		visits[node] = append(visits[node], now)
	}
	return chords
}

// addReplica adds a copy of v that has no turns yet.
func (g *Digraph) addReplica(v Vertex) Vertex {
	g.vertices, g.times = append(g.vertices, g.vertices[v]), append(g.times, g.times[v])
	g.out, g.in = append(g.out, nil), append(g.in, nil)
	return Vertex(len(g.vertices) - 1)
}

func (g *Digraph) addTurn(from, to Vertex) {
	g.out[from], g.in[to] = append(g.out[from], to), append(g.in[to], from)
	g.turns++
}

func (g *Digraph) removeTurn(from, to Vertex) {
	g.out[from] = slices.DeleteFunc(g.out[from], func(v Vertex) bool { return v == to })
	g.in[to] = slices.DeleteFunc(g.in[to], func(v Vertex) bool { return v == from })
	g.turns--
}
