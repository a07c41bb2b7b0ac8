package gadgets

import (
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/render"
)

// gauge holds the measures of stacked clauses. A slot is a literal's share of one pair: its v, or its a and b with what
// lies between them. A wire is the line, or the links, that join the two slots of a pair.
type gauge struct {
	lane, gutter float64
	// size is the height of a node, and padSize that of an a or b, which stands padOffset from the middle of its slot.
	size, padSize, padOffset float64
	// These are half the room that a slot, a wire and an f-node need.
	slotHalf, wireHalf, sharedHalf float64
	// roomy figures spell out every name and capacity.
	roomy bool
}

// roomyGauge is the same at every stage, so that nodes keep their places from one to the next.
func roomyGauge(r *reduction.Reduction) gauge {
	const size, linkLength = 32, 24
	pitch := widestName(r, size) + linkLength
	return gauge{lane: 44, gutter: 76, size: size, padSize: size, padOffset: pitch, slotHalf: 1.5 * pitch, wireHalf: pitch, sharedHalf: pitch, roomy: true}
}

// tightGauge leaves the index off a and b, since the v or f between them has it.
func tightGauge(r *reduction.Reduction, stage reduction.Stage) gauge {
	const size, padSize, linkLength = 30, 18, 11
	nameHalf := widestName(r, size) / 2
	g := gauge{lane: 33, gutter: 20, size: size, padSize: padSize, wireHalf: 5, slotHalf: nameHalf + linkLength/2}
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

// gaugeFor is roomy as long as the figure then fits a slide.
func (s *scene) gaugeFor(p part) gauge {
	const maxRoomyWidth, maxRoomyClauses = 1400, 5
	if roomy := roomyGauge(s.r); len(p.clauses) <= maxRoomyClauses && s.planStack(p, roomy).right <= maxRoomyWidth {
		return roomy
	}
	return tightGauge(s.r, s.Stage)
}
