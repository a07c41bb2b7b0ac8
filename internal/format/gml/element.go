package gml

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// element is a node or an edge. It is reused for the next.
type element struct {
	attributes []collect.Attribute
	// graphics has the plain values of the list of that name, and drawn says that there is one.
	graphics []collect.Attribute
	drawn    bool
	// labels are the texts of yEd's LabelGraphics.
	labels []string
}

func (p *parser) element(e *element) {
	*e = element{attributes: e.attributes[:0], graphics: e.graphics[:0], labels: e.labels[:0]}
	p.list(func(key string) {
		switch {
		case !p.At("["):
			e.attributes = p.appendValue(e.attributes, key)
		case key == "graphics":
			e.drawn = true
			p.plainValues(func(key string) { e.graphics = p.appendValue(e.graphics, key) })
		case key == "LabelGraphics":
			p.plainValues(func(key string) {
				if text := p.scalar(); key == "text" && text != "" && len(e.labels) < scan.MaxColumns {
					e.labels = append(e.labels, text)
				}
			})
		default:
			p.skipValue()
		}
	})
}

func (p *parser) plainValues(visit func(key string)) {
	p.list(func(key string) {
		if p.At("[") {
			p.skipValue()
		} else {
			visit(key)
		}
	})
}

// appendValue reads a key's value. NetworkX writes a list by repeating its key. The start of that becomes "[1, 2]",
// which is a position, and is not mistaken for one number.
func (p *parser) appendValue(list []collect.Attribute, key string) []collect.Attribute {
	const longest = 100
	value, last := p.scalar(), len(list)-1
	switch {
	case value == "_networkx_list_start":
	case last < 0 || list[last].Name != key || key == "id" || key == "label":
		if list = append(list, collect.Attribute{Name: key, Value: value}); len(list) > scan.MaxColumns {
			p.Check(scan.TooWide(p.Line()))
		}
	case len(list[last].Value) < longest:
		list[last].Value = "[" + strings.Trim(list[last].Value, "[]") + ", " + value + "]"
	}
	return list
}

// index finds a key that GML defines. Case counts, so that a user's "Source" is not the edge's "source". Another
// spelling serves only where that one is missing.
func index(list []collect.Attribute, key string) int {
	if i := slices.IndexFunc(list, func(a collect.Attribute) bool { return a.Name == key }); i >= 0 {
		return i
	}
	return slices.IndexFunc(list, func(a collect.Attribute) bool { return strings.EqualFold(a.Name, key) })
}

func get(list []collect.Attribute, key string) string {
	if i := index(list, key); i >= 0 {
		return list[i].Value
	}
	return ""
}

func (e *element) cut(key string) (value string) {
	if i := index(e.attributes, key); i >= 0 {
		value = e.attributes[i].Value
		e.attributes = slices.Delete(e.attributes, i, i+1)
	}
	return value
}

// label is a node's label.
func (e *element) label() string {
	if label := get(e.attributes, "label"); label != "" || len(e.labels) == 0 {
		return label
	}
	return e.labels[0]
}

// arrows returns the arrowheads that yEd draws on an edge. It names those that are there, and omits the others.
func (e *element) arrows() collect.Arrows {
	ends := get(e.graphics, "arrow")
	isDrawn := func(key, end string) bool {
		shape := get(e.graphics, key)
		return shape != "" && shape != "none" || ends == end || ends == "both"
	}
	return collect.Arrows{AtSource: isDrawn("sourceArrow", "first"), AtTarget: isDrawn("targetArrow", "last")}
}
