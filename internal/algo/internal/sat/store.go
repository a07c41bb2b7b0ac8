package sat

import (
	"cmp"
	"slices"

	"github.com/hdroute/hdroute/internal/algo/internal/work"
)

// The room for learned clauses grows slowly from firstRoom to mostRoom words of 4 bytes, and then no further.
const (
	firstRoom = 1 << 15
	mostRoom  = 1 << 21
)

// clauseID is where a clause starts in the arena: its length, its span, and then its literals.
type clauseID int32

const noClause clauseID = -1

const headerSize = 2

// watch asks for a visit to a clause when one of its first two literals becomes false. While blocker, another of its
// literals, is true, the visit can be skipped.
type watch struct {
	clause  clauseID
	blocker Lit
}

// store holds the clauses of two or more literals: the given ones, and from firstLearned on the learned ones.
type store struct {
	arena        []Lit
	firstLearned clauseID
	room         int
	// watches is indexed by literal.
	watches [][]watch
}

// newStore carves every watch list's first room out of one array.
func newStore(f *Formula, meter *work.Meter) store {
	counts := make([]int32, 2*f.vars)
	for clause := range f.clauses() {
		meter.Add(1)
		for _, lit := range clause[:min(2, len(clause))] {
			counts[lit]++
		}
	}
	watches, free := make([][]watch, len(counts)), make([]watch, 2*len(f.ends))
	for lit, count := range counts {
		meter.Add(1)
		watches[lit], free = free[:0:count], free[count:]
	}
	return store{arena: make([]Lit, 0, len(f.lits)+headerSize*len(f.ends)), room: firstRoom, watches: watches}
}

func (s *store) lits(id clauseID) []Lit {
	return s.arena[id+headerSize : id+headerSize+clauseID(s.arena[id])]
}

// span is the number of decision levels that a clause joined when it was learned. The fewer, the more useful it is.
func (s *store) span(id clauseID) int { return int(s.arena[id+1]) }

func (s *store) add(lits []Lit, span int) clauseID {
	id := clauseID(len(s.arena))
	s.arena = append(append(s.arena, Lit(len(lits)), Lit(span)), lits...)
	s.watches[lits[0]] = append(s.watches[lits[0]], watch{id, lits[1]})
	s.watches[lits[1]] = append(s.watches[lits[1]], watch{id, lits[0]})
	return id
}

func (s *store) full() bool { return len(s.arena)-int(s.firstLearned) > s.room }

// forget drops the less useful half of the learned clauses if they fill their room. No decision may be in force.
func (s *store) forget(meter *work.Meter) {
	if !s.full() {
		return
	}
	old := store{arena: slices.Clone(s.arena[s.firstLearned:])}
	var learned []clauseID
	for id := clauseID(0); int(id) < len(old.arena); id += headerSize + clauseID(len(old.lits(id))) {
		learned = append(learned, id)
	}
	slices.SortFunc(learned, func(a, b clauseID) int { return cmp.Or(old.span(a)-old.span(b), int(b-a)) })
	for lit, watches := range s.watches {
		meter.Add(1 + len(watches)/4)
		watches = slices.DeleteFunc(watches, func(w watch) bool { return w.clause >= s.firstLearned })
		if cap(watches) > 4*len(watches)+64 {
			watches = slices.Clone(watches) // Or each list would keep the most room it ever needed.
		}
		s.watches[lit] = watches
	}
	s.arena = s.arena[:s.firstLearned]
	for _, id := range learned {
		if len(s.arena)-int(s.firstLearned) >= s.room/2 {
			break
		}
		s.add(old.lits(id), old.span(id))
	}
	s.room = min(s.room+firstRoom/8, mostRoom)
}
