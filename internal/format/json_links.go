package format

import (
	"cmp"
	"strconv"

	"github.com/hdroute/hdroute/internal/fault"
)

func (g *jsonGraph) eachLink(visit func(link, []attribute) *fault.Error) *fault.Error {
	for item := range g.links.items() {
		l := link{line: g.lines.lineAt(item.offset)}
		rest := g.flatten(item)
		l.from, rest = g.cutEnd(item, rest, "source", "from", "src")
		l.to, rest = g.cutEnd(item, rest, "target", "to", "dst")
		if err := checkEnds(l.line, l.from, l.to); err != nil {
			return err
		}
		if err := visit(l, rest); err != nil {
			return err
		}
	}
	return nil
}

func (g *jsonGraph) cutEnd(item jsonValue, attributes []attribute, keys ...string) (name string, rest []attribute) {
	for _, key := range keys {
		if name, attributes = cutAttribute(attributes, key); name == "" {
			continue
		}
		if len(g.byIndex) > 0 && allDigits(name) && !item.member(key).isString() {
			if index, err := strconv.Atoi(name); err == nil && index < len(g.byIndex) {
				name = g.byIndex[index]
			}
		}
		break
	}
	return name, attributes
}

// readUnlessReversed lets each link serve both ways, unless its reverse is listed too.
func (g *jsonGraph) readUnlessReversed() *fault.Error {
	listed := map[[2]string]bool{}
	err := g.eachLink(func(l link, _ []attribute) *fault.Error {
		listed[[2]string{l.from, l.to}] = true
		return nil
	})
	return cmp.Or(err, g.eachLink(func(l link, attributes []attribute) *fault.Error {
		l.twoWay = !listed[[2]string{l.to, l.from}]
		return g.d.addLink(l, attributes...)
	}))
}

// addMeshviewerLink adds a link each way: source_tq is the quality from source to target, and target_tq the reverse.
func (g *jsonGraph) addMeshviewerLink(l link, attributes []attribute) *fault.Error {
	forward, rest := cutAttribute(attributes, "source_tq")
	backward, rest := cutAttribute(rest, "target_tq")
	if err := g.d.addLink(l, append(rest, attribute{"tq", forward})...); err != nil {
		return err
	}
	l.from, l.to = l.to, l.from
	return g.d.addLink(l, append(rest, attribute{"tq", backward})...)
}
