package linedigraph

import (
	"cmp"
	"maps"
	"slices"

	"github.com/hdroute/hdroute/internal/algo/paper"
)

// part is what the pictures of one round show of a digraph.
type part struct {
	vertices []paper.Vertex
	has      map[paper.Vertex]bool
	// turns are always drawn while they exist. Any other turn is drawn only when it is in the tree.
	turns []paper.Turn
	drawn map[paper.Turn]bool
	// gaps stand for the stretches of a long path that are left out, and hold how many vertices those have.
	gaps []gap
}

type gap struct {
	paper.Turn
	skipped int
}

func newPart() *part { return &part{has: map[paper.Vertex]bool{}, drawn: map[paper.Turn]bool{}} }

func (s *part) add(vertices ...paper.Vertex) {
	for _, v := range vertices {
		if !s.has[v] {
			s.has[v], s.vertices = true, append(s.vertices, v)
		}
	}
}

// clone returns a copy to which turns can be added.
func (s *part) clone() *part {
	return &part{s.vertices, s.has, slices.Clip(s.turns), maps.Clone(s.drawn), s.gaps}
}

// join adds those of the turns whose ends are both in the part.
func (s *part) join(turns ...paper.Turn) {
	for _, t := range turns {
		if s.has[t.From] && s.has[t.To] && !s.drawn[t] {
			s.drawn[t], s.turns = true, append(s.turns, t)
		}
	}
}

// everything returns all that the digraph holds at any time, up to a number of vertices, with the first path first and
// the chords of some rounds last.
func (r *recording) everything(vertices int, rounds []round) *part {
	s := newPart()
	s.add(r.graph.Entry)
	s.add(r.rounds[0].path...)
	for v := range paper.Vertex(vertices) {
		s.add(v)
	}
	s.join(turnsOf(r.rounds[0].path)...)
	// The order of the turns must not depend on which of them the search went on to remove.
	for _, v := range s.vertices {
		turns := append(r.leaving(v), slices.DeleteFunc(slices.Clone(r.removed), func(t paper.Turn) bool { return t.From != v })...)
		slices.SortFunc(turns, func(a, b paper.Turn) int { return cmp.Compare(a.To, b.To) })
		s.join(turns...)
	}
	for _, round := range rounds {
		s.join(r.graph.Chords(round.path)...)
	}
	return s
}

func (r *recording) leaving(v paper.Vertex) []paper.Turn {
	turns := make([]paper.Turn, len(r.graph.Out(v)))
	for i, to := range r.graph.Out(v) {
		turns[i] = paper.Turn{From: v, To: to}
	}
	return turns
}
