package dot

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

const maxAttributes = 200

// Attributes have each name once. The case of a name counts.
type Attributes []collect.Attribute

func (list Attributes) index(name string) int {
	return slices.IndexFunc(list, func(a collect.Attribute) bool { return a.Name == name })
}

// Get returns an attribute's value. As in Graphviz, an empty one is the same as none.
func (list Attributes) Get(name string) string {
	if i := list.index(name); i >= 0 {
		return list[i].Value
	}
	return ""
}

// Cut takes an attribute out of the list, and returns its value.
func (list *Attributes) Cut(name string) (value string) {
	if i := list.index(name); i >= 0 {
		value = (*list)[i].Value
		*list = slices.Delete(*list, i, i+1)
	}
	return value
}

// layoutAttributes are those of an edge by which Graphviz places or draws it, apart from its labels.
var layoutAttributes = strings.Fields(`weight len minlen constraint penwidth arrowsize radius dir arrowhead arrowtail style
	color colorscheme fillcolor fontcolor fontname fontsize labelfontcolor labelfontname labelfontsize labelangle
	labeldistance labelfloat decorate nojustify headclip tailclip headport tailport lhead ltail samehead sametail layer
	showboxes pos lp xlp head_lp tail_lp id class`)

// onlyDraw reports whether an edge has no data besides its label.
func (list Attributes) onlyDraw() bool {
	return !slices.ContainsFunc(list, func(a collect.Attribute) bool {
		return a.Name != "label" && !slices.Contains(layoutAttributes, a.Name)
	})
}

// attributeLists reads any [lists]. Its result lasts until the next call.
func (p *parser) attributeLists() Attributes {
	p.own = p.own[:0]
	for p.Accept("[") {
		for p.Err == nil && !p.Accept("]") {
			name, _ := p.id(`an attribute or "]"`)
			if !p.Accept("=") {
				p.Expected(`"=" after ` + scan.Quote(name))
			}
			p.own = p.set(p.own, collect.Attribute{Name: name, Value: p.value()})
			_ = p.Accept(",") || p.Accept(";")
		}
	}
	return p.own
}

// keep copies a list into a block that many share, which spares an allocation for each.
func (p *parser) keep(list Attributes) Attributes {
	if cap(p.kept)-len(p.kept) < len(list) {
		p.kept = make(Attributes, 0, 4*maxAttributes)
	}
	p.kept = append(p.kept, list...)
	return p.kept[len(p.kept)-len(list):]
}

func (p *parser) set(list Attributes, a collect.Attribute) Attributes {
	if i := list.index(a.Name); i >= 0 {
		list[i] = a
		return list
	}
	if len(list) == maxAttributes {
		p.Check(fault.TooLargef("a node or edge has more than the limit of %d attributes", maxAttributes))
	}
	return append(list, a)
}

// overridden returns defaults after some changes, and leaves both lists as they are.
func (p *parser) overridden(defaults, changes Attributes) Attributes {
	if len(changes) == 0 {
		return defaults
	}
	p.spend(len(defaults) + len(changes))
	list := slices.Clone(defaults)
	for _, a := range changes {
		list = p.set(list, a)
	}
	return list
}

// history is the defaults that a node or edge was made with, and the statements about it. It shares their lists, so
// that its size does not depend on theirs.
type history struct {
	defaults Attributes
	latest   *update
}

type update struct {
	attributes Attributes
	earlier    *update
}

func (h *history) update(attributes Attributes) {
	if len(attributes) > 0 {
		h.latest = &update{attributes, h.latest}
	}
}

// resolve returns the latest value of each attribute. Its result lasts until the next call.
func (p *parser) resolve(h history) Attributes {
	const bytesPerStep = 16
	list := p.resolved[:0]
	add := func(older Attributes) {
		newer := list
		for _, a := range older {
			if p.spend(1 + len(a.Value)/bytesPerStep); p.Err == nil && newer.index(a.Name) < 0 {
				list = p.set(list, a)
			}
		}
	}
	for u := h.latest; u != nil; u = u.earlier {
		add(u.attributes)
	}
	add(h.defaults)
	p.resolved = list
	return list
}
