package gadgets

import (
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/render"
)

// dimensions are those of stacked clauses. A slot is a literal's share of one pair: its v, or its two pads with what
// lies between them. A wire is the line, or the links, that join the two slots of a pair.
type dimensions struct {
	lane, gutter float64
	// size is the height of a named node. A pad stands padOffset from the middle of its slot.
	size, padOffset float64
	// These are half the room that a slot, a wire and an f-node need.
	slotHalf, wireHalf, sharedHalf float64
	naming                         naming
}

// naming says how much of the nodes' names a figure has room for. A tooltip always has the whole name. No node is left
// with a bare letter, which would pass for a variable.
type naming int

const (
	// fullNames has "in" and "out" on the pads, and the capacities of the links at each f-node.
	fullNames naming = iota
	// middleNames draws the pads as dots, and noNames every v and f too.
	middleNames
	noNames
)

const (
	// fontSize is that of a node of namedSize. A pane shrinks a figure only until its smallest text is hard to read, so
	// no text here is smaller.
	namedSize, fontSize = 30, 13
	// Dots are too small to be given a label.
	dotSize, padDotSize = 13, 9
)

// roomyDimensions is the same at every stage, so that nodes keep their places from one to the next.
func roomyDimensions(r *reduction.Reduction) dimensions {
	const linkLength = 20
	offset := widestName(r, namedSize)/2 + linkLength + namedSize/2
	return dimensions{lane: 36, gutter: 62, size: namedSize, padOffset: offset, slotHalf: offset + (namedSize+linkLength)/2, wireHalf: offset, sharedHalf: offset}
}

// tightDimensions leaves no more room than a stage's nodes need.
func tightDimensions(r *reduction.Reduction, stage reduction.Stage, naming naming) dimensions {
	const linkLength = 12
	g, middleHalf := dimensions{lane: 32, gutter: 22, size: namedSize, wireHalf: 5, naming: naming}, widestName(r, namedSize)/2
	if naming == noNames {
		g.lane, g.gutter, middleHalf = 21, 26, dotSize/2
	}
	switch stage {
	case reduction.Padded:
		g.padOffset = middleHalf + linkLength + padDotSize/2
	case reduction.Merged:
		g.padOffset, g.wireHalf, g.sharedHalf = padDotSize+4, padDotSize+5, middleHalf+2
		if naming != noNames {
			g.gutter, g.padOffset, g.wireHalf = 48, g.padOffset+4, g.wireHalf+4
		}
	default:
		g.slotHalf = middleHalf + linkLength
		return g
	}
	g.slotHalf = g.padOffset + (padDotSize+linkLength)/2
	return g
}

func widestName(r *reduction.Reduction, size float64) float64 {
	widest := size
	for index, pair := range r.Pairs {
		if index > maxKeyedPairs {
			break
		}
		widest = max(widest, render.Node{Label: r.Label(r.Middle(reduction.Split, pair.First, index)), Size: size}.Width())
	}
	return widest
}

// dimensionsFor spells out as much as lets the figure be read whole on a slide or a laptop. One that is too large for that
// in any case keeps its names, unless they would make it very wide. The widest and the highest stage decide for all.
func (s *builder) dimensionsFor(p part) dimensions {
	const maxNamedWidth = 1750
	slide := point{X: 820, Y: 590}
	tight := func(stage reduction.Stage, naming naming) dimensions { return tightDimensions(s.r, stage, naming) }
	fits := func(naming naming, room point) bool {
		return s.stackFits(p, tight(reduction.Merged, naming), room) && s.stackFits(p, tight(reduction.Padded, naming), room)
	}
	switch roomy := roomyDimensions(s.r); {
	case !s.Narrow && s.stackFits(p, roomy, slide):
		return roomy
	case fits(middleNames, slide):
		return tight(s.Stage, middleNames)
	case fits(noNames, layout.Times(slide, 1.25)) || s.planStack(p, tight(s.Stage, middleNames)).right > maxNamedWidth:
		return tight(s.Stage, noNames)
	}
	return tight(s.Stage, middleNames)
}

// stackFits reports whether the slots end within a width, and the boxes within a height.
func (s *builder) stackFits(p part, g dimensions, room point) bool {
	b, height := stackRows(p, g)
	if height > room.Y {
		return false
	}
	b.placePairs(s.r, p.pairs, func(reduction.Place) float64 { return g.slotHalf })
	return b.right <= room.X
}
