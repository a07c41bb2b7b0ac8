//go:build js && wasm

package main

import (
	"context"
	"strings"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/editor"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/render/gadgets"
	"github.com/hdroute/hdroute/internal/solve"
)

// formulaRequest is the part of a formula's document that goes with its text.
type formulaRequest struct {
	Z          float64         `json:"z"`
	Epsilon    float64         `json:"epsilon"`
	Assignment map[string]bool `json:"assignment"`
	Pair       int             `json:"pair"`
}

// formulaReading is what the page shows of a document before the solver has run.
type formulaReading struct {
	Outline    *editor.Outline       `json:"outline"`
	Trial      *solve.FormulaVerdict `json:"trial,omitempty"`
	Assignment string                `json:"assignment"`
}

func reductionCalls() calls {
	return calls{
		"formula-read": withReduction(func(_ call, r *reduction.Reduction, request formulaRequest) (formulaReading, error) {
			assignment := solve.AssignmentText(request.Assignment)
			return formulaReading{editor.NewOutline(r), solve.Try(r, assignment), assignment}, nil
		}),
		"formula-solve": withReduction(func(c call, r *reduction.Reduction, _ formulaRequest) (*solve.FormulaVerdict, error) {
			return solve.Formula(context.Background(), r, solve.FormulaQuery{Optimise: true, Progress: func(v *solve.FormulaVerdict) { c.progress(v) }})
		}),
		"formula-junction": withReduction(func(_ call, r *reduction.Reduction, request formulaRequest) (editor.Junction, error) {
			if request.Pair < 0 || request.Pair >= len(r.Pairs) {
				return editor.Junction{}, fault.Invalidf("the formula has no such pair")
			}
			return editor.NewJunction(r, request.Pair), nil
		}),
		"formula-network": withReduction(func(_ call, r *reduction.Reduction, _ formulaRequest) (string, error) {
			var text strings.Builder
			graph := r.Build(reduction.Merged, gadgets.Places(r, reduction.Merged))
			err := format.Write(&text, &format.File{Network: graph.Network, Ends: graph.Ends}, "hdnet")
			return text.String(), err
		}),
		// The text comes back only if it is a formula within the limits, so that a wrong file replaces nothing.
		"formula-file": func(c call) (any, error) {
			imported, err := format.ImportFormula(c.body, format.Options{})
			if err != nil {
				return nil, err
			}
			_, err = reduction.New(imported.Formula, reduction.Options{})
			return imported.Text, err
		},
		"formula-random": withRequest(func(_ call, shape formula.Shape) (string, error) {
			f, err := formula.Random(shape)
			if err != nil {
				return "", err
			}
			return f.String(), nil
		}),
	}
}

// withReduction adapts a function that takes the body as a reduced formula.
func withReduction[Result any](f func(call, *reduction.Reduction, formulaRequest) (Result, error)) func(call) (any, error) {
	return withRequest(func(c call, request formulaRequest) (any, error) {
		options := reduction.Options{Z: request.Z, Epsilon: request.Epsilon}
		if err := options.Check(); err != nil {
			return nil, err
		}
		parsed, err := formula.Parse(string(c.body))
		if err != nil {
			return nil, err
		}
		r, err := reduction.New(parsed, options)
		if err != nil {
			return nil, err
		}
		return f(c, r, request)
	})
}
