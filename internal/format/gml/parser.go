package gml

import (
	"strings"
	"unicode"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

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

// eachEntry calls visit with each key of the file's graph, and with the Creator above it. It must take the key's value.
func eachEntry(text string, visit func(p *parser, key string)) *fault.Error {
	p := &parser{Cursor: scan.NewCursor(text)}
	graphs := 0
	for p.Skip(); p.Rest != ""; p.Skip() {
		if key := p.key(); key == "Creator" {
			visit(p, key)
		} else if !strings.EqualFold(key, "graph") {
			p.skipValue()
		} else if graphs++; graphs > 1 {
			p.Check(collect.SecondGraph(p.Line()))
		} else {
			p.list(func(key string) { visit(p, key) })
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

func (p *parser) skipValue() {
	if p.At("[") {
		p.list(func(string) { p.skipValue() })
	} else {
		p.scalar()
	}
}

// skipListUnchecked passes over a list without parsing it, where its end is plain to see.
func (p *parser) skipListUnchecked() {
	inside, _, closed := strings.Cut(p.Rest[1:], "]")
	if closed && !strings.ContainsAny(inside, "[#/") && strings.Count(inside, `"`)%2 == 0 {
		p.Take(len(inside) + 2)
	} else {
		p.skipValue()
	}
}

func (p *parser) word() string {
	p.Skip()
	end := strings.IndexFunc(p.Rest, func(r rune) bool {
		return r == '[' || r == ']' || r == '"' || (r <= ' ' || r > '~') && unicode.IsSpace(r)
	})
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
		// That is how NetworkX and igraph write a missing number.
		if word == "NAN" || word == "NaN" {
			return ""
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
