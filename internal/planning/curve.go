package planning

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// Curve is the best capacity between two nodes as a function of one link's capacity.
type Curve struct {
	// Stretches follow each other from the lowest capacity to the highest. There are none if there is no route.
	Stretches []Stretch
	// Proven is false if the search was stopped. The curve then shows the routes found so far.
	Proven bool
}

// Stretch is a range of the link's capacities in which one route is the best. Each next route is better beyond To.
type Stretch struct {
	From, To float64
	Route    network.Route
	// The route's time is the greater of rest and the link's time plus beside. beside is the time of the slowest link
	// with which the link shares a radio, or 0 for none, or -Inf if the route does not use the link.
	rest, beside float64
}

// At returns what the route carries when the link has a capacity.
func (s Stretch) At(capacity float64) float64 { return 1 / max(s.rest, 1/capacity+s.beside) }

// UsesLink reports whether the route takes the link, in either direction.
func (s Stretch) UsesLink() bool { return s.beside >= 0 }

// Knee returns the link's capacity above which the route gains nothing more. It may be 0 or +Inf.
func (s Stretch) Knee() float64 { return 1 / (s.rest - s.beside) }

// At returns the best capacity when the link has a capacity in the curve's range.
func (c Curve) At(capacity float64) (found float64) {
	for _, stretch := range c.Stretches {
		found = max(found, stretch.At(capacity))
	}
	return found
}

// CapacityCurve finds the curve for a link, which moves with its twin, between two capacities that pass
// network.CheckCapacity. It solves about twice for each stretch.
//
// The best time never falls as the link's time grows, and never rises faster than it. So the curve of the routes found
// so far, which is flat or rises at just that rate, is right everywhere if it is right at both ends and wherever it turns
// from rising to flat. That is where its route changes. Solving there either confirms the point or finds a new route.
func CapacityCurve(ctx context.Context, net *network.Network, ends network.Ends, link network.LinkID, low, high float64) Curve {
	moving := withTwin(net, link)
	var curve Curve
	var routes []Stretch
	solved := map[float64]bool{}
	for {
		points := []float64{high, low}
		for _, stretch := range curve.Stretches {
			points = append(points, stretch.To)
		}
		next := slices.IndexFunc(points, func(capacity float64) bool { return !solved[capacity] })
		if next < 0 {
			curve.Proven = true
			return curve
		}
		capacity := points[next]
		found := best(ctx, net.WithCapacity(capacity, moving...), ends)
		if exceeds(found.Capacity, curve.At(capacity)) {
			routes = append(routes, newStretch(net, found.Route, moving))
			curve.Stretches = envelope(routes, low, high)
		}
		if found.Status == algo.Stopped || ctx.Err() != nil {
			return curve
		}
		solved[capacity] = true
	}
}

func newStretch(net *network.Network, route network.Route, moving []network.LinkID) Stretch {
	s := Stretch{Route: route, beside: math.Inf(-1)}
	for i, id := range route {
		if slices.Contains(moving, id) {
			s.beside = max(s.beside, 0)
		} else {
			s.rest = max(s.rest, net.Link(id).Time())
		}
		switch {
		case i == 0 || !net.Shares(route[i-1], id):
		case slices.Contains(moving, id):
			s.beside = max(s.beside, net.Link(route[i-1]).Time())
		case slices.Contains(moving, route[i-1]):
			s.beside = max(s.beside, net.Link(id).Time())
		default:
			s.rest = max(s.rest, algo.RelayTime(net, route[i-1], id))
		}
	}
	return s
}

// envelope gives each route the range in which it is the best, and drops those that have none.
func envelope(routes []Stretch, low, high float64) (stretches []Stretch) {
	// A route that suffers more from a slow link is of use only if it has a higher ceiling.
	slices.SortStableFunc(routes, func(a, b Stretch) int { return cmp.Or(cmp.Compare(a.beside, b.beside), cmp.Compare(a.rest, b.rest)) })
	for _, route := range routes {
		route.From, route.To = low, high
		if len(stretches) == 0 {
			stretches = append(stretches, route)
			continue
		}
		last := &stretches[len(stretches)-1]
		if !exceeds(route.At(high), last.At(high)) {
			continue
		}
		// It overtakes the last route at that one's ceiling.
		if overtakes := 1 / (last.rest - route.beside); exceeds(overtakes, last.From) {
			last.To, route.From = overtakes, overtakes
			stretches = append(stretches, route)
		} else {
			route.From = last.From
			*last = route
		}
	}
	return stretches
}
