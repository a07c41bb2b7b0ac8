package linedigraph

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/render"
)

const (
	// Up to maxLayered vertices and turns, layers make the clearest picture. Past that they sprawl.
	maxLayered = 34
	// Up to maxReadable a whole line digraph can still be read. The steps have more to say, and need the room for it.
	maxReadable = 200
)

// View says how to draw a Trace.
type View struct {
	// Upright asks for pictures that suit a narrow pane: the digraph runs from top to bottom, and the network is drawn as
	// small as its labels allow.
	Upright bool
	// NearPath keeps the line digraph and the network, once they are too large to read, to the path's surroundings.
	// Without it they are whole up to render.MaxLinks. The steps are always drawn so.
	NearPath bool
	// Engine, if set, lays out the line digraph. The steps and walks do without, since their nodes must keep still.
	Engine render.Layout
}

// stepView is one step of a recording, as it is being drawn.
type stepView struct {
	*recording
	View
	Step
	round round
	// walk is the zero Walk before a path is chosen.
	walk Walk
	// treeless is set for a picture of the digraph alone.
	treeless bool
	// growing is set while the first tree is unfinished, so that no path is chosen yet.
	growing bool
}

func (t *Trace) at(step int, view View) (*stepView, error) {
	if step < 0 || step >= len(t.Steps) {
		return nil, fault.Invalidf("there is no step %d: on this network the steps go from 0 to %d", step, len(t.Steps)-1)
	}
	m := &stepView{recording: t.recorded, View: view, Step: t.Steps[step]}
	if m.round = m.rounds[max(m.Walk, 0)]; m.Walk >= 0 {
		m.walk = t.Walks[m.Walk]
	}
	return m, nil
}

// excerpted reports whether the line digraph and the network are drawn only around the path.
func (m *stepView) excerpted() bool {
	return m.size > render.MaxLinks || m.NearPath && m.size > maxReadable
}

func (m *stepView) exists(v paper.Vertex) bool { return int(v) < m.vertices }

// inTree returns where a vertex that the picture shows hangs in the tree.
func (m *stepView) inTree(v paper.Vertex) treeEntry {
	entry, kept := m.round.tree[v]
	if !kept || m.treeless || m.stage == paper.Built || m.stage == paper.Pruned && entry.redo {
		entry.parent, entry.value = paper.NoVertex, 0
	}
	return entry
}

// LineFigure draws the line digraph with the first path that the algorithm chooses, and that path's chords.
func (t *Trace) LineFigure(view View) *render.Figure {
	m, _ := t.at(min(firstCheck, len(t.Steps)-1), view)
	m.treeless = true
	var f *render.Figure
	if m.excerpted() {
		f = m.drawExcerpt(m.firstPart.clone())
	} else {
		f = m.draw(m.everything(m.vertices, m.rounds[:1]))
		if m.size > maxLayered {
			m.arrangeLarge(f)
		}
	}
	f.Title, f.Description = "Line digraph", strings.TrimSpace(m.Sentence+" "+m.walk.Overrated)
	m.addCaveat(f)
	return f
}

// arrangeLarge lays out a whole digraph that is too large for layers. Past maxReadable only the marked turns keep their
// labels, and are magnified so that they can be found.
func (m *stepView) arrangeLarge(f *render.Figure) {
	const visibleSpan = 1500
	crowded := m.size > maxReadable
	raiseMarked(f)
	for i := range f.Edges {
		e := &f.Edges[i]
		if e.Small = e.Role == render.Plain; crowded && e.Small {
			e.Label = ""
		}
	}
	if m.Engine == "" {
		f.Spread()
	}
	if !crowded {
		return
	}
	size := f.Extent().Size
	for i := range f.Edges {
		if e := &f.Edges[i]; e.Role != render.Plain {
			e.Zoom = max(size.X, size.Y) / visibleSpan
		}
	}
	f.Legend = slices.DeleteFunc(f.Legend, func(e render.LegendEntry) bool { return e.Role == render.Plain })
	f.Caption = "The other turns have their capacities as tooltips."
}

// StepFigure draws one step of the search. All steps of one search have the same size, and a vertex that two
// successive steps show is at the same place in both.
func (t *Trace) StepFigure(step int, view View) (*render.Figure, error) {
	m, err := t.at(step, view)
	if err != nil {
		return nil, err
	}
	f, _ := m.stepFigure()
	return f, nil
}

// stepFigure also returns the part that it draws, whose vertices are the figure's first nodes.
func (m *stepView) stepFigure() (*render.Figure, *part) {
	m.Engine = ""
	shown, draw := m.round.part.clone(), m.drawExcerpt
	if m.small() {
		shown, draw = m.everything(m.graph.Len(), m.rounds), m.draw
	}
	f := draw(shown)
	f.Title, f.Description = m.Title, m.Sentence+m.treeText(shown)
	if f.FooterLines = 3; m.Upright {
		f.FooterLines = 5
	}
	m.addCaveat(f)
	return f, shown
}

func (m *stepView) addCaveat(f *render.Figure) {
	caveat := m.net.Caveats()
	if !m.net.Plain() {
		caveat = "Where a relay can send while it receives, a turn carries as much as its slower link. " + caveat
	}
	if caveat != "" {
		f.Caption = strings.TrimSpace(f.Caption + " " + caveat)
		f.FooterLines += f.FooterLines / 2
	}
}

// raiseMarked draws the marked turns on top of the plain ones.
func raiseMarked(f *render.Figure) {
	var plain, marked []render.Edge
	for _, e := range f.Edges {
		if e.Role == render.Plain {
			plain = append(plain, e)
		} else {
			marked = append(marked, e)
		}
	}
	f.Edges = slices.Concat(plain, marked)
}
