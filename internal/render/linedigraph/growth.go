package linedigraph

import (
	"fmt"
	"slices"

	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render"
)

// settling is one move of Dijkstra's algorithm: a vertex's value becomes final, and its turns raise the values of others.
type settling struct {
	vertex paper.Vertex
	value  float64
	// raised also holds what the vertices did that were settled since the last one, if the pictures leave those out.
	raised []raise
}

type raise struct {
	paper.Turn
	value float64
}

func (r *recording) noteSettled(tree *paper.Tree, v paper.Vertex) {
	s := settling{vertex: v, value: tree.Value(v)}
	for _, to := range r.graph.Out(v) {
		if tree.Parent(to) == v {
			s.raised = append(s.raised, raise{paper.Turn{From: v, To: to}, tree.Value(to)})
		}
	}
	r.growth = append(r.growth, s)
}

// keepGrowth cuts the growth down to the vertices that the first tree's picture shows, and words each of its moves.
func (r *recording) keepGrowth() []Step {
	shows := func(v paper.Vertex) bool { return r.small() || r.rounds[0].part.has[v] }
	all, steps := r.growth, []Step{}
	r.growth = nil
	var raised []raise
	for i, s := range all {
		for _, one := range s.raised {
			if shows(one.To) {
				raised = append(raised, one)
			}
		}
		if shows(s.vertex) {
			progress := fmt.Sprintf("vertex %s of %s", phrase.Grouped(i+1), phrase.Grouped(len(all)))
			steps = append(steps, Step{Title: "Grow the tree", Sentence: r.settledSentence(s), Line: LineGrow, Progress: progress, Walk: -1})
			r.growth, raised = append(r.growth, settling{s.vertex, s.value, raised}), nil
		}
	}
	return steps
}

func (w *namer) settledSentence(s settling) string {
	const mostListed = 2
	sentence := fmt.Sprintf("No waiting vertex has a higher value than %s, so its %s is final.", w.vertex(s.vertex), w.text(s.value))
	if s.vertex == w.graph.Entry {
		sentence = "The tree starts at " + w.vertex(s.vertex) + ", which nothing limits."
	}
	if len(s.raised) == 0 {
		return sentence + " It raises no other vertex."
	}
	sentence += " By way of it, "
	for i, one := range s.raised[:min(len(s.raised), mostListed)] {
		if i > 0 {
			sentence += " and "
		}
		sentence += w.vertex(one.To) + " rises to " + w.text(one.value)
	}
	if more := len(s.raised) - mostListed; more > 0 {
		sentence += fmt.Sprintf(", with %s more", phrase.Grouped(more))
	}
	return sentence + "."
}

// GrowthFigure draws the first tree as it is after so many steps of Growth, with every vertex where StepFigure has it.
func (t *Trace) GrowthFigure(grown int, view View) (*render.Figure, error) {
	if grown < 1 || grown > len(t.Growth) {
		return nil, fault.Invalidf("the first tree grows in %s, not %d", phrase.Count(len(t.Growth), "move"), grown)
	}
	m, err := t.at(firstTree, view)
	if err != nil {
		return nil, err
	}
	growth := m.growth[:grown]
	m.Walk, m.Sentence, m.growing = -1, t.Growth[grown-1].Sentence, true
	m.round.tree = map[paper.Vertex]treeEntry{m.graph.Entry: {parent: paper.NoVertex, value: growth[0].value}}
	for _, s := range growth {
		for _, one := range s.raised {
			m.round.tree[one.To] = treeEntry{parent: one.From, value: one.value}
		}
	}
	f, shown := m.stepFigure()
	for i, v := range shown.vertices {
		_, reached := m.round.tree[v]
		switch settled := slices.IndexFunc(growth, func(s settling) bool { return s.vertex == v }); {
		case settled == grown-1:
			f.Nodes[i].Ring = render.Tree
		case settled < 0 && reached:
			f.Nodes[i].Ring = render.Redo
		case settled < 0:
			f.Nodes[i].Dim = true
		}
	}
	f.Legend = append([]render.LegendEntry{
		{Role: render.Tree, Text: "just made final", Sample: render.RingSample},
		{Role: render.Redo, Text: "waiting", Sample: render.RingSample},
	}, f.Legend...)
	return f, nil
}
