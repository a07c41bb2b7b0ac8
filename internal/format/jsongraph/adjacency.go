package jsongraph

import (
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/phrase"
)

// readAdjacency reads NetworkX's adjacency_data, which has a list of neighbours for each node, in the order of the nodes.
func (g *Graph) readAdjacency(lists Value) *fault.Error {
	g.collector.Format.Title = "NetworkX's adjacency JSON"
	if err := g.addNodes(&nodeList{}); err != nil {
		return err
	}
	walk := func(visit Visit) *fault.Error { return g.eachNeighbour(lists, visit) }
	if g.Member("directed").String() == "false" {
		// An undirected link is listed at both its ends.
		return g.UnlessReversed(walk, g.Add)
	}
	return g.AddLinks(walk)
}

func (g *Graph) eachNeighbour(lists Value, visit Visit) *fault.Error {
	senders, multigraph := g.names, g.Member("multigraph").String() == "true"
	for list := range lists.Items() {
		if len(senders) == 0 || !list.IsArray() {
			return fault.AtLine(g.Line(list), `"adjacency" must have one list for each of the %s`, phrase.Count(len(g.names), "node"))
		}
		for item := range list.Items() {
			attributes := g.Flatten(item)
			l := collect.Link{Line: g.Line(item), From: senders[0], To: Lookup(attributes, "id")}
			if attributes = Without(attributes, "id"); multigraph {
				attributes = Without(attributes, "key")
			}
			if err := collect.CheckEnds(l.Line, l.From, l.To); err != nil {
				return err
			}
			if err := visit(l, attributes); err != nil {
				return err
			}
		}
		senders = senders[1:]
	}
	return nil
}
