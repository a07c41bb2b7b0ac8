// Package planning answers the questions that need many best routes: what one link's capacity does to the answer
// (curve.go), which single change raises it (upgrades.go), and what every node can send to a gateway (survey.go).
//
// Each is exact, and none solves once for every link or node. A walk is a route that may pass a node again. One search
// (walks.go) finds the best walk to every link, which no route beats. Where that walk is a route, it is the answer. Only
// what is left goes to the exact solver.
//
// Times are as in package algo: 1/capacity, so that less is better. Every network may have cables and several radios.
package planning

import (
	"context"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/solve"
)

// exceeds reports whether a capacity is greater than another by more than algo.Tolerance.
func exceeds(capacity, other float64) bool { return !algo.Reaches(other, capacity) }

// best finds the route that the playground and the command line would show.
func best(ctx context.Context, net *network.Network, ends network.Ends) algo.Result {
	result, err := solve.Network(ctx, net, ends, solve.Query{})
	if err != nil {
		panic(err) // Only a query's options can be refused.
	}
	return result.Result
}

// maxKeptLinks limits the routes that a ranking or a survey keeps, whose total length can be quadratic in the network.
const maxKeptLinks = 250_000

// keptLinks counts the links of the routes kept so far.
type keptLinks int

// keep returns the route, or nil if there is no room for it.
func (k *keptLinks) keep(route network.Route) network.Route {
	if int(*k)+len(route) > maxKeptLinks {
		return nil
	}
	*k += keptLinks(len(route))
	return route
}
