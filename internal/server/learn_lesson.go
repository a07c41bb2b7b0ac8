package server

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/linedigraph"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/internal/solve"
	"github.com/hdroute/hdroute/web/templates"
)

// lesson is what the Learn page shows. Its figures are drawn without Graphviz.
type lesson struct {
	templates.Lesson
	figures templates.LessonFigures
	// figureOf holds the figure behind each SVG.
	figureOf map[string]*render.Figure
}

var theLesson = sync.OnceValues(func() (*lesson, error) {
	l := lesson{figureOf: map[string]*render.Figure{}}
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

	reduce := func(name string) *reduction.Reduction {
		doc := &document{Document: documentOf(exampleNamed(name))}
		var reduced *reduction.Reduction
		err := doc.parse()
		if err == nil {
			reduced, err = reduction.New(doc.formula, reduction.Options{})
		}
		failures = append(failures, err)
		return reduced
	}
	l.Reduced = reduce(examples.OpeningFormula)
	unsatisfiable := reduce("unsatisfiable")
	err := errors.Join(failures...)
	if err == nil {
		graph := unsatisfiable.Build(reduction.Merged, nil)
		l.Unsatisfiable, err = solve.Network(ctx, graph.Network, graph.Ends, solve.Query{})
	}
	return err
}

func studyNetwork(ctx context.Context, name string) (templates.Study, error) {
	doc := &document{Document: documentOf(exampleNamed(name))}
	if err := doc.parse(); err != nil {
		return templates.Study{}, fmt.Errorf("reading the example %s: %w", name, err)
	}
	result, err := doc.solve(ctx)
	if err != nil {
		return templates.Study{}, err
	}
	trace, err := linedigraph.Record(ctx, result.Network, result.Ends, 0)
	return templates.Study{Result: result, Paper: trace}, err
}

// exampleNamed returns an empty example, which no reader accepts, if there is none of that name.
func exampleNamed(name string) examples.Example {
	example, _ := examples.Find(name)
	return example
}

func (l *lesson) draw(ctx context.Context) error {
	const firstCheck, scheduleWidth, phoneWidth = 2, 440, 360
	var failures []error
	draw := func(doc *document, request picture.Request) string {
		drawn, err := doc.picture(ctx, request)
		if err != nil {
			failures = append(failures, fmt.Errorf("drawing the lesson's %s view: %w", request.View, err))
			return ""
		}
		svg := string(drawn.SVG())
		l.figureOf[svg] = drawn.Figure
		return svg
	}
	// show draws an example as its link will open it, or else in a view that the page has beside that one.
	show := func(name string, beside picture.View, choose func(*share.Document)) templates.Illustration {
		example := exampleNamed(name)
		doc := &document{Document: documentOf(example)}
		choose(doc.Document)
		shown, request := templates.Illustration{Example: example, Link: exampleLink(example, doc.Document)}, pictureOf(doc.Document)
		if beside != "" {
			request.View, request.Width = beside, scheduleWidth
		}
		shown.SVG = draw(doc, request)
		request.Width = phoneWidth
		if narrow := draw(doc, request); narrow != shown.SVG {
			shown.Narrow = narrow
		}
		return shown
	}
	asItIs := func(*share.Document) {}
	atStep := func(step int) func(*share.Document) {
		return func(doc *share.Document) { doc.View, doc.Step = share.ViewSteps, step }
	}
	l.figures = templates.LessonFigures{
		Schedule:  show(examples.Opening, picture.ViewSchedule, asItIs),
		TwoWays:   show(examples.Opening, "", asItIs),
		Cycle:     show("misleading-cycle", picture.ViewWalk, atStep(firstCheck)),
		Gadgets:   show(examples.OpeningFormula, "", func(doc *share.Document) { doc.Solve = true }),
		Turns:     show(examples.OpeningFormula, "", func(doc *share.Document) { doc.Stage, doc.Focus = string(reduction.Merged), "pair:1" }),
		FirstPath: show("line-digraph", "", func(doc *share.Document) { doc.View = share.ViewLine }),
		Repaired:  show("line-digraph", "", atStep(len(l.Search.Paper.Steps)-1)),
	}
	return errors.Join(failures...)
}
