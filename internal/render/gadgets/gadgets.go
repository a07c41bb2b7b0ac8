// Package gadgets draws the stages of the reduction. Unless an engine is asked for it places everything itself, because
// Graphviz's own layouts reorder the clauses.
//
// G_B flows from left to right, like a line of text. In the later stages a clause is too wide for that, so clauses are
// stacked, each literal's chain runs along a lane, and the two sides of a forbidden pair stand one above the other.
// A formula too large for that gets an overview, and can be seen one clause, variable or pair at a time.
//
// Elements carry the keys k-pair-P, k-literal-C-L, k-clause-C and k-variable-V, counted from 0. An element's first key
// is what it stands for, and the others are what it is part of. The links at an f-node also carry k-turn-P-T for each
// of the four turns that uses them. Last comes k-vertex-N or k-edge-N, with the Number or LinkNumber by which a tried
// route knows the element. A literal's name has the number of its vertex in G_B.
package gadgets

import (
	"fmt"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/render"
)

// Past these sizes a formula opens in the overview.
const (
	maxWholeClauses = 16
	maxWholePairs   = 120
)

// View says what to draw of a reduction.
type View struct {
	Stage reduction.Stage
	Focus Focus
	// Route, if set, is drawn on the graph, and Blocked clauses are marked.
	Route   *reduction.Path
	Blocked []int
	// Narrow puts fewer clauses or panels in a row, as suits a phone.
	Narrow bool
	// Engine, if set, places the nodes. The four turns at a pair are a diagram, and keep their own places.
	Engine render.Layout
}

// Draw returns the figure for a view. Its errors are *fault.Error.
func Draw(r *reduction.Reduction, view View) (*render.Figure, error) {
	s, err := newBuilder(r, view)
	if err != nil {
		return nil, err
	}
	part := view.Focus.part(r)
	switch {
	case view.Focus.Kind == OnPair:
		s.drawTurns(view.Focus.Index)
	case view.Engine != "":
		// A stage that is past every limit is refused before it is built.
		if size := r.Size(view.Stage); view.Focus.Kind == OnAll && size.Links > render.MaxLinks {
			return nil, view.Engine.CheckSize(size.Nodes, size.Links)
		}
		s.drawUnplaced(part)
		return s.Figure, nil
	case view.Focus.Kind == OnAll && !DrawnWhole(r):
		s.drawOverview("")
	case part.edges(r, view.Stage) > render.MaxLinks:
		s.drawOverview(fmt.Sprintf("What was asked for is past the limit of %d links in a picture. ", render.MaxLinks))
	default:
		s.drawPart(part)
	}
	if len(s.Edges) > render.MaxLinks {
		return nil, fault.TooLargef("one clause of this formula is past the limit of %d links in a picture", render.MaxLinks)
	}
	return s.Figure, nil
}

// DrawnWhole reports whether a formula is small enough to be read in one picture.
func DrawnWhole(r *reduction.Reduction) bool {
	return len(r.Formula.Clauses) <= maxWholeClauses && len(r.Pairs) <= maxWholePairs
}

func (s *builder) drawPart(p part) {
	switch {
	case s.Stage == reduction.Gadgets:
		s.drawFlow(p)
	case s.Focus.Kind == OnClause:
		s.drawClause(p)
	default:
		s.drawStack(p, s.dimensionsFor(p))
	}
	s.describePart(p)
}
