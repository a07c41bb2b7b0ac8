package format

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

// jsonGraph reads the three kinds of JSON that list nodes and links: node-link, NetJSON and meshviewer.
type jsonGraph struct {
	d                            *draft
	lines                        lineCounter
	nodes, links, kind, directed jsonValue
	// byIndex has the nodes' names if links give their ends as indices, as D3 and early NetworkX do.
	byIndex []string
	// taken has the names of the nodes that have no id.
	taken      map[string]bool
	attributes []attribute
}

func readJSON(text string, d *draft) *fault.Error {
	root, err := parseJSON(text)
	if err != nil {
		return err
	}
	g := &jsonGraph{d: d, lines: lineCounter{text: text}, taken: map[string]bool{}}
	if err := g.findParts(root); err != nil {
		return err
	}
	if err := g.readNodes(); err != nil {
		return err
	}
	if d.options.InputFormat == "" {
		d.summary.Format = g.dialect()
	}
	switch directed, stated := parseYesNo(g.directed.String()); {
	case d.summary.Format == "meshviewer":
		d.preferred = "tq"
		return g.eachLink(g.addMeshviewerLink)
	case d.summary.Format == "netjson":
		d.preferred = "cost"
	case stated:
		return g.eachLink(func(l link, attributes []attribute) *fault.Error {
			l.twoWay = !directed
			return d.addLink(l, attributes...)
		})
	default:
		d.note(`The file has no "directed", so a link serves both ways unless its reverse is listed too.`)
	}
	return g.readUnlessReversed()
}

func (g *jsonGraph) findParts(root jsonValue) *fault.Error {
	if root.isArray() {
		g.links = root
	}
	for key, value := range root.members() {
		switch strings.ToLower(key) {
		case "nodes":
			g.nodes = value
		case "links", "edges":
			if g.links.text != "" && len(value.text) > 2 && len(g.links.text) > 2 {
				return fault.AtLine(g.lines.lineAt(value.offset), "a second list of links starts here: keep either links or edges")
			}
			if len(value.text) > len(g.links.text) {
				g.links = value
			}
		case "type":
			g.kind = value
		case "directed":
			g.directed = value
		case "graph":
			for name, fact := range value.members() {
				g.d.describeGraph(attribute{name, fact.String()})
			}
		}
	}
	if !g.links.isArray() {
		return fault.AtLine(1, `this JSON has no list of "links" or "edges": node-link JSON, NetJSON's NetworkGraph and meshviewer.json are read`)
	}
	return nil
}

func (g *jsonGraph) dialect() string {
	if g.kind.String() == "NetworkGraph" {
		return "netjson"
	}
	for first := range g.links.items() {
		if first.member("source_tq").text != "" || first.member("target_tq").text != "" {
			return "meshviewer"
		}
		break
	}
	return "json"
}

// flatten returns an object's members, with those of the objects that only wrap more members. The next call reuses it.
func (g *jsonGraph) flatten(object jsonValue) []attribute {
	g.attributes = g.attributes[:0]
	var add func(object jsonValue, depth int)
	add = func(object jsonValue, depth int) {
		for key, value := range object.members() {
			switch {
			case len(g.attributes) > maxColumns+2:
				return
			case !value.isObject() || depth == 0 && (key == "source" || key == "target"):
				g.attributes = append(g.attributes, attribute{key, jsonName(key, value)})
			case depth < 2 && slices.Contains(jsonWrappers, key):
				add(value, depth+1)
			}
		}
	}
	add(object, 0)
	return g.attributes
}

var jsonWrappers = []string{"properties", "attributes", "data", "location", "position", "pos"}

// jsonName spells a value. An id may be a tuple, written without its blanks, and an end may be the whole node.
func jsonName(key string, value jsonValue) string {
	if value.isObject() {
		value = value.member("id")
	}
	if value.isArray() && (key == "id" || key == "source" || key == "target") {
		return strings.Join(strings.Fields(value.text), "")
	}
	return value.String()
}

func (g *jsonGraph) readNodes() *fault.Error {
	if g.nodes.isObject() {
		return fault.AtLine(g.lines.lineAt(g.nodes.offset), `"nodes" must be a list`)
	}
	var names []string
	numbered := false
	for item := range g.nodes.items() {
		node := network.Node{Name: item.String()}
		if item.isObject() {
			node = g.describe(item, len(names))
		}
		if err := g.d.addNode(g.lines.lineAt(item.offset), node); err != nil {
			return err
		}
		names, numbered = append(names, node.Name), numbered || allDigits(node.Name)
	}
	if !numbered || len(g.taken) > 0 {
		g.byIndex = names
	}
	return nil
}

// describe names a node by its id, else by its name, else by its index.
func (g *jsonGraph) describe(item jsonValue, index int) network.Node {
	id, rest := cutAttribute(g.flatten(item), "id")
	if id == "" {
		id, rest = cutAttribute(rest, "node_id")
	}
	node := describeNode(id, rest)
	if id == "" {
		node.Name = strconv.Itoa(index)
		// A name that an earlier node has taken is only a label.
		if name, _ := cutAttribute(rest, "name"); name != "" && !g.taken[name] && !allDigits(name) {
			node.Name, g.taken[name] = name, true
		}
	}
	return node
}
