package algo

import (
	"context"
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// Exhaustive returns the best route by trying every simple route, in exponential time. It is the plain reference that
// the other solvers are tested against: it only skips a route whose beginning is already no better than the best so
// far, starting from the widest route. If ctx ends first, the result is Stopped.
func Exhaustive(ctx context.Context, net *network.Network, ends network.Ends) Result {
	widest := Widest(net, ends)
	if widest == nil {
		return Result{Status: NoRoute}
	}
	e := enumeration{
		ctx: ctx, net: net, destination: ends.Destination, onRoute: make([]bool, len(net.Nodes())),
		best: Result{Status: Optimal, Route: widest, Capacity: Capacity(net, widest)},
	}
	e.extend(ends.Source, math.Inf(1))
	e.best.UpperBound = e.best.Capacity
	if e.best.Status == Stopped {
		e.best.UpperBound = max(e.best.Capacity, FDCapacity(net, widest))
	}
	e.best.Work = map[string]int{"steps": e.steps}
	return e.best
}

type enumeration struct {
	ctx         context.Context
	net         *network.Network
	destination network.NodeID
	route       network.Route
	onRoute     []bool
	steps       int
	best        Result
}

// extend tries every way on from the end of e.route, whose relays so far carry the given capacity.
func (e *enumeration) extend(at network.NodeID, capacity float64) {
	const stepsPerCheck = 1024
	if e.steps%stepsPerCheck == 0 && e.ctx.Err() != nil {
		e.best.Status = Stopped
		return
	}
	e.steps++
	if at == e.destination {
		e.best.Route, e.best.Capacity = slices.Clone(e.route), Capacity(e.net, e.route)
		return
	}
	e.onRoute[at] = true
	for _, arc := range e.net.Out(at) {
		if e.onRoute[arc.Node] || e.best.Status == Stopped {
			continue
		}
		e.route = append(e.route, arc.Link)
		lastTurn := e.route[max(0, len(e.route)-2):]
		if further := min(capacity, Capacity(e.net, lastTurn)); further > e.best.Capacity {
			e.extend(arc.Node, further)
		}
		e.route = e.route[:len(e.route)-1]
	}
	e.onRoute[at] = false
}
