package format

import (
	"cmp"
	"slices"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

// linesBetween returns the link lines of two nodes, in either direction.
func (m *manuscript) linesBetween(a, b *textNode) []*textLine {
	pair := pairOf(a, b)
	m.between[pair] = slices.DeleteFunc(m.between[pair], func(l *textLine) bool { return l.removed })
	return m.between[pair]
}

func (m *manuscript) setLink(e Edit) *fault.Error {
	if err := network.CheckCapacity(e.Capacity); err != nil {
		return fault.Invalidf("%v", err)
	}
	if e.From == "" || e.To == "" || e.From == e.To {
		return fault.Invalidf("a link needs two different nodes")
	}
	from, to := m.named(e.From), m.named(e.To)
	var kept, neighbour *textLine
	for _, line := range m.linesBetween(from, to) {
		switch neighbour = line; {
		case kept == nil && (e.TwoWay || line.arrow != twoWayArrow && line.node == from):
			kept = line
		case kept == nil && line.arrow == twoWayArrow && line.capacity == e.Capacity:
			kept = line
		default:
			line.drop(from, e.TwoWay)
		}
	}
	if kept == nil {
		after := cmp.Or(neighbour, m.lastLink, m.ends[destinationStatement], m.ends[sourceStatement], m.preamble)
		kept = m.add(after, statement{kind: linkStatement, Node: network.Node{Name: e.From}, arrow: oneWayArrow, to: e.To})
	}
	if e.TwoWay && kept.arrow != twoWayArrow {
		kept.arrow, kept.changed = twoWayArrow, true
	}
	if kept.capacity != e.Capacity {
		kept.capacity, kept.capacityText, kept.changed = e.Capacity, formatNumber(e.Capacity), true
	}
	return nil
}

func (m *manuscript) removeLink(e Edit) *fault.Error {
	from, to := m.existing(e.From), m.existing(e.To)
	// A link that is gone already is no error: a selection may hold both a node and its links.
	if from != nil && to != nil {
		for _, line := range m.linesBetween(from, to) {
			line.drop(from, e.TwoWay)
		}
	}
	return nil
}

// drop takes from a link line the direction that leaves a node, or both directions.
func (l *textLine) drop(from *textNode, both bool) {
	switch {
	case both || l.arrow != twoWayArrow && l.node == from:
		l.removed = true
	case l.arrow == twoWayArrow:
		if l.node == from {
			l.node, l.peer = l.peer, l.node
		}
		l.arrow, l.changed = oneWayArrow, true
	}
}
