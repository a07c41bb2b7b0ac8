package sat

import (
	"slices"

	"github.com/hdroute/hdroute/internal/algo/internal/work"
)

// Verdict is what is known about a formula.
type Verdict int

// Unknown says nothing either way.
const (
	Unknown Verdict = iota
	Satisfiable
	Unsatisfiable
)

type value int8

const (
	unset value = iota
	isTrue
	isFalse
)

// Solver decides one formula.
type Solver struct {
	// Conflicts counts the dead ends so far.
	Conflicts int

	meter *work.Meter
	// renamings lead from the caller's variables to the solver's.
	renamings []renaming
	store
	order        order
	contradicted bool
	runs         int

	// values is indexed by literal; levels, reasons and phases by variable.
	values  []value
	levels  []int32
	reasons []clauseID
	phases  []Lit
	// trail lists the true literals in order, of which the first propagated have had their consequences drawn.
	// Level i+1 starts at trail[decisions[i]].
	trail      []Lit
	propagated int
	decisions  []int
	analysis
}

// New simplifies a formula and prepares its search. All work, now and later, is counted on the meter.
func New(f *Formula, meter *work.Meter) *Solver {
	units := fixUnits(f, meter)
	f = units.apply(f, meter)
	twins := mergeTwins(f, meter)
	s := load(twins.apply(f, meter), meter)
	s.renamings = []renaming{units, twins}
	s.order = newOrder(len(s.levels))
	s.marks, s.levelSeenAt = make([]mark, len(s.levels)), make([]int, len(s.levels)+1)
	return s
}

// load returns a solver that is ready to propagate.
func load(f *Formula, meter *work.Meter) *Solver {
	s := &Solver{
		meter: meter, values: make([]value, 2*f.vars),
		levels: make([]int32, f.vars), reasons: make([]clauseID, f.vars), phases: make([]Lit, f.vars),
		store: newStore(f, meter),
	}
	for v := range Var(f.vars) {
		s.phases[v] = v.Lit().Not()
	}
	for clause := range f.clauses() {
		meter.Add(1)
		switch {
		case len(clause) > 1:
			s.add(clause, 0)
		case len(clause) == 0 || s.values[clause[0]] == isFalse:
			s.contradicted = true
		case s.values[clause[0]] == unset:
			s.assign(clause[0], noClause)
		}
	}
	s.firstLearned = clauseID(len(s.arena))
	return s
}

// Run searches until the next restart, which is a few hundred conflicts away on average. After Unknown, another call
// goes on with what has been learned.
func (s *Solver) Run() Verdict {
	const conflictsPerUnit = 100
	s.runs++
	restartAt := s.Conflicts + conflictsPerUnit*luby(s.runs)
	for !s.contradicted {
		if conflict := s.propagate(); conflict != noClause {
			s.Conflicts++
			s.learnFrom(conflict)
		} else if s.Conflicts >= restartAt || s.full() {
			s.backtrack(0)
			s.forget(s.meter)
			return Unknown
		} else if !s.decide() {
			return Satisfiable
		}
	}
	return Unsatisfiable
}

// Holds reports whether a literal is true in the assignment that Run found.
func (s *Solver) Holds(l Lit) bool { return s.values[s.renamed(l)] == isTrue }

// Prefer makes the search try a literal early, and before its opposite.
func (s *Solver) Prefer(l Lit) {
	l = s.renamed(l)
	s.phases[l.variable()] = l
	s.order.bump(l.variable())
}

func (s *Solver) renamed(l Lit) Lit {
	for _, r := range s.renamings {
		l = r.of(l)
	}
	return l
}

// decide opens a level with the most active unset variable. It returns false if there is none.
func (s *Solver) decide() bool {
	for len(s.order.heap) > 0 {
		s.meter.Add(1)
		if lit := s.phases[s.order.pop()]; s.values[lit] == unset {
			s.decisions = append(s.decisions, len(s.trail))
			s.assign(lit, noClause)
			return true
		}
	}
	return false
}

func (s *Solver) assign(l Lit, reason clauseID) {
	s.values[l], s.values[l.Not()] = isTrue, isFalse
	s.levels[l.variable()], s.reasons[l.variable()] = int32(len(s.decisions)), reason
	s.trail = append(s.trail, l)
}

// backtrack undoes every level above the given one.
func (s *Solver) backtrack(level int) {
	if level >= len(s.decisions) {
		return
	}
	keep := s.decisions[level]
	for _, lit := range slices.Backward(s.trail[keep:]) {
		s.values[lit], s.values[lit.Not()] = unset, unset
		s.phases[lit.variable()] = lit
		s.order.push(lit.variable())
	}
	s.trail, s.propagated, s.decisions = s.trail[:keep], keep, s.decisions[:level]
}

// luby returns the i-th term, from 1, of 1 1 2 1 1 2 4 1 1 2 1 1 2 4 8 …
func luby(i int) int {
	block := 1
	for block < i {
		block = 2*block + 1
	}
	if block == i {
		return (block + 1) / 2
	}
	return luby(i - block/2)
}
