package templates

import (
	"strings"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render/linedigraph"
	"github.com/hdroute/hdroute/internal/solve"
)

// Lesson holds the numbers of the Learn page. The product computes all of them from the examples.
type Lesson struct {
	TwoWays, NearDouble, Cycle, Search, Clique Study
	// Reduced is the paper's formula, and Unsatisfiable the result for the network of one that nothing satisfies.
	Reduced       *reduction.Reduction
	Unsatisfiable *solve.Result
}

// Study is a network with the solver's result and a run of the paper's algorithm.
type Study struct {
	*solve.Result
	Paper *linedigraph.Trace
}

// through returns what a relay carries between its links from S and to D.
func (s Study) through(relay string) float64 {
	net := s.Network
	in, out := net.Between(net.Lookup("S"), net.Lookup(relay)), net.Between(net.Lookup(relay), net.Lookup("D"))
	return algo.Capacity(net, network.Route{in, out})
}

// LessonFigures are the pictures of the Learn page, in their order.
type LessonFigures struct {
	Schedule, TwoWays, Cycle, Gadgets, Turns, FirstPath, Repaired Illustration
}

func (l *Lesson) inZ(capacity float64) string { return l.Reduced.InZ(capacity) }

// formula writes out the paper's formula, so that a line breaks only between clauses.
func (l *Lesson) formula() string {
	f := l.Reduced.Formula
	clauses := make([]string, len(f.Clauses))
	for i := range clauses {
		clauses[i] = strings.ReplaceAll(f.ShowClause(i), " ", "\u00a0")
	}
	return strings.Join(clauses, " ∧ ")
}

// relays lists a route's nodes without its ends.
func (s Study) relays(route network.Route) string {
	return routeText(s.Network.NamesOf(route)[1:len(route)])
}
