package hdnet

import (
	"cmp"
	"slices"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// linesBetween returns the link lines of two nodes, in either direction.
func (ed *editor) linesBetween(a, b *textNode) []*textLine {
	pair := pairOf(a, b)
	ed.between[pair] = slices.DeleteFunc(ed.between[pair], func(l *textLine) bool { return l.removed })
	return ed.between[pair]
}

func (ed *editor) setLink(e Edit) *fault.Error {
	capacity, err := ed.capacityOf(e)
	if err != nil {
		return err
	}
	same := func(line *textLine) bool { return ed.units.value(line.Capacity) == ed.units.value(capacity) }
	if e.From == "" || e.To == "" || e.From == e.To {
		return fault.Invalidf("a link needs two different nodes")
	}
	from, to := ed.named(e.From), ed.named(e.To)
	var kept, neighbour *textLine
	for _, line := range ed.linesBetween(from, to) {
		switch neighbour = line; {
		case kept == nil && (e.TwoWay || line.Arrow != TwoWayArrow && line.node == from):
			kept = line
		case kept == nil && line.Arrow == TwoWayArrow && same(line):
			kept = line
		default:
			line.drop(from, e.TwoWay)
		}
	}
	if kept == nil {
		after := cmp.Or(neighbour, ed.lastLink, ed.ends[DestinationStatement], ed.ends[SourceStatement], ed.unitLine, ed.preamble)
		kept = ed.add(after, Statement{Kind: LinkStatement, Node: network.Node{Name: e.From}, Arrow: OneWayArrow, To: e.To})
	}
	if e.TwoWay && kept.Arrow != TwoWayArrow {
		kept.Arrow, kept.changed = TwoWayArrow, true
	}
	if !same(kept) || kept.Capacity.Unit == numeral.NoUnit && capacity.Unit != numeral.NoUnit && e.CapacityText != "" {
		kept.Capacity, kept.changed = capacity, true
	}
	return nil
}

func (ed *editor) removeLink(e Edit) *fault.Error {
	from, to := ed.existing(e.From), ed.existing(e.To)
	// A link that is gone already is no error: a selection may hold both a node and its links.
	if from != nil && to != nil {
		for _, line := range ed.linesBetween(from, to) {
			line.drop(from, e.TwoWay)
		}
	}
	return nil
}

// drop takes from a link line the direction that leaves a node, or both directions.
func (l *textLine) drop(from *textNode, both bool) {
	switch {
	case both || l.Arrow != TwoWayArrow && l.node == from:
		l.removed = true
	case l.Arrow == TwoWayArrow:
		if l.node == from {
			l.node, l.peer = l.peer, l.node
		}
		l.Arrow, l.changed = OneWayArrow, true
	}
}
