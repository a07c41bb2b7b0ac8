package solve

import (
	"context"
	"fmt"
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/exact"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/phrase"
)

// Outcome is what a route says about a formula.
type Outcome string

// The solver gives one of the first three. An assignment that is tried by hand is Satisfiable or Blocked.
const (
	Satisfiable   Outcome = "satisfiable"
	Unsatisfiable Outcome = "unsatisfiable"
	Undecided     Outcome = "undecided"
	Blocked       Outcome = "blocked"
)

// FormulaVerdict is an outcome with its certificate, and the words for both.
type FormulaVerdict struct {
	Outcome  Outcome `json:"outcome"`
	Headline string  `json:"headline"`
	Detail   string  `json:"detail"`
	// EarlyDetail takes Detail's place before the last stage, where links have no capacities yet.
	EarlyDetail string `json:"early_detail"`
	// Values is set when there is an assignment. One that satisfies the formula has been checked against it.
	Values formula.Assignment `json:"values,omitempty"`
	// Route is Path as text, and Blocked lists the clauses that Values leaves false.
	Route   string `json:"route,omitempty"`
	Blocked []int  `json:"blocked,omitempty"`

	Path *reduction.Path `json:"-"`
}

// DetailAt explains the verdict in the words that a stage has shown.
func (v *FormulaVerdict) DetailAt(stage reduction.Stage) string {
	if stage == reduction.Merged {
		return v.Detail
	}
	return v.EarlyDetail
}

// FormulaQuery says how far Formula goes.
type FormulaQuery struct {
	// Optimise goes on from a route that reaches Z to the best one.
	Optimise bool
	// Progress is given the verdict that stopping now would give.
	Progress func(*FormulaVerdict)
}

// Formula settles a formula by the exact solver, which sees only the network. When ctx ends first, it is Undecided.
func Formula(ctx context.Context, r *reduction.Reduction, query FormulaQuery) (*FormulaVerdict, error) {
	graph := r.Build(reduction.Merged, nil)
	var options exact.Options
	if !query.Optimise {
		options.AtLeast = r.Z
	}
	if query.Progress != nil {
		options.Progress = func(result algo.Result) {
			// A route that fails the check is reported by the final result.
			if verdict, err := judge(r, graph, result); err == nil {
				query.Progress(verdict)
			}
		}
	}
	return judge(r, graph, exact.Solve(ctx, graph.Network, graph.Ends, options))
}

func judge(r *reduction.Reduction, graph *reduction.Graph, result algo.Result) (*FormulaVerdict, error) {
	if result.Status == algo.NoRoute {
		empty := slices.IndexFunc(r.Formula.Clauses, func(c formula.Clause) bool { return len(c) == 0 })
		detail := fmt.Sprintf("Clause %s is empty, so no route leads from S to D at all.", reduction.ClauseLabel(empty))
		return &FormulaVerdict{Outcome: Unsatisfiable, Headline: "Unsatisfiable", Detail: detail, EarlyDetail: detail}, nil
	}
	path, carried := graph.PathOf(result.Route), r.InZ(result.Capacity)
	verdict := &FormulaVerdict{Route: path.String(), Path: &path}
	switch {
	case algo.Reaches(result.Capacity, r.Z):
		values, err := r.AssignmentOf(path)
		if err != nil {
			return nil, fmt.Errorf("the solver's route is no certificate: %w", err)
		}
		route, reason := "A route", ""
		if result.Status == algo.Optimal {
			route = "The best route"
		}
		if !algo.Reaches(r.Z, result.Capacity) {
			reason = ", as it needs no f-node"
		}
		verdict.Outcome, verdict.Headline, verdict.Values = Satisfiable, "Satisfiable", values
		const assignment = " Making its literals true gives the assignment below, checked against every clause."
		verdict.Detail = fmt.Sprintf("%s carries %s%s.", route, carried, reason) + assignment
		verdict.EarlyDetail = "This route never takes both sides of a forbidden pair." + assignment
	case algo.Reaches(result.UpperBound, r.Z) || len(path.Jumps) == 0:
		verdict.Outcome, verdict.Headline = Undecided, "Not decided"
		verdict.Detail = fmt.Sprintf("The best route so far carries %s, and none can carry more than %s.", carried, r.InZ(result.UpperBound))
		verdict.EarlyDetail = "Each route so far takes both sides of a forbidden pair, or cheats by skipping clauses."
	default:
		verdict.Outcome, verdict.Headline = Unsatisfiable, "Unsatisfiable"
		verdict.Detail = fmt.Sprintf("The best route reaches only %s: it must skip clauses, here by a turn at %s that is too slow. A satisfying assignment would give a route of Z.",
			carried, r.Label(r.SharedNode(path.Jumps[0])))
		verdict.EarlyDetail = "Every route through all clauses takes both sides of a forbidden pair. The one shown cheats: it crosses over at a pair and skips clauses."
	}
	return verdict, nil
}

// Try follows an assignment, written as "x1,!x2". It returns nil if that names none of the variables.
func Try(r *reduction.Reduction, assignment string) *FormulaVerdict {
	values := readAssignment(r.Formula, assignment)
	if values == nil {
		return nil
	}
	path := r.PathFor(values)
	verdict := &FormulaVerdict{Values: values, Blocked: r.Formula.Falsified(values), Path: &path}
	if len(verdict.Blocked) == 0 {
		verdict.Outcome, verdict.Headline = Satisfiable, "This assignment satisfies it"
		verdict.Detail = fmt.Sprintf("Its route takes a true literal in each clause, and carries %s.", r.InZ(r.CapacityOf(path)))
		verdict.EarlyDetail = "Its route takes a true literal in each clause, and so never both sides of a forbidden pair."
		return verdict
	}
	first := verdict.Blocked[0]
	verdict.Outcome, verdict.Headline = Blocked, "Blocked at "+reduction.ClauseLabel(first)
	verdict.Detail = fmt.Sprintf("No literal of %s is true, so this assignment's route ends at %s.", r.Formula.ShowClause(first), r.Label(r.EntryOf(first)))
	if more := len(verdict.Blocked) - 1; more > 0 {
		verdict.Detail += fmt.Sprintf(" It also fails %s.", phrase.Count(more, "later clause"))
	}
	verdict.EarlyDetail = verdict.Detail
	return verdict
}
