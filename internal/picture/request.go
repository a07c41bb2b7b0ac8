package picture

import (
	"cmp"
	"context"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/linedigraph"
	"github.com/hdroute/hdroute/internal/solve"
)

// BestRoute is the Request.Route that asks the solver for one.
const BestRoute = "best"

// Request is for a caller that has no result yet, and wants nothing but the picture.
type Request struct {
	Options
	// From and To choose a network's ends. ViewNetwork also draws one that has none.
	From, To string
	// These belong to ViewGadgets. Assignment is "x1,!x2", and draws its route unless Route is set, to BestRoute or to
	// the Route of a verdict.
	Z, Epsilon        float64
	Assignment, Route string
	// MaxLinks, unless zero, lowers the limit on the size of a line digraph or a reduction.
	MaxLinks int
}

// Network runs the one search that the view needs, and draws it. When ctx ends first, the picture shows the best route so
// far and says so.
func (r Request) Network(ctx context.Context, net *network.Network, stated network.Ends) (*Picture, error) {
	view, chooseEnds := cmp.Or(r.View, ViewNetwork), solve.ChooseEnds
	switch view {
	case ViewNetwork:
		chooseEnds = solve.NameEnds
	case ViewSchedule, ViewLine, ViewSteps, ViewWalk:
	default:
		return nil, fault.Invalidf("unknown view %q: choose network, line, steps, walk, gadgets or schedule", view)
	}
	if _, err := render.ParseLayout(r.Layout); err != nil {
		return nil, err // before the search
	}
	ends, err := chooseEnds(net, stated, r.From, r.To)
	switch {
	case err != nil:
		return nil, err
	case !ends.Chosen():
		return OfResult(&solve.Result{Network: net, Ends: ends}, r.Options)
	case view == ViewNetwork || view == ViewSchedule:
		result, err := solve.Network(ctx, net, ends, solve.Query{Compare: view == ViewNetwork})
		if err != nil {
			return nil, err
		}
		return OfResult(result, r.Options)
	}
	// A budget keeps this search short, and the steps of one that was cut off would not be those of the playground.
	if view == ViewLine {
		r.Step = 0
	}
	trace, err := linedigraph.RecordUpTo(context.WithoutCancel(ctx), net, ends, r.MaxLinks, r.Step)
	if err != nil {
		return nil, err
	}
	return OfTrace(trace, r.Options)
}

// Formula reduces a formula, finds the route that is asked for, and draws a stage.
func (r Request) Formula(ctx context.Context, f *formula.Formula) (*Picture, error) {
	reduced, err := reduction.New(f, reduction.Options{Z: r.Z, Epsilon: r.Epsilon, MaxLinks: r.MaxLinks})
	if err != nil {
		return nil, err
	}
	var verdict *solve.FormulaVerdict
	switch r.Route {
	case "":
		verdict = solve.Try(reduced, r.Assignment)
	case BestRoute:
		verdict, err = solve.Formula(ctx, reduced, solve.FormulaQuery{Optimise: true})
	default:
		verdict = &solve.FormulaVerdict{Path: new(reduction.Path)}
		*verdict.Path, err = reduction.ParsePath(r.Route)
	}
	if err != nil {
		return nil, err
	}
	return OfReduction(reduced, verdict, r.Options)
}
