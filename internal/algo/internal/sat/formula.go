// Package sat is a small clause-learning SAT solver that can be paused and interrupted, and whose memory is bounded.
//
// It follows the MiniSat design: two watched literals, first-UIP learning with minimisation, activity-ordered decisions
// with saved phases, and Luby restarts. Learned clauses are ranked by how many decision levels they span. Before it
// searches, it propagates units and merges twins (see simplify.go).
package sat

import (
	"iter"
	"slices"
)

// Var is a variable, counted from 0.
type Var int32

// Lit is a variable or its negation.
type Lit int32

// Lit returns the literal that is true when v is.
func (v Var) Lit() Lit { return Lit(2 * v) }

// Not returns the opposite literal.
func (l Lit) Not() Lit { return l ^ 1 }

func (l Lit) variable() Var { return Var(l >> 1) }
func (l Lit) negated() bool { return l&1 == 1 }

// Formula is a conjunction of clauses. Its zero value is empty.
type Formula struct {
	vars int
	// Clause i is lits[ends[i-1]:ends[i]], sorted and without repeats.
	lits []Lit
	ends []int32
}

// NewVar adds a variable.
func (f *Formula) NewVar() Var {
	f.vars++
	return Var(f.vars - 1)
}

// Add requires one of some literals to be true. It drops a clause that always is.
func (f *Formula) Add(lits ...Lit) {
	start := len(f.lits)
	f.lits = append(f.lits, lits...)
	slices.Sort(f.lits[start:])
	clause := slices.Compact(f.lits[start:])
	for i := 1; i < len(clause); i++ {
		if clause[i] == clause[i-1].Not() {
			f.lits = f.lits[:start]
			return
		}
	}
	f.lits = f.lits[:start+len(clause)]
	f.ends = append(f.ends, int32(len(f.lits)))
}

// AtMostOne forbids any two of some literals to be true. Its clauses are linear in number: after every few literals, a
// new variable stands for "one of those before".
func (f *Formula) AtMostOne(lits []Lit) {
	const groupSize = 4
	group := make([]Lit, 0, groupSize+1)
	for i, lit := range lits {
		if len(group) == groupSize && i < len(lits)-1 {
			earlier := f.NewVar().Lit()
			for _, member := range group {
				f.Add(member.Not(), earlier)
			}
			group = append(group[:0], earlier)
		}
		for _, member := range group {
			f.Add(member.Not(), lit.Not())
		}
		group = append(group, lit)
	}
}

func (f *Formula) clauses() iter.Seq[[]Lit] {
	return func(yield func([]Lit) bool) {
		start := int32(0)
		for _, end := range f.ends {
			if !yield(f.lits[start:end]) {
				return
			}
			start = end
		}
	}
}
