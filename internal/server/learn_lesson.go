package server

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"

	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/web/templates"
)

// lesson is what the Learn page shows. Its figures are sketches, made without Graphviz.
type lesson struct {
	templates.Lesson
	figures templates.LessonFigures
	// sketched holds the figure behind each sketch.
	sketched map[string]*render.Figure
}

var theLesson = sync.OnceValues(func() (*lesson, error) {
	l := lesson{sketched: map[string]*render.Figure{}}
	if err := l.compute(context.Background()); err != nil {
		return nil, fmt.Errorf("computing the lesson: %w", err)
	}
	return &l, l.draw(context.Background())
})

func (l *lesson) compute(ctx context.Context) error {
	var failures []error
	study := func(name string) templates.Study {
		found, err := studyNetwork(ctx, name)
		failures = append(failures, err)
		return found
	}
	l.TwoWays, l.NearDouble, l.Cycle = study(examples.Opening), study("near-double"), study("misleading-cycle")
	l.Search, l.Clique = study("line-digraph"), study("clique")

	satisfiable, err := engine.Reduce([]byte(exampleNamed(examples.OpeningFormula).Text), reduction.Options{})
	unsatisfiable, otherErr := engine.Reduce([]byte(exampleNamed("unsatisfiable").Text), reduction.Options{})
	if err := errors.Join(append(failures, err, otherErr)...); err != nil {
		return err
	}
	l.Reduced = satisfiable
	l.Unsatisfiable, err = engine.Solve(ctx, engine.ReducedFile(unsatisfiable, reduction.Merged), engine.Query{})
	return err
}

func studyNetwork(ctx context.Context, name string) (templates.Study, error) {
	file, err := format.Read(strings.NewReader(exampleNamed(name).Text), nativeText)
	if err != nil {
		return templates.Study{}, fmt.Errorf("reading the example %s: %w", name, err)
	}
	report, err := engine.Solve(ctx, file, engine.Query{})
	steps, otherErr := engine.Steps(ctx, file)
	return templates.Study{Report: report, Network: file.Network, Paper: steps}, errors.Join(err, otherErr)
}

// exampleNamed returns an empty example, which no reader accepts, if there is none of that name.
func exampleNamed(name string) examples.Example {
	example, _ := examples.Find(name)
	return example
}

func (l *lesson) draw(ctx context.Context) error {
	const firstCheck, scheduleWidth, phoneWidth = 2, 440, 360
	var failures []error
	sketch := func(request engine.PictureRequest) string {
		picture, err := engine.Draw(ctx, request)
		if err != nil {
			failures = append(failures, fmt.Errorf("drawing the lesson's %s view: %w", request.View, err))
			return ""
		}
		svg := string(picture.Sketch())
		l.sketched[svg] = picture.Figure
		return svg
	}
	// show draws an example as its link will open it, or else in a view that the page has beside that one.
	show := func(name, beside string, choose func(*share.Document)) templates.Illustration {
		example := exampleNamed(name)
		doc := documentOf(example)
		choose(doc)
		shown, request := templates.Illustration{Example: example, Link: exampleLink(example, doc)}, pictureOf(doc)
		if beside != "" {
			request.View, request.Width = beside, scheduleWidth
		}
		shown.SVG = sketch(request)
		request.Width = phoneWidth
		if narrow := sketch(request); narrow != shown.SVG {
			shown.Narrow = narrow
		}
		return shown
	}
	asItIs := func(*share.Document) {}
	atStep := func(step int) func(*share.Document) {
		return func(doc *share.Document) { doc.View, doc.Step = engine.ViewSteps, step }
	}
	l.figures = templates.LessonFigures{
		Schedule:  show(examples.Opening, engine.ViewSchedule, asItIs),
		TwoWays:   show(examples.Opening, "", asItIs),
		Cycle:     show("misleading-cycle", engine.ViewWalk, atStep(firstCheck)),
		Gadgets:   show(examples.OpeningFormula, "", func(doc *share.Document) { doc.Solve = true }),
		Turns:     show(examples.OpeningFormula, "", func(doc *share.Document) { doc.Stage, doc.Focus = string(reduction.Merged), "pair:1" }),
		FirstPath: show("line-digraph", "", func(doc *share.Document) { doc.View = engine.ViewLine }),
		Repaired:  show("line-digraph", "", atStep(len(l.Search.Paper.Steps)-1)),
	}
	return errors.Join(failures...)
}
