package linedigraph

import (
	"cmp"
	"slices"

	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/routes"
)

// nearLinks is as much of a large network, beyond the walk's links both ways, as can be read beside another picture.
const nearLinks = 14

// WalkFigure draws the network with the walk that a step's path stands for, its first cycle, and the nodes that it repeats.
func (t *Trace) WalkFigure(step int, view View) (*render.Figure, error) {
	m, err := t.at(step, view)
	if err != nil {
		return nil, err
	}
	path := m.round.path
	walk, maxLinks := m.graph.Walk(path), render.MaxLinks
	if m.excerpted() {
		maxLinks = min(maxLinks, nearLinks+2*len(walk))
	}
	f := routes.Routing{Network: m.net, Ends: m.ends, Best: walk}.Figure(maxLinks)
	if f.Layout == render.Layered {
		// The edges come sorted by role, and layers would move the nodes whenever the walk changes their order.
		slices.SortFunc(f.Edges, func(a, b render.Edge) int { return cmp.Or(a.From-b.From, a.To-b.To) })
	}
	if f.FooterLines = 2; view.Upright && len(f.Nodes) <= maxReadable {
		f.Compact(280, 170)
	}
	switch {
	case path == nil:
	case m.Walk < 0:
		recolour(f, render.Plain, nil)
		f.Legend, f.Description = nil, "No path has been chosen yet."
	case m.walk.Overrated != "":
		m.markCycle(f, path)
	}
	return f, nil
}

func (m *stepView) markCycle(f *render.Figure, path []paper.Vertex) {
	g, walk := m.graph, m.walk
	chords := g.Chords(path)
	roles := map[string]render.Role{}
	for _, chord := range chords {
		roles[render.Key("node", g.Head(chord.From))] = render.Forbidden
	}
	cycle := g.Walk(path[slices.Index(path, chords[0].To) : slices.Index(path, chords[0].From)+1])
	for _, link := range cycle {
		roles[render.Key("link", link)] = render.Subpath
	}
	recolour(f, render.Walk, roles)
	f.Legend = []render.LegendEntry{
		{Role: render.Walk, Text: "walk: " + m.text(walk.Capacity)},
		{Role: render.Subpath, Text: "first cycle"},
		{Role: render.Forbidden, Sample: render.RingSample, Text: "passed twice"},
	}
	f.Description = "The walk " + walk.Nodes + " has the cycle " + m.nodes(cycle) + "."
}

// recolour turns a network figure's best route into something else. The roles, by key, are for edges and for nodes' rings.
func recolour(f *render.Figure, route render.Role, roles map[string]render.Role) {
	for i := range f.Nodes {
		n := &f.Nodes[i]
		if n.Ring = roles[n.Keys[0]]; n.Role == render.Best {
			n.Role = route
		}
	}
	for i := range f.Edges {
		e := &f.Edges[i]
		if e.Role == render.Best {
			e.Role = route
		}
		for _, key := range e.Keys {
			e.Role = cmp.Or(roles[key], e.Role)
		}
	}
}
