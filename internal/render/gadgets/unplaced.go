package gadgets

import (
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render"
)

// drawUnplaced leaves a part's places to an engine of Graphviz. Each clause's box lists its nodes, by which it is drawn.
func (s *builder) drawUnplaced(p part) {
	s.Layout, s.Tight = s.View.Engine, true
	for _, clause := range p.clauses {
		s.addUnplacedClause(clause, p.literals[clause])
	}
	count := len(s.r.Formula.Clauses)
	if count == 0 || s.has(s.r.EntryOf(0)) {
		s.put(s.r.ExitOf(-1), point{}, 0).Pin = render.PinLeft
	}
	if count == 0 || s.has(s.r.ExitOf(count-1)) {
		s.put(s.r.EntryOf(count), point{}, 0).Pin = render.PinRight
	}
	for clause := range count + 1 {
		s.approach(clause, 0, 0, 0)
	}
	if s.Stage != reduction.Merged {
		for _, pair := range p.pairs {
			s.forbid(pair).Loose = true
		}
	}
	s.describePart(p)
}

func (s *builder) addUnplacedClause(clause int, literals []reduction.Place) {
	box := s.box(clause, point{}, point{})
	if box.Title = reduction.ClauseLabel(clause); s.Layout == render.Dot {
		box.Title = s.boxTitle(clause, fullFlow.width)
	}
	add := func(v reduction.Vertex) {
		if !s.has(v) {
			if s.put(v, point{}, 0); v.Kind != reduction.Shared {
				box.Members = append(box.Members, s.nodes[v])
			}
		}
	}
	add(s.r.EntryOf(clause))
	add(s.r.ExitOf(clause))
	for _, literal := range literals {
		for i, e := range s.r.ChainEdges(s.Stage, literal) {
			if add(e.To); i == 0 {
				s.Nodes[s.nodes[e.To]].Note = s.literalText(literal, 20)
			}
			if edge := s.link(e); e.From.Kind == reduction.Shared || e.To.Kind == reduction.Shared {
				edge.Label, edge.Small = phrase.Number(s.r.Capacity(e)), false
				// An f-node stays with the first of its two clauses.
				edge.Loose = s.r.Pairs[e.From.Pair].First != literal
				if edge.Loose && e.From.Kind == reduction.Shared && s.Layout == render.Dot {
					// This keeps the chain in order across the f-node.
					s.Edges = append(s.Edges, render.Edge{Look: render.Look{Hidden: true}, From: s.Edges[len(s.Edges)-2].From, To: edge.To})
				}
			}
		}
	}
}
