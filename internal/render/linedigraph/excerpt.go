package linedigraph

import (
	"cmp"
	"slices"

	"github.com/hdroute/hdroute/internal/algo/paper"
)

// How much of a large digraph one picture shows.
const (
	maxOnPath = 14
	maxShown  = 24
	// A network with fewer links than this has all of them in every picture.
	maxAlwaysShown = 23
	maxExtraTurns  = 5
)

// excerpt returns the latest round's path, what its iteration changes, and as much of the surroundings as stays readable.
// The replicas of the round before are kept, since a round opens with the repair that follows them.
func (r *recording) excerpt() *part {
	index := len(r.rounds) - 1
	g, now, s := r.graph, r.rounds[index], newPart()
	s.add(g.Entry, g.Exit)
	chords := g.Chords(now.path)
	s.addPath(now.path, chords)
	s.join(turnsOf(now.path)...)
	s.join(chords...)
	for _, round := range r.rounds[max(index-1, 0):] {
		for i, replica := range round.replicas {
			if s.has[round.toFix[i+1]] && len(s.vertices) < maxShown {
				s.add(replica)
			}
		}
		for _, replica := range round.replicas {
			s.join(r.leaving(replica)...)
		}
	}
	if int(g.Exit) < maxAlwaysShown {
		for v := range g.Exit {
			s.add(v)
		}
	}
	r.surround(s)
	return s
}

// addPath adds a path. Of a long one it keeps the vertices nearest to the first chord's ends and to the path's own.
func (s *part) addPath(path []paper.Vertex, chords []paper.Turn) {
	if len(path) <= maxOnPath {
		s.add(path...)
		return
	}
	// The path's ends count as further away, so that the cycle gets most of the room.
	const endOffset = 3
	anchors := []int{-endOffset, len(path) - 1 + endOffset}
	if len(chords) > 0 {
		anchors = append(anchors, slices.Index(path, chords[0].From), slices.Index(path, chords[0].To))
	}
	distance := func(place int) int {
		nearest := len(path)
		for _, anchor := range anchors {
			nearest = min(nearest, max(place-anchor, anchor-place))
		}
		return nearest
	}
	var places []int
	for place := range path {
		if distance(place) <= maxOnPath {
			places = append(places, place)
		}
	}
	slices.SortStableFunc(places, func(a, b int) int { return cmp.Compare(distance(a), distance(b)) })
	places = append(places[:maxOnPath], 0, len(path)-1)
	slices.Sort(places)
	for i, place := range places {
		s.add(path[place])
		if i > 0 && place-places[i-1] > 1 {
			s.gaps = append(s.gaps, gap{paper.Turn{From: path[places[i-1]], To: path[place]}, place - places[i-1] - 1})
		}
	}
}

// surround fills the part with neighbours: a way into each replica, and
// then branches of the first tree. Each vertex has its say in turn, so that a hub does not take all the room.
func (r *recording) surround(s *part) {
	g := r.graph
	addFirst := func(candidates []paper.Vertex, suits func(paper.Vertex) bool) {
		i := slices.IndexFunc(candidates, func(v paper.Vertex) bool { return suits(v) && !s.has[v] })
		if i >= 0 && len(s.vertices) < maxShown {
			s.add(candidates[i])
		}
	}
	for _, replica := range slices.DeleteFunc(slices.Clone(s.vertices), func(v paper.Vertex) bool { return !r.isReplica(v) }) {
		if len(s.entering(g, replica)) == 0 {
			addFirst(g.In(replica), func(paper.Vertex) bool { return true })
		}
		ways := s.entering(g, replica)
		s.join(ways[:min(len(ways), 2)]...)
	}
	for size := 0; size < len(s.vertices); {
		size = len(s.vertices)
		for _, v := range s.vertices[:size] {
			addFirst(g.Out(v), func(w paper.Vertex) bool { return !r.isReplica(w) && r.firstTree[w] == v })
		}
	}
	for _, v := range s.vertices {
		if !r.isReplica(v) {
			s.join(paper.Turn{From: r.firstTree[v], To: v})
		}
	}
	// A few more turns show that the branches lead back to the path.
	limit := len(s.turns) + maxExtraTurns
	for _, v := range s.vertices {
		for _, t := range s.entering(g, v) {
			if len(s.turns) < limit && g.Tail(t.From) != g.Head(t.To) {
				s.join(t)
			}
		}
	}
}

// entering returns the turns into v from the part's vertices.
func (s *part) entering(g *paper.Digraph, v paper.Vertex) (turns []paper.Turn) {
	for _, from := range g.In(v) {
		if s.has[from] {
			turns = append(turns, paper.Turn{From: from, To: v})
		}
	}
	return turns
}
