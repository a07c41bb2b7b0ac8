package challenge

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/formula"
)

// The pairs are what widens the picture. Each limit is near the least that an unsatisfiable formula of that shape needs.
var formulaLevels = [Levels]struct {
	variables, maxPairs int
	lengths             []int
}{{3, 4, []int{2, 2, 2, 1}}, {4, 6, []int{2, 2, 2, 2, 2}}, {5, 9, []int{3, 2, 2, 2, 2, 2}}}

// generateFormula makes a formula in which every literal has an opposite. One in three is unsatisfiable, and would not be
// without any one clause. The others have one satisfying assignment, which taking the first possible literal misses.
// Both have the same shape, so that only the reasoning tells them apart.
func generateFormula(r *rand.Rand, level int) Task {
	rules, satisfiable := formulaLevels[level], r.IntN(3) > 0
	randomLiteral := func() formula.Literal {
		return formula.Literal{Variable: formula.Variable(r.IntN(rules.variables)), Negated: r.IntN(2) == 0}
	}
	for {
		f := &formula.Formula{}
		for v := range rules.variables {
			f.Names = append(f.Names, "x"+strconv.Itoa(v+1))
		}
		for _, length := range rules.lengths {
			clause := make(formula.Clause, length)
			for j := range clause {
				clause[j] = randomLiteral()
			}
			f.Clauses = append(f.Clauses, clause)
		}
		change := func() func() {
			clause := f.Clauses[r.IntN(len(f.Clauses))]
			j := r.IntN(len(clause))
			old := clause[j]
			clause[j] = randomLiteral()
			return func() { clause[j] = old }
		}
		if !climb(change, func() int { return shapeFaults(f, rules.maxPairs) + logicFaults(f, satisfiable) }) {
			continue
		}
		// Short links between the clauses keep the picture tidy.
		climb(func() func() {
			i, j := r.IntN(len(f.Clauses)), r.IntN(len(f.Clauses))
			swap := func() { f.Clauses[i], f.Clauses[j] = f.Clauses[j], f.Clauses[i] }
			swap()
			return swap
		}, func() int { return pairSpan(f) })
		if !firstLiteralsWork(f) {
			// Only a formula of millions of pairs is refused.
			reduced, _ := reduction.New(f, reduction.Options{})
			return OfFormula(reduced)
		}
	}
}

func shapeFaults(f *formula.Formula, maxPairs int) (faults int) {
	counts := make([][2]int, len(f.Names))
	for i, clause := range f.Clauses {
		// A clause that holds all of another says nothing new.
		for k, other := range f.Clauses {
			faults += oneIf(k != i && !slices.ContainsFunc(other, func(l formula.Literal) bool { return !slices.Contains(clause, l) }))
		}
		for j, literal := range clause {
			counts[literal.Variable][oneIf(literal.Negated)]++
			faults += oneIf(slices.ContainsFunc(clause[:j], func(l formula.Literal) bool { return l.Variable == literal.Variable }))
		}
	}
	pairs := 0
	for _, count := range counts {
		pairs += count[0] * count[1]
		faults += oneIf(count[0] == 0) + oneIf(count[1] == 0)
	}
	return faults + max(0, pairs-maxPairs)
}

// pairSpan adds up the squares of the distances between the clauses of each forbidden pair.
func pairSpan(f *formula.Formula) (span int) {
	for i, clause := range f.Clauses {
		for k, earlier := range f.Clauses[:i] {
			for _, literal := range clause {
				span += (i - k) * (i - k) * oneIf(slices.Contains(earlier, literal.Opposite()))
			}
		}
	}
	return span
}

// trueIn has a bit for each assignment of five variables, set where the variable is true.
var trueIn = [...]uint32{0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000}

// models counts the assignments that satisfy all clauses but one, which may be -1.
func models(f *formula.Formula, without int) int {
	all := ^uint32(0)
	for i, clause := range f.Clauses {
		satisfied := uint32(0)
		for _, literal := range clause {
			if literal.Negated {
				satisfied |= ^trueIn[literal.Variable]
			} else {
				satisfied |= trueIn[literal.Variable]
			}
		}
		if i != without {
			all &= satisfied
		}
	}
	return bits.OnesCount32(all) >> (len(trueIn) - len(f.Names))
}

func logicFaults(f *formula.Formula, satisfiable bool) (faults int) {
	count := models(f, -1)
	if satisfiable {
		return max(count-1, 1-count)
	}
	for i := range f.Clauses {
		faults += oneIf(models(f, i) == 0)
	}
	return faults + count
}

// firstLiteralsWork reports whether one gets through by taking the first literal of each clause that is not ruled out.
func firstLiteralsWork(f *formula.Formula) bool {
	var taken []formula.Literal
	for _, clause := range f.Clauses {
		j := slices.IndexFunc(clause, func(l formula.Literal) bool { return !slices.Contains(taken, l.Opposite()) })
		if j < 0 {
			return false
		}
		taken = append(taken, clause[j])
	}
	return true
}
