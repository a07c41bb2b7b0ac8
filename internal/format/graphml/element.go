package graphml

import (
	"encoding/xml"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// element is what a node, an edge or a graph says of itself.
type element struct {
	kind       string
	attributes []collect.Attribute
	drawing
}

func (e *element) index(name string) int {
	return slices.IndexFunc(e.attributes, func(a collect.Attribute) bool { return a.Name == name })
}

func (e *element) set(name, value string) {
	if i := e.index(name); i >= 0 {
		e.attributes[i].Value = value
	} else {
		e.attributes = append(e.attributes, collect.Attribute{Name: name, Value: value})
	}
}

// element reads a node or an edge: the XML attributes that GraphML does not define, its data, and then the defaults of
// the keys that it has no data for.
func (p *parser) element(e xml.StartElement) element {
	read := element{kind: e.Name.Local}
	for _, a := range e.Attr {
		if name := a.Name.Local; name != "id" && name != "directed" && !strings.HasPrefix(name, "source") && !strings.HasPrefix(name, "target") {
			read.attributes = append(read.attributes, collect.Attribute{Name: name, Value: a.Value})
		}
	}
	p.content(func(child xml.StartElement) {
		switch {
		case len(read.attributes) > scan.MaxColumns:
			p.check(scan.TooWide(p.line()))
		case child.Name.Local == "data":
			p.data(child, &read)
		case child.Name.Local == "graph":
			p.graph(child, false)
		default:
			p.skip(child)
		}
	})
	own := read
	for _, a := range p.defaults[read.kind] {
		if own.index(a.Name) < 0 {
			read.attributes = append(read.attributes, a)
		}
	}
	return read
}
