package linedigraph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/paint"
)

// A vertex is taller when it has a value under its name.
const plainHeight, valuedHeight = 28, 42

const valueFontSize, valuePadding = 13, 16

// meanings lists what the roles stand for, in the legend's order.
var meanings = []render.LegendEntry{
	{Role: render.Best, Text: "best route"},
	{Role: render.Walk, Text: "chosen path"},
	{Role: render.Forbidden, Text: "chord"},
	{Role: render.Subpath, Text: "subpath to fix"},
	{Role: render.Removed, Text: "removed turn"},
	{Role: render.Replica, Text: "replica", Sample: render.NodeSample},
	{Role: render.Redo, Text: "vertex to redo", Sample: render.RingSample},
	{Role: render.Tree, Text: "tree; a vertex shows its value"},
	{Role: render.Plain, Text: "turn and its capacity"},
}

// draw shows a part as it is at the step. What does not exist at that step is hidden, and so keeps its room.
func (m *stepView) draw(s *part) *render.Figure {
	f, index := &render.Figure{Layout: m.Engine, Upright: m.Upright, Tight: true}, map[paper.Vertex]int{}
	for _, v := range s.vertices {
		index[v] = f.AddNode(m.vertexNode(v))
	}
	marks, firstPath := m.marks(), turnsOf(m.rounds[0].path)
	for _, t := range s.turns {
		edge := render.Edge{Look: m.turnLook(t, marks), From: index[t.From], To: index[t.To], Label: m.label(m.graph.Capacity(t))}
		if slices.Contains(firstPath, t) {
			edge.Weight = 4
		}
		f.Edges = append(f.Edges, edge)
	}
	if !m.treeless {
		makeRoomForValues(f)
	}
	for _, g := range s.gaps {
		look := render.Look{Role: m.pathRole(), Tooltip: "A stretch of the path that is left out"}
		if m.Walk < 0 || m.stage == paper.Pruned {
			look.Role = render.Plain
		}
		f.Edges = append(f.Edges, render.Edge{Look: look, From: index[g.From], To: index[g.To], Label: fmt.Sprintf("%d more", g.skipped)})
	}
	f.Legend = legendOf(f)
	return f
}

// makeRoomForValues sizes the vertices for any value, which is always some turn's capacity.
func makeRoomForValues(f *render.Figure) {
	widest := 0.0
	for _, e := range f.Edges {
		widest = max(widest, paint.TextWidth(e.Label, valueFontSize))
	}
	for i := range f.Nodes {
		n := &f.Nodes[i]
		n.Size, n.MinWidth = valuedHeight, valuePadding+max(widest, paint.TextWidth(n.Value, valueFontSize))
	}
}

// legendOf returns the entries whose roles can be seen in a figure.
func legendOf(f *render.Figure) []render.LegendEntry {
	seen := map[render.Role]bool{}
	for _, e := range f.Edges {
		seen[e.Role] = seen[e.Role] || !e.Hidden
	}
	for _, n := range f.Nodes {
		for _, role := range []render.Role{n.Role, n.Ring} {
			seen[role] = seen[role] || !n.Hidden && role != render.Plain
		}
	}
	return slices.DeleteFunc(slices.Clone(meanings), func(e render.LegendEntry) bool { return !seen[e.Role] })
}

