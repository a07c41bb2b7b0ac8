package linedigraph

import (
	"context"
	"slices"

	"github.com/hdroute/hdroute/internal/render"
)

const (
	// Up to maxLayered vertices and turns, Graphviz's dot makes the clearest picture. Past that its pictures sprawl.
	maxLayered = 34
	// Up to maxReadable a whole line digraph can still be read. The steps have more to say, and need the room for it.
	maxReadable = 200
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
	if s.excerpted() {
		f, _ = r.drawExcerpt()
	} else if f, _ = r.drawWhole(); s.Engine != "" {
		if f.Layout = s.Engine; s.size() > maxLayered {
			raiseMarked(f)
		}
	} else if s.size() > maxLayered {
		spread(f, s.size() > maxReadable)
	}
	f.Title, f.Description = "Line digraph", r.now.Sentence
	if r.now.Walk >= 0 && r.Walks[0].Overrated != "" {
		f.Description += " " + r.Walks[0].Overrated
	}
	return f, nil
}

// spread lays out a whole digraph that is too large for dot. In a crowd only the marked turns keep their labels, and
// are magnified so that they can be found.
func spread(f *render.Figure, crowded bool) {
	const visibleSpan = 1500
	raiseMarked(f)
	if !crowded {
		f.Spread()
		return
	}
	for i, e := range f.Edges {
		if e.Role == render.Plain {
			f.Edges[i].Label = ""
		}
	}
	f.Spread()
	low, high := boundsOf(f)
	for i, e := range f.Edges {
		if e.Role != render.Plain {
			f.Edges[i].Zoom = max(high.X-low.X, high.Y-low.Y) / visibleSpan
		}
	}
	f.Legend = slices.DeleteFunc(f.Legend, func(e render.LegendEntry) bool { return e.Role == render.Plain })
	f.Caption = "The other turns have their capacities as tooltips."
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
	f.Edges = slices.Concat(plain, marked)
}
