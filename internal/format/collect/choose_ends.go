package collect

import (
	"cmp"
	"slices"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// statedEnd is a source or destination that a file names.
type statedEnd struct {
	role, name string
	line       int
}

// SetSource states the source. The node may come later in the file.
func (c *Collector) SetSource(line int, name string) *fault.Error {
	return c.source.state("source", line, name)
}

// SetDestination states the destination. The node may come later in the file.
func (c *Collector) SetDestination(line int, name string) *fault.Error {
	return c.destination.state("destination", line, name)
}

func (e *statedEnd) state(role string, line int, name string) *fault.Error {
	if e.name != "" && e.name != name {
		return fault.AtLine(line, "there can be only one %s, and line %d has made it %s", role, e.line, scan.Quote(e.name))
	}
	*e = statedEnd{role, name, line}
	return nil
}

// DescribeGraph takes the ends and the unit from an attribute of the whole graph. Other tools use "source" for where the data is
// from, so such an end has no line, and counts only if it names a node.
func (c *Collector) DescribeGraph(a Attribute) {
	switch a.Name {
	case "source":
		c.source = statedEnd{name: a.Value}
	case "destination":
		c.destination = statedEnd{name: a.Value}
	case UnitAttribute:
		c.stated, _ = hdnet.ParseMeasure(a.Value)
	}
}

// Ends finds the stated ends in a network, and takes S and D for those that are not stated.
func (c *Collector) Ends(net *network.Network) (ends network.Ends, errs []*fault.Error) {
	find := func(end statedEnd) network.NodeID {
		id := net.Lookup(c.resolve(end.name))
		if id == network.NoNode && end.line > 0 {
			errs = append(errs, fault.AtLine(end.line, "unknown %s %s: no link or node has that name", end.role, scan.Quote(end.name)))
		}
		return id
	}
	ends = network.Ends{Source: find(c.source), Destination: find(c.destination)}
	if ends.Chosen() && ends.Source == ends.Destination {
		line := max(c.source.line, c.destination.line)
		errs = append(errs, fault.AtLine(line, "the source and the destination are both %s: they must differ", scan.Quote(c.source.name)))
	}
	if id := c.defaultEnd(net, hdnet.DefaultSource); ends.Source == network.NoNode && id != ends.Destination {
		ends.Source = id
	}
	if id := c.defaultEnd(net, hdnet.DefaultDestination); ends.Destination == network.NoNode && id != ends.Source {
		ends.Destination = id
	}
	slices.SortFunc(errs, func(a, b *fault.Error) int { return cmp.Compare(a.Line, b.Line) })
	return ends, errs
}

// defaultEnd finds S or D. Where nodes are numbered, the one node with that label will do.
func (c *Collector) defaultEnd(net *network.Network, name string) network.NodeID {
	id := net.Lookup(name)
	if id != network.NoNode || !c.Format.NumberedNodes {
		return id
	}
	labelled := func(n network.Node) bool { return n.Label == name }
	if i := slices.IndexFunc(net.Nodes(), labelled); !slices.ContainsFunc(net.Nodes()[i+1:], labelled) {
		return network.NodeID(i)
	}
	return network.NoNode
}
