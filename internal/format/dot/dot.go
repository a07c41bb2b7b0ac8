// Package dot reads and writes Graphviz's DOT language.
//
// Reading has two layers. Graph.Walk yields the nodes and edges that Graphviz would hold, with defaults, subgraphs,
// keys and strictness resolved. Read, or a tool's dialect, then says what they mean as a network.
package dot

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/network"
)

// Format is DOT in no dialect.
var Format = collect.Format{Name: "dot", Title: "a DOT graph", Layout: layoutAttributes, CaseSensitive: true}

// Read reads a graph as Graphviz draws it.
func Read(g *Graph, c *collect.Collector) *fault.Error {
	r := reader{collector: c, directed: g.Directed}
	err := g.Walk(Visitor{
		Mention: func(line int, name string) *fault.Error {
			id, err := c.Node(line, name)
			r.ids = append(r.ids, id)
			return err
		},
		Node: func(n Node) *fault.Error {
			if len(n.Attributes) == 0 {
				return nil
			}
			return c.AddNode(n.Line, n.Describe(c))
		},
		Edge:      r.addLink,
		Attribute: c.DescribeGraph,
		Rejected: func(line int) {
			c.LeaveOut(line, "edge", "with a new key between the same nodes, which a strict graph does not take")
		},
	})
	c.NoteTally(r.byDir, "edge", "Took the direction of %s from the dir attribute, as Graphviz draws it (%s).")
	c.NoteArrows(r.byArrowheads)
	c.NoteTally(r.unknownDir, "edge", "Passed over the dir of %s, as Graphviz does: it knows forward, back, both and none (%s).")
	return err
}

// Describe gives a node its label, position and coordinates.
func (n Node) Describe(c *collect.Collector) network.Node {
	label := n.Label()
	n.Attributes.Cut("label")
	node := c.DescribeNode(n.Name, n.Attributes)
	if node.Label = cmp.Or(label, node.Label); node.Position != nil {
		node.Position.Y = flip(node.Position.Y)
	}
	return node
}

// flip turns Graphviz's y, which grows upwards, into ours and back. It never gives -0.
func flip(y float64) float64 { return 0 - y }

type reader struct {
	collector *collect.Collector
	directed  bool
	// ids are the collector's, by nodeID.
	ids []network.NodeID
	// byDir and byArrowheads count the edges whose direction is not that of their kind of graph.
	byDir, byArrowheads, unknownDir collect.Tally
}

func (r *reader) addLink(e Edge) *fault.Error {
	if isInvisible(e.Attributes.Get("style")) {
		r.collector.LeaveOut(e.Line, "invisible edge", "with style=invis, as serving only the layout")
		return nil
	}
	link := r.arrows(&e).Orient(collect.Link{Line: e.Line, From: e.Tail, To: e.Head, Known: true, IDs: [2]network.NodeID{r.ids[e.tail], r.ids[e.head]}})
	// An xlabel is a label that is placed after the layout, and stands in where there is no other.
	if asked := r.collector.Options.Capacity; e.Attributes.Get("xlabel") != "" && e.Attributes.Get("label") == "" && !strings.EqualFold(asked, "xlabel") {
		e.Attributes.Cut("label")
		e.Attributes[e.Attributes.index("xlabel")].Name = "label"
	}
	for i, a := range e.Attributes {
		switch a.Name {
		case "label", "xlabel", "headlabel", "taillabel":
			e.Attributes[i].Value = collect.MeasureInLabel(drawnText(a.Value, ""))
		case vocab.MediumAttribute:
			e.Attributes[i].Value = readName(a.Value)
		}
	}
	return r.collector.AddLink(link, e.Attributes...)
}

func isInvisible(style string) bool {
	return strings.Contains(style, "invis") && slices.ContainsFunc(strings.Split(style, ","), func(part string) bool {
		part = strings.TrimSpace(part)
		return part == "invis" || part == "invisible"
	})
}

// arrows takes an edge's dir attribute, and returns the arrowheads that Graphviz draws on it.
func (r *reader) arrows(e *Edge) collect.Arrows {
	usual := collect.Arrows{AtTarget: r.directed}
	byDir := usual
	switch dir := e.Attributes.Cut("dir"); dir {
	case "":
	case "forward", "back", "both", "none":
		byDir = collect.Arrows{AtSource: dir == "back" || dir == "both", AtTarget: dir == "forward" || dir == "both"}
	default:
		r.unknownDir.Add(e.Line)
	}
	drawn := collect.Arrows{
		AtSource: byDir.AtSource && e.Attributes.Get("arrowtail") != "none",
		AtTarget: byDir.AtTarget && e.Attributes.Get("arrowhead") != "none",
	}
	differ := func(a, b collect.Arrows) bool {
		return a != b && (a.AtSource != a.AtTarget || b.AtSource != b.AtTarget)
	}
	switch {
	case !differ(drawn, usual):
	case differ(drawn, byDir):
		r.byArrowheads.Add(e.Line)
	default:
		r.byDir.Add(e.Line)
	}
	return drawn
}
