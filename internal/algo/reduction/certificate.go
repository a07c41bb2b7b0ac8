package reduction

import (
	"errors"
	"fmt"
	"slices"

	"github.com/hdroute/hdroute/internal/formula"
)

// AssignmentOf reads an assignment off a route that reaches Z: the literals it passes are true. Variables that it does
// not pass are free, and are set to false. The result is checked against the formula, so an error means that the route
// was no certificate.
func (r *Reduction) AssignmentOf(path Path) (formula.Assignment, error) {
	if len(path.Jumps) > 0 || len(path.Picks) != len(r.Formula.Clauses) {
		return nil, errors.New("the route does not take one literal in each clause")
	}
	assignment := make(formula.Assignment, len(r.Formula.Names))
	for clause, pick := range path.Picks {
		literal := r.Literal(Place{clause, pick})
		assignment[literal.Variable] = !literal.Negated
	}
	for clause, pick := range path.Picks {
		if !assignment.Makes(r.Literal(Place{clause, pick})) {
			return nil, fmt.Errorf("the route passes both sides of a forbidden pair, one in clause %d", clause+1)
		}
	}
	return assignment, nil
}

// PathFor returns an assignment's route, which takes a true literal in each clause: the one in the fewest pairs, so that
// no other such route is faster. It ends at the t of the first clause that the assignment leaves false.
func (r *Reduction) PathFor(assignment formula.Assignment) Path {
	var path Path
	for i, clause := range r.Formula.Clauses {
		pick := -1
		for j, literal := range clause {
			if assignment.Makes(literal) && (pick < 0 || len(r.Chain(Place{i, j})) < len(r.Chain(Place{i, pick}))) {
				pick = j
			}
		}
		if pick < 0 {
			break
		}
		path.Picks = append(path.Picks, pick)
	}
	return path
}

// CapacityOf returns the half-duplex capacity of a path that has no jumps and arrives at D.
func (r *Reduction) CapacityOf(path Path) float64 {
	if len(path.Picks) == 0 {
		return r.Strong()
	}
	for clause, pick := range path.Picks {
		if len(r.Chain(Place{clause, pick})) > 0 {
			return r.Z
		}
	}
	return r.Strong() / 2
}

// AvoidsAllPairs reports whether each clause has a literal that is in no pair. Only then does a route carry more than Z.
func (r *Reduction) AvoidsAllPairs() bool {
	return !slices.ContainsFunc(r.chains, func(clause [][]int) bool {
		return !slices.ContainsFunc(clause, func(chain []int) bool { return len(chain) == 0 })
	})
}
