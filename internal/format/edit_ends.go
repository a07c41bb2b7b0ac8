package format

import (
	"cmp"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

// ApplyEnds is Apply for edits that all choose an end. It is quicker, since it parses no links or nodes but looks them up
// in net, which is what ReadNative gave for the text.
func ApplyEnds(net *network.Network, text string, edits []Edit) (string, error) {
	m, err := parseManuscript(text, mayBeAside)
	for i := 0; err == nil && i < len(edits); i++ {
		for _, name := range [...]string{defaultSource, defaultDestination, edits[i].Name} {
			m.named(name).exists = net.Lookup(name) != network.NoNode
		}
		err = m.apply(edits[i])
	}
	if err != nil {
		return "", err
	}
	return m.String(), nil
}

func (m *manuscript) statedEnd(kind statementKind) *textNode {
	if line := m.ends[kind]; line != nil && !line.removed {
		return line.node
	}
	return nil
}

// end returns the source or the destination as a reader would find it, or nil.
func (m *manuscript) end(kind statementKind) *textNode {
	if node := m.statedEnd(kind); node != nil {
		return node
	}
	name, other := defaultSource, destinationStatement
	if kind == destinationStatement {
		name, other = defaultDestination, sourceStatement
	}
	if node := m.existing(name); node != m.statedEnd(other) {
		return node
	}
	return nil
}

func (m *manuscript) setEnd(name string, kind, other statementKind) *fault.Error {
	return m.withNode(name, func(node *textNode) *fault.Error {
		if previous := m.end(kind); m.end(other) == node {
			if previous != nil && previous != node {
				m.stateEnd(other, previous)
			} else if m.statedEnd(other) != nil {
				m.ends[other].removed = true
			}
		}
		m.stateEnd(kind, node)
		return nil
	})
}

// stateEnd changes the source or destination line, or adds one at the top.
func (m *manuscript) stateEnd(kind statementKind, node *textNode) {
	if line := m.ends[kind]; line != nil {
		line.node, line.removed, node.lines = node, false, append(node.lines, line)
		return
	}
	after := m.preamble
	if kind == destinationStatement {
		after = cmp.Or(m.ends[sourceStatement], after)
	}
	m.add(after, statement{kind: kind, Node: network.Node{Name: node.name}})
}
