package linedigraph

import (
	"fmt"
	"slices"

	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/paint"
)

// The wide and the upright grid have cells to spare for the largest part.
var (
	smallGrid   = layout.Grid{Columns: 5, Rows: 5, Ends: [2]int{10, 14}}
	wideGrid    = layout.Grid{Columns: 7, Rows: 7, Ends: [2]int{21, 27}}
	uprightGrid = layout.Grid{Columns: 4, Rows: 10, Ends: [2]int{1, 38}}
)

func gridFor(first *part, upright, alone bool) layout.Grid {
	switch {
	case upright:
		return uprightGrid
	case alone && len(first.vertices) <= maxOnPath:
		return smallGrid
	}
	return wideGrid
}

// placeRounds gives the vertices of each round's part their cells.
func (r *recording) placeRounds(upright bool) [][]network.Point {
	var series []layout.Subgraph
	for _, round := range r.rounds {
		series = append(series, round.part.subgraph())
	}
	return gridFor(r.rounds[0].part, upright, len(series) == 1).Place(series...)
}

func (s *part) subgraph() (g layout.Subgraph) {
	for _, v := range s.vertices {
		g.Nodes = append(g.Nodes, int(v))
	}
	turns := slices.Clone(s.turns)
	for _, gap := range s.gaps {
		turns = append(turns, gap.Turn)
	}
	for _, t := range turns {
		g.Links = append(g.Links, [2]int{slices.Index(s.vertices, t.From), slices.Index(s.vertices, t.To)})
	}
	return g
}

// drawExcerpt draws a part of a large digraph, to which it adds the turns of the tree.
func (m *stepView) drawExcerpt(s *part) *render.Figure {
	shown := 0
	for _, v := range s.vertices {
		if m.exists(v) {
			s.join(paper.Turn{From: m.inTree(v).parent, To: v})
			shown++
		}
	}
	f := m.draw(s)
	raiseMarked(f)
	if m.Engine == "" {
		m.place(f, s)
	}
	f.Caption = "Too large to read whole. " + m.coverage(shown)
	return f
}

// coverage says how much of the digraph an excerpt of so many vertices is.
func (m *stepView) coverage(shown int) string {
	if shown == m.vertices {
		return fmt.Sprintf("These are all %d vertices, but only some of their turns.", shown)
	}
	what := "the path and its surroundings"
	if m.round.path == nil {
		what = "the two ends, and what the source reaches first"
	}
	return fmt.Sprintf("This is %s: %d of %d vertices, and some of their turns.", what, shown, m.vertices)
}

// place puts a figure's nodes into their cells, inside a frame that is the same for a whole series.
func (m *stepView) place(f *render.Figure, s *part) {
	const gutter, rowHeight, digits = 62, 96, 36
	// Where all pictures show the same vertices, no room need be kept for others.
	alone := m.treeless || len(m.rounds) == 1
	grid, widest := gridFor(s, m.Upright, alone), m.widestName
	if alone {
		widest = 0
		for _, v := range s.vertices {
			widest = max(widest, replicaWidth(m.vertex(v)))
		}
	}
	unit := paint.TextWidth(m.net.Measure().Unit, valueFontSize)
	widest = max(widest, valuePadding+digits+unit)
	cell := network.Point{X: widest + gutter + unit, Y: rowHeight}

	var cells []network.Point
	if m.treeless {
		cells = grid.Place(s.subgraph())[0]
	} else {
		cells = m.cells[m.Upright]()[max(m.Walk, 0)]
	}
	for i, at := range cells {
		f.Nodes[i].At = network.Point{X: at.X * cell.X, Y: at.Y * cell.Y}
	}
	frame := layout.BoxAround(network.Point{}, network.Point{X: (float64(grid.Columns) - 0.5) * cell.X, Y: float64(grid.Rows-1) * cell.Y})
	if alone {
		frame = f.Extent()
	}
	frame.Size = layout.Plus(frame.Size, network.Point{X: widest + 24, Y: cell.Y})
	low, high := frame.Corners()
	for _, corner := range []network.Point{low, high} {
		f.AddNode(render.Node{Look: render.Look{Hidden: true}, Size: 1, At: corner})
	}
	f.Layout = render.Fixed
	f.RouteEdges(f.Edges, layout.Drawing{Frame: frame})
}

func replicaWidth(name string) float64 {
	return render.Node{Label: "(" + name + ")", Size: valuedHeight}.Width()
}
