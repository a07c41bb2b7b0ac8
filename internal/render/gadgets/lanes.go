package gadgets

import (
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render"
)

// putPair adds the nodes of a pair's two slots.
func (s *builder) putPair(b *rows, index int) {
	pair, x := s.r.Pairs[index], b.columns[index]
	if s.Stage == reduction.Merged {
		s.putMiddle(b, s.r.SharedNode(index), point{X: x, Y: b.heights[b.gutterOf[index]]})
	}
	for _, literal := range []reduction.Place{pair.First, pair.Second} {
		y := b.laneHeight(literal)
		if s.Stage != reduction.Merged {
			s.putMiddle(b, s.r.Middle(s.Stage, literal, index), point{X: x, Y: y})
		}
		if s.Stage != reduction.Split {
			s.putPad(b, reduction.Vertex{Kind: reduction.Before, Place: literal, Pair: index}, point{X: x - b.padOffset, Y: y})
			s.putPad(b, reduction.Vertex{Kind: reduction.After, Place: literal, Pair: index}, point{X: x + b.padOffset, Y: y})
		}
	}
	if s.Stage != reduction.Merged {
		s.forbid(index)
	}
}

func (s *builder) putMiddle(b *rows, v reduction.Vertex, at point) *render.Node {
	node := s.put(v, at, b.size)
	if b.naming == noNames {
		node.Size, s.middleDots = dotSize, true
	}
	return node
}

func (s *builder) putPad(b *rows, v reduction.Vertex, at point) {
	node := s.put(v, at, padDotSize)
	// A formula may even have variables called in and out.
	if word := v.Kind.Word(); b.naming == fullNames && !slices.Contains(s.r.Formula.Names, word) {
		node.Label, node.Size = word, namedSize
	} else {
		s.padDots = true
	}
}

// putUnpaired adds the lone vertex of each literal that is in no pair, where no wire passes.
func (s *builder) putUnpaired(b *rows, literals []reduction.Place) {
	for _, literal := range literals {
		if len(s.r.Chain(literal)) == 0 {
			node := s.putMiddle(b, s.r.Middle(reduction.Gadgets, literal, reduction.NoPair), point{Y: b.laneHeight(literal)})
			room := []claim{{b.lanes[literal], node.Width()/2 + 6}}
			node.At.X = b.fit(laneStart+max(room[0].half, b.slotHalf), room)
			b.reserve(node.At.X, room)
		}
	}
}

// linkChain adds those links of a literal's chain whose ends are in the figure.
func (s *builder) linkChain(b *rows, literal reduction.Place) {
	for _, e := range s.r.ChainEdges(s.Stage, literal) {
		if !s.has(e.From) || !s.has(e.To) {
			continue
		}
		edge, from, to := s.link(e), s.at(e.From), s.at(e.To)
		switch {
		case e.From.Kind == reduction.Entry:
			edge.Curve = fan(from, to)
		case e.To.Kind == reduction.Exit:
			edge.Curve = fan(to, from)
			slices.Reverse(edge.Curve)
		case s.inJump(e) || b.naming == fullNames && (e.From.Kind == reduction.Shared || e.To.Kind == reduction.Shared):
			edge.Label, edge.Small = phrase.Number(s.r.Capacity(e)), false
			edge.LabelAt = new(layout.Mix(from, to, b.betweenLanes(from.Y, to.Y)))
		}
	}
}

// fan returns the line from a clause's t or r that swings into a lane, and follows it to a node.
func fan(hub, node point) layout.Curve {
	reach := math.Copysign(fanReach, node.X-hub.X)
	return layout.Curve{hub, {X: hub.X + 0.35*reach, Y: node.Y}, {X: hub.X + 0.5*reach, Y: node.Y}, {X: hub.X + reach, Y: node.Y}}.LineTo(node)
}
