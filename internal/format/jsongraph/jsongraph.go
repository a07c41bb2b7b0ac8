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
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Format is node-link JSON in no dialect.
var Format = collect.Format{Name: "json", Title: "node-link JSON"}

// Graph is a valid document, and the parts of node-link data that it has. A part that it lacks is the zero Value.
type Graph struct {
	Root, Nodes, Links, Type, Directed Value

	collector *collect.Collector
	lines     scan.LineCounter
	// byIndex has the nodes' names if links give their ends as indices, as D3 and early NetworkX do.
	byIndex []string
	// taken has the names of the nodes that have no id.
	taken      map[string]bool
	attributes []collect.Attribute
}

// Parse checks a document and finds its parts. It need not have any, since a dialect may keep its links elsewhere.
func Parse(text string, c *collect.Collector) (*Graph, *fault.Error) {
	root, err := parseValue(text)
	if err != nil {
		return nil, err
	}
	g := &Graph{Root: root, collector: c, lines: scan.NewLineCounter(text), taken: map[string]bool{}}
	return g, g.FindParts(root)
}

// Line returns the line on which a value starts.
func (g *Graph) Line(v Value) int { return g.lines.LineAt(v.offset) }

// Read reads node-link data that is in no dialect.
func Read(g *Graph, c *collect.Collector) *fault.Error {
	if err := g.AddNodes(); err != nil {
		return err
	}
	directed, stated := vocab.ParseYesNo(g.Directed.String())
	if !stated {
		c.Note(`The file has no "directed", so a link serves both ways unless its reverse is listed too.`)
		return g.AddUnlessReversed()
	}
	c.Format.TwoWay = !directed
	return g.EachLink(func(l collect.Link, attributes []collect.Attribute) *fault.Error { return c.AddLink(l, attributes...) })
}

// FindParts looks for nodes and links among an object's members, or takes an array as the links.
func (g *Graph) FindParts(root Value) *fault.Error {
	if root.IsArray() {
		g.Links = root
	}
	for key, value := range root.Members() {
		switch strings.ToLower(key) {
		case "nodes":
			g.Nodes = value
		case "links", "edges":
			if g.Links.text != "" && len(value.text) > 2 && len(g.Links.text) > 2 {
				return fault.AtLine(g.Line(value), "a second list of links starts here: keep either links or edges")
			}
			if len(value.text) > len(g.Links.text) {
				g.Links = value
			}
		case "type":
			g.Type = value
		case "directed":
			g.Directed = value
		case "graph":
			for name, fact := range value.Members() {
				g.collector.DescribeGraph(collect.Attribute{Name: name, Value: fact.String()})
			}
		}
	}
	return nil
}

// Detect recognises JSON. It passes over the likes of "[roof],a,5" and "[Survey 2024]".
func Detect(text string) bool {
	text = scan.SkipComments(text)
	if !strings.HasPrefix(text, "{") && !strings.HasPrefix(text, "[") {
		return false
	}
	next := strings.TrimSpace(text[1:])
	return next == "" || strings.IndexByte(`{}[]"'/`, next[0]) >= 0
}
