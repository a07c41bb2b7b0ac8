package jsongraph

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// wrappers are the keys of objects that only hold more members of their owner.
var wrappers = []string{"properties", "attributes", "data", "location", "position", "pos"}

// flattener turns the members of one object after another into attributes.
type flattener struct {
	attributes []collect.Attribute
	wrapped    []wrapper
}

type wrapper struct {
	key   string
	value Value
}

func (f *flattener) reset() { f.attributes, f.wrapped = f.attributes[:0], f.wrapped[:0] }

// add takes a member. Those past the limit are dropped, since the Collector refuses the link anyway.
func (f *flattener) add(key string, value Value) {
	switch {
	case len(f.attributes)+len(f.wrapped) > scan.MaxColumns+2:
	case key == "id" && value.IsArray():
		f.attributes = append(f.attributes, collect.Attribute{Name: key, Value: value.ID()})
	case !value.IsObject():
		f.attributes = append(f.attributes, collect.Attribute{Name: key, Value: value.String()})
	case slices.Contains(wrappers, key):
		f.wrapped = append(f.wrapped, wrapper{key, value})
	}
}

// finish adds the members of the wrappers, and of the wrappers in those. One that has the name of a member further out
// never replaces it, and is named like "properties.cost".
func (f *flattener) finish() []collect.Attribute {
	done := 0
	for range 2 {
		level := f.wrapped[done:]
		if done = len(f.wrapped); len(level) == 0 {
			break
		}
		taken := nameSet(f.attributes)
		for _, w := range level {
			for key, value := range w.value.Members() {
				if !value.IsObject() && taken(key) {
					key = w.key + "." + key
				}
				f.add(key, value)
			}
		}
	}
	return f.attributes
}

// nameSet tells the names of attributes, in any case. A map is worth its making only for many.
func nameSet(attributes []collect.Attribute) func(string) bool {
	const few = 16
	if len(attributes) <= few {
		return func(name string) bool {
			return slices.ContainsFunc(attributes, func(a collect.Attribute) bool { return strings.EqualFold(a.Name, name) })
		}
	}
	names := map[string]bool{}
	for _, a := range attributes {
		names[strings.ToLower(a.Name)] = true
	}
	return func(name string) bool { return names[strings.ToLower(name)] }
}

// Flatten returns an object's members, with those of the objects that only wrap more members. The next call reuses it.
func (g *Graph) Flatten(object Value) []collect.Attribute {
	g.flat.reset()
	for key, value := range object.Members() {
		g.flat.add(key, value)
	}
	return g.flat.finish()
}

// Lookup returns the value of the attribute with that very name.
func Lookup(attributes []collect.Attribute, name string) string {
	for _, a := range attributes {
		if a.Name == name {
			return a.Value
		}
	}
	return ""
}

// Without takes the attributes with these very names out of a list, in place.
func Without(attributes []collect.Attribute, names ...string) []collect.Attribute {
	return slices.DeleteFunc(attributes, func(a collect.Attribute) bool { return slices.Contains(names, a.Name) })
}

// Measured gives the attributes of a link whose other members are a tool's bookkeeping: the measure, under the name of
// the format's column, and the member that the user has named as the capacity. The next call reuses the slice.
func (g *Graph) Measured(item Value, measure string) []collect.Attribute {
	column, asked := g.collector.Format.Column, strings.TrimSpace(g.collector.Options.Capacity)
	g.flat.reset()
	g.flat.attributes = append(g.flat.attributes, collect.Attribute{Name: column, Value: measure})
	if asked != "" && !strings.EqualFold(asked, column) {
		for key, value := range item.Members() {
			if strings.EqualFold(key, asked) {
				g.flat.add(key, value)
			}
		}
	}
	return g.flat.attributes
}
