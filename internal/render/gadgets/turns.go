package gadgets

import (
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render"
)

const panelWidth, panelGap = 470, 20

// drawTurns draws an f-node four times, once for each way through it.
func (s *builder) drawTurns(index int) {
	s.Stage, s.taken, s.jumps = reduction.Merged, nil, nil
	turns := s.r.Turns(index)
	columns, panelHeight := 2, 250.0
	if s.Narrow {
		columns, panelHeight = 1, 200
	}
	for t, turn := range turns {
		low := point{X: float64(t%columns) * (panelWidth + panelGap), Y: float64(t/columns) * (panelHeight + panelGap)}
		box := render.Box{Title: TurnTitle(s.r, turn), Min: low, Max: point{X: low.X + panelWidth, Y: low.Y + panelHeight}}
		box.Keys = []string{subKey("turn", index, t)}
		s.Boxes = append(s.Boxes, box)
		s.drawPanel(turns, turn, point{X: low.X + panelWidth/2, Y: low.Y + panelHeight/2 + 12}, panelHeight/2-47)
	}
	s.raiseRoute()
	s.describeTurns(index)
}

// drawPanel draws one turn, with the two chains laneY above and below its f-node.
func (s *builder) drawPanel(turns [4]reduction.Turn, shown reduction.Turn, centre point, laneY float64) {
	const padX, hubX, size = 98, 202, 32
	role := map[reduction.Ruling]render.Role{
		reduction.Allowed: render.Best, reduction.TooSlow: render.Bottleneck, reduction.Revisits: render.Walk,
	}[shown.Ruling]
	s.put(shown.In.To, centre, size)
	// The first two turns are the two chains.
	for side, chain := range turns[:2] {
		clause, y := chain.In.From.Clause, centre.Y+float64(2*side-1)*laneY
		entry, exit := s.r.EntryOf(clause), s.r.ExitOf(clause)
		s.put(entry, point{X: centre.X - hubX, Y: y}, size)
		s.put(chain.In.From, point{X: centre.X - padX, Y: y}, size)
		s.put(chain.Out.To, point{X: centre.X + padX, Y: y}, size)
		if node := s.put(exit, point{X: centre.X + hubX, Y: y}, size); side == 0 && shown.Ruling == reduction.Revisits {
			node.Ring, node.Note = render.Bottleneck, "twice"
		}
		s.elide(entry, chain.In.From, chain.In == shown.In, role)
		s.elide(chain.Out.To, exit, chain.Out == shown.Out, role)
		for _, e := range []reduction.Edge{chain.In, chain.Out} {
			edge := s.link(e)
			edge.Label, edge.Small, edge.Keys = phrase.Number(s.r.Capacity(e)), false, edge.Keys[:1]
			if e == shown.In || e == shown.Out {
				edge.Role = role
			}
		}
	}
}

// elide stands for the rest of a chain, between a slot and its clause's t or r.
func (s *builder) elide(from, to reduction.Vertex, taken bool, role render.Role) {
	edge := render.Edge{Look: render.Look{Role: render.Elided}, From: s.nodes[from], To: s.nodes[to], Small: true}
	if taken && role != render.Bottleneck {
		edge.Role = role
	}
	s.Edges = append(s.Edges, edge)
}
