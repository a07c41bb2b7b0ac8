package templates

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render/linedigraph"
	"github.com/hdroute/hdroute/internal/solve"
)

// Lesson holds the numbers and the pictures of the Learn page. The product computes all of them from the examples.
type Lesson struct {
	TwoWays, NearDouble, Cycle, Search, Clique Study
	// Reduced is the paper's formula, and OnePair one with a single shared node.
	Reduced, OnePair *reduction.Reduction
	// Unsatisfiable is the result for the network of a formula that nothing satisfies.
	Unsatisfiable *solve.Result
	// These are what the sliders change: see editor.Explained.
	RelayWords, TwoWaysWords map[string]string
	Listening                float64
	Figures                  LessonFigures
}

// Study is a network with the solver's result and a run of the paper's algorithm.
type Study struct {
	*solve.Result
	Paper *linedigraph.Trace
}

// LessonFigures are the pictures of the Learn page, in their order.
type LessonFigures struct {
	TwoWays, Cycle, Gadgets, Turns, Search LessonFigure
	// Repaired is the end of the search, for a reader who cannot step there.
	Repaired Drawn
}

// LessonFigure is an example, drawn with its answer and as the question that comes first.
type LessonFigure struct {
	examples.Example
	Drawn
	Question Drawn
	// Link is a path from the site's root, at which a visitor can change the example.
	Link string
}

// Drawn is an SVG from package render, which has escaped all text. Narrow, unless empty, takes its place on a phone.
type Drawn struct{ SVG, Narrow string }

// NewDrawn keeps the narrow picture only if it differs.
func NewDrawn(svg, narrow string) Drawn {
	if narrow == svg {
		narrow = ""
	}
	return Drawn{svg, narrow}
}

// through returns what a relay carries between its links from S and to D.
func (s Study) through(relay string) float64 {
	net := s.Network
	in, out := net.Between(net.Lookup("S"), net.Lookup(relay)), net.Between(net.Lookup(relay), net.Lookup("D"))
	return algo.Capacity(net, network.Route{in, out})
}

// relays lists a route's nodes without its ends.
func (s Study) relays(route network.Route) string {
	return routeText(s.Network.NamesOf(route)[1:len(route)])
}

// inZ keeps a number and its Z on one line.
func (l *Lesson) inZ(capacity float64) string {
	return strings.ReplaceAll(l.Reduced.InZ(capacity), " ", "\u00a0")
}

// aroundLiteral returns what is written before and after a literal of a clause.
func aroundLiteral(position, length int) (before, after string) {
	before = " ∨ "
	if position == 0 {
		before = "("
	}
	if position == length-1 {
		after = ")"
	}
	return before, after
}

// A demonstration is a route that a button picks for the reader.
type demonstration struct {
	label string
	hops  []solve.Hop
}

func (l *Lesson) cycleDemonstrations() []demonstration {
	return []demonstration{
		{"The lap", []solve.Hop{{To: "v1"}, {To: "v2"}, {To: "v3"}, {To: "v1"}, {To: "D"}}},
		{"The best", solve.HopsOf(l.Cycle.Network, l.Cycle.Route)},
	}
}

func (l *Lesson) gadgetDemonstrations() []demonstration {
	return []demonstration{
		{"A clash", choosing(l.Reduced, reduction.Gadgets, 0, 1)},
		{"A solution", choosing(l.Reduced, reduction.Gadgets, 0, 0, 0)},
	}
}

func (l *Lesson) cheatDemonstrations() []demonstration {
	return []demonstration{
		{"x and ¬x", choosing(l.OnePair, reduction.Merged, 0, 0, 0)},
		{"A jump ahead", choosing(l.OnePair, reduction.Merged, 0, 1)},
		{"A jump back", choosing(l.OnePair, reduction.Merged, 1, 0, 1)},
		{"An honest route", choosing(l.OnePair, reduction.Merged, 0, 0, 1)},
	}
}

// choosing returns the route that takes these ways on, each counted from 0: a clause's literals, or to stay and to jump.
func choosing(r *reduction.Reduction, stage reduction.Stage, choices ...int) []solve.Hop {
	trial := solve.NewFormulaTrial(r, stage)
	var hops []solve.Hop
	for _, choice := range choices {
		tried := trial.Judge(hops, solve.NoPick)
		hops = slices.Concat(tried.Hops, []solve.Hop{tried.Next[choice].Hop})
	}
	return hops
}
