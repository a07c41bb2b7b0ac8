// Package picture chooses the view that is asked for, and makes its figure from a result that is already there.
package picture

import (
	"cmp"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/gadgets"
	"github.com/hdroute/hdroute/internal/render/linedigraph"
	"github.com/hdroute/hdroute/internal/render/routes"
	"github.com/hdroute/hdroute/internal/render/schedule"
	"github.com/hdroute/hdroute/internal/solve"
)

// View is what a picture shows.
type View string

// OfResult draws the first two, OfTrace the next three, and OfReduction the last.
const (
	ViewNetwork  View = "network"
	ViewSchedule View = "schedule"
	ViewLine     View = "line"
	ViewSteps    View = "steps"
	ViewWalk     View = "walk"
	ViewGadgets  View = "gadgets"
)

// FocusRoute narrows a network to its routes, and a line digraph to its path.
const FocusRoute = "route"

// Options say what to draw. A view ignores those that it has no use for.
type Options struct {
	// View is ViewNetwork if empty.
	View View `json:"view"`
	// Focus narrows a view to a part: FocusRoute, or "clause:3", "variable:x1" or "pair:2" for ViewGadgets.
	Focus string `json:"focus,omitempty"`
	// Layout is one of render.Layouts. Empty means auto. The steps and their walks have no use for it, since their nodes
	// must keep still.
	Layout string `json:"layout,omitempty"`
	// Step counts the steps of the paper's algorithm from 0. ViewSteps shows one in the line digraph, and ViewWalk in the network.
	Step int `json:"step,omitempty"`
	// Grown, unless zero, has ViewSteps show the first tree after so many moves, in the place of Step.
	Grown int `json:"grown,omitempty"`
	// Stage is the reduction's.
	Stage string `json:"stage,omitempty"`
	// Width is the schedule's, in pixels. Zero suits a slide. Under 480, it gives the other views but ViewNetwork a
	// phone's shape.
	Width float64 `json:"width,omitempty"`
	// Compact has ViewNetwork move a small drawing's nodes together, so that a phone shows all of it.
	Compact bool `json:"compact,omitempty"`
}

// narrow reports whether the picture is for a phone, where it should be no wider than it is high.
func (o Options) narrow() bool {
	const narrowWidth = 480
	return o.Width > 0 && o.Width < narrowWidth
}

func (o Options) onRoute() (bool, error) {
	if o.Focus != "" && o.Focus != FocusRoute {
		return false, fault.Invalidf("the %s view has no focus %.40q: choose route, or none", cmp.Or(o.View, ViewNetwork), o.Focus)
	}
	return o.Focus == FocusRoute, nil
}

// OfResult draws a network with its routes, or the best route's schedule.
func OfResult(result *solve.Result, o Options) (*Picture, error) {
	routing := routes.Routing{
		Network: result.Network, Ends: result.Ends, Best: result.Route, Widest: result.Widest, Fewest: result.Fewest,
		Unproven: result.Status == algo.Stopped,
	}
	var err error
	if routing.Engine, err = render.ParseLayout(o.Layout); err != nil {
		return nil, err
	}
	if o.View == ViewSchedule {
		return ofSchedule(routing, o)
	}
	if routing.CloseUp, err = o.onRoute(); err != nil {
		return nil, err
	}
	const maxCompactNodes, compactWidth, compactHeight = 30, 330, 230
	figure := routing.Figure(render.MaxLinks)
	if o.Compact && figure.Layout == render.Fixed && len(figure.Nodes) <= maxCompactNodes {
		figure.Compact(compactWidth, compactHeight)
	}
	return ofFigure(figure, routing.Figure)
}

func ofFigure(figure *render.Figure, smaller func(maxLinks int) *render.Figure) (*Picture, error) {
	if err := figure.Layout.CheckSize(len(figure.Nodes), len(figure.Edges)); err != nil {
		return nil, err
	}
	return &Picture{Figure: figure, Stopped: figure.Unproven, smaller: smaller}, nil
}

func ofSchedule(routing routes.Routing, o Options) (*Picture, error) {
	const narrowest, forSlides, widest = 280, 560, 4000
	width := cmp.Or(o.Width, forSlides)
	if !(width >= narrowest && width <= widest) {
		return nil, fault.Invalidf("the width must lie between %d and %d pixels, not %v", narrowest, widest, width)
	}
	if net, ends := routing.Network, routing.Ends; routing.Best == nil {
		return nil, fault.Invalidf("there is no schedule, because no route leads from %q to %q", net.Node(ends.Source).Name, net.Node(ends.Destination).Name)
	}
	return &Picture{Stopped: routing.Unproven, schedule: schedule.SVG(routing, width)}, nil
}

// OfTrace draws the line digraph, a step of the paper's algorithm, or that step's walk in the network.
func OfTrace(trace *linedigraph.Trace, o Options) (_ *Picture, err error) {
	view := linedigraph.View{Upright: o.narrow()}
	if view.NearPath, err = o.onRoute(); err != nil {
		return nil, err
	}
	if view.Engine, err = render.ParseLayout(o.Layout); err != nil {
		return nil, err
	}
	var figure *render.Figure
	switch {
	case o.View == ViewLine:
		figure = trace.LineFigure(view)
	case o.View == ViewWalk:
		figure, err = trace.WalkFigure(o.Step, view)
	case o.Grown != 0:
		figure, err = trace.GrowthFigure(o.Grown, view)
	default:
		figure, err = trace.StepFigure(o.Step, view)
	}
	if err != nil {
		return nil, err
	}
	return ofFigure(figure, nil)
}

// OfReduction draws a stage of a reduction, with a verdict's route unless that is nil.
func OfReduction(r *reduction.Reduction, verdict *solve.FormulaVerdict, o Options) (_ *Picture, err error) {
	view := gadgets.View{Narrow: o.narrow()}
	if view.Engine, err = render.ParseLayout(o.Layout); err != nil {
		return nil, err
	}
	if view.Stage, err = reduction.ParseStage(o.Stage); err != nil {
		return nil, err
	}
	if view.Focus, err = gadgets.ParseFocus(r, o.Focus); err != nil {
		return nil, err
	}
	if verdict != nil {
		view.Route, view.Blocked = verdict.Path, verdict.Blocked
	}
	figure, err := gadgets.Draw(r, view)
	if err != nil {
		return nil, err
	}
	if verdict != nil && verdict.Outcome == solve.Undecided {
		figure.Unproven = true
		figure.Caption += " The solver was stopped: the route is the best one so far."
	}
	return ofFigure(figure, nil)
}
