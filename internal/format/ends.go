package format

import (
	"cmp"
	"slices"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

// statedEnd is a source or destination that a file names.
type statedEnd struct {
	role, name string
	line       int
}

func (e *statedEnd) state(role string, line int, name string) *fault.Error {
	if e.name != "" && e.name != name {
		return fault.AtLine(line, "there can be only one %s, and line %d has made it %s", role, e.line, quote(e.name))
	}
	*e = statedEnd{role, name, line}
	return nil
}

// describeGraph takes the ends from an attribute of the whole graph. Other tools use "source" for where the data is
// from, so such an end has no line, and counts only if it names a node.
func (d *draft) describeGraph(a attribute) {
	switch a.name {
	case "source":
		d.source = statedEnd{name: a.value}
	case "destination":
		d.destination = statedEnd{name: a.value}
	}
}

// graphAttributes is the inverse of describeGraph.
func graphAttributes(f *File) (attributes []attribute) {
	if id := f.Ends.Source; id != network.NoNode {
		attributes = append(attributes, attribute{"source", f.Network.Node(id).Name})
	}
	if id := f.Ends.Destination; id != network.NoNode {
		attributes = append(attributes, attribute{"destination", f.Network.Node(id).Name})
	}
	return attributes
}

func (d *draft) ends(net *network.Network) (ends network.Ends, errs []*fault.Error) {
	find := func(end statedEnd) network.NodeID {
		id := net.Lookup(end.name)
		if id == network.NoNode && end.line > 0 {
			errs = append(errs, fault.AtLine(end.line, "unknown %s %s: no link or node has that name", end.role, quote(end.name)))
		}
		return id
	}
	ends = network.Ends{Source: find(d.source), Destination: find(d.destination)}
	if ends.Chosen() && ends.Source == ends.Destination {
		line := max(d.source.line, d.destination.line)
		errs = append(errs, fault.AtLine(line, "the source and the destination are both %s: they must differ", quote(d.source.name)))
	}
	if id := d.defaultEnd(net, defaultSource); ends.Source == network.NoNode && id != ends.Destination {
		ends.Source = id
	}
	if id := d.defaultEnd(net, defaultDestination); ends.Destination == network.NoNode && id != ends.Source {
		ends.Destination = id
	}
	slices.SortFunc(errs, func(a, b *fault.Error) int { return cmp.Compare(a.Line, b.Line) })
	return ends, errs
}

// defaultEnd finds S or D. GML numbers its nodes, so there the one node with that label will do.
func (d *draft) defaultEnd(net *network.Network, name string) network.NodeID {
	id := net.Lookup(name)
	if id != network.NoNode || d.summary.Format != "gml" {
		return id
	}
	labelled := func(n network.Node) bool { return n.Label == name }
	if i := slices.IndexFunc(net.Nodes(), labelled); !slices.ContainsFunc(net.Nodes()[i+1:], labelled) {
		return network.NodeID(i)
	}
	return network.NoNode
}
