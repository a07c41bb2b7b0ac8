package server

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/editor"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/render/linedigraph"
	"github.com/hdroute/hdroute/internal/solve"
	"github.com/hdroute/hdroute/web/templates"
)

// onePair is the smallest formula in which a route can try every way through a shared node.
var onePair = examples.Example{Text: "(x | y) & (!x | y)\n", Formula: true}

// theLesson is worked out once, and without Graphviz, so that the page never waits in its queue.
var theLesson = sync.OnceValues(func() (*templates.Lesson, error) {
	l, ctx := new(templates.Lesson), context.Background()
	for _, work := range []func(context.Context, *templates.Lesson) error{computeLesson, explainSliders, drawLesson} {
		if err := work(ctx, l); err != nil {
			return nil, fmt.Errorf("working out the lesson: %w", err)
		}
	}
	return l, nil
})

func computeLesson(ctx context.Context, l *templates.Lesson) error {
	var failures []error
	study := func(name string) templates.Study {
		found, err := studyNetwork(ctx, name)
		failures = append(failures, err)
		return found
	}
	l.TwoWays, l.NearDouble, l.Cycle = study(examples.Opening), study("near-double"), study("misleading-cycle")
	l.Search, l.Clique = study("line-digraph"), study("clique")

	reduce := func(example examples.Example) *reduction.Reduction {
		reduced, err := documentOf(example).reduce()
		failures = append(failures, err)
		return reduced
	}
	l.Reduced, l.OnePair = reduce(exampleNamed(examples.OpeningFormula)), reduce(onePair)
	unsatisfiable := reduce(exampleNamed("unsatisfiable"))
	err := errors.Join(failures...)
	if err == nil {
		graph := unsatisfiable.Build(reduction.Merged, nil)
		l.Unsatisfiable, err = solve.Network(ctx, graph.Network, graph.Ends, solve.Query{})
	}
	return err
}

// explainSliders sets both figures with sliders to the best route of the opening example.
func explainSliders(_ context.Context, l *templates.Lesson) error {
	bottleneck := l.TwoWays.Bottleneck()
	links := editor.RelayLinks{In: bottleneck.In, Out: bottleneck.Out}
	relay, err := editor.ExplainRelay(links)
	if err != nil {
		return err
	}
	twoWays, err := editor.ExplainTwoWays(&format.File{Network: l.TwoWays.Network, Ends: l.TwoWays.Ends}, links)
	if err != nil {
		return err
	}
	l.RelayWords, l.Listening = relay.Words, relay.Listening
	l.TwoWaysWords, l.Figures.TwoWays.SVG = twoWays.Words, twoWays.SVG
	return nil
}

func studyNetwork(ctx context.Context, name string) (templates.Study, error) {
	doc := documentOf(exampleNamed(name))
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
