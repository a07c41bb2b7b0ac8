package formula

import (
	"math/rand/v2"
	"slices"

	"github.com/hdroute/hdroute/internal/fault"
)

// Shape describes a random formula.
type Shape struct {
	Variables int `json:"variables"`
	Clauses   int `json:"clauses"`
	// Length is the number of literals in each clause.
	Length int    `json:"length"`
	Seed   uint64 `json:"seed"`
}

// Bounds on a random formula, which is meant to be shown as text.
const (
	maxRandomCount  = 10_000
	maxRandomLength = 20
)

// Random draws each clause's variables without repeats, and their signs evenly. One shape gives one formula on every
// platform. With three literals a clause, about 4.26 clauses a variable makes the hardest formulas.
func Random(shape Shape) (*Formula, error) {
	switch {
	case shape.Variables < 1 || shape.Clauses < 1 || shape.Length < 1:
		return nil, fault.Invalidf("a random formula needs at least one variable, one clause and one literal a clause")
	case shape.Variables > maxRandomCount || shape.Clauses > maxRandomCount || shape.Length > maxRandomLength:
		return nil, fault.TooLargef("a random formula has at most %d variables, %[1]d clauses and %d literals a clause", maxRandomCount, maxRandomLength)
	case shape.Length > shape.Variables:
		return nil, fault.Invalidf("clauses of %d different variables need at least %[1]d variables", shape.Length)
	}
	random := rand.New(rand.NewPCG(shape.Seed, 0))
	f := &Formula{Names: numberedNames(shape.Variables), Clauses: make([]Clause, shape.Clauses)}
	for i := range f.Clauses {
		for len(f.Clauses[i]) < shape.Length {
			literal := Literal{Variable(random.Uint64N(uint64(shape.Variables))), random.Uint64N(2) == 0}
			if !slices.ContainsFunc(f.Clauses[i], func(l Literal) bool { return l.Variable == literal.Variable }) {
				f.Clauses[i] = append(f.Clauses[i], literal)
			}
		}
	}
	return f, nil
}
