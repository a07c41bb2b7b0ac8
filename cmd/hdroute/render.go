package main

import (
	"cmp"
	"context"
	"errors"
	"io"
	"time"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/picture/export"
	"github.com/hdroute/hdroute/internal/render/graphviz"
)

// renderCommand's flags are named as the parameters of POST /api/v1/render.
type renderCommand struct {
	File   string `arg:"" help:"A network or, for the gadgets view, a formula. Or - for standard input."`
	View   string `default:"network" enum:"network,line,steps,walk,schedule,gadgets" help:"One of network, line, steps, walk, schedule, gadgets."`
	Format string `placeholder:"FORMAT" help:"One of svg, png, dot, tikz. The default goes by the output's extension, or is svg."`
	Layout string `default:"auto" enum:"auto,dot,neato,circo,twopi,sfdp" help:"Who places the nodes: auto, or Graphviz's dot, neato, circo, twopi or sfdp."`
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
	return `SVG and PNG need neither Graphviz nor a browser installed. The TikZ is a document for pdflatex.

Examples:

	hdroute render network.hdnet -o network.svg
	hdroute render network.hdnet --layout circo -o network.png
	hdroute render mesh.csv --from a --to b --focus route -o route.tex
	hdroute render network.hdnet --view line --format dot
	hdroute render formula.cnf --view gadgets --stage split -o split.svg`
}

// drawingTime is far beyond what a picture within the limits takes. It ends a Graphviz that has hung.
const drawingTime = 2 * time.Minute

func (r *renderCommand) Run(ctx context.Context, c *console) error {
	name, err := r.chooseFormat(r.Format, []string{export.SVG, export.PNG, export.DOT, export.TikZ})
	if err = cmp.Or(err, r.check()); err != nil {
		return err
	}
	if name == export.PNG && c.stdoutIsTerminal && !r.toFile() {
		return fault.Invalidf("a terminal cannot show a PNG: name a file with -o")
	}
	built, err := r.picture(ctx, c)
	if err != nil {
		return err
	}

	ctx, stop := interruptible(ctx, 0)
	defer stop()
	data, err := export.Exporter{Graphviz: graphviz.New(graphviz.Options{Timeout: drawingTime})}.As(ctx, name, built)
	if err != nil && ctx.Err() != nil {
		return errors.New("interrupted: the picture was not written")
	}
	if stop(); err != nil {
		return err
	}
	if err = r.writeBytes(c, data); err == nil && built.Stopped {
		c.note("Stopped before a proof: the picture shows the best route so far.")
		return exitStopped
	}
	return err
}

// picture reads the file, and runs the search that the view needs.
func (r *renderCommand) picture(ctx context.Context, c *console) (*picture.Picture, error) {
	request := picture.Request{
		Options: picture.Options{View: picture.View(r.View), Focus: r.Focus, Layout: r.Layout, Step: r.Step, Stage: r.Stage, Width: r.Width},
		From:    r.From, To: r.To, Z: r.Z, Epsilon: r.Epsilon, Assignment: r.Assignment, Route: r.Route,
	}
	if request.View != picture.ViewGadgets {
		file, err := c.readNetwork(r.File, r.readFlags, r.endFlags)
		if err != nil {
			return nil, err
		}
		ctx, stop := interruptible(ctx, r.Timeout)
		defer stop()
		return request.Network(ctx, file.Network, file.Ends)
	}
	if err := (reduction.Options{Z: r.Z, Epsilon: r.Epsilon}).Check(); err != nil {
		return nil, err
	}
	imported, err := read(c, r.File, func(file io.Reader) (*format.Imported, error) {
		content, err := format.Decode(file, r.options())
		if err != nil {
			return nil, err
		}
		return content.ImportFormula()
	})
	if err != nil {
		return nil, err
	}
	ctx, stop := interruptible(ctx, r.Timeout)
	defer stop()
	return request.Formula(ctx, imported.Formula)
}
