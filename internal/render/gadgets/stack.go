package gadgets

import (
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/network"
)

const (
	// boxPadding lies above a box's first lane and below its last.
	boxPadding = 6
	// The link from one clause to the next sweeps back this far below the box, and turns this far outside it.
	sweepDrop, sweepOut = 10, 12
	endGap              = 44
	// In a narrow figure S is nearer to its box, and D stands below its own.
	narrowEndGap = 24
	// titleRoom is added above a box that has too few lanes to leave a corner free for its title.
	titleRoom = 16
)

// addClause adds a box's lanes from a height on, and returns the height of its bottom.
func (b *rows) addClause(clause int, literals []reduction.Place, top float64) float64 {
	y := top + boxPadding
	if len(literals) < 3 {
		y += titleRoom
	}
	for _, literal := range literals {
		b.addLane(y+b.lane/2, literal)
		y += b.lane
	}
	if len(literals) == 0 {
		y += b.lane
	}
	b.tops[clause], b.bottoms[clause] = top, y+boxPadding
	return b.bottoms[clause]
}

// stackRows has the lanes and gutters of a part, but no columns yet.
func stackRows(p part, g dimensions) (b *rows, height float64) {
	b, top := newRows(g), 0.0
	for _, clause := range p.clauses {
		height = b.addClause(clause, p.literals[clause], top)
		b.addGutter(height + (b.gutter+sweepDrop)/2)
		top = height + b.gutter
	}
	return b, height
}

func (s *builder) planStack(p part, g dimensions) *rows {
	b, _ := stackRows(p, g)
	b.placePairs(s.r, p.pairs, func(reduction.Place) float64 { return g.slotHalf })
	return b
}

// drawStack draws G°, G★ or G•, whole or only the lanes of one variable.
func (s *builder) drawStack(p part, g dimensions) {
	if len(p.clauses) == 0 {
		s.drawFlow(p)
		return
	}
	b := s.planStack(p, g)
	for _, pair := range p.pairs {
		s.putPair(b, pair)
	}
	for _, clause := range p.clauses {
		s.putUnpaired(b, p.literals[clause])
	}
	for _, clause := range p.clauses {
		s.frameClause(b, clause, p.literals[clause])
	}
}

// frameClause adds what surrounds a clause's slots: its box, its t and r, their links, and S or D if it is next to one.
func (s *builder) frameClause(b *rows, clause int, literals []reduction.Place) {
	width := max(b.right, laneStart+b.slotHalf) + fanReach + hubInset
	top, bottom := b.tops[clause], b.bottoms[clause]
	middle := bottom - boxPadding - float64(max(1, len(literals)))*b.lane/2
	s.box(clause, point{Y: top}, point{X: width, Y: bottom})
	s.write(reduction.ClauseLabel(clause), point{X: 8, Y: top + 14}, clauseKeys(clause))
	s.put(s.r.EntryOf(clause), point{X: hubInset, Y: middle}, b.size)
	s.put(s.r.ExitOf(clause), point{X: width - hubInset, Y: middle}, b.size)
	for _, literal := range literals {
		s.writeLiteral(literal, 8, point{X: hubInset + fanReach - 8, Y: b.laneHeight(literal) - min(12, b.lane/2)})
		s.linkChain(b, literal)
	}
	source, destination := point{X: -endGap, Y: middle}, point{X: width + endGap, Y: middle}
	if s.Narrow {
		source.X, destination = -narrowEndGap, point{X: width - hubInset, Y: bottom + narrowEndGap}
	}
	if clause == 0 {
		s.put(s.r.ExitOf(-1), source, b.size+4)
	}
	s.approach(clause, -sweepOut, width+sweepOut, top-b.gutter+sweepDrop)
	if next := clause + 1; next == len(s.r.Formula.Clauses) {
		s.put(s.r.EntryOf(next), destination, b.size+4)
		s.approach(next, 0, 0, 0)
	}
}

// Places returns where a stage's nodes stand in a drawing that shows every name, or nil if it is not DrawnWhole.
func Places(r *reduction.Reduction, stage reduction.Stage) func(reduction.Vertex) network.Point {
	if !DrawnWhole(r) {
		return nil
	}
	s, _ := newBuilder(r, View{Stage: stage})
	// There each node bears its whole name, and each link its capacity.
	const size, linkLength = 32, 24
	pitch := widestName(r, size) + linkLength
	g := dimensions{lane: 64, gutter: 110, size: size, padOffset: pitch, slotHalf: 1.5 * pitch, wireHalf: pitch, sharedHalf: pitch}
	if stage == reduction.Merged {
		g.padOffset, g.slotHalf, g.wireHalf = 0.7*g.padOffset, 1.4*g.padOffset, 0.7*g.wireHalf
	}
	if whole := (Focus{}).part(r); stage == reduction.Gadgets {
		s.layFlow(whole.clauses, fullFlow)
	} else {
		s.drawStack(whole, g)
	}
	return s.at
}
