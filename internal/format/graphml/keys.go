package graphml

import (
	"cmp"
	"encoding/xml"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

const maxDefaults = 200

// keyID has the kind of element too, since some tools use one id for a key of nodes and a key of edges.
// With an empty kind, it stands for the last key of any kind.
type keyID struct{ kind, id string }

// key declares an attribute.
type key struct {
	name, dataType string
	// direction is set if the name promises a yes or no about an edge's direction.
	direction *collect.DirectionFlag
}

func (p *parser) key(e xml.StartElement) {
	id, kind := xmlAttribute(e, "id"), cmp.Or(xmlAttribute(e, "for"), "all")
	k := key{name: cmp.Or(xmlAttribute(e, "attr.name"), id), dataType: xmlAttribute(e, "attr.type")}
	k.direction = collect.DirectionFlagNamed(k.name)
	if p.keys[keyID{kind, id}], p.keys[keyID{"", id}] = k, k; len(p.keys) > 2*scan.MaxColumns {
		p.check(scan.TooWide(p.line()))
	}
	p.content(func(child xml.StartElement) {
		value := p.content(p.skip)
		for _, name := range [...]string{"node", "edge", "graph"} {
			if child.Name.Local != "default" || kind != name && kind != "all" {
				continue
			}
			defaults := element{kind: name, attributes: p.defaults[name]}
			p.add(&defaults, k, value)
			if p.defaults[name] = defaults.attributes; len(defaults.attributes) > maxDefaults {
				p.check(fault.TooLargef("more than the limit of %d keys have defaults", maxDefaults))
			}
		}
	})
}

// data adds a value to an element, or else what yEd keeps deep inside it.
func (p *parser) data(e xml.StartElement, to *element) {
	id := xmlAttribute(e, "key")
	k, ok := p.keys[keyID{to.kind, id}]
	if !ok {
		k = cmp.Or(p.keys[keyID{"", id}], key{name: id})
	}
	p.add(to, k, p.content(func(inner xml.StartElement) { p.draw(inner, &to.drawing) }))
}

func (p *parser) add(to *element, k key, value string) {
	switch trimmed := strings.TrimSpace(value); {
	case k.direction != nil && to.kind == "edge":
		value = k.direction.Settle(p.line(), value, &p.unclear)
	case k.dataType == "boolean":
		// A flag that is written as 0 or 1 is no measure.
		if yes, ok := vocab.ParseYesNo(trimmed); ok && yes {
			value = "true"
		} else if ok {
			value = "false"
		}
	case (k.dataType == "double" || k.dataType == "float") && strings.EqualFold(trimmed, "nan"):
		// That is how igraph, and NetworkX after pandas, write a missing number.
		value = ""
	}
	to.attributes = append(to.attributes, collect.Attribute{Name: k.name, Value: value})
}
