package story

import (
	"context"
	"fmt"

	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
)

const (
	// Up to maxLayered vertices and turns, Graphviz's dot makes the clearest picture. Past that its pictures sprawl.
	maxLayered = 34
	// Up to maxSpread the line digraph is still drawn whole. The steps have more to say, and need the room for it.
	maxSpread = 200
	// labelAt is off the middle, so that the labels of opposite and crossing turns do not coincide.
	labelAt = 0.42
)

// LineFigure draws the line digraph with the first path that the algorithm chooses, and that path's chords.
func (s Subject) LineFigure(ctx context.Context) (*render.Figure, error) {
	r, err := s.record(ctx, 0, 1)
	if err != nil {
		return nil, err
	}
	// Step 0 has the digraph as it was built, and a tree of the root alone. The path comes from the first check.
	r.now.Step = r.Steps[min(firstCheck, len(r.Steps)-1)]
	r.now.values, r.treeless = make([]float64, len(r.now.values)), true
	r.rounds = []round{{path: r.rounds[0].path, vertices: len(r.now.values)}}

	var f *render.Figure
	if size := max(s.turns(), int64(len(r.now.values))); size > maxSpread {
		f, _ = r.drawExcerpt()
	} else if f, _ = r.drawWhole(); size > maxLayered {
		raiseMarked(f)
		f.Spread()
	}
	f.Title, f.Description = "Line digraph", r.now.Sentence
	if r.now.Walk >= 0 && r.Walks[0].Lure != "" {
		f.Description += " " + r.Walks[0].Lure
	}
	return f, nil
}

// StepFigure draws one step of the search. All steps of one search have the same size, and a vertex that two
// successive steps show is at the same place in both.
func (s Subject) StepFigure(ctx context.Context, step int) (*render.Figure, error) {
	iterations := iterationsFor(step)
	if s.turns() <= maxLayered {
		iterations = maxIterations // A whole picture keeps room for every replica to come.
	}
	r, err := s.record(ctx, step, iterations)
	if err != nil {
		return nil, err
	}
	draw := r.drawExcerpt
	if max(r.graph.Turns()+len(r.removed), r.graph.Len()) <= maxLayered {
		draw = r.drawWhole
	}
	f, shown := draw()
	f.Title, f.Description = r.now.Title, r.now.Sentence+r.treeText(shown)
	if f.FooterLines = 3; s.Upright {
		f.FooterLines = 5
	}
	return f, nil
}

func (r *recording) drawWhole() (*render.Figure, *scene) {
	s := r.everything(r.rounds[len(r.rounds)-1].vertices)
	f := r.paint(s)
	f.Upright, f.Tight = r.Upright, true
	return f, s
}

// drawExcerpt draws the kept step's round on the board, where the rounds before it have left their vertices.
func (r *recording) drawExcerpt() (*render.Figure, *scene) {
	const firstTries, laterTries = 400, 20
	shape := wideGrid
	if r.Upright {
		shape = uprightGrid
	}
	b, s := newBoard(r.graph, shape), r.excerpt(0)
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
	r.place(f, s, b)
	f.Caption = fmt.Sprintf("Too large to draw whole. This is the path and its surroundings: %d of %d vertices, and some of their turns.", shown, len(r.now.values))
	return f, s
}

// raiseMarked shrinks the labels of plain turns, and draws the others on top of them.
func raiseMarked(f *render.Figure) {
	var plain, marked []render.Edge
	for _, e := range f.Edges {
		if e.Small = e.Role == render.Plain; e.Small {
			plain = append(plain, e)
		} else {
			marked = append(marked, e)
		}
	}
	f.Edges = append(plain, marked...)
}

// place puts a figure's nodes where the board has them, inside a frame, and bends its edges round them.
func (r *recording) place(f *render.Figure, s *scene, b *board) {
	const gutter, rowHeight = 62, 96
	columnWidth := r.widestVertex() + gutter
	for i, v := range s.vertices {
		at := b.centre(b.cellOf[v])
		f.Nodes[i].At = network.Point{X: (at.X + 0.5) * columnWidth, Y: (at.Y + 0.5) * rowHeight}
	}
	for _, corner := range []network.Point{{}, {X: (float64(b.columns) + 0.5) * columnWidth, Y: float64(b.rows) * rowHeight}} {
		f.AddNode(render.Node{Look: render.Look{Hidden: true}, Size: 1, At: corner})
	}
	f.Layout = render.Fixed
	bendRoundNodes(f)
}

// widestVertex returns a width that no vertex exceeds by more than a few primes.
func (r *recording) widestVertex() (widest float64) {
	for id := range network.NodeID(len(r.net.Nodes())) {
		name := r.node(id)
		widest = max(widest, render.Node{Label: "(" + name + "→" + name + ")", Size: valuedHeight}.Width())
	}
	return widest
}
