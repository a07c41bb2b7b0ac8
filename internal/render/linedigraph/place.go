package linedigraph

import (
	"fmt"

	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
)

// drawExcerpt draws the kept step's round on the board, where the rounds before it have left their vertices.
func (r *recording) drawExcerpt() (*render.Figure, *scene) {
	const firstTries, laterTries = 400, 20
	s, shape := r.excerpt(0), wideGrid
	if r.Upright {
		shape = uprightGrid
	} else if r.oneScene() && len(s.vertices) <= maxOnPath {
		shape = smallGrid
	}
	b := newBoard(r.graph, shape)
	b.seat(s, firstTries)
	for index := 1; index <= r.round(); index++ {
		s = r.excerpt(index)
		b.seat(s, laterTries)
	}
	shown := 0
	for _, v := range s.vertices {
		if r.now.exists(v) {
			s.join(paper.Turn{From: r.now.parents[v], To: v})
			shown++
		}
	}
	f := r.paint(s)
	raiseMarked(f)
	if f.Layout = r.Engine; r.Engine == "" {
		r.place(f, s, b)
	}
	f.Caption = "Too large to read whole. " + r.coverage(shown)
	return f, s
}

// coverage says how much of the digraph an excerpt of so many vertices is.
func (r *recording) coverage(shown int) string {
	if shown == len(r.now.values) {
		return fmt.Sprintf("These are all %d vertices, but only some of their turns.", shown)
	}
	part := "the path and its surroundings"
	if r.rounds[0].path == nil {
		part = "the two ends, and what the source reaches first"
	}
	return fmt.Sprintf("This is %s: %d of %d vertices, and some of their turns.", part, shown, len(r.now.values))
}

// oneScene reports whether all pictures of the series show the same vertices, so that no room need be kept for others.
func (r *recording) oneScene() bool { return r.treeless || r.Iterations == 0 }

// place puts a figure's nodes where the board has them, inside a frame, and bends its edges round them.
func (r *recording) place(f *render.Figure, s *scene, b *board) {
	const gutter, rowHeight = 62, 96
	widest := r.widestVertex(s)
	cell := network.Point{X: widest + gutter, Y: rowHeight}
	for i, v := range s.vertices {
		at := b.centre(b.cellOf[v])
		f.Nodes[i].At = network.Point{X: at.X * cell.X, Y: at.Y * cell.Y}
	}
	low, high := network.Point{}, network.Point{X: (float64(b.columns) - 0.5) * cell.X, Y: float64(b.rows-1) * cell.Y}
	if r.oneScene() {
		low, high = boundsOf(f)
	}
	frame := layout.BoxAround(low, high)
	frame.Size = layout.Plus(frame.Size, network.Point{X: widest + 24, Y: cell.Y})
	low, high = frame.Corners()
	for _, corner := range []network.Point{low, high} {
		f.AddNode(render.Node{Look: render.Look{Hidden: true}, Size: 1, At: corner})
	}
	f.Layout = render.Fixed
	f.RouteEdges(f.Edges, frame)
}

// widestVertex returns a width that no vertex of the series exceeds by more than a few primes.
func (r *recording) widestVertex(s *scene) (widest float64) {
	widen := func(label string) { widest = max(widest, render.Node{Label: label, Size: valuedHeight}.Width()) }
	if r.oneScene() {
		for _, v := range s.vertices {
			widen("(" + r.vertex(v) + ")")
		}
		return widest
	}
	for id := range network.NodeID(len(r.net.Nodes())) {
		widen("(" + r.node(id) + "→" + r.node(id) + ")")
	}
	return widest
}

func boundsOf(f *render.Figure) (low, high network.Point) {
	centres := make([]network.Point, len(f.Nodes))
	for i, n := range f.Nodes {
		centres[i] = n.At
	}
	return layout.Bounds(centres)
}
