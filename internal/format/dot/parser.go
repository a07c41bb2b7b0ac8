package dot

import (
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// parser reads the DOT language in one pass, so that an error has its line and the limits hold before memory is spent.
type parser struct {
	scan.Cursor
	graph   *Graph
	visitor Visitor
	depth   int
	// workLeft bounds what a small file can cause by giving long defaults to many edges, or by reusing subgraphs.
	workLeft int

	nodes    []node
	nodeByID map[string]nodeID
	// respelled holds the names that differ from their ids.
	respelled map[string]bool

	scope
	subgraphByName map[subgraphKey]*subgraph
	// mentions lists each appearance of a node inside a subgraph.
	mentions []nodeID

	// pairs counts edges before they are made, since {a b} -> {c d} multiplies.
	pairs      int
	held       []edge
	heldByEnds map[edgeKey]int32
	keys       map[string]keyID

	// ends and listed are stacks of the ends of the open statements, and of the nodes that those ends list.
	ends   []end
	listed []nodeID
	// own and resolved are reused for the attributes of a statement and of an edge or node.
	own, resolved Attributes
	// kept is the block that keep is filling.
	kept Attributes
}

// defaultsPerLink is the work allowed for each link of the limit, beyond one step for each byte of the file.
const defaultsPerLink = 8

func (p *parser) maxLinks() int { return p.graph.collector.Options.MaxLinks }

func (p *parser) spend(work int) {
	if p.workLeft -= work; p.workLeft < 0 {
		p.Check(fault.TooLargef("defaults and subgraphs are repeated too often: the limit is %s", phrase.Count(defaultsPerLink*p.maxLinks(), "default value")))
	}
}

// header reads up to the graph's opening brace.
func (p *parser) header() bool {
	g := p.graph
	g.Strict = p.keyword("strict")
	if g.Directed = p.keyword("digraph"); !g.Directed && !p.keyword("graph") {
		p.Expected(`"graph" or "digraph"`)
	}
	if !p.At("{") {
		g.Name, _ = p.id(`"{"`)
	}
	return p.At("{")
}

func (p *parser) statement() {
	line := p.Line()
	switch {
	case p.keyword("edge"):
		p.setDefaults(&p.edgeDefaults, &p.subgraph.edgeDefaults)
	case p.keyword("node"):
		p.setDefaults(&p.nodeDefaults, &p.subgraph.nodeDefaults)
	case p.keyword("graph"):
		for _, a := range p.attributeLists() {
			p.graphAttribute(a)
		}
	case p.atSubgraph():
		p.chain(line, end{subgraph: p.subgraphEnd()})
	default:
		if id, html := p.id(`a node or "}"`); p.Accept("=") {
			p.graphAttribute(collect.Attribute{Name: id, Value: p.value()})
		} else {
			p.chain(line, p.nodeList(id, html))
		}
	}
}

func (p *parser) graphAttribute(a collect.Attribute) {
	if p.depth == 1 && p.visitor.Attribute != nil {
		p.visitor.Attribute(collect.Attribute{Name: a.Name, Value: readName(a.Value)})
	}
}

// end is one end of an edge statement: a subgraph, or else the nodes listed[from:to].
type end struct {
	subgraph *subgraph
	from, to int
}

// chain reads the rest of a statement about nodes or edges.
func (p *parser) chain(line int, first end) {
	base, listed := len(p.ends), len(p.listed)-(first.to-first.from)
	for p.ends = append(p.ends, first); p.edgeOperator(); {
		var next end
		if p.atSubgraph() {
			next.subgraph = p.subgraphEnd()
		} else {
			next = p.nodeList(p.id(`a node or "}"`))
		}
		if p.ends = append(p.ends, next); len(p.ends) > p.maxLinks()+p.depth {
			p.Check(p.graph.collector.TooManyLinks())
		}
	}
	if attributes := p.attributeLists(); len(p.ends) > base+1 {
		p.connect(line, p.ends[base:], attributes)
	} else {
		// Attributes after a lone subgraph apply to nothing.
		p.describe(p.listed[first.from:first.to], attributes)
	}
	p.ends, p.listed = p.ends[:base], p.listed[:listed]
}

func (p *parser) edgeOperator() bool {
	right, wrong := "--", "->"
	if p.graph.Directed {
		right, wrong = wrong, right
	}
	if p.At(wrong) {
		p.Check(fault.AtLine(p.Line(), `%s does not belong here: a "digraph" has -> and a "graph" has --`, wrong))
	}
	return p.Accept(right)
}

// nodeList reads nodes separated by commas, after the id of the first. A port is a place on a node, and no node.
func (p *parser) nodeList(id string, html bool) end {
	from := len(p.listed)
	for p.Err == nil {
		if p.listed = append(p.listed, p.mention(id, html)); len(p.listed)+len(p.mentions) > 4*p.maxLinks() {
			p.Check(p.graph.collector.TooManyLinks())
		}
		for p.Accept(":") {
			p.id("a port")
		}
		if !p.Accept(",") || p.At("}") {
			break
		}
		id, html = p.id(`a node or "}"`)
	}
	return end{from: from, to: len(p.listed)}
}
