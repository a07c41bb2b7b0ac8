// Package graphml reads and writes GraphML, and reads the labels, positions and arrows that yEd adds to it.
package graphml

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Format is GraphML.
var Format = collect.Format{Name: "graphml", Title: "a GraphML graph", CaseSensitive: true}

// parser walks GraphML's elements. Nested graphs are flattened.
type parser struct {
	decoder   *xml.Decoder
	lines     scan.LineCounter
	collector *collect.Collector
	depth     int
	graphs    int
	// directed is the edgedefault of the open graph.
	directed bool
	keys     map[keyID]key
	// defaults are by kind of element.
	defaults map[string][]collect.Attribute
	// byArrows and byData count the edges whose direction is not their graph's.
	byArrows, byData collect.Tally
	// unclear counts the values that should give a direction and do not.
	unclear  collect.Tally
	freifunk freifunkSigns
	err      *fault.Error
}

// Read reads a file with one graph.
func Read(text string, c *collect.Collector) *fault.Error {
	p := parser{
		decoder: newDecoder(text), lines: scan.NewLineCounter(text), collector: c,
		keys: map[keyID]key{}, defaults: map[string][]collect.Attribute{},
	}
	p.content(func(root xml.StartElement) {
		if root.Name.Local != "graphml" {
			p.check(fault.AtLine(p.line(), "this XML is %s, and only GraphML is read", scan.Quote("<"+root.Name.Local+">")))
		}
		p.content(p.topLevel)
	})
	p.freifunk.apply(&c.Format)
	c.NoteArrows(p.byArrows)
	c.NoteTally(p.byData, "edge", "Took %s as one-way, from source to target, as the data say, although the graph is undirected (%s).")
	c.NoteUnclearDirections(p.unclear)
	return p.err
}

func (p *parser) topLevel(e xml.StartElement) {
	switch e.Name.Local {
	case "key":
		p.key(e)
	case "graph":
		if p.graphs++; p.graphs > 1 {
			p.check(collect.SecondGraph(p.line()))
		}
		p.graph(e, true)
	default:
		p.skip(e)
	}
}

// graph reads a graph. A nested one that states no edgedefault has its parent's.
func (p *parser) graph(graph xml.StartElement, outermost bool) {
	outer := p.directed
	if stated := xmlAttribute(graph, "edgedefault"); stated != "" {
		p.directed = strings.EqualFold(strings.TrimSpace(stated), "directed")
	}
	if outermost {
		for _, a := range p.defaults["graph"] {
			p.collector.DescribeGraph(a)
		}
	}
	p.content(func(e xml.StartElement) {
		switch kind := e.Name.Local; {
		case kind == "node":
			p.node(e)
		case kind == "edge":
			p.edge(e)
		case kind == "hyperedge":
			p.check(fault.AtLine(p.line(), "a hyperedge cannot be read as a link"))
		case kind == "locator":
			p.check(fault.AtLine(p.line(), "this graph's content is in another file, which is not read"))
		case kind == "data" && outermost:
			described := element{kind: "graph"}
			p.data(e, &described)
			for _, a := range described.attributes {
				p.collector.DescribeGraph(a)
			}
		default:
			p.skip(e)
		}
	})
	p.directed = outer
}

func (p *parser) node(e xml.StartElement) {
	line, id := p.line(), xmlAttribute(e, "id")
	// A group is added before its members, to keep the file's order.
	_, err := p.collector.Node(line, id)
	p.check(err)
	read := p.element(e)
	node := p.collector.DescribeNode(id, append(read.attributes, read.place...))
	if i := read.index("label"); i >= 0 {
		node.Label = cmp.Or(read.attributes[i].Value, node.Label)
	}
	if len(read.labels) > 0 {
		node.Label = read.labels[0]
	}
	p.check(p.collector.AddNode(line, node))
}

func (p *parser) edge(e xml.StartElement) {
	link := collect.Link{Line: p.line(), From: xmlAttribute(e, "source"), To: xmlAttribute(e, "target"), TwoWay: !p.directed}
	p.check(collect.CheckEnds(link.Line, link.From, link.To))
	read := p.element(e)
	if len(read.labels) > 0 {
		read.set("label", strings.Join(read.labels, "\n"))
	}
	if i := read.index("label"); i >= 0 {
		read.attributes[i].Value = collect.MeasureInLabel(read.attributes[i].Value)
	}
	if !p.directed {
		p.collector.IgnoreBidirect(link.Line, read.attributes)
	}
	// GraphML's own attribute comes last, so that it has the last word.
	if directed, ok := vocab.ParseYesNo(strings.TrimSpace(xmlAttribute(e, "directed"))); ok {
		link.TwoWay = !directed
		read.attributes = append(read.attributes, collect.Attribute{Name: "directed", Value: xmlAttribute(e, "directed")})
	} else if read.arrows != nil {
		if *read.arrows != (collect.Arrows{AtTarget: p.directed}) {
			p.byArrows.Add(link.Line)
		}
		link = read.arrows.Orient(link)
	} else if !p.directed && slices.ContainsFunc(read.attributes, func(a collect.Attribute) bool { return a.Value == collect.OneWay }) {
		p.byData.Add(link.Line)
	}
	p.freifunk.see(read.attributes)
	p.check(p.collector.AddLink(link, read.attributes...))
}
