package dot

import (
	"strings"
)

type edge struct {
	tail, head nodeID
	// line is that of the last statement about the edge.
	line int32
	key  keyID
	history
}

// edgeKey identifies an edge that a later statement can name again.
type edgeKey struct {
	tail, head nodeID
	key        keyID
}

// keyID numbers the values of the attribute key from 1. Zero is no key.
type keyID int32

// statement is what an edge statement gives each of its edges.
type statement struct {
	line       int32
	key        keyID
	attributes Attributes
}

// connect makes the edges of a statement. They are visited at once, until one comes that a later statement could
// change: any edge of a strict graph, or one with a key. From there on they are held, to keep their order.
func (p *parser) connect(line int, chain []end, attributes Attributes) {
	s := statement{line: int32(line)}
	if attributes.index("key") >= 0 {
		key := attributes.Cut("key")
		if s.key = p.keys[key]; s.key == 0 {
			s.key = keyID(len(p.keys) + 1)
			p.keys[key] = s.key
		}
	}
	s.attributes = attributes
	hold := p.graph.Strict || s.key != 0 || len(p.held) > 0
	if hold {
		s.attributes = p.keep(attributes)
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
				p.visitEdge(edge{tail: tail, head: head, line: s.line, history: history{p.edgeDefaults, &update{attributes: attributes}}})
			}
		}
	}
}

// hold updates the edge that a statement names, or else makes it. Defaults count only for a new edge.
func (p *parser) hold(tail, head nodeID, s statement) {
	if p.held == nil {
		likely := min(1+strings.Count(p.Rest, "->")+strings.Count(p.Rest, "--"), p.maxLinks(), 1<<20)
		p.held, p.heldByEnds = make([]edge, 0, likely), make(map[edgeKey]int32, likely)
	}
	key := edgeKey{tail, head, s.key}
	if !p.graph.Directed {
		key.tail, key.head = min(tail, head), max(tail, head)
	}
	if p.graph.Strict {
		key.key = 0
	}
	named := p.graph.Strict || s.key != 0
	i, known := p.heldByEnds[key]
	if !known || !named {
		i = int32(len(p.held))
		p.held = append(p.held, edge{tail: tail, head: head, key: s.key, history: history{defaults: p.edgeDefaults}})
		if named {
			p.heldByEnds[key] = i
		}
	}
	if e := &p.held[i]; s.key == 0 || e.key == s.key {
		e.line = s.line
		e.update(s.attributes)
	} else if p.visitor.Rejected != nil {
		p.visitor.Rejected(int(s.line))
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
		p.Check(p.visitor.Edge(Edge{int(e.line), p.nodes[e.tail].name, p.nodes[e.head].name, p.resolve(e.history), e.tail, e.head}))
	}
}
