package dot

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

type nodeID int32

type node struct {
	name     string
	line     int
	subgraph *subgraph
	history
}

// mention finds a node, or makes it with the defaults in force.
func (p *parser) mention(id string, html bool) nodeID {
	n, known := p.nodeByID[id]
	if !known {
		n = p.addNode(id, html)
	}
	if p.depth > 1 {
		if p.mentions = append(p.mentions, n); p.subgraph.name != "" {
			p.nodes[n].subgraph = p.subgraph
		}
	}
	return n
}

func (p *parser) addNode(id string, html bool) nodeID {
	// Copies lie close together in memory, which makes looking them up much faster.
	id = strings.Clone(id)
	name, line := readName(id), p.Line()
	if html {
		name = oneLine(drawnText(htmlAsLabel(id), ""))
	}
	other, taken := p.nodeByID[name]
	if p.respelled[name] || taken && p.nodes[other].name == name {
		p.Check(fault.AtLine(line, "two nodes are spelled differently, but are both called %s: rename one", scan.Quote(name)))
	}
	if name != id {
		if p.respelled == nil {
			p.respelled = map[string]bool{}
		}
		p.respelled[name] = true
	}
	n := nodeID(len(p.nodes))
	p.nodeByID[id] = n
	if p.nodes = append(p.nodes, node{name: name, line: line, history: history{defaults: p.nodeDefaults}}); len(p.nodes) > 2*p.maxLinks() {
		p.Check(p.graph.collector.TooManyNodes())
	}
	if p.visitor.Mention != nil && p.Err == nil {
		p.Check(p.visitor.Mention(line, name))
	}
	return n
}

func (p *parser) describe(nodes []nodeID, attributes Attributes) {
	attributes = p.keep(attributes)
	for _, n := range nodes {
		p.nodes[n].update(attributes)
	}
}

func (p *parser) visitNodes() {
	for i := 0; i < len(p.nodes) && p.Err == nil && p.visitor.Node != nil; i++ {
		n := p.nodes[i]
		visited := Node{Line: n.line, Name: n.name, Attributes: p.resolve(n.history)}
		if n.subgraph != nil {
			visited.Subgraph = n.subgraph.name
		}
		p.Check(p.visitor.Node(visited))
	}
}
