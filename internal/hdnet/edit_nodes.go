package hdnet

import (
	"cmp"
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

func (ed *editor) checkNewName(name string) *fault.Error {
	if name == "" {
		return fault.Invalidf("a name cannot be empty")
	}
	if ed.existing(name) != nil {
		return fault.Invalidf("there is already a node named %s", scan.Quote(name))
	}
	return nil
}

func (ed *editor) addNode(e Edit) *fault.Error {
	if err := ed.checkNewName(e.Name); err != nil {
		return err
	}
	node := ed.named(e.Name)
	if node.exists = true; e.At == nil {
		return nil
	}
	return ed.move(node, e.At)
}

func (ed *editor) move(node *textNode, to *network.Point) *fault.Error {
	if to == nil || !isPlace(*to) {
		return fault.Invalidf("node %s needs a position", scan.Quote(node.name))
	}
	if node.placed == nil {
		ed.declare(node)
	}
	// Adding zero turns -0 into 0.
	at := network.Point{X: math.Round(to.X) + 0, Y: math.Round(to.Y) + 0}
	if line := node.placed; line.Position == nil || *line.Position != at {
		line.Position, line.changed = &at, true
	}
	return nil
}

func (ed *editor) label(node *textNode, label string) *fault.Error {
	if node.placed == nil {
		ed.declare(node)
	}
	labelled := false
	for _, line := range node.lines {
		if line.Kind == NodeStatement && line.Label != "" {
			line.Label, line.changed, labelled = label, true, true
		}
	}
	if !labelled {
		node.placed.Label, node.placed.changed = label, true
	}
	return nil
}

// setMark writes or removes one of the words that a node line may end in.
func (ed *editor) setMark(e Edit, mark func(*network.Node) *bool) *fault.Error {
	return ed.withNode(e.Name, func(node *textNode) *fault.Error {
		for _, line := range node.lines {
			if has := mark(&line.Node); *has && e.On {
				return nil
			} else if *has {
				*has, line.changed = false, true
			}
		}
		if e.On {
			if node.placed == nil {
				ed.declare(node)
			}
			*mark(&node.placed.Node), node.placed.changed = true, true
		}
		return nil
	})
}

func (ed *editor) declare(node *textNode) {
	ed.add(cmp.Or(ed.lastNode, ed.tail), Statement{Kind: NodeStatement, Node: network.Node{Name: node.name}})
}

// declareLoneNodes gives a line to each node that no link or node line mentions any more.
func (ed *editor) declareLoneNodes() {
	mentions := func(l *textLine) bool { return !l.removed && (l.Kind == LinkStatement || l.Kind == NodeStatement) }
	for _, node := range ed.nodes {
		if node.exists && !slices.ContainsFunc(node.lines, mentions) {
			ed.declare(node)
		}
	}
}

func (ed *editor) rename(node *textNode, name string) *fault.Error {
	if name == node.name {
		return nil
	}
	if err := ed.checkNewName(name); err != nil {
		return err
	}
	// A node that is an end only by being named S or D stays that end.
	for _, kind := range [...]StatementKind{SourceStatement, DestinationStatement} {
		if ed.end(kind) == node {
			ed.stateEnd(kind, node)
		}
	}
	delete(ed.byName, node.name)
	node.name, ed.byName[name] = name, node
	return nil
}

func (ed *editor) removeNode(node *textNode) *fault.Error {
	for _, line := range node.lines {
		// A source or destination line may have passed to another node since.
		if line.node == node || line.peer == node {
			line.removed = true
		}
	}
	node.exists = false
	delete(ed.byName, node.name)
	return nil
}
