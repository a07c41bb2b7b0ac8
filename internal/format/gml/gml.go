// Package gml reads the Graph Modelling Language.
package gml

import (
	"strings"
	"unicode"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Format is GML, whose ids are numbers, and whose graphs are undirected unless they say otherwise.
var Format = collect.Format{Name: "gml", Title: "a GML graph", TwoWay: true, NumberedNodes: true}

// parser reads GML: keys, each followed by a number, a string or a [ list ] of more keys.
type parser struct {
	scan.Cursor
	depth int
}

// Detect recognises "graph [" after a few headings, such as Creator.
func Detect(text string) bool {
	const mostHeadings = 8
	p := parser{Cursor: scan.NewCursor(text)}
	for range mostHeadings {
		if key := p.word(); p.At("[") || key == "" || key[0] == '{' {
			return strings.EqualFold(key, "graph")
		}
		p.scalar()
	}
	return false
}

// Read reads a file with one graph.
func Read(text string, c *collect.Collector) *fault.Error {
	// "directed 1" may come after the edges, so it takes a pass of its own.
	err := eachGraphEntry(text, func(p *parser, key string) {
		if key == "directed" {
			directed, _ := vocab.ParseYesNo(p.scalar())
			c.Format.TwoWay = !directed
		} else {
			p.skipValue()
		}
	})
	if err != nil {
		return err
	}
	var attributes []collect.Attribute
	return eachGraphEntry(text, func(p *parser, key string) {
		switch line := p.Line(); key {
		case "node":
			attributes = p.attributes(attributes[:0], "graphics")
			id, rest := collect.CutAttribute(attributes, "id")
			p.Check(c.AddNode(line, collect.DescribeNode(id, rest)))
		case "edge":
			attributes = p.attributes(attributes[:0], "")
			from, rest := collect.CutAttribute(attributes, "source")
			to, rest := collect.CutAttribute(rest, "target")
			p.Check(collect.CheckEnds(line, from, to))
			p.Check(c.AddLink(collect.Link{Line: line, From: from, To: to}, rest...))
		default:
			p.skipValue()
		}
	})
}

// eachGraphEntry calls visit with each key of the file's graph, in lower case. It must take the key's value.
func eachGraphEntry(text string, visit func(p *parser, key string)) *fault.Error {
	p := &parser{Cursor: scan.NewCursor(text)}
	graphs := 0
	for p.Skip(); p.Rest != ""; p.Skip() {
		if !strings.EqualFold(p.key(), "graph") {
			p.skipValue()
		} else if graphs++; graphs > 1 {
			p.Check(collect.SecondGraph(p.Line()))
		} else {
			p.list(func(key string) { visit(p, strings.ToLower(key)) })
		}
	}
	return p.Err
}

func (p *parser) list(visit func(key string)) {
	if !p.Accept("[") {
		p.Expected(`"["`)
	}
	if p.depth++; p.depth > scan.MaxDepth {
		p.Check(scan.TooDeep(p.Line()))
	}
	for p.Err == nil && !p.Accept("]") {
		visit(p.key())
	}
	p.depth--
}

// attributes reads a list's plain values, and those of its one inner list that is of interest.
func (p *parser) attributes(list []collect.Attribute, inner string) []collect.Attribute {
	p.list(func(key string) {
		switch {
		case len(list) > scan.MaxColumns:
			p.Check(scan.TooWide(p.Line()))
		case !p.At("["):
			list = append(list, collect.Attribute{Name: key, Value: p.scalar()})
		case key == inner:
			list = p.attributes(list, "")
		default:
			p.skipValue()
		}
	})
	return list
}

func (p *parser) skipValue() {
	if p.At("[") {
		p.list(func(string) { p.skipValue() })
	} else {
		p.scalar()
	}
}

func (p *parser) word() string {
	p.Skip()
	end := strings.IndexFunc(p.Rest, func(r rune) bool { return r == '[' || r == ']' || r == '"' || unicode.IsSpace(r) })
	if end < 0 {
		end = len(p.Rest)
	}
	return p.Take(end)
}

func (p *parser) key() string {
	if p.Skip(); p.Rest == "" || numeral.IsDigit(p.Rest[0]) || strings.IndexByte(`[]"-+.`, p.Rest[0]) >= 0 {
		p.Expected(`a key or "]"`)
	}
	return p.word()
}

func (p *parser) scalar() string {
	if !p.At(`"`) {
		word := p.word()
		if word == "" {
			p.Expected("a value")
		}
		return word
	}
	end := strings.IndexByte(p.Rest[1:], '"')
	if end < 0 {
		p.Check(fault.AtLine(p.Line(), "a quote is never closed"))
		return ""
	}
	return scan.UnescapeEntities(p.Take(end + 2)[1 : end+1])
}
