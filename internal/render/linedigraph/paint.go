package linedigraph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render"
)

// A vertex is taller when it has a value under its name.
const plainHeight, valuedHeight = 28, 42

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

func (m moment) exists(v paper.Vertex) bool { return int(v) < len(m.values) }

// paint draws a scene as it is at the kept step. What does not exist at that step is hidden, and so keeps its room.
func (r *recording) paint(s *scene) *render.Figure {
	f, index := &render.Figure{}, map[paper.Vertex]int{}
	for _, v := range s.vertices {
		index[v] = f.AddNode(r.vertexNode(v))
	}
	marks, firstPath := r.marks(), turnsOf(r.rounds[0].path)
	for _, t := range s.turns {
		edge := render.Edge{Look: r.turnLook(t, marks), From: index[t.From], To: index[t.To], Label: phrase.Number(r.graph.Capacity(t))}
		if slices.Contains(firstPath, t) {
			edge.Weight = 4
		}
		f.Edges = append(f.Edges, edge)
	}
	if !r.treeless {
		makeRoomForValues(f)
	}
	for _, g := range s.gaps {
		look := render.Look{Role: r.pathRole(), Tooltip: "A stretch of the path that is left out"}
		if r.now.Walk < 0 || r.now.stage == paper.Pruned {
			look.Role = render.Plain
		}
		f.Edges = append(f.Edges, render.Edge{Look: look, From: index[g.From], To: index[g.To], Label: fmt.Sprintf("%d more", g.skipped)})
	}
	f.Legend = legendOf(f, meanings)
	return f
}

// makeRoomForValues sizes the vertices for any value, which is always some turn's capacity.
func makeRoomForValues(f *render.Figure) {
	const digitWidth, padding = 7, 16
	longest := 0
	for _, e := range f.Edges {
		longest = max(longest, len(e.Label))
	}
	for i := range f.Nodes {
		n := &f.Nodes[i]
		n.Size, n.MinWidth = valuedHeight, float64(padding+digitWidth*max(longest, len(n.Value)))
	}
}

// legendOf returns the entries whose roles can be seen in a figure.
func legendOf(f *render.Figure, entries []render.LegendEntry) []render.LegendEntry {
	seen := map[render.Role]bool{}
	for _, e := range f.Edges {
		seen[e.Role] = seen[e.Role] || !e.Hidden
	}
	for _, n := range f.Nodes {
		for _, role := range []render.Role{n.Role, n.Ring} {
			seen[role] = seen[role] || !n.Hidden && role != render.Plain
		}
	}
	return slices.DeleteFunc(slices.Clone(entries), func(e render.LegendEntry) bool { return !seen[e.Role] })
}

func (r *recording) vertexNode(v paper.Vertex) render.Node {
	g := r.graph
	n := render.Node{Label: r.vertex(v), Size: plainHeight}
	switch v {
	case g.Entry:
		n.Role, n.Pin, n.Keys = render.End, render.PinLeft, []string{render.Key("node", g.Head(v))}
		n.Tooltip = "An added link of unbounded capacity into the source"
	case g.Exit:
		n.Role, n.Pin, n.Keys = render.End, render.PinRight, []string{render.Key("node", g.Tail(v))}
		n.Tooltip = "An added link of unbounded capacity out of the destination"
	default:
		n.Keys = []string{render.Key("link", g.Link(v))}
		n.Tooltip = fmt.Sprintf("Link %s → %s, capacity %s", r.net.Node(g.Tail(v)).Title(), r.net.Node(g.Head(v)).Title(), r.capacity(v))
		if r.isReplica(v) {
			n.Role, n.Tooltip = render.Replica, n.Tooltip+" (a replica)"
		}
	}
	if n.Hidden = !r.now.exists(v); !n.Hidden && r.now.values[v] > 0 && r.now.stage != paper.Built {
		n.Value = phrase.Number(r.now.values[v])
	}
	if r.now.stage >= paper.Pruned && slices.Contains(r.now.redo, v) {
		n.Ring = render.Redo
		if r.now.stage == paper.Pruned {
			n.Value = "?"
		}
	}
	return n
}

// marks returns the roles of the turns that the kept step is about.
func (r *recording) marks() map[paper.Turn]render.Role {
	marks, now, stage := map[paper.Turn]render.Role{}, r.rounds[r.round()], r.now.stage
	mark := func(role render.Role, turns []paper.Turn) {
		for _, t := range turns {
			marks[t] = role
		}
	}
	switch stage {
	case paper.Grown, paper.Repaired:
		mark(r.pathRole(), turnsOf(now.path))
	case paper.Checked:
		mark(render.Forbidden, r.graph.Chords(now.path))
		mark(r.pathRole(), turnsOf(now.path))
	case paper.Picked, paper.Replicated:
		mark(r.pathRole(), turnsOf(now.path))
		mark(render.Forbidden, r.graph.Chords(now.path)[:1])
		mark(render.Subpath, turnsOf(now.toFix))
	}
	if stage == paper.Replicated || stage == paper.Pruned {
		for _, replica := range now.replicas {
			mark(render.Replica, r.leaving(replica))
			for _, from := range r.graph.In(replica) {
				marks[paper.Turn{From: from, To: replica}] = render.Replica
			}
		}
		// A later iteration may have taken one of the new turns out again.
		mark(render.Replica, slices.DeleteFunc(slices.Clone(r.removed), func(t paper.Turn) bool {
			return !slices.Contains(now.replicas, t.From) && !slices.Contains(now.replicas, t.To)
		}))
	}
	if stage >= paper.Replicated {
		marks[r.removed[r.now.Iteration-1]] = render.Removed
	}
	return marks
}

func (r *recording) pathRole() render.Role {
	if r.now.Walk >= 0 && r.Walks[r.now.Walk].Overrated == "" {
		return render.Best
	}
	return render.Walk
}

func (r *recording) turnLook(t paper.Turn, marks map[paper.Turn]render.Role) render.Look {
	relay := r.graph.Head(t.From)
	look := render.Look{Keys: []string{render.Key("node", relay)}, Tooltip: "At " + r.net.Node(relay).Title() + ": " + r.sum(t)}
	role, marked := marks[t]
	switch {
	case !r.now.exists(t.From) || !r.now.exists(t.To):
		look.Hidden = true
	case marked:
		look.Role = role
	case r.now.parents[t.To] == t.From:
		look.Role = render.Tree
	default:
		look.Hidden = !r.present(t)
	}
	return look
}

// present reports whether the digraph has a turn between two of its vertices at the kept step.
func (r *recording) present(t paper.Turn) bool {
	cuts := r.now.Iteration
	if r.now.stage == paper.Picked {
		cuts--
	}
	return slices.Contains(r.graph.Out(t.From), t.To) || slices.Contains(r.removed[cuts:], t)
}

// treeText says in words where each vertex of a scene hangs in the tree.
func (r *recording) treeText(s *scene) string {
	var entries []string
	for _, v := range s.vertices {
		if r.now.exists(v) && r.now.parents[v] != paper.NoVertex {
			entries = append(entries, fmt.Sprintf("%s has %s by way of %s", r.vertex(v), phrase.Number(r.now.values[v]), r.vertex(r.now.parents[v])))
		}
	}
	if len(entries) == 0 {
		return ""
	}
	return " In the tree, " + strings.Join(entries, "; ") + "."
}
