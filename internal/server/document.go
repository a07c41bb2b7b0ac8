package server

import (
	"context"
	"strings"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/render/png"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/internal/solve"
)

// nativeText reads a document's text, which must never be taken for another format.
var nativeText = format.Options{InputFormat: "hdnet"}

// A document keeps what its text reads as, so that one request parses it only once.
type document struct {
	*share.Document
	file    *format.File
	formula *formula.Formula
}

// parse reads the text, unless the import has done so.
func (d *document) parse() (err error) {
	switch {
	case d.Kind == share.KindFormula && d.formula == nil:
		d.formula, err = formula.Parse(d.Text)
	case d.Kind == share.KindNetwork && d.file == nil:
		d.file, err = format.Read(strings.NewReader(d.Text), withLimits(nativeText))
	}
	return err
}

// pictureOf asks for the view that a document's author saw.
func pictureOf(doc *share.Document) picture.Request {
	request := picture.Request{Options: picture.Options{View: picture.ViewNetwork, Layout: doc.Layout}, MaxLinks: maxBuiltLinks}
	switch {
	case doc.Kind == share.KindFormula:
		request.View, request.Stage, request.Focus, request.Z, request.Epsilon = picture.ViewGadgets, doc.Stage, doc.Focus, doc.Z, doc.Epsilon
		if request.Assignment = solve.AssignmentText(doc.Assignment); doc.Solve {
			request.Route = picture.BestRoute
		}
	case doc.View == share.ViewLine || doc.View == share.ViewSteps:
		if request.View, request.Step = picture.View(doc.View), doc.Step; doc.Focus != share.FocusWhole {
			request.Focus = picture.FocusRoute
		}
	case doc.Focus == share.FocusRoute:
		request.Focus = picture.FocusRoute
	}
	// The canvas and the steps have no choice of layout.
	if doc.Kind == share.KindNetwork && (doc.View == share.ViewDraw || doc.View == share.ViewSteps) {
		request.Layout = ""
	}
	return request
}

// picture solves the document and draws the view that its author saw.
func (d *document) picture(ctx context.Context) (*picture.Picture, error) {
	if err := d.parse(); err != nil {
		return nil, err
	}
	request := pictureOf(d.Document)
	if d.Kind == share.KindFormula {
		return request.Formula(ctx, d.formula)
	}
	return request.Network(ctx, d.file.Network, d.file.Ends)
}

func (d *document) pictureJob(format string) pictureJob {
	return pictureJob{
		format: format, png: png.Preview(), input: []byte(d.Text), options: pictureOf(d.Document), large: len(d.Text) > maxSmallBytes, build: d.picture,
	}
}

func (d *document) reduce() (*reduction.Reduction, error) {
	if err := d.parse(); err != nil {
		return nil, err
	}
	return reduction.New(d.formula, reduction.Options{Z: d.Z, Epsilon: d.Epsilon, MaxLinks: maxBuiltLinks})
}

// solve answers a network that has been parsed, between its own ends.
func (d *document) solve(ctx context.Context) (*solve.Result, error) {
	ends, err := solve.ChooseEnds(d.file.Network, d.file.Ends, "", "")
	if err != nil {
		return nil, err
	}
	return solve.Network(ctx, d.file.Network, ends, solve.Query{Compare: true})
}
