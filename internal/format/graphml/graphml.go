// Package graphml reads and writes GraphML, and reads the labels and positions that yEd adds to it.
package graphml

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Format is GraphML.
var Format = collect.Format{Name: "graphml", Title: "a GraphML graph"}

// parser walks GraphML's elements. Nested graphs are flattened.
type parser struct {
	decoder   *xml.Decoder
	lines     scan.LineCounter
	collector *collect.Collector
	depth     int
	graphs    int
	// keys gives the attribute's name for each key's id, and defaults the default values by kind of element.
	keys     map[string]string
	defaults map[string][]collect.Attribute
	err      *fault.Error
}

// Read reads a file with one graph.
func Read(text string, c *collect.Collector) *fault.Error {
	p := parser{
		decoder: xml.NewDecoder(strings.NewReader(text)), lines: scan.NewLineCounter(text), collector: c,
		keys: map[string]string{}, defaults: map[string][]collect.Attribute{},
	}
	// The text is UTF-8 by now, whatever its declaration says.
	p.decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	p.decoder.Entity = xml.HTMLEntity
	p.content(func(root xml.StartElement) {
		if root.Name.Local != "graphml" {
			p.check(fault.AtLine(p.line(), "this XML is %s, and only GraphML is read", scan.Quote("<"+root.Name.Local+">")))
		}
		p.content(p.topLevel)
	})
	return p.err
}

func (p *parser) line() int { return p.lines.LineAt(int(p.decoder.InputOffset())) }

func (p *parser) check(err *fault.Error) { p.err = cmp.Or(p.err, err) }

// content reads to the end of the open element and returns its own text. visit must read each child's content.
func (p *parser) content(visit func(child xml.StartElement)) string {
	var text []byte
	if p.depth > scan.MaxDepth {
		p.check(scan.TooDeep(p.line()))
	}
	for p.err == nil {
		token, err := p.decoder.Token()
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			p.check(fault.AtLine(p.line(), "the XML is broken: %s", scan.Quote(syntax.Msg)))
		} else if err != nil && !errors.Is(err, io.EOF) {
			p.check(fault.AtLine(p.line(), "the XML is broken: %s", scan.Quote(err.Error())))
		}
		switch token := token.(type) {
		case nil, xml.EndElement:
			return string(text)
		case xml.CharData:
			text = append(text, token...)
		case xml.StartElement:
			p.depth++
			visit(token)
			p.depth--
		}
	}
	return ""
}

func (p *parser) skip(xml.StartElement) { p.content(p.skip) }

func xmlAttribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (p *parser) topLevel(e xml.StartElement) {
	switch e.Name.Local {
	case "key":
		p.key(e)
	case "graph":
		if p.graphs++; p.graphs > 1 {
			p.check(collect.SecondGraph(p.line()))
		}
		p.graph(e)
	default:
		p.skip(e)
	}
}

func (p *parser) key(e xml.StartElement) {
	id, kind := xmlAttribute(e, "id"), cmp.Or(xmlAttribute(e, "for"), "all")
	name := cmp.Or(xmlAttribute(e, "attr.name"), id)
	if p.keys[id] = name; len(p.keys) > scan.MaxColumns {
		p.check(scan.TooWide(p.line()))
	}
	p.content(func(child xml.StartElement) {
		value := p.content(p.skip)
		for _, element := range [...]string{"node", "edge"} {
			const mostDefaults = 200
			if child.Name.Local != "default" || kind != element && kind != "all" {
				continue
			}
			if p.defaults[element] = append(p.defaults[element], collect.Attribute{Name: name, Value: value}); len(p.defaults[element]) > mostDefaults {
				p.check(fault.TooLargef("more than the limit of %d keys have defaults", mostDefaults))
			}
		}
	})
}

func (p *parser) graph(graph xml.StartElement) {
	directed := strings.EqualFold(xmlAttribute(graph, "edgedefault"), "directed")
	p.content(func(e xml.StartElement) {
		switch line := p.line(); e.Name.Local {
		case "node":
			// A group is added before its members, to keep the file's order.
			_, err := p.collector.Node(line, xmlAttribute(e, "id"))
			p.check(err)
			p.check(p.collector.AddNode(line, collect.DescribeNode(xmlAttribute(e, "id"), p.attributes(e))))
		case "edge":
			from, to := xmlAttribute(e, "source"), xmlAttribute(e, "target")
			p.check(collect.CheckEnds(line, from, to))
			p.check(p.collector.AddLink(collect.Link{Line: line, From: from, To: to, TwoWay: !directed}, p.attributes(e)...))
		case "hyperedge":
			p.check(fault.AtLine(line, "a hyperedge cannot be read as a link"))
		case "data":
			for _, a := range p.data(e, nil) {
				p.collector.DescribeGraph(a)
			}
		default:
			p.skip(e)
		}
	})
}

// attributes reads a node or an edge: its defaults, its XML attributes such as directed, and its data.
func (p *parser) attributes(e xml.StartElement) []collect.Attribute {
	list := slices.Clone(p.defaults[e.Name.Local])
	for _, a := range e.Attr {
		if name := a.Name.Local; name != "id" && !strings.HasPrefix(name, "source") && !strings.HasPrefix(name, "target") {
			list = append(list, collect.Attribute{Name: name, Value: a.Value})
		}
	}
	p.content(func(child xml.StartElement) {
		switch {
		case len(list) > scan.MaxColumns:
			p.check(scan.TooWide(p.line()))
		case child.Name.Local == "data":
			list = p.data(child, list)
		case child.Name.Local == "graph":
			p.graph(child)
		default:
			p.skip(child)
		}
	})
	return list
}

// data appends an element's value, or else the label and position that yEd keeps deep inside it.
func (p *parser) data(e xml.StartElement, list []collect.Attribute) []collect.Attribute {
	var drawing func(xml.StartElement)
	drawing = func(inner xml.StartElement) {
		switch text := strings.TrimSpace(p.content(drawing)); {
		case len(list) > scan.MaxColumns:
		case inner.Name.Local == "Geometry":
			list = append(list, collect.Attribute{Name: "x", Value: xmlAttribute(inner, "x")}, collect.Attribute{Name: "y", Value: xmlAttribute(inner, "y")})
		case (inner.Name.Local == "NodeLabel" || inner.Name.Local == "EdgeLabel") && text != "":
			list = append(list, collect.Attribute{Name: "label", Value: text})
		}
	}
	key := xmlAttribute(e, "key")
	value := p.content(drawing)
	return append(list, collect.Attribute{Name: cmp.Or(p.keys[key], key), Value: value})
}

// Detect recognises XML, so that other kinds are refused by name. It passes over the likes of "<script>,a,5".
func Detect(text string) bool {
	text = scan.SkipComments(text)
	for _, prefix := range [...]string{"<?xml", "<!", "<graph", "<gexf", "<html", "<svg "} {
		if len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix) {
			return true
		}
	}
	return false
}
