// Package jsongraph reads and writes JSON that lists nodes and links.
//
// Parse checks a document and finds those lists. Read takes them as NetworkX and D3 write them. A dialect reads them in
// its own way with the methods of Graph, or walks the Values from Graph.Root. No tree is built: a Value is a stretch of
// the text, so each lookup of a member passes over those before it.
package jsongraph

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

var (
	// Format is node-link JSON in no dialect.
	Format = collect.Format{Name: "json", Title: "node-link JSON", CaseSensitive: true}
	// ByPosition is the same, from a user who knows that the links' ends are positions in the list of nodes.
	ByPosition = collect.Format{Name: "json-positions", Title: Format.Title, CaseSensitive: true}
)

// Graph is a valid document, and the parts of node-link data that it has. A part that it lacks is the zero Value.
type Graph struct {
	// Root is the document, or the part of it that was given to Enter.
	Root, Nodes, Links Value

	collector *collect.Collector
	lines     scan.LineCounter
	// members has the first members of Root, so that asking for one does not pass over the whole text.
	members map[string]Value
	// otherLinks is a second list of links, which must agree with the first.
	otherLinks Value

	// endKeys are the keys of a link's sender and receiver.
	endKeys [2]string
	// names has the nodes in the order of their list, and byPosition says that a number as an end counts in it.
	names      []string
	byPosition bool
	flat       flattener
	// endsOnly spares a first walk over the links the work on their attributes.
	endsOnly bool
}

// Parse checks a document and finds its parts. It need not have any, since a dialect may keep its links elsewhere.
func Parse(text string, c *collect.Collector) (*Graph, *fault.Error) {
	root, err := parseValue(text)
	if err != nil {
		return nil, err
	}
	g := &Graph{collector: c, lines: scan.NewLineCounter(text), endKeys: [2]string{"source", "target"}}
	g.Enter(root)
	return g, nil
}

// Line returns the line on which a value starts. Asking for an earlier value than the last starts over at the top.
func (g *Graph) Line(v Value) int { return g.lines.LineAt(v.offset) }

// Member is Root.Member, without the search.
func (g *Graph) Member(name string) Value { return g.members[name] }

// Enter makes a value the Root. It looks for nodes and links among an object's members, or takes an array as the links.
func (g *Graph) Enter(root Value) {
	const mostMembers = 1000
	g.Root, g.Nodes, g.Links, g.otherLinks, g.members = root, Value{}, Value{}, Value{}, map[string]Value{}
	if root.IsArray() {
		g.Links = root
	}
	for key, value := range root.Members() {
		if len(g.members) < mostMembers {
			g.members[key] = value
		}
		// A key in another case serves only in the absence of the proper one.
		switch lower := strings.ToLower(key); lower {
		case "nodes":
			if key == lower || !g.Nodes.Exists() {
				g.Nodes = value
			}
		case "directed":
			if key == lower || !g.members[lower].Exists() {
				g.members[lower] = value
			}
		case "links", "edges":
			if !value.IsArray() {
				continue
			}
			if !g.Links.First().Exists() {
				g.Links = value
			} else if value.First().Exists() && !sameButForBlanks(g.Links.text, value.text) {
				g.otherLinks = value
			}
		}
	}
}

func sameButForBlanks(a, b string) bool {
	return a == b || Value{text: a}.ID() == Value{text: b}.ID()
}

// Read reads node-link data that is in no dialect, or the adjacency data of NetworkX.
func Read(g *Graph, c *collect.Collector) *fault.Error {
	g.DescribeGraph(g.Member("graph"))
	if adjacency := g.Member("adjacency"); adjacency.First().IsArray() && g.Nodes.IsArray() && !g.Links.Exists() {
		return g.readAdjacency(adjacency)
	}
	if err := g.AddNodes(); err != nil {
		return err
	}
	if g.Member("multigraph").String() != "true" || c.Options.Capacity == "key" {
		return g.AddLinks(g.EachLink)
	}
	return g.AddLinks(func(visit Visit) *fault.Error {
		return g.EachLink(func(l collect.Link, attributes []collect.Attribute) *fault.Error {
			return visit(l, Without(attributes, "key"))
		})
	})
}

// DescribeGraph hands on the attributes of the whole graph: an object, or pairs of name and value.
func (g *Graph) DescribeGraph(attributes Value) {
	for name, value := range attributes.Members() {
		g.collector.DescribeGraph(collect.Attribute{Name: name, Value: value.ID()})
	}
	if attributes.IsArray() {
		for pair := range attributes.Items() {
			name, value, _ := pair.firstThree()
			g.collector.DescribeGraph(collect.Attribute{Name: name.String(), Value: value.ID()})
		}
	}
}
