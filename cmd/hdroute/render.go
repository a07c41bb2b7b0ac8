package main

import (
	"context"
	"errors"
	"io"
	"time"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/render/graphviz"
	"github.com/hdroute/hdroute/internal/textfile"
)

// renderCommand's flags are named as the parameters of POST /api/v1/render.
type renderCommand struct {
	File   string `arg:"" help:"A network or, for the gadgets view, a formula. Or - for standard input."`
	View   string `default:"network" enum:"network,line,steps,walk,schedule,gadgets" help:"One of network, line, steps, walk, schedule, gadgets."`
	Format string `placeholder:"FORMAT" help:"One of svg, dot, tikz. The default goes by the output's extension, or is svg."`
	outputFlag
	endFlags
	Focus string  `placeholder:"PART" help:"Draw only a part: route for the network, or clause:3, variable:x1 or pair:2 for the gadgets."`
	Step  int     `placeholder:"0" help:"The step of the paper's algorithm that the steps and walk views show."`
	Width float64 `placeholder:"560" help:"The schedule's width, in pixels."`
	timeoutFlag

	Stage      string  `group:"gadgets" default:"merged" enum:"gadgets,split,padded,merged" help:"One of gadgets, split, padded, merged."`
	Z          float64 `group:"gadgets" short:"z" default:"1" help:"The capacity that a route reaches exactly when the formula is satisfiable."`
	Epsilon    float64 `group:"gadgets" default:"0.5" help:"Weak links get Z(1+ε) and strong links Z(1+ε)/ε, for 0 < ε < 1."`
	Assignment string  `group:"gadgets" placeholder:"LITERALS" help:"Draw the route of an assignment, such as x1,!x2."`
	Route      string  `group:"gadgets" placeholder:"ROUTE" help:"With best, solve the network and draw its best route."`
	readFlags
}

func (renderCommand) Help() string {
	return `The SVG stands alone and needs no Graphviz installed. The TikZ is a document for pdflatex.

Examples:

	hdroute render network.hdnet -o network.svg
	hdroute render mesh.csv --from a --to b --focus route -o route.tex
	hdroute render network.hdnet --view line --format dot
	hdroute render formula.cnf --view gadgets --stage split -o split.svg`
}

// drawingTime is far beyond what a picture within the limits takes. It ends a Graphviz that has hung.
const drawingTime = 2 * time.Minute

func (r *renderCommand) Run(ctx context.Context, c *console) error {
	name, err := r.chooseFormat(r.Format, []string{"svg", "dot", "tikz"})
	if err != nil {
		return err
	}
	if err := r.check(); err != nil {
		return err
	}
	request, err := r.request(c)
	if err != nil {
		return err
	}

	searching, stop := interruptible(ctx, r.Timeout)
	picture, err := engine.Draw(searching, request)
	stop()
	if err != nil {
		return err
	}
	text, err := finishPicture(ctx, picture, name)
	if err != nil {
		return err
	}
	err = r.write(c, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
	if err == nil && picture.Stopped {
		c.note("Stopped before a proof: the picture shows the best route so far.")
		return exitStopped
	}
	return err
}

func (r *renderCommand) request(c *console) (request engine.PictureRequest, err error) {
	request = engine.PictureRequest{
		View: r.View, From: r.From, To: r.To, Focus: r.Focus, Step: r.Step, Width: r.Width,
		Stage: r.Stage, Z: r.Z, Epsilon: r.Epsilon, Assignment: r.Assignment, Route: r.Route,
	}
	if r.View != engine.ViewGadgets {
		request.File, err = c.readNetwork(r.File, r.readFlags)
		return request, err
	}
	if err := (reduction.Options{Z: r.Z, Epsilon: r.Epsilon}).Check(); err != nil {
		return request, err
	}
	err = c.read(r.File, func(file io.Reader) error {
		stored, err := textfile.Read(file, textfile.Options{Encoding: r.Encoding})
		if err == nil {
			// Parsing it here puts the file's name before an error.
			_, err = formula.Parse(stored.Text)
		}
		request.Body = []byte(stored.Text)
		return err
	})
	return request, err
}

func finishPicture(ctx context.Context, picture *engine.Picture, name string) (string, error) {
	switch {
	case name == "tikz":
		return picture.TikZ()
	case name == "dot" && picture.Figure == nil:
		return "", fault.Invalidf("the schedule has no DOT form: ask for SVG")
	case name == "dot":
		return picture.Figure.DOT(), nil
	}
	ctx, stop := interruptible(ctx, 0)
	defer stop()
	svg, err := picture.SVG(ctx, graphviz.New(graphviz.Options{Timeout: drawingTime}))
	if err != nil && ctx.Err() != nil {
		return "", errors.New("interrupted: the picture was not written")
	}
	return string(svg), err
}
