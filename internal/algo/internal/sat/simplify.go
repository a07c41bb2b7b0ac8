package sat

import (
	"encoding/binary"
	"slices"

	"github.com/hdroute/hdroute/internal/algo/internal/work"
)

// renaming says, for each variable of a formula, what it has become in a simpler one. The new variables are
// numbered in order of first use.
type renaming []Lit

// always is the first variable of a simplified formula, and is true.
const always Lit = 0

func (r renaming) of(l Lit) Lit { return r[l.variable()] ^ l&1 }

// apply returns a formula in its new variables, without the clauses that have become true or, by a merger of
// variables, the same as another.
func (r renaming) apply(f *Formula, meter *work.Meter) *Formula {
	simpler := &Formula{vars: 1, lits: make([]Lit, 0, len(f.lits)+1), ends: make([]int32, 0, len(f.ends)+1)}
	merged := make([]bool, len(r)+1)
	for _, lit := range r {
		v := int(lit.variable())
		merged[v], simpler.vars = v < simpler.vars, max(simpler.vars, v+1)
	}
	isMerged := func(l Lit) bool { return merged[l.variable()] }
	simpler.Add(always)
	var seen catalogue
	var lits []Lit
	for clause := range f.clauses() {
		meter.Add(len(clause))
		lits = lits[:0]
		for _, lit := range clause {
			if lit = r.of(lit); lit != always.Not() {
				lits = append(lits, lit)
			}
		}
		if slices.Contains(lits, always) {
			continue
		}
		if slices.ContainsFunc(lits, isMerged) {
			if _, isNew := seen.enter(lits, always); !isNew {
				continue
			}
		}
		simpler.Add(lits...)
	}
	return simpler
}

// fixUnits replaces the variables that unit propagation decides by constants. If it finds a contradiction, so does
// whoever reads the renamed formula: the clause that failed becomes empty.
func fixUnits(f *Formula, meter *work.Meter) renaming {
	s := load(f, meter)
	s.propagate()
	r, free := make(renaming, f.vars), Var(0)
	for v := range Var(f.vars) {
		switch s.values[v.Lit()] {
		case isTrue:
			r[v] = always
		case isFalse:
			r[v] = always.Not()
		default:
			free++
			r[v] = free.Lit()
		}
	}
	return r
}

// mergeTwins makes one variable of those whose being true implies exactly the same literals and obliges to nothing
// else. Where one twin is true, the others can be true as well at no cost, so the formula stays satisfiable.
//
// In a network, twins are stretches of route that rule out the same other stretches. Unmerged, each of them would have to
// be taught the same lessons. The formula must be one that a renaming has produced.
func mergeTwins(f *Formula, meter *work.Meter) renaming {
	implied, unique := make([][]Lit, f.vars), make([]bool, f.vars)
	for clause := range f.clauses() {
		meter.Add(len(clause))
		for i, lit := range clause {
			if v := lit.variable(); lit.negated() && len(clause) == 2 {
				implied[v] = append(implied[v], clause[1-i])
			} else if lit.negated() {
				unique[v] = true
			}
		}
	}
	var families catalogue
	r, next := make(renaming, f.vars), Var(1)
	for v := Var(1); int(v) < f.vars; v++ {
		meter.Add(1 + len(implied[v]))
		lit, isNew := next.Lit(), true
		if !unique[v] {
			lit, isNew = families.enter(implied[v], lit)
		}
		if r[v] = lit; isNew {
			next++
		}
	}
	return r
}

// catalogue gives names to sets of literals.
type catalogue struct {
	names map[string]Lit
	key   []byte
}

// enter sorts lits and returns the name of their set, which is the one offered if the set is new.
func (c *catalogue) enter(lits []Lit, offer Lit) (name Lit, isNew bool) {
	slices.Sort(lits)
	c.key = c.key[:0]
	for i, lit := range lits {
		if i == 0 || lit != lits[i-1] {
			c.key = binary.LittleEndian.AppendUint32(c.key, uint32(lit))
		}
	}
	if name, ok := c.names[string(c.key)]; ok {
		return name, false
	}
	if c.names == nil {
		c.names = map[string]Lit{}
	}
	c.names[string(c.key)] = offer
	return offer, true
}
