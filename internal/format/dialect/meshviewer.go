package dialect

import (
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/jsongraph"
	"github.com/hdroute/hdroute/internal/format/vocab"
)

// Meshviewer is Freifunk's meshviewer.json.
var Meshviewer = collect.Format{Name: "meshviewer", Title: "a meshviewer map", Column: "tq", Metric: vocab.Quality}

// IsMeshviewer goes by the first link.
func IsMeshviewer(g *jsongraph.Graph) bool {
	first := g.Links.First()
	return first.Has("source_tq") || first.Has("target_tq")
}

// ReadMeshviewer adds a link each way: source_tq is the quality from source to target, and target_tq the reverse.
func ReadMeshviewer(g *jsongraph.Graph, c *collect.Collector) *fault.Error {
	if err := g.AddNodes(); err != nil {
		return err
	}
	return g.EachLink(func(l collect.Link, attributes []collect.Attribute) *fault.Error {
		l.Interfaces = [2]string{jsongraph.Lookup(attributes, "source_addr"), jsongraph.Lookup(attributes, "target_addr")}
		forward, rest := collect.CutAttribute(attributes, "source_tq")
		backward, rest := collect.CutAttribute(rest, "target_tq")
		if err := c.AddLink(l, append(rest, collect.Attribute{Name: Meshviewer.Column, Value: forward})...); err != nil {
			return err
		}
		return c.AddLink(l.Reversed(), append(rest, collect.Attribute{Name: Meshviewer.Column, Value: backward})...)
	})
}
