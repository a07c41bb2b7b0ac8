package format

import (
	"cmp"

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

// checkEnds reports stated ends that are not nodes, or are the same node.
func (d *draft) checkEnds() (errs []*fault.Error) {
	for _, end := range [...]statedEnd{d.source, d.destination} {
		if end.name != "" && !d.hasNode(end.name) {
			errs = append(errs, fault.AtLine(end.line, "unknown %s %s: no link or node has that name", end.role, quote(end.name)))
		}
	}
	if len(errs) == 0 && d.source.name != "" && d.source.name == d.destination.name {
		line := max(d.source.line, d.destination.line)
		errs = append(errs, fault.AtLine(line, "the source and the destination are both %s: they must differ", quote(d.source.name)))
	}
	return errs
}

func (d *draft) ends(net *network.Network) network.Ends {
	choose := func(stated, fallback, taken string) network.NodeID {
		if name := cmp.Or(stated, fallback); name != taken {
			return net.Lookup(name)
		}
		return network.NoNode
	}
	return network.Ends{
		Source:      choose(d.source.name, defaultSource, d.destination.name),
		Destination: choose(d.destination.name, defaultDestination, d.source.name),
	}
}
