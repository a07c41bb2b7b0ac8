package dot

import "slices"

type edge struct {
	tail, head nodeID
	// line is that of the last statement about the edge.
	line int
	key  string
	history
}

// edgeKey identifies an edge that a later statement can name again.
type edgeKey struct {
	tail, head nodeID
	key        string
}

// statement is what an edge statement gives each of its edges.
type statement struct {
	line       int
	key        string
	keyed      bool
	attributes Attributes
}

// connect makes the edges of a statement. They are visited at once, until one comes that a later statement could
// change: any edge of a strict graph, or one with a key. From there on they are held, to keep their order.
func (p *parser) connect(line int, chain []end, attributes Attributes) {
	s := statement{line: line, keyed: attributes.index("key") >= 0}
	s.key = attributes.Cut("key")
	s.attributes = attributes
	hold := p.graph.Strict || s.keyed || len(p.held) > 0
	if hold {
		s.attributes = slices.Clone(attributes)
	}
	for i := 1; i < len(chain) && p.Err == nil; i++ {
		tails, heads := p.nodesOf(chain[i-1]), p.nodesOf(chain[i])
		if p.pairs += len(tails) * len(heads); p.pairs > p.maxLinks() {
			p.Check(p.graph.collector.TooManyLinks())
		}
		for j := 0; p.Err == nil && j < len(tails)*len(heads); j++ {
			if tail, head := tails[j/len(heads)], heads[j%len(heads)]; hold {
				p.hold(tail, head, s)
			} else {
				p.visitEdge(edge{tail: tail, head: head, line: line, history: history{p.edgeDefaults, &update{attributes: attributes}}})
			}
		}
	}
}

// hold updates the edge that a statement names, or else makes it. Defaults count only for a new edge.
func (p *parser) hold(tail, head nodeID, s statement) {
	key := edgeKey{tail, head, s.key}
	if !p.graph.Directed {
		key.tail, key.head = min(tail, head), max(tail, head)
	}
	if p.graph.Strict {
		key.key = ""
	}
	named := p.graph.Strict || s.keyed
	i, known := p.heldByEnds[key]
	if !known || !named {
		i = len(p.held)
		p.held = append(p.held, edge{tail: tail, head: head, key: s.key, history: history{defaults: p.edgeDefaults}})
		if p.heldByEnds == nil {
			p.heldByEnds = map[edgeKey]int{}
		}
		if named {
			p.heldByEnds[key] = i
		}
	}
	if e := &p.held[i]; !s.keyed || e.key == s.key {
		e.line = s.line
		e.update(s.attributes)
	} else if p.visitor.Rejected != nil {
		p.visitor.Rejected(s.line)
	}
}

func (p *parser) visitHeldEdges() {
	p.heldByEnds = nil
	for i := 0; i < len(p.held) && p.Err == nil; i++ {
		p.visitEdge(p.held[i])
	}
	p.held = nil
}

func (p *parser) visitEdge(e edge) {
	if p.visitor.Edge != nil {
		p.Check(p.visitor.Edge(Edge{e.line, p.nodes[e.tail].name, p.nodes[e.head].name, p.resolve(e.history)}))
	}
}
