package hdnet

import (
	"cmp"
	"slices"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// linesBetween returns the link lines of two nodes, in either direction, whose medium is that of a link from the first.
func (ed *editor) linesBetween(from, to *textNode, medium network.Medium) (lines []*textLine) {
	pair := pairOf(from, to)
	ed.between[pair] = slices.DeleteFunc(ed.between[pair], func(l *textLine) bool { return l.removed })
	for _, line := range ed.between[pair] {
		if line.asSeenFrom(from, line.Medium) == medium {
			lines = append(lines, line)
		}
	}
	return lines
}

// asSeenFrom turns a medium round if the line names that node second.
func (l *textLine) asSeenFrom(from *textNode, medium network.Medium) network.Medium {
	if l.node == from {
		return medium
	}
	return medium.Reversed()
}

// leaves reports whether the line has a link from that node.
func (l *textLine) leaves(from *textNode) bool { return l.Arrow == TwoWayArrow || l.node == from }

func (ed *editor) setLink(e Edit, medium network.Medium) *fault.Error {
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
	for _, line := range ed.linesBetween(from, to, medium) {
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
		kept = ed.addLink(after, e, medium)
	}
	if e.TwoWay && kept.Arrow != TwoWayArrow {
		kept.Arrow, kept.changed = TwoWayArrow, true
	}
	if !same(kept) || kept.Capacity.Unit == numeral.NoUnit && capacity.Unit != numeral.NoUnit && e.CapacityText != "" {
		kept.Capacity, kept.changed = capacity, true
	}
	return nil
}

// addLink writes a one-way link that has no capacity yet.
func (ed *editor) addLink(after *textLine, e Edit, medium network.Medium) *textLine {
	return ed.add(after, Statement{Kind: LinkStatement, Node: network.Node{Name: e.From}, Arrow: OneWayArrow, To: e.To, Medium: medium})
}

func (ed *editor) removeLink(e Edit, medium network.Medium) *fault.Error {
	from, to := ed.existing(e.From), ed.existing(e.To)
	// A link that is gone already is no error: a selection may hold both a node and its links.
	if from != nil && to != nil {
		for _, line := range ed.linesBetween(from, to, medium) {
			line.drop(from, e.TwoWay)
		}
	}
	return nil
}

// setMedium refuses to merge two links, which would lose the capacity of one.
func (ed *editor) setMedium(e Edit, medium network.Medium) *fault.Error {
	next, err := ParseMedium(e.NewMedium)
	if err != nil {
		return err
	}
	from, to := ed.named(e.From), ed.named(e.To)
	lines := slices.DeleteFunc(ed.linesBetween(from, to, medium), func(l *textLine) bool { return !e.TwoWay && !l.leaves(from) })
	if len(lines) == 0 {
		return fault.Invalidf("there is no such link from %s to %s", scan.Quote(e.From), scan.Quote(e.To))
	}
	if next == medium {
		return nil
	}
	leave := func(lines []*textLine, node *textNode) bool {
		return slices.ContainsFunc(lines, func(l *textLine) bool { return l.leaves(node) })
	}
	if taken := ed.linesBetween(from, to, next); leave(lines, from) && leave(taken, from) || e.TwoWay && leave(lines, to) && leave(taken, to) {
		return fault.Invalidf("%s and %s already have a link on that medium: remove one of the two first", scan.Quote(e.From), scan.Quote(e.To))
	}
	for _, line := range lines {
		if line.Arrow == TwoWayArrow && !e.TwoWay {
			line.drop(from, false)
			ed.addLink(line, e, next).Capacity = line.Capacity
		} else {
			line.Medium, line.changed = line.asSeenFrom(from, next), true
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
			l.node, l.peer, l.Medium = l.peer, l.node, l.Medium.Reversed()
		}
		l.Arrow, l.changed = OneWayArrow, true
	}
}
