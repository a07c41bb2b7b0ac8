package jsongraph

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Flatten returns an object's members, with those of the objects that only wrap more members. The next call reuses it.
func (g *Graph) Flatten(object Value) []collect.Attribute {
	g.attributes = g.attributes[:0]
	var add func(object Value, depth int)
	add = func(object Value, depth int) {
		for key, value := range object.Members() {
			switch {
			case len(g.attributes) > scan.MaxColumns+2:
				return
			case !value.IsObject() || depth == 0 && (key == "source" || key == "target"):
				g.attributes = append(g.attributes, collect.Attribute{Name: key, Value: spell(key, value)})
			case depth < 2 && slices.Contains(wrappers, key):
				add(value, depth+1)
			}
		}
	}
	add(object, 0)
	return g.attributes
}

var wrappers = []string{"properties", "attributes", "data", "location", "position", "pos"}

// spell spells a value. An id may be a tuple, written without its blanks, and an end may be the whole node.
func spell(key string, value Value) string {
	if value.IsObject() {
		value = value.Member("id")
	}
	if value.IsArray() && (key == "id" || key == "source" || key == "target") {
		return strings.Join(strings.Fields(value.text), "")
	}
	return value.String()
}

// AddNodes adds the nodes. It comes before reading the links, and refuses a document that has no list of them.
func (g *Graph) AddNodes() *fault.Error {
	if !g.Links.IsArray() {
		return fault.AtLine(1, `this JSON has no list of "links" or "edges": node-link JSON, NetJSON's NetworkGraph and meshviewer.json are read`)
	}
	if g.Nodes.IsObject() {
		return fault.AtLine(g.Line(g.Nodes), `"nodes" must be a list`)
	}
	var names []string
	numbered := false
	for item := range g.Nodes.Items() {
		node := network.Node{Name: item.String()}
		if item.IsObject() {
			node = g.describe(item, len(names))
		}
		if err := g.collector.AddNode(g.Line(item), node); err != nil {
			return err
		}
		names, numbered = append(names, node.Name), numbered || numeral.AllDigits(node.Name)
	}
	if !numbered || len(g.taken) > 0 {
		g.byIndex = names
	}
	return nil
}

// describe names a node by its id, else by its name, else by its index.
func (g *Graph) describe(item Value, index int) network.Node {
	id, rest := collect.CutAttribute(g.Flatten(item), "id")
	if id == "" {
		id, rest = collect.CutAttribute(rest, "node_id")
	}
	node := collect.DescribeNode(id, rest)
	if id == "" {
		node.Name = strconv.Itoa(index)
		// A name that an earlier node has taken is only a label.
		if name, _ := collect.CutAttribute(rest, "name"); name != "" && !g.taken[name] && !numeral.AllDigits(name) {
			node.Name, g.taken[name] = name, true
		}
	}
	return node
}
