package format

import (
	"slices"
	"strings"
	"unicode"

	"github.com/hdroute/hdroute/internal/fault"
)

// gmlParser reads GML: keys, each followed by a number, a string or a [ list ] of more keys.
type gmlParser struct {
	cursor
	depth int
}

func startsAsGML(text string) bool {
	const mostHeadings = 8
	p := gmlParser{cursor: newCursor(text)}
	for range mostHeadings {
		if key := p.word(); p.at("[") || key == "" {
			return strings.EqualFold(key, "graph")
		}
		p.scalar()
	}
	return false
}

func readGML(text string, d *draft) *fault.Error {
	// "directed 1" may come after the edges, so it takes a pass of its own.
	directed := false
	err := eachGraphEntry(text, func(p *gmlParser, key string) {
		if key == "directed" {
			directed, _ = parseYesNo(p.scalar())
		} else {
			p.skipValue()
		}
	})
	if err != nil {
		return err
	}
	var attributes []attribute
	return eachGraphEntry(text, func(p *gmlParser, key string) {
		switch line := p.line(); key {
		case "node":
			attributes = p.attributes(attributes[:0], "graphics")
			id, rest := cutAttribute(attributes, "id")
			p.check(d.addNode(line, describeNode(id, rest)))
		case "edge":
			attributes = p.attributes(attributes[:0], "")
			from, rest := cutAttribute(attributes, "source")
			to, rest := cutAttribute(rest, "target")
			p.check(checkEnds(line, from, to))
			p.check(d.addLink(link{line, from, to, !directed}, rest...))
		default:
			p.skipValue()
		}
	})
}

func checkEnds(line int, from, to string) *fault.Error {
	if from == "" || to == "" {
		return fault.AtLine(line, "the link needs a source and a target")
	}
	return nil
}

// cutAttribute takes the first attribute with that name out of a list, in place.
func cutAttribute(attributes []attribute, name string) (value string, rest []attribute) {
	i := slices.IndexFunc(attributes, func(a attribute) bool { return strings.EqualFold(a.name, name) })
	if i < 0 {
		return "", attributes
	}
	value = attributes[i].value
	return value, slices.Delete(attributes, i, i+1)
}

// eachGraphEntry calls visit with each key of the file's graph, in lower case. It must take the key's value.
func eachGraphEntry(text string, visit func(p *gmlParser, key string)) *fault.Error {
	p := &gmlParser{cursor: newCursor(text)}
	graphs := 0
	for p.skip(); p.rest != ""; p.skip() {
		if !strings.EqualFold(p.key(), "graph") {
			p.skipValue()
		} else if graphs++; graphs > 1 {
			p.check(secondGraph(p.line()))
		} else {
			p.list(func(key string) { visit(p, strings.ToLower(key)) })
		}
	}
	return p.err
}

func secondGraph(line int) *fault.Error {
	return fault.AtLine(line, "a second graph starts here: keep one graph to a file")
}

func (p *gmlParser) list(visit func(key string)) {
	if !p.accept("[") {
		p.expected(`"["`)
	}
	if p.depth++; p.depth > maxDepth {
		p.check(tooDeep(p.line()))
	}
	for p.err == nil && !p.accept("]") {
		visit(p.key())
	}
	p.depth--
}

// attributes reads a list's plain values, and those of its one inner list that is of interest.
func (p *gmlParser) attributes(list []attribute, inner string) []attribute {
	p.list(func(key string) {
		switch {
		case len(list) > maxColumns:
			p.check(tooWide(p.line()))
		case !p.at("["):
			list = append(list, attribute{key, p.scalar()})
		case key == inner:
			list = p.attributes(list, "")
		default:
			p.skipValue()
		}
	})
	return list
}

func (p *gmlParser) skipValue() {
	if p.at("[") {
		p.list(func(string) { p.skipValue() })
	} else {
		p.scalar()
	}
}

func (p *gmlParser) word() string {
	p.skip()
	end := strings.IndexFunc(p.rest, func(r rune) bool { return r == '[' || r == ']' || r == '"' || unicode.IsSpace(r) })
	if end < 0 {
		end = len(p.rest)
	}
	return p.take(end)
}

func (p *gmlParser) key() string {
	if p.skip(); p.rest == "" || isDigit(p.rest[0]) || strings.IndexByte(`[]"-+.`, p.rest[0]) >= 0 {
		p.expected(`a key or "]"`)
	}
	return p.word()
}

func (p *gmlParser) scalar() string {
	if !p.at(`"`) {
		word := p.word()
		if word == "" {
			p.expected("a value")
		}
		return word
	}
	end := strings.IndexByte(p.rest[1:], '"')
	if end < 0 {
		p.check(fault.AtLine(p.line(), "a quote is never closed"))
		return ""
	}
	return unescapeEntities(p.take(end + 2)[1 : end+1])
}