func (m *stepView) vertexNode(v paper.Vertex) render.Node {
	g := m.graph
	n := render.Node{Label: m.vertex(v), Size: plainHeight}
	switch v {
	case g.Entry:
		n.Role, n.Pin, n.Keys = render.End, render.PinLeft, []string{render.Key("node", g.Head(v))}
		n.Tooltip = "An added link of unbounded capacity into the source"
	case g.Exit:
		n.Role, n.Pin, n.Keys = render.End, render.PinRight, []string{render.Key("node", g.Tail(v))}
		n.Tooltip = "An added link of unbounded capacity out of the destination"
	default:
		n.Keys = []string{render.Key("link", g.Link(v))}
		n.Tooltip = fmt.Sprintf("Link %s → %s, capacity %s", phrase.BeforeArrow(m.net.Node(g.Tail(v)).Title()), m.net.Node(g.Head(v)).Title(), m.capacity(v))
		if m.isReplica(v) {
			n.Role, n.Tooltip = render.Replica, n.Tooltip+" (a replica)"
		}
	}
	entry := m.inTree(v)
	if n.Hidden = !m.exists(v); entry.value > 0 {
		n.Value = m.label(entry.value)
	}
	if m.stage == paper.Pruned && entry.redo {
		n.Ring, n.Value = render.Redo, "?"
	} else if m.stage == paper.Repaired && entry.redone {
		n.Ring = render.Redo
	}
	return n
}

// marks returns the roles of the turns that the step is about.
func (m *stepView) marks() map[paper.Turn]render.Role {
	marks, now, stage := map[paper.Turn]render.Role{}, m.round, m.stage
	mark := func(role render.Role, turns []paper.Turn) {
		for _, t := range turns {
			marks[t] = role
		}
	}
	if m.growing {
		return marks
	}
	switch stage {
	case paper.Grown, paper.Repaired:
		mark(m.pathRole(), turnsOf(now.path))
	case paper.Checked:
		mark(render.Forbidden, m.graph.Chords(now.path))
		mark(m.pathRole(), turnsOf(now.path))
	case paper.Picked, paper.Replicated:
		mark(m.pathRole(), turnsOf(now.path))
		mark(render.Forbidden, m.graph.Chords(now.path)[:1])
		mark(render.Subpath, turnsOf(now.toFix))
	}
	if stage == paper.Replicated || stage == paper.Pruned {
		for _, replica := range now.replicas {
			mark(render.Replica, m.leaving(replica))
			for _, from := range m.graph.In(replica) {
				marks[paper.Turn{From: from, To: replica}] = render.Replica
			}
		}
		// A later iteration may have taken one of the new turns out again.
		mark(render.Replica, slices.DeleteFunc(slices.Clone(m.removed), func(t paper.Turn) bool {
			return !slices.Contains(now.replicas, t.From) && !slices.Contains(now.replicas, t.To)
		}))
	}
	if stage >= paper.Replicated {
		marks[m.removed[m.Iteration-1]] = render.Removed
	}
	return marks
}

func (m *stepView) pathRole() render.Role {
	if m.Walk >= 0 && m.walk.Overrated == "" {
		return render.Best
	}
	return render.Walk
}

func (m *stepView) turnLook(t paper.Turn, marks map[paper.Turn]render.Role) render.Look {
	relay := m.graph.Head(t.From)
	look := render.Look{Keys: []string{render.Key("node", relay)}, Tooltip: "At " + m.net.Node(relay).Title() + ": " + m.sum(t)}
	role, marked := marks[t]
	switch {
	case !m.exists(t.From) || !m.exists(t.To):
		look.Hidden = true
	case marked:
		look.Role = role
	case m.inTree(t.To).parent == t.From:
		look.Role = render.Tree
	default:
		look.Hidden = !m.present(t)
	}
	return look
}

// present reports whether the digraph has a turn between two of its vertices at the step.
func (m *stepView) present(t paper.Turn) bool {
	cuts := m.Iteration
	if m.stage == paper.Picked {
		cuts--
	}
	return slices.Contains(m.graph.Out(t.From), t.To) || slices.Contains(m.removed[cuts:], t)
}

// treeText says in words where each vertex of a part hangs in the tree.
func (m *stepView) treeText(s *part) string {
	var entries []string
	for _, v := range s.vertices {
		if entry := m.inTree(v); entry.parent != paper.NoVertex {
			entries = append(entries, fmt.Sprintf("%s has %s by way of %s", m.vertex(v), m.text(entry.value), m.vertex(entry.parent)))
		}
	}
	if len(entries) == 0 {
		return ""
	}
	return " In the tree, " + strings.Join(entries, "; ") + "."
}
