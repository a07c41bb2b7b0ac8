package server

import (
	"context"

	"github.com/a-h/templ"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/web/templates"
)

// formulaPicture asks for the stage that a formula's author saw.
func formulaPicture(doc *share.Document) engine.PictureRequest {
	request := engine.PictureRequest{
		View: engine.ViewGadgets, Body: []byte(doc.Text), Stage: doc.Stage, Z: doc.Z, Epsilon: doc.Epsilon, Focus: doc.Focus,
	}
	if doc.Solve {
		request.Route = engine.BestRoute
	} else {
		request.Assignment = engine.AssignmentText(doc.Assignment)
	}
	return request
}

// formulaAnswer is what the form shows above a formula's picture.
func formulaAnswer(ctx context.Context, doc *share.Document) (templ.Component, error) {
	r, err := engine.Reduce([]byte(doc.Text), reduction.Options{Z: doc.Z, Epsilon: doc.Epsilon, MaxLinks: maxBuiltLinks})
	if err != nil {
		return nil, err
	}
	verdict, err := engine.Decide(ctx, r, engine.Decision{Optimise: true})
	if err != nil {
		return nil, err
	}
	return templates.FormulaAnswer(engine.NewOutline(r), verdict, reduction.Stage(doc.Stage)), nil
}
