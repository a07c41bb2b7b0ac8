package linedigraph

import (
	"fmt"
	"math"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/phrase"
)

// describe returns a title and a sentence for what the search has just done.
func (w *namer) describe(s *paper.State) (title, sentence string) {
	g := s.Graph
	value := w.text(s.Tree.Value(g.Exit))
	switch s.Stage {
	case paper.Built:
		return "The line digraph", w.builtSentence()
	case paper.Grown:
		if s.Tree.Value(g.Exit) == 0 {
			return "No route", fmt.Sprintf("Dijkstra’s algorithm grows a tree from %s but never reaches %s, so no route joins the two ends.",
				w.vertex(g.Entry), w.vertex(g.Exit))
		}
		return "Grow the tree", fmt.Sprintf("Dijkstra’s algorithm finds the strongest path to each vertex, valued by its weakest turn, and reaches %s with %s.",
			w.vertex(g.Exit), value)
	case paper.Checked:
		return w.verdict(s.Path)
	case paper.Picked:
		return "Pick the first cycle", fmt.Sprintf("The chord %s closes first, so the subpath to fix is the cycle %s, made of %s.",
			w.turn(paper.Turn{From: lastTurn(s.ToFix).To, To: s.ToFix[0]}), w.nodes(g.Walk(s.ToFix)), phrase.Count(len(s.ToFix), "link"))
	case paper.Replicated:
		return "Cut the cycle", w.cutSentence(s)
	case paper.Pruned:
		return "Prune the tree", fmt.Sprintf("The tree keeps all that did not depend on the removed turn, which leaves %d of the %d vertices to redo: %s.",
			len(s.Redo), g.Len(), w.list(s.Redo))
	default:
		change := "still"
		if before := w.text(algo.Capacity(w.net, g.Walk(s.Path))); before != value {
			change = "down from " + before + " to"
		}
		return "Regrow the tree", fmt.Sprintf("Dijkstra’s algorithm resumes on those %d vertices alone and finds another path to %s, whose value is %s %s.",
			len(s.Redo), w.vertex(g.Exit), change, value)
	}
}

func (w *namer) builtSentence() string {
	g := w.graph
	sentence := fmt.Sprintf("Each link becomes a vertex (%d with the two added at the ends) and each turn from one link into the next becomes an edge (%d)",
		g.Len(), g.Turns())
	for _, first := range g.Out(g.Entry) {
		for _, second := range g.Out(first) {
			if second != g.Exit && g.Head(second) != g.Tail(first) {
				return sentence + " with the rate that its relay can carry: at " + w.node(g.Head(first)) + ", " + w.sum(paper.Turn{From: first, To: second}) + "."
			}
		}
	}
	return sentence + " with the rate that it can carry."
}

// verdict is the outcome of step 1.
func (w *namer) verdict(path []paper.Vertex) (title, sentence string) {
	walk, chords := w.rate(w.graph.Walk(path)), w.graph.Chords(path)
	if len(chords) == 0 {
		return "No chord, so done", fmt.Sprintf("The chosen path has no chord, so %s passes no node twice and is the best route, with capacity %s.",
			walk.Nodes, w.text(walk.Capacity))
	}
	return "Look for chords", fmt.Sprintf("The chosen path promises %s but has %d chords (turns that join it out of order), because %s passes %s twice and so is no route.",
		w.text(walk.Capacity), len(chords), walk.Nodes, w.node(w.graph.Head(chords[0].From)))
}

func (w *namer) cutSentence(s *paper.State) string {
	cut := lastTurn(s.ToFix)
	removal := fmt.Sprintf("The turn %s (%s) is removed", w.turn(cut), w.text(s.Graph.Capacity(cut)))
	switch len(s.Replicas) {
	case 0:
		return removal + ", and nothing needs a replica, since no route turns straight back."
	case 1:
		return removal + " to break the cycle, and the replica " + w.list(s.Replicas) + " keeps that turn for paths that join the cycle midway."
	default:
		return removal + " to break the cycle, and the replicas " + w.list(s.Replicas) + " keep that turn for paths that join the cycle midway."
	}
}

func (w *namer) stoppedSentence(iterations int, best Rated, bound float64) string {
	return fmt.Sprintf("The path still has chords when the budget runs out after %s: the best route seen, %s, has capacity %s, and none can exceed %s.",
		phrase.Count(iterations, "iteration"), best.Nodes, w.text(best.Capacity), w.text(bound))
}

// overrated explains the cycle that gains a path most: the two turns that the formula counts at the repeated node, and
// the one that a real route would have to make there.
func (w *namer) overrated(path []paper.Vertex) string {
	g := w.graph
	chords := g.Chords(path)
	if len(chords) == 0 {
		return ""
	}
	// Chords come in pairs: one back to the cycle's start, and one that skips the cycle.
	back, direct := chords[0], chords[1]
	for i := 2; i < len(chords); i += 2 {
		if g.Capacity(chords[i+1]) < g.Capacity(direct) {
			back, direct = chords[i], chords[i+1]
		}
	}
	node := w.node(g.Head(direct.From))
	if algo.Reaches(g.Capacity(direct), algo.Capacity(w.net, g.Walk(path))) {
		return fmt.Sprintf("Here the cycle gains nothing, as skipping it at %s would give %s, but Dijkstra’s algorithm does not look out for cycles.",
			node, w.text(g.Capacity(direct)))
	}
	// A turn that shares no radio is as fast as its slower link, so only one that does can fall short of the walk.
	radio := "is one radio"
	if !w.net.Plain() {
		radio = "can be passed only once"
	}
	return fmt.Sprintf("The walk counts %s as two relays: before the cycle %s, and after it %s. But %s %s, so a real route must take the first way in and the last way out, where %s.",
		node, w.sum(paper.Turn{From: direct.From, To: back.To}), w.sum(paper.Turn{From: back.From, To: direct.To}), node, radio, w.sum(direct))
}

// sum says what a turn's capacity is made of: "15 in and 100 out give 13.04".
func (w *namer) sum(t paper.Turn) string {
	verb := "give"
	if w.graph.Simultaneous(t) {
		verb = "run at once and give"
	}
	return fmt.Sprintf("%s in and %s out %s %s", w.capacity(t.From), w.capacity(t.To), verb, w.text(w.graph.Capacity(t)))
}

func (w *namer) capacity(v paper.Vertex) string {
	if v == w.graph.Entry || v == w.graph.Exit {
		return w.text(math.Inf(1))
	}
	return w.text(w.net.Link(w.graph.Link(v)).Capacity)
}
