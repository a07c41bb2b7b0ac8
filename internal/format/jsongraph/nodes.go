package jsongraph

import (
	"cmp"
	"strconv"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// AddNodes adds the nodes, and finds out how the links name them. It comes before reading the links, and refuses a
// document that has no list of them.
func (g *Graph) AddNodes() *fault.Error {
	if err := g.CheckLinks(); err != nil {
		return err
	}
	from, to := g.ends(g.Links.First())
	list := nodeList{namedEnds: from.IsString()}
	if err := g.addNodes(&list); err != nil {
		return err
	}
	_, fromNumber := from.position()
	if _, toNumber := to.position(); fromNumber && toNumber && g.Nodes.IsArray() {
		g.byPosition = g.endsArePositions(&list)
	}
	return nil
}

// nodeList is what the list of nodes shows about their names.
type nodeList struct {
	// namedEnds says that the links give their ends in quotes.
	namedEnds bool
	// numbered says that some id is a number, and bareNumbers that one of those is not in quotes.
	numbered, bareNumbers bool
	// taken has the names of the nodes that have no id.
	taken map[string]bool
}

func (g *Graph) addNodes(list *nodeList) *fault.Error {
	list.taken = map[string]bool{}
	var repeated collect.Tally
	add := func(item Value, node network.Node) *fault.Error {
		line, before := g.Line(item), g.collector.NodeCount()
		err := g.collector.AddNode(line, node)
		if g.collector.NodeCount() == before {
			repeated.Add(line)
		}
		return cmp.Or(err, g.ListNode(node.Name))
	}
	for id, item := range g.Nodes.Members() {
		if err := add(item, g.collector.DescribeNode(id, g.Flatten(item))); err != nil {
			return err
		}
	}
	if g.Nodes.IsArray() {
		for item := range g.Nodes.Items() {
			if err := add(item, g.describe(item, list)); err != nil {
				return err
			}
		}
	}
	g.collector.NoteTally(repeated, "node", "Merged %s into an earlier one with the same id (%s).")
	return nil
}

// ListNode gives a node the next position in the list of nodes.
func (g *Graph) ListNode(name string) *fault.Error {
	if len(g.names) == 2*g.collector.Options.MaxLinks {
		return g.collector.TooManyNodes()
	}
	g.names = append(g.names, name)
	return nil
}

// describe names a node by its id, else by its name, else by its position.
func (g *Graph) describe(item Value, list *nodeList) network.Node {
	if !item.IsObject() {
		list.see(item.ID(), item)
		return network.Node{Name: item.ID()}
	}
	attributes := g.Flatten(item)
	id := Lookup(attributes, "id")
	for _, key := range [...]string{"id", "node_id"} {
		if id == "" {
			id, attributes = collect.CutAttribute(attributes, key)
		}
	}
	if id == "" && list.namedEnds && Lookup(attributes, "name") == "" {
		id = Lookup(attributes, "key")
	}
	node := g.collector.DescribeNode(id, attributes)
	if id != "" {
		list.see(id, item)
		return node
	}
	node.Name = strconv.Itoa(len(g.names))
	// A name is only a label if an earlier node has taken it, or if it could be mistaken for a position.
	if name, _ := collect.CutAttribute(attributes, "name"); name != "" && !list.taken[name] && (list.namedEnds || !numeral.AllDigits(name)) {
		node.Name, list.taken[name] = name, true
	}
	return node
}

func (list *nodeList) see(id string, item Value) {
	if _, ok := parsePosition(id); ok && !list.bareNumbers {
		list.numbered, list.bareNumbers = true, !item.IsString() && !item.Member("id").IsString()
	}
}
