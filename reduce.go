package hdroute

import (
	"context"
	"io"
	"slices"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/solve"
)

// ReduceOptions set a reduction's capacities and its size limit. The zero value gives the paper's network.
type ReduceOptions struct {
	// Z is the capacity that a route reaches exactly when the formula is satisfiable. Weak links get Z(1+ε) and strong
	// links Z(1+ε)/ε. The defaults are 1 and 0.5.
	Z, Epsilon float64
	// MaxLinks replaces the limit of 5 million links.
	MaxLinks int
}

// Reduction is a formula together with the network that it reduces to. It never changes, and only Reduce makes one.
type Reduction struct{ reduced *reduction.Reduction }

// Reduce reads a formula, typed as in "(a | b) & !a" or in DIMACS CNF, and reduces it to a routing problem.
func Reduce(r io.Reader, options ReduceOptions) (*Reduction, error) {
	imported, err := format.ImportFormula(r, format.Options{})
	if err != nil {
		return nil, public(err)
	}
	reduced, err := reduction.New(imported.Formula, reduction.Options(options))
	if err != nil {
		return nil, public(err)
	}
	return &Reduction{reduced}, nil
}

// String counts the formula and its network in words.
func (r *Reduction) String() string { return r.reduced.Describe(reduction.Merged) }

// Variables returns the names of the formula's variables.
func (r *Reduction) Variables() []string { return slices.Clone(r.reduced.Formula.Names) }

// Network builds the network, whose ends are S and D.
func (r *Reduction) Network() *Network {
	graph := r.reduced.Build(reduction.Merged, nil)
	return &Network{&format.File{Network: graph.Network, Ends: graph.Ends}}
}

// Outcome is what the routes say about a formula.
type Outcome string

// A search that is stopped leaves a formula Undecided.
const (
	Satisfiable   Outcome = "satisfiable"
	Unsatisfiable Outcome = "unsatisfiable"
	Undecided     Outcome = "undecided"
)

// Decision is the answer to a formula.
type Decision struct {
	Outcome Outcome
	// Values, in the order of Reduction.Variables, satisfy a Satisfiable formula. They have been checked against it.
	Values []bool
}

// Decide looks for a route that reaches Z, and reads an assignment off it. If ctx ends first, the outcome is Undecided.
func (r *Reduction) Decide(ctx context.Context) (*Decision, error) {
	verdict, err := solve.Formula(ctx, r.reduced, solve.FormulaQuery{})
	if err != nil {
		return nil, err
	}
	return &Decision{Outcome(verdict.Outcome), verdict.Values}, nil
}
