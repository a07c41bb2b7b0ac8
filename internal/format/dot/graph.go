package dot

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Graph is a DOT file whose header has been read. Its body is parsed by each Walk, and never held as a tree.
type Graph struct {
	Name             string
	Directed, Strict bool
	body             scan.Cursor
	collector        *collect.Collector
}

// Node is a node with all that the file says of it.
type Node struct {
	Line int
	Name string
	// Subgraph is the name of the last named subgraph that mentions the node in its own statements.
	Subgraph   string
	Attributes Attributes
}

// Edge is an edge with all that the file says of it.
type Edge struct {
	Line       int
	Tail, Head string
	Attributes Attributes
	// tail and head count the nodes in order of mention.
	tail, head nodeID
}

// Visitor receives the parts of a graph. Any of its functions may be nil, and an error from one ends the walk.
// A function may change the Attributes that it is given, but must not keep them.
type Visitor struct {
	// Mention is called when a node first appears, and Node after the last edge.
	Mention func(line int, name string) *fault.Error
	Node    func(Node) *fault.Error
	Edge    func(Edge) *fault.Error
	// Attribute receives those of the whole graph.
	Attribute func(collect.Attribute)
	// Rejected is told of an edge that a strict graph does not take, since it has one with those ends and another key.
	Rejected func(line int)
}

// Detect recognises a graph by its header.
func Detect(text string) bool {
	p := parser{Cursor: scan.NewCursor(text), graph: &Graph{}}
	return p.header() || p.graph.Directed
}

// Parse reads the header of a file with one graph.
func Parse(text string, c *collect.Collector) (*Graph, *fault.Error) {
	p := parser{Cursor: scan.NewCursor(text), graph: &Graph{collector: c}}
	p.header()
	p.graph.body = p.Cursor
	return p.graph, p.Err
}

// Walk parses the graph, and hands on its nodes and edges as Graphviz would hold them.
func (g *Graph) Walk(v Visitor) *fault.Error {
	p := g.parse(v)
	p.visitNodes()
	return p.Err
}

func (g *Graph) parse(v Visitor) *parser {
	p := &parser{
		Cursor: g.body, graph: g, visitor: v,
		nodeByID: map[string]nodeID{}, keys: map[string]keyID{}, workLeft: len(g.body.Rest) + defaultsPerLink*g.collector.Options.MaxLinks,
	}
	p.block(&subgraph{})
	if p.Accept(";"); p.Rest != "" {
		if line := p.Line(); Detect(p.Rest) {
			p.Check(collect.SecondGraph(line))
		}
		p.Expected("the end of the file")
	}
	p.visitHeldEdges()
	return p
}

// HasText searches the graph's body without parsing it.
func (g *Graph) HasText(text string) bool { return strings.Contains(g.body.Rest, text) }

// Matches reports whether the graph is a plain digraph in which, up to its thousandth edge, every name and every edge
// passes its test. It stops at the first that does not, so that recognising a dialect costs little. Otherwise it shows
// those nodes to the last function, if there is one.
func (g *Graph) Matches(name func(string) bool, edge func(Edge) bool, node func(Node)) bool {
	if !g.Directed || g.Strict {
		return false
	}
	stop, matches, edgesLeft := fault.Invalidf("seen enough"), true, 1000
	require := func(ok bool) *fault.Error {
		if matches = ok; ok && edgesLeft > 0 {
			return nil
		}
		return stop
	}
	p := g.parse(Visitor{
		Mention: func(_ int, text string) *fault.Error { return require(name(text)) },
		Edge: func(e Edge) *fault.Error {
			edgesLeft--
			return require(e.Attributes.onlyDraw() && edge(e))
		},
	})
	if matches && node != nil {
		p.Err, p.visitor.Node = nil, func(n Node) *fault.Error {
			node(n)
			return nil
		}
		p.visitNodes()
	}
	return matches
}
