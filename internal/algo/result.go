// Package algo holds the half-duplex model and the polynomial algorithms on it. The solvers are its sub-packages.
//
// A half-duplex relay cannot send while it receives. With t = 1/capacity as a link's time per bit, a relay between two
// links needs t_in + t_out per bit, and the slowest relay sets a route's capacity. Where its two links do not share
// a radio, it needs only the greater of their times. This package knows that. The solvers do not, and take such a network
// through package lower.
//
// Every function that takes network.Ends needs two distinct nodes of the network.
package algo

import "github.com/hdroute/hdroute/internal/network"

// Status says what a Result proves.
type Status string

const (
	// Optimal means that no simple route is better.
	Optimal Status = "optimal"
	// NoRoute means that the source cannot reach the destination.
	NoRoute Status = "no-route"
	// Stopped means that the search ended before it had a proof. It says nothing against a better route.
	Stopped Status = "stopped"
	// Feasible means a route with no claim to be the best.
	Feasible Status = "feasible"
)

// Result is what every solver returns, and what it reports while it runs.
type Result struct {
	Status Status
	// Route is the best simple route found, and Capacity its half-duplex capacity.
	Route    network.Route
	Capacity float64
	// UpperBound is finite, and no simple route exceeds it.
	UpperBound float64
	// Work counts what the solver did, under snake_case names such as "passes". Callers must not change it.
	Work map[string]int
}
