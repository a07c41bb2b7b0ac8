package gadgets

import (
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/render"
)

// flow holds the measures of clause gadgets that run from left to right and wrap into rows.
type flow struct {
	width, gap, rowGap float64
	// head is the room above the first literal's lane.
	head, lane                  float64
	endSize, hubSize, innerSize float64
	// brief gadgets are titled by their number alone, and label a vertex with its literal.
	brief bool
}

var (
	fullFlow     = flow{width: 196, gap: 28, rowGap: 40, head: 40, lane: 60, endSize: 36, hubSize: 34, innerSize: 36}
	narrowFlow   = flow{width: 158, gap: 18, rowGap: 28, head: 38, lane: 52, endSize: 30, hubSize: 30, innerSize: 30}
	overviewFlow = flow{width: 104, gap: 10, rowGap: 18, head: 24, lane: 32, endSize: 30, hubSize: 8, innerSize: 30, brief: true}
)

// drawFlow draws G_B, or a part of it.
func (s *builder) drawFlow(p part) {
	if s.Narrow {
		s.layFlow(p.clauses, narrowFlow)
	} else {
		s.layFlow(p.clauses, fullFlow)
	}
	for _, clause := range p.clauses {
		for _, literal := range literalsOf(s.r, clause) {
			// A literal that the focus is not about fades, unless the route takes it.
			node := &s.Nodes[s.nodes[s.r.Middle(reduction.Gadgets, literal, reduction.NoPair)]]
			node.Dim = node.Role == render.Plain && !slices.Contains(p.literals[clause], literal)
		}
	}
	s.forbidAcross(p.pairs)
}

func (s *builder) forbidAcross(pairs []int) {
	// Finding bends takes time, and past this many the lines are a thicket anyway.
	const maxBent = 200
	for _, pair := range pairs {
		s.forbid(pair)
	}
	if len(pairs) <= maxBent {
		s.RouteEdges(s.Edges[len(s.Edges)-len(pairs):], layout.Drawing{})
	}
}

// drawOverview draws each literal as one node, whatever the stage, and of the pairs only those that the route jumps at.
// Where even that is too much, it draws the clauses around the first blocked one.
func (s *builder) drawOverview(reason string) {
	asked, clauses := s.Stage, s.overviewClauses()
	s.Stage = reduction.Gadgets
	s.layFlow(clauses, overviewFlow)
	if s.Route != nil {
		s.forbidAcross(slices.DeleteFunc(slices.Clone(s.Route.Jumps), func(index int) bool {
			pair := s.r.Pairs[index]
			return !s.has(s.r.EntryOf(pair.First.Clause)) || !s.has(s.r.EntryOf(pair.Second.Clause)) || len(s.Route.Jumps) > overviewJumps
		}))
	}
	s.Stage = asked
	s.describeOverview(reason, clauses)
}

// An overview keeps this much of a picture's limit for the route's jumps.
const overviewJumps = 100

func (s *builder) overviewClauses() []int {
	const leadIn = 20
	first := 0
	if len(s.Blocked) > 0 && s.r.Size(reduction.Gadgets).Links > render.MaxLinks-overviewJumps {
		first = max(0, s.Blocked[0]-leadIn)
	}
	var clauses []int
	for i, edges := first, 1+overviewJumps; i < len(s.r.Formula.Clauses); i++ {
		if edges += 1 + 2*len(s.r.Formula.Clauses[i]); edges > render.MaxLinks && i > first {
			break
		}
		clauses = append(clauses, i)
	}
	return clauses
}

func (s *builder) layFlow(clauses []int, f flow) {
	const sweepOut = 14
	perRow, top, count := f.perRow(s.r, clauses, s.Narrow), 0.0, len(s.r.Formula.Clauses)
	left, right := -sweepOut-f.hubSize/4, float64(perRow)*(f.width+f.gap)-f.gap+sweepOut
	endGap := f.gap/2 + f.endSize/2 + 12
	if count == 0 {
		s.put(s.r.ExitOf(-1), point{}, f.endSize)
		s.put(s.r.EntryOf(0), point{X: f.width}, f.endSize)
	}
	for row := range slices.Chunk(clauses, perRow) {
		height := f.height(s.r, row)
		for column, clause := range row {
			low := point{X: float64(column) * (f.width + f.gap), Y: top}
			middle := s.layGadget(clause, low, height, f)
			if clause == 0 {
				s.put(s.r.ExitOf(-1), point{X: low.X - endGap, Y: middle}, f.endSize)
			}
			if clause == count-1 {
				s.put(s.r.EntryOf(count), point{X: low.X + f.width + endGap, Y: middle}, f.endSize)
			}
			s.approach(clause, left, right, top-f.rowGap/2)
		}
		top += height + f.rowGap
	}
	s.approach(count, 0, 0, 0)
}

// layGadget draws one clause in its box, and returns the height at which its t and r stand.
func (s *builder) layGadget(clause int, low point, height float64, f flow) float64 {
	box := s.box(clause, low, point{X: low.X + f.width, Y: low.Y + height})
	if box.Title = s.boxTitle(clause, f.width); f.brief {
		box.Title = reduction.ClauseLabel(clause)
	}
	middle, inset := low.Y+f.head+(height-f.head-4)/2, f.hubSize*0.75+2
	s.put(s.r.EntryOf(clause), point{X: low.X + inset, Y: middle}, f.hubSize)
	s.put(s.r.ExitOf(clause), point{X: low.X + f.width - inset, Y: middle}, f.hubSize)
	literals := literalsOf(s.r, clause)
	for j, literal := range literals {
		at := point{X: low.X + f.width/2, Y: middle + (float64(j)-float64(len(literals)-1)/2)*f.lane}
		node := s.put(s.r.Middle(reduction.Gadgets, literal, reduction.NoPair), at, f.innerSize)
		if f.brief {
			node.Label = s.literalText(literal, 7)
		} else {
			node.Note = s.literalText(literal, 20)
		}
		for _, e := range s.r.ChainEdges(reduction.Gadgets, literal) {
			if edge := s.link(e); f.brief {
				edge.Arrows = render.NoArrows
			}
		}
	}
	return middle
}

func (f flow) height(r *reduction.Reduction, clauses []int) float64 {
	lanes := 1
	for _, clause := range clauses {
		lanes = max(lanes, len(r.Formula.Clauses[clause]))
	}
	return f.head + float64(lanes)*f.lane + 4
}

// perRow gives the figure about the shape of a slide or, if narrow, of a square.
func (f flow) perRow(r *reduction.Reduction, clauses []int, narrow bool) int {
	aspect, shortestRow := 1.4, 4.0
	if narrow {
		aspect, shortestRow = 0.9, 2
	}
	area := 0.0
	for i := range clauses {
		area += (f.width + f.gap) * (f.height(r, clauses[i:i+1]) + f.rowGap)
	}
	longest := max(shortestRow, math.Round(math.Sqrt(area*aspect)/(f.width+f.gap)))
	rows := max(1, math.Ceil(float64(len(clauses))/longest))
	return max(1, int(math.Ceil(float64(len(clauses))/rows)))
}
