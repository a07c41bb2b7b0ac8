package hdnet

import (
	"cmp"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

// ApplyEnds is Apply for edits that all choose an end. It is quicker, since it parses no links or nodes but looks them up
// in net, which is what format.ReadNative gave for the text.
func ApplyEnds(net *network.Network, text string, edits []Edit) (string, error) {
	ed, err := newEditor(text, MayBeEndOrComment)
	for i := 0; err == nil && i < len(edits); i++ {
		for _, name := range [...]string{DefaultSource, DefaultDestination, edits[i].Name} {
			ed.named(name).exists = net.Lookup(name) != network.NoNode
		}
		err = ed.apply(edits[i])
	}
	if err != nil {
		return "", err
	}
	return ed.String(), nil
}

func (ed *editor) statedEnd(kind StatementKind) *textNode {
	if line := ed.ends[kind]; line != nil && !line.removed {
		return line.node
	}
	return nil
}

// end returns the source or the destination as a reader would find it, or nil.
func (ed *editor) end(kind StatementKind) *textNode {
	if node := ed.statedEnd(kind); node != nil {
		return node
	}
	name, other := DefaultSource, DestinationStatement
	if kind == DestinationStatement {
		name, other = DefaultDestination, SourceStatement
	}
	if node := ed.existing(name); node != ed.statedEnd(other) {
		return node
	}
	return nil
}

func (ed *editor) setEnd(name string, kind, other StatementKind) *fault.Error {
	return ed.withNode(name, func(node *textNode) *fault.Error {
		if previous := ed.end(kind); ed.end(other) == node {
			if previous != nil && previous != node {
				ed.stateEnd(other, previous)
			} else if ed.statedEnd(other) != nil {
				ed.ends[other].removed = true
			}
		}
		ed.stateEnd(kind, node)
		return nil
	})
}

// stateEnd changes the source or destination line, or adds one at the top.
func (ed *editor) stateEnd(kind StatementKind, node *textNode) {
	if line := ed.ends[kind]; line != nil {
		line.node, line.removed, node.lines = node, false, append(node.lines, line)
		return
	}
	after := ed.preamble
	if kind == DestinationStatement {
		after = cmp.Or(ed.ends[SourceStatement], after)
	}
	ed.add(after, Statement{Kind: kind, Node: network.Node{Name: node.name}})
}
