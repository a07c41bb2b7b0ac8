package server

import (
	"context"
	"errors"

	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/internal/solve"
	"github.com/hdroute/hdroute/web/templates"
)

// drawFunc draws a picture with the options that it is given.
type drawFunc func(picture.Options) (*picture.Picture, error)

// drawLesson draws each figure as a question, for the reader to work on, and with its answer, for one without scripts.
func drawLesson(ctx context.Context, l *templates.Lesson) error {
	const firstCheck, phoneWidth = 2, 360
	var failures []error
	both := func(draw drawFunc, options picture.Options) templates.Drawn {
		var svgs [2]string
		for i, width := range []float64{0, phoneWidth} {
			options.Width = width
			drawn, err := draw(options)
			if failures = append(failures, err); err == nil {
				svgs[i] = string(drawn.SVG())
			}
		}
		return templates.NewDrawn(svgs[0], svgs[1])
	}
	step := func(study templates.Study, view picture.View, step int) templates.Drawn {
		draw := func(o picture.Options) (*picture.Picture, error) { return picture.OfTrace(study.Paper, o) }
		return both(draw, picture.Options{View: view, Step: step})
	}
	verdict, err := solve.Formula(ctx, l.Reduced, solve.FormulaQuery{Optimise: true})
	if err != nil {
		return err
	}
	gadgets, merged := picture.Options{Stage: string(reduction.Gadgets)}, string(reduction.Merged)

	f := &l.Figures
	f.TwoWays.Question = both(unsolved(l.TwoWays, "Two routes from S to D: through a, with links of 20 and 20, and through b, with 15 and 100."), picture.Options{})
	f.Cycle.Question = both(unsolved(l.Cycle, "S reaches D through v4, or through v1, which also lies on a fast cycle with v2 and v3."), picture.Options{})
	f.Cycle.Drawn = step(l.Cycle, picture.ViewWalk, firstCheck)
	f.Gadgets.Question, f.Gadgets.Drawn = both(stageOf(l.Reduced, nil), gadgets), both(stageOf(l.Reduced, verdict), gadgets)
	f.Turns.Question = both(stageOf(l.OnePair, nil), picture.Options{Stage: merged})
	f.Turns.Drawn = both(stageOf(l.OnePair, nil), picture.Options{Stage: merged, Focus: "pair:1"})
	f.Search.Question = step(l.Search, picture.ViewSteps, 0)
	f.Search.Drawn, f.Repaired = step(l.Search, picture.ViewSteps, firstCheck), step(l.Search, picture.ViewSteps, len(l.Search.Paper.Steps)-1)

	linkFigure(&f.TwoWays, exampleNamed(examples.Opening), func(*share.Document) {})
	linkFigure(&f.Cycle, exampleNamed("misleading-cycle"), func(doc *share.Document) { doc.View, doc.Step = share.ViewSteps, firstCheck })
	linkFigure(&f.Gadgets, exampleNamed(examples.OpeningFormula), func(doc *share.Document) { doc.Solve = true })
	linkFigure(&f.Turns, exampleNamed(examples.OpeningFormula), func(doc *share.Document) { doc.Stage = merged })
	linkFigure(&f.Search, exampleNamed("line-digraph"), func(doc *share.Document) { doc.View = share.ViewSteps })
	return errors.Join(failures...)
}

// unsolved draws a network without its routes, and with a description that gives none away.
func unsolved(study templates.Study, description string) drawFunc {
	return func(o picture.Options) (*picture.Picture, error) {
		drawn, err := picture.OfResult(&solve.Result{Network: study.Network, Ends: study.Ends}, o)
		if err == nil {
			drawn.Figure.Caption, drawn.Figure.Description = "", description
		}
		return drawn, err
	}
}

// stageOf draws a stage without its caption, which uses the reduction page's names for the graphs.
func stageOf(r *reduction.Reduction, verdict *solve.FormulaVerdict) drawFunc {
	return func(o picture.Options) (*picture.Picture, error) {
		drawn, err := picture.OfReduction(r, verdict, o)
		if err == nil {
			drawn.Figure.Caption = ""
		}
		return drawn, err
	}
}

// linkFigure makes a figure open its example in the view that choose sets.
func linkFigure(figure *templates.LessonFigure, example examples.Example, choose func(*share.Document)) {
	doc := documentOf(example).Document
	choose(doc)
	figure.Example, figure.Link = example, exampleLink(example, doc)
}
