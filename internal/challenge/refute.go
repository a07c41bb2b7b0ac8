package challenge

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/formula"
)

// refutation is a proof, short enough to read, that a formula is unsatisfiable.
type refutation struct {
	// start is where to begin, as a hint.
	start, proof string
}

// refute follows what the clauses force, from nothing or else from both values of the variable that gives the shortest
// proof. It returns the zero value if that is not enough, or the formula is too large for such a proof to be read.
func refute(f *formula.Formula) (shortest refutation) {
	const maxClauses = 16
	if len(f.Clauses) > maxClauses {
		return shortest
	}
	if chain := conflict(f); chain != "" {
		return refutation{"Begin with the shortest clause, and follow what it forces in the others.", chain + "."}
	}
	for v := range formula.Variable(len(f.Names)) {
		yes, no := conflict(f, formula.Literal{Variable: v}), conflict(f, formula.Literal{Variable: v, Negated: true})
		proof := fmt.Sprintf("If %[1]s is true, %[2]s. If %[1]s is false, %[3]s.", f.ShowVariable(v), yes, no)
		if yes != "" && no != "" && (shortest.proof == "" || len(proof) < len(shortest.proof)) {
			shortest = refutation{"Try " + f.ShowVariable(v) + " true and then false, and follow what each forces in the other clauses.", proof}
		}
	}
	return shortest
}

// conflict says how some true literals leave a clause without one, or is empty if they force no such thing.
func conflict(f *formula.Formula, taken ...formula.Literal) string {
	var steps []string
	for {
		unit := -1
		var forced formula.Literal
		for i, clause := range f.Clauses {
			open := slices.DeleteFunc(slices.Clone(clause), func(l formula.Literal) bool { return slices.Contains(taken, l.Opposite()) })
			switch {
			case len(open) == 0 && len(steps) == 0:
				return reduction.ClauseLabel(i) + " has no literal left"
			case len(open) == 0:
				return strings.Join(steps, ", ") + ", and then " + reduction.ClauseLabel(i) + " has no literal left"
			case len(open) == 1 && unit < 0 && !slices.Contains(taken, open[0]):
				unit, forced = i, open[0]
			}
		}
		if unit < 0 {
			return ""
		}
		taken, steps = append(taken, forced), append(steps, reduction.ClauseLabel(unit)+" needs "+f.ShowLiteral(forced))
	}
}
