package gadgets

import (
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/render"
)

// dimensions are those of stacked clauses. A slot is a literal's share of one pair: its v, or its a and b with what
// lies between them. A wire is the line, or the links, that join the two slots of a pair.
type dimensions struct {
	lane, gutter float64
	// size is the height of a node, and padSize that of an a or b, which stands padOffset from the middle of its slot.
	size, padSize, padOffset float64
	// These are half the room that a slot, a wire and an f-node need.
	slotHalf, wireHalf, sharedHalf float64
	naming                         naming
}

// naming says how much of the nodes' names a figure has room for. A tooltip always has the whole name.
type naming int

const (
	// fullNames go with the capacities of the links at each f-node.
	fullNames naming = iota
	// middleNames leave the index off a and b, since the v or f between them has it.
	middleNames
	letters
)

// letterSize is the height of a v or f without its index.
const letterSize = 22

// roomyDimensions is the same at every stage, so that nodes keep their places from one to the next.
func roomyDimensions(r *reduction.Reduction) dimensions {
	const size, linkLength = 32, 24
	pitch := widestName(r, size) + linkLength
	return dimensions{lane: 44, gutter: 76, size: size, padSize: size, padOffset: pitch, slotHalf: 1.5 * pitch, wireHalf: pitch, sharedHalf: pitch}
}

// tightDimensions leaves no more room than a stage's nodes need.
func tightDimensions(r *reduction.Reduction, stage reduction.Stage, naming naming) dimensions {
	const size, padSize, linkLength = 30, 18, 11
	nameHalf := widestName(r, size) / 2
	if naming == letters {
		nameHalf = letterSize / 2
	}
	g := dimensions{lane: 33, gutter: 20, size: size, padSize: padSize, wireHalf: 5, slotHalf: nameHalf + linkLength/2, naming: naming}
	switch stage {
	case reduction.Padded:
		g.padOffset = nameHalf + linkLength + padSize/2
	case reduction.Merged:
		g.lane, g.gutter, g.padOffset, g.wireHalf, g.sharedHalf = 28, 52, padSize/2+3, padSize/2+5, nameHalf+2
	default:
		return g
	}
	g.slotHalf = g.padOffset + padSize/2 + linkLength/2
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

// dimensionsFor spells out as much as leaves the figure legible on a slide.
func (s *builder) dimensionsFor(p part) dimensions {
	const maxRoomyWidth, maxRoomyClauses, maxNamedWidth = 1400, 5, 1750
	if roomy := roomyDimensions(s.r); len(p.clauses) <= maxRoomyClauses && s.planStack(p, roomy).right <= maxRoomyWidth {
		return roomy
	}
	if named := tightDimensions(s.r, s.Stage, middleNames); s.planStack(p, named).right <= maxNamedWidth {
		return named
	}
	return tightDimensions(s.r, s.Stage, letters)
}
