package server

import (
	"context"

	"github.com/a-h/templ"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/editor"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/internal/solve"
	"github.com/hdroute/hdroute/web/templates"
)

// A formAnswer is a document's answer in words and as a picture, both from one solve. Either may be missing.
type formAnswer struct {
	words       templ.Component
	picture     *picture.Picture
	unsolved    error
	notPictured error
}

func (s *server) solveDocument(ctx context.Context, doc *document) (answer formAnswer) {
	err := s.solving.Do(ctx, func() error {
		if err := doc.parse(); err != nil {
			return err
		}
		limited, cancel := context.WithTimeout(ctx, maxSolveTime)
		defer cancel()
		if doc.Kind == share.KindFormula {
			return answer.ofFormula(limited, doc)
		}
		answer.ofNetwork(limited, doc)
		return nil
	})
	if err != nil {
		return formAnswer{unsolved: err, notPictured: err}
	}
	return answer
}

func (a *formAnswer) ofNetwork(ctx context.Context, doc *document) {
	result, err := doc.solve(ctx)
	if a.unsolved = err; err == nil {
		a.words = templates.RouteAnswer(result, doc.file.Summary.Guesses)
	}
	if request := pictureOf(doc.Document); err == nil && request.View == picture.ViewNetwork {
		a.picture, a.notPictured = picture.OfResult(result, request.Options)
	} else {
		a.picture, a.notPictured = doc.picture(ctx)
	}
}

func (a *formAnswer) ofFormula(ctx context.Context, doc *document) error {
	reduced, err := doc.reduce()
	if err != nil {
		return err
	}
	verdict, err := solve.Formula(ctx, reduced, solve.FormulaQuery{Optimise: true})
	if err != nil {
		return err
	}
	a.words = templates.FormulaAnswer(editor.NewOutline(reduced), verdict, reduction.Stage(doc.Stage))
	if !doc.Solve {
		verdict = solve.Try(reduced, solve.AssignmentText(doc.Assignment))
	}
	a.picture, a.notPictured = picture.OfReduction(reduced, verdict, pictureOf(doc.Document).Options)
	return nil
}
