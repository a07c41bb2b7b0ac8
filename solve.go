package hdroute

import (
	"context"

	"github.com/hdroute/hdroute/internal/solve"
)

// Query says what to find. The zero value asks for the best route between the file's own ends, or else S and D.
type Query struct {
	// From and To are node names, or labels that are unique.
	From, To string
	// Compare adds the routes that other rules would choose, and the gain over the widest. The best route stays the same.
	Compare bool
	// Algorithm is exact, the default, or else paper, widest or exhaustive.
	Algorithm string
	// AtLeast, unless zero, asks only whether some route reaches this capacity.
	AtLeast float64
	// Stats adds the time and work that the algorithm took.
	Stats bool
	// MaxTurns lowers the limit on the size of the line digraph that the paper's algorithm builds.
	MaxTurns int
	// Progress, unless nil, is given the report that stopping now would give, about ten times a second.
	Progress func(*Report)
}

// Solve answers a query. The same network and query always give the same route.
//
// If ctx ends first, that is no error: the report is Stopped, and holds the best route and bound so far.
func (n *Network) Solve(ctx context.Context, query Query) (*Report, error) {
	if n == nil || n.file == nil {
		return nil, &Error{Message: "the network is empty: make one with Read"}
	}
	ends, err := solve.ChooseEnds(n.file.Network, n.file.Ends, query.From, query.To)
	if err != nil {
		return nil, public(err)
	}
	q := solve.Query{Algorithm: query.Algorithm, AtLeast: query.AtLeast, Compare: query.Compare, MaxTurns: query.MaxTurns}
	if query.Progress != nil {
		q.Progress = func(result *solve.Result) { query.Progress(n.report(result, query)) }
	}
	result, err := solve.Network(ctx, n.file.Network, ends, q)
	if err != nil {
		return nil, public(err)
	}
	return n.report(result, query), nil
}
