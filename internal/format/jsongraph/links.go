package jsongraph

import (
	"cmp"
	"strconv"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// EachLink visits each link, one-way, with its other members as attributes. The next link reuses their slice.
func (g *Graph) EachLink(visit func(collect.Link, []collect.Attribute) *fault.Error) *fault.Error {
	for item := range g.Links.Items() {
		l := collect.Link{Line: g.Line(item)}
		rest := g.Flatten(item)
		l.From, rest = g.cutEnd(item, rest, "source", "from", "src")
		l.To, rest = g.cutEnd(item, rest, "target", "to", "dst")
		if err := collect.CheckEnds(l.Line, l.From, l.To); err != nil {
			return err
		}
		if err := visit(l, rest); err != nil {
			return err
		}
	}
	return nil
}

func (g *Graph) cutEnd(item Value, attributes []collect.Attribute, keys ...string) (name string, rest []collect.Attribute) {
	for _, key := range keys {
		if name, attributes = collect.CutAttribute(attributes, key); name == "" {
			continue
		}
		if len(g.byIndex) > 0 && numeral.AllDigits(name) && !item.Member(key).isString() {
			if index, err := strconv.Atoi(name); err == nil && index < len(g.byIndex) {
				name = g.byIndex[index]
			}
		}
		break
	}
	return name, attributes
}

// AddUnlessReversed adds the links. Each serves both ways, unless its reverse is listed too.
func (g *Graph) AddUnlessReversed() *fault.Error {
	listed := map[[2]string]bool{}
	err := g.EachLink(func(l collect.Link, _ []collect.Attribute) *fault.Error {
		listed[[2]string{l.From, l.To}] = true
		return nil
	})
	return cmp.Or(err, g.EachLink(func(l collect.Link, attributes []collect.Attribute) *fault.Error {
		l.TwoWay = !listed[[2]string{l.To, l.From}]
		return g.collector.AddLink(l, attributes...)
	}))
}
