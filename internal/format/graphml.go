package format

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
)

// graphMLParser walks GraphML's elements. Nested graphs are flattened.
type graphMLParser struct {
	decoder *xml.Decoder
	lines   lineCounter
	d       *draft
	depth   int
	graphs  int
	// keys gives the attribute's name for each key's id, and defaults the default values by kind of element.
	keys     map[string]string
	defaults map[string][]attribute
	err      *fault.Error
}

func readGraphML(text string, d *draft) *fault.Error {
	p := graphMLParser{
		decoder: xml.NewDecoder(strings.NewReader(text)), lines: lineCounter{text: text}, d: d,
		keys: map[string]string{}, defaults: map[string][]attribute{},
	}
	// The text is UTF-8 by now, whatever its declaration says.
	p.decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	p.decoder.Entity = xml.HTMLEntity
	p.content(func(root xml.StartElement) {
		if root.Name.Local != "graphml" {
			p.check(fault.AtLine(p.line(), "this XML is %s, and only GraphML is read", quote("<"+root.Name.Local+">")))
		}
		p.content(p.topLevel)
	})
	return p.err
}

func (p *graphMLParser) line() int { return p.lines.lineAt(int(p.decoder.InputOffset())) }

func (p *graphMLParser) check(err *fault.Error) { p.err = cmp.Or(p.err, err) }

// content reads to the end of the open element and returns its own text. visit must read each child's content.
func (p *graphMLParser) content(visit func(child xml.StartElement)) string {
	var text []byte
	if p.depth > maxDepth {
		p.check(tooDeep(p.line()))
	}
	for p.err == nil {
		token, err := p.decoder.Token()
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			p.check(fault.AtLine(p.line(), "the XML is broken: %s", quote(syntax.Msg)))
		} else if err != nil && !errors.Is(err, io.EOF) {
			p.check(fault.AtLine(p.line(), "the XML is broken: %s", quote(err.Error())))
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

func (p *graphMLParser) skip(xml.StartElement) { p.content(p.skip) }

func xmlAttribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (p *graphMLParser) topLevel(e xml.StartElement) {
	switch e.Name.Local {
	case "key":
		p.key(e)
	case "graph":
		if p.graphs++; p.graphs > 1 {
			p.check(secondGraph(p.line()))
		}
		p.graph(e)
	default:
		p.skip(e)
	}
}

func (p *graphMLParser) key(e xml.StartElement) {
	id, kind := xmlAttribute(e, "id"), cmp.Or(xmlAttribute(e, "for"), "all")
	name := cmp.Or(xmlAttribute(e, "attr.name"), id)
	if p.keys[id] = name; len(p.keys) > maxColumns {
		p.check(tooWide(p.line()))
	}
	p.content(func(child xml.StartElement) {
		value := p.content(p.skip)
		for _, element := range [...]string{"node", "edge"} {
			const mostDefaults = 200
			if child.Name.Local != "default" || kind != element && kind != "all" {
				continue
			}
			if p.defaults[element] = append(p.defaults[element], attribute{name, value}); len(p.defaults[element]) > mostDefaults {
				p.check(fault.TooLargef("more than the limit of %d keys have defaults", mostDefaults))
			}
		}
	})
}

func (p *graphMLParser) graph(graph xml.StartElement) {
	directed := strings.EqualFold(xmlAttribute(graph, "edgedefault"), "directed")
	p.content(func(e xml.StartElement) {
		switch line := p.line(); e.Name.Local {
		case "node":
			// A group is added before its members, to keep the file's order.
			_, err := p.d.node(line, xmlAttribute(e, "id"))
			p.check(err)
			p.check(p.d.addNode(line, describeNode(xmlAttribute(e, "id"), p.attributes(e))))
		case "edge":
			from, to := xmlAttribute(e, "source"), xmlAttribute(e, "target")
			p.check(checkEnds(line, from, to))
			p.check(p.d.addLink(link{line, from, to, !directed}, p.attributes(e)...))
		case "hyperedge":
			p.check(fault.AtLine(line, "a hyperedge cannot be read as a link"))
		case "data":
			for _, a := range p.data(e, nil) {
				p.d.describeGraph(a)
			}
		default:
			p.skip(e)
		}
	})
}

// attributes reads a node or an edge: its defaults, its XML attributes such as directed, and its data.
func (p *graphMLParser) attributes(e xml.StartElement) []attribute {
	list := slices.Clone(p.defaults[e.Name.Local])
	for _, a := range e.Attr {
		if name := a.Name.Local; name != "id" && !strings.HasPrefix(name, "source") && !strings.HasPrefix(name, "target") {
			list = append(list, attribute{name, a.Value})
		}
	}
	p.content(func(child xml.StartElement) {
		switch {
		case len(list) > maxColumns:
			p.check(tooWide(p.line()))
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
func (p *graphMLParser) data(e xml.StartElement, list []attribute) []attribute {
	var drawing func(xml.StartElement)
	drawing = func(inner xml.StartElement) {
		switch text := strings.TrimSpace(p.content(drawing)); {
		case len(list) > maxColumns:
		case inner.Name.Local == "Geometry":
			list = append(list, attribute{"x", xmlAttribute(inner, "x")}, attribute{"y", xmlAttribute(inner, "y")})
		case (inner.Name.Local == "NodeLabel" || inner.Name.Local == "EdgeLabel") && text != "":
			list = append(list, attribute{"label", text})
		}
	}
	key := xmlAttribute(e, "key")
	value := p.content(drawing)
	return append(list, attribute{cmp.Or(p.keys[key], key), value})
}
