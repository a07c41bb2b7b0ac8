package reduction

import "github.com/hdroute/hdroute/internal/network"

// Stretch is the part of a literal's chain between two of its pairs' vertices, or between one and the clause's t or r.
// A route takes all of a stretch or none of it. Stretch 0 starts at t, and stretch len(Chain) ends at r.
type Stretch struct {
	Place
	Index int
}

// Approach returns the stretch that leads into a clause's t from the clause before. Past the last clause it leads to D.
func Approach(clause int) Stretch { return Stretch{Place: Place{clause, -1}} }

// Edge is a link by what it stands for.
type Edge struct {
	From, To Vertex
	Stretch  Stretch
	Weak     bool
}

// ApproachEdge returns the one link of Approach(clause).
func (r *Reduction) ApproachEdge(clause int) Edge {
	return Edge{From: r.ExitOf(clause - 1), To: r.EntryOf(clause), Stretch: Approach(clause)}
}

// ChainEdges returns the path from t to r that stands for a literal at a stage.
func (r *Reduction) ChainEdges(stage Stage, literal Place) []Edge {
	var edges []Edge
	at, stretch := r.EntryOf(literal.Clause), Stretch{Place: literal}
	step := func(to Vertex, weak bool) {
		edges = append(edges, Edge{at, to, stretch, weak && stage == Merged})
		at = to
	}
	chain := r.Chain(literal)
	if stage == Gadgets || len(chain) == 0 {
		step(Vertex{Choice, literal, NoPair}, false)
		stretch.Index, chain = len(chain), nil
	}
	for _, pair := range chain {
		// The earlier chain enters the f-node weakly and the later one leaves it weakly, so a jump ahead uses both.
		first := r.Pairs[pair].First == literal
		if stage != Split {
			step(Vertex{Before, literal, pair}, false)
		}
		step(r.Middle(stage, literal, pair), first)
		stretch.Index++
		if stage != Split {
			step(Vertex{After, literal, pair}, !first)
		}
	}
	step(r.ExitOf(literal.Clause), false)
	return edges
}

// Capacity returns a link's capacity.
func (r *Reduction) Capacity(e Edge) float64 {
	if e.Weak {
		return r.Weak()
	}
	return r.Strong()
}

// Graph is one stage as a network. Before the last stage all links are strong, and the network alone does not say
// which pairs are forbidden.
type Graph struct {
	Network *network.Network
	Ends    network.Ends
	// Vertices is indexed by NodeID.
	Vertices []Vertex
}

// Build makes a stage's graph, in time linear in its size. Where place is not nil, it gives each node its position.
func (r *Reduction) Build(stage Stage, place func(Vertex) network.Point) *Graph {
	var b network.Builder
	g := &Graph{Vertices: make([]Vertex, 0, r.Size(stage).Nodes)}
	node := func(v Vertex) network.NodeID {
		id := b.AddNode(r.Name(v))
		if int(id) == len(g.Vertices) {
			g.Vertices = append(g.Vertices, v)
			if place != nil {
				b.Node(id).Position = new(place(v))
			}
		}
		return id
	}
	link := func(e Edge) { b.AddLink(node(e.From), node(e.To), r.Capacity(e)) }

	clauses := r.Formula.Clauses
	for i, clause := range clauses {
		link(r.ApproachEdge(i))
		for j := range clause {
			for _, edge := range r.ChainEdges(stage, Place{i, j}) {
				link(edge)
			}
		}
	}
	link(r.ApproachEdge(len(clauses)))
	g.Ends = network.Ends{Source: node(r.ExitOf(-1)), Destination: node(r.EntryOf(len(clauses)))}
	g.Network = b.Build()
	return g
}
