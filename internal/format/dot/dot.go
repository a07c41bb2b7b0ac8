// Package dot reads and writes Graphviz's DOT language.
package dot

import (
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Format is DOT in no dialect.
var Format = collect.Format{Name: "dot", Title: "a DOT graph"}

// parser reads Graphviz's DOT language in one pass, without a syntax tree, so that an error has its line and the
// limits hold before memory is spent.
type parser struct {
	scan.Cursor
	collector *collect.Collector
	directed  bool
	depth     int
	// pairs counts edges before they are made, since {a b} -> {c d} multiplies.
	pairs int
	// defaults are the edge attributes in force, and mentioned the nodes of the open subgraphs.
	defaults  []collect.Attribute
	mentioned []string
	// redirected counts the edges whose dir attribute overrides the kind of graph.
	redirected collect.Tally
}

// header reads up to the graph's opening brace.
func (p *parser) header() bool {
	p.keyword("strict")
	if p.directed = p.keyword("digraph"); !p.directed && !p.keyword("graph") {
		p.Expected(`"graph" or "digraph"`)
	}
	if !p.At("{") {
		p.id(`"{"`)
	}
	return p.At("{")
}

// Detect recognises a graph by its header.
func Detect(text string) bool {
	p := parser{Cursor: scan.NewCursor(text)}
	return p.header() || p.directed
}

// Read reads a file with one graph.
func Read(text string, c *collect.Collector) *fault.Error {
	p := parser{Cursor: scan.NewCursor(text), collector: c}
	p.header()
	p.block()
	if p.Accept(";"); p.Rest != "" {
		if line := p.Line(); Detect(p.Rest) {
			p.Check(collect.SecondGraph(line))
		}
		p.Expected("the end of the file")
	}
	c.NoteTally(p.redirected, "edge", "Took the direction of %s from the dir attribute, as Graphviz draws it (%s).")
	return p.Err
}

// block reads statements in braces.
func (p *parser) block() {
	if !p.Accept("{") {
		p.Expected(`"{"`)
	}
	if p.depth++; p.depth > scan.MaxDepth {
		p.Check(scan.TooDeep(p.Line()))
	}
	outer := p.defaults
	for p.Err == nil && !p.Accept("}") {
		if !p.Accept(";") && !p.Accept(",") {
			p.statement()
		}
		if p.depth == 1 {
			p.mentioned = p.mentioned[:0]
		}
	}
	p.defaults = outer
	p.depth--
}

func (p *parser) statement() {
	line := p.Line()
	switch {
	case p.keyword("edge"):
		p.defaults = p.attributes(p.defaults)
	case p.keyword("node"):
		p.attributes(nil)
	case p.keyword("graph"):
		for _, a := range p.attributes(nil) {
			p.graphAttribute(a)
		}
	case p.atAssignment():
		name := p.id("a name")
		p.Accept("=")
		p.graphAttribute(collect.Attribute{Name: name, Value: p.id("a value")})
	default:
		chain := [][]string{p.endpoint()}
		for p.edgeOperator() {
			if chain = append(chain, p.endpoint()); len(chain) > p.collector.Options.MaxLinks+1 {
				p.Check(p.collector.TooManyLinks())
			}
		}
		if len(chain) == 1 {
			p.describeNodes(line, chain[0], p.attributes(nil))
		} else {
			p.connect(line, chain, p.attributes(p.defaults))
		}
	}
}

func (p *parser) atAssignment() bool {
	if p.At("{") {
		return false
	}
	ahead := parser{Cursor: p.Cursor}
	ahead.id("")
	return ahead.At("=")
}

func (p *parser) graphAttribute(a collect.Attribute) {
	if p.depth == 1 {
		p.collector.DescribeGraph(collect.Attribute{Name: a.Name, Value: readName(a.Value)})
	}
}

func (p *parser) edgeOperator() bool {
	right, wrong := "--", "->"
	if p.directed {
		right, wrong = wrong, right
	}
	if p.At(wrong) {
		p.Check(fault.AtLine(p.Line(), `%s does not belong here: a "digraph" has -> and a "graph" has --`, wrong))
	}
	return p.Accept(right)
}

// endpoint reads a subgraph, or nodes separated by commas, and returns their names.
func (p *parser) endpoint() []string {
	first := len(p.mentioned)
	if named := p.keyword("subgraph"); named || p.At("{") {
		if named && !p.At("{") {
			p.id("a name")
		}
		p.block()
	} else {
		for more := true; more; more = p.Accept(",") && !p.At("}") {
			name := readName(p.id(`a node or "}"`))
			for p.Accept(":") {
				p.id("a port")
			}
			if p.Err == nil {
				_, err := p.collector.Node(p.Line(), name)
				p.Check(err)
			}
			if p.mentioned = append(p.mentioned, name); len(p.mentioned) > 2*p.collector.Options.MaxLinks {
				p.Check(p.collector.TooManyLinks())
			}
		}
	}
	return p.mentioned[first:]
}
