package dialect

import (
	"cmp"
	"iter"
	"slices"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/jsongraph"
	"github.com/hdroute/hdroute/internal/format/vocab"
)

// Cytoscape is the JSON of Cytoscape.js, which Cytoscape's desktop program and NetworkX write too.
var Cytoscape = collect.Format{Name: "cytoscape", Title: "Cytoscape.js JSON", CaseSensitive: true}

// cytoscapeLists returns the lists of elements: one for nodes and one for edges, or one for both.
func cytoscapeLists(g *jsongraph.Graph) (nodes, edges jsongraph.Value) {
	switch elements := g.Member("elements"); {
	case g.Links.Exists() && !g.Root.IsArray():
		return g.Nodes, g.Links
	case elements.IsObject():
		return elements.Member("nodes"), elements.Member("edges")
	default:
		list := cmp.Or(elements, g.Root)
		return list, list
	}
}

// IsCytoscape goes by the first element, which has its id or its ends under "data" and no ends of its own.
func IsCytoscape(g *jsongraph.Graph) bool {
	nodes, edges := cytoscapeLists(g)
	first := edges.First()
	if !first.Exists() && g.Member("elements").Exists() {
		first = nodes.First()
	}
	for key := range first.Members() {
		if vocab.EndRank(key, vocab.SenderWords) >= 0 {
			return false
		}
	}
	data := first.Member("data")
	return data.Has("source", "target") || data.Has("id") && (nodes == edges || !edges.First().Exists())
}

// ReadCytoscape names the nodes by their ids. Only NetworkX's files say whether they are directed.
func ReadCytoscape(g *jsongraph.Graph, c *collect.Collector) *fault.Error {
	nodes, edges := cytoscapeLists(g)
	if !nodes.IsArray() && !edges.IsArray() {
		return g.Unknown()
	}
	g.DescribeGraph(g.Member("data"))
	fromNetworkX := g.Member("multigraph").Exists()
	for element, data := range cytoscapeElements(nodes, false) {
		id := data.Member("id")
		if fromNetworkX {
			// Its edges name a node by this value, of which the id is only Python's spelling.
			id = cmp.Or(data.Member("value"), id)
		}
		node := c.DescribeNode(id.ID(), g.Flatten(data))
		if at := element.Member("position"); at.IsObject() {
			node.Position = c.DescribeNode("", g.Flatten(at)).Position
		}
		if err := c.AddNode(g.Line(element), node); err != nil {
			return err
		}
	}
	bookkeeping := slices.DeleteFunc([]string{"id", "SUID", "key"}, func(name string) bool { return name == c.Options.Capacity })
	return g.AddLinks(func(visit jsongraph.Visit) *fault.Error {
		for _, data := range cytoscapeElements(edges, true) {
			err := g.VisitLink(data, func(l collect.Link, attributes []collect.Attribute) *fault.Error {
				return visit(l, jsongraph.Without(attributes, bookkeeping...))
			})
			if err != nil {
				return err
			}
		}
		return nil
	})
}

// cytoscapeElements yields a list's edges or else its nodes, each with its data. An element that names no group is an
// edge if it has both ends.
func cytoscapeElements(list jsongraph.Value, edges bool) iter.Seq2[jsongraph.Value, jsongraph.Value] {
	return func(yield func(element, data jsongraph.Value) bool) {
		for element := range list.Items() {
			group, data := element.Member("group").String(), cmp.Or(element.Member("data"), element)
			isEdge := group == "edges" || group != "nodes" && data.Has("source", "target")
			if isEdge == edges && !yield(element, data) {
				return
			}
		}
	}
}
