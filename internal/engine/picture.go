package engine

import (
	"bytes"
	"cmp"
	"context"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
)

// The views that Draw knows.
const (
	ViewNetwork  = "network"
	ViewLine     = "line"
	ViewSteps    = "steps"
	ViewWalk     = "walk"
	ViewGadgets  = "gadgets"
	ViewSchedule = "schedule"
)

// FocusRoute is the PictureRequest.Focus that narrows a network to its routes, and a line digraph to its path.
const FocusRoute = "route"

// PictureRequest says what to draw. A view ignores the fields that it has no use for.
type PictureRequest struct {
	// View is ViewNetwork if empty.
	View string
	// Body is a network file, read with the options in Read, or for ViewGadgets a formula.
	Body []byte
	Read format.Options
	// File, if set, is the network already read, and takes the place of Body.
	File *format.File
	// From and To are as in a Query. ViewNetwork also draws a network that has no ends.
	From, To string

	// Step counts the steps of the paper's algorithm from 0. ViewSteps shows one in the line digraph, and ViewWalk in the network.
	Step int

	// Focus narrows a view to a part: FocusRoute for the network, line and walk views, and "clause:3", "variable:x1" or
	// "pair:2" for ViewGadgets.
	Focus string

	// These belong to ViewGadgets. Assignment is "x1,!x2", and draws its route unless Route is set, to BestRoute or to
	// the Route of a Verdict.
	Stage             string
	Z, Epsilon        float64
	Assignment, Route string

	// Width is the schedule's, in pixels. Zero suits a slide. Under 480, it gives the line, steps and gadgets views a
	// phone's shape.
	Width float64
	// MaxLinks, unless zero, lowers the limit on the size of a line digraph or a reduction.
	MaxLinks int
}

// Picture holds either a figure, which Graphviz has still to draw, or the finished SVG of a schedule.
type Picture struct {
	Figure *render.Figure
	// Stopped says that the picture shows the best route so far, and no proven one.
	Stopped bool
	svg     []byte
	// routing is set for ViewNetwork.
	routing *render.Routing
}

// FigureDrawer turns a figure into SVG. It is *graphviz.Runner, which this package must not import.
type FigureDrawer interface {
	SVG(context.Context, *render.Figure) ([]byte, error)
}

// SVG finishes the picture. A schedule needs no drawer.
func (p *Picture) SVG(ctx context.Context, drawer FigureDrawer) ([]byte, error) {
	if p.Figure == nil {
		return p.svg, nil
	}
	return drawer.SVG(ctx, p.Figure)
}

// Sketch finishes the picture at once, without Graphviz. See render.Figure.SVG.
func (p *Picture) Sketch() []byte {
	if p.Figure == nil {
		return p.svg
	}
	return p.Figure.SVG()
}

// TikZ writes the picture as a LaTeX document. Of a network that TeX cannot hold, it has the route and its surroundings.
func (p *Picture) TikZ() (string, error) {
	// pdflatex takes 2.2 words of memory for each byte, and has 3 million to spare. Any fewLinks links fit.
	const maxBytes, fewLinks = 1_100_000, 1000
	if p.Figure == nil {
		return "", fault.Invalidf("the schedule has no TikZ form: ask for SVG")
	}
	text := p.Figure.TikZ()
	if len(text) > maxBytes && p.routing != nil {
		text = p.routing.Figure(fewLinks).TikZ()
	}
	if len(text) > maxBytes {
		return "", fault.TooLargef("this picture is past the limit of 1.1 MB of TikZ, which is what pdflatex can hold: ask for SVG, or choose a focus")
	}
	return text, nil
}

// Draw reads, solves and describes a picture. When ctx ends first, the picture shows the best route so far and says so.
func Draw(ctx context.Context, request PictureRequest) (*Picture, error) {
	switch cmp.Or(request.View, ViewNetwork) {
	case ViewNetwork:
		return networkPicture(ctx, request)
	case ViewLine, ViewSteps, ViewWalk:
		file, err := request.file()
		if err != nil {
			return nil, err
		}
		return pictureOf(storyFigure(ctx, file, request))
	case ViewGadgets:
		return pictureOf(gadgetFigure(ctx, request))
	case ViewSchedule:
		return schedulePicture(ctx, request)
	}
	return nil, fault.Invalidf("unknown view %q: choose network, line, steps, walk, gadgets or schedule", request.View)
}

func pictureOf(figure *render.Figure, err error) (*Picture, error) {
	if err != nil {
		return nil, err
	}
	return &Picture{Figure: figure, Stopped: figure.Unproven}, nil
}

func (r PictureRequest) file() (*format.File, error) {
	if r.File != nil {
		return r.File, nil
	}
	return format.Read(bytes.NewReader(r.Body), r.Read)
}

func networkPicture(ctx context.Context, request PictureRequest) (*Picture, error) {
	file, err := request.file()
	if err != nil {
		return nil, err
	}
	net := file.Network
	routing := render.Routing{Network: net, Ends: file.Ends, CloseUp: request.Focus == FocusRoute}
	if request.Focus != "" && !routing.CloseUp {
		return nil, fault.Invalidf("the network view has no focus %q: choose route, or none", request.Focus)
	}
	// Unlike a solve, a picture can do without an end. One that the request names must still exist.
	if request.From != "" {
		routing.Ends.Source, err = chooseEnd(net, request.From, network.NoNode, "source", "from", "S")
	}
	if request.To != "" && err == nil {
		routing.Ends.Destination, err = chooseEnd(net, request.To, network.NoNode, "destination", "to", "D")
	}
	if err != nil {
		return nil, err
	}
	if routing.Ends.Chosen() {
		report, err := Solve(ctx, file, Query{From: request.From, To: request.To})
		if err != nil {
			return nil, err
		}
		routing.Best, routing.Widest, routing.Fewest = report.best, report.widest, report.fewest
		routing.Unproven = report.Status == algo.Stopped
	}
	return &Picture{Figure: routing.Figure(render.MaxLinks), Stopped: routing.Unproven, routing: &routing}, nil
}

// slideScheduleWidth suits a slide, in pixels.
const slideScheduleWidth = 560

func schedulePicture(ctx context.Context, request PictureRequest) (*Picture, error) {
	const narrowest, widest = 280, 4000
	width := cmp.Or(request.Width, slideScheduleWidth)
	if !(width >= narrowest && width <= widest) {
		return nil, fault.Invalidf("the width must lie between %d and %d pixels, not %v", narrowest, widest, width)
	}
	file, err := request.file()
	if err != nil {
		return nil, err
	}
	report, err := Solve(ctx, file, Query{From: request.From, To: request.To})
	if err != nil {
		return nil, err
	}
	if report.best == nil {
		return nil, fault.Invalidf("there is no schedule, because no route leads from %q to %q", report.Source, report.Destination)
	}
	routing := render.Routing{Network: file.Network, Best: report.best, Unproven: report.Status == algo.Stopped}
	return &Picture{Stopped: routing.Unproven, svg: routing.Schedule(width)}, nil
}
