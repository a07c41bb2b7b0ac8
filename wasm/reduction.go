//go:build js && wasm

package main

import (
	"bytes"
	"context"
	"strings"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/textfile"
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
	Outline    *engine.Outline `json:"outline"`
	Trial      *engine.Verdict `json:"trial,omitempty"`
	Assignment string          `json:"assignment"`
}

func reductionCalls() calls {
	return calls{
		"formula-read": withReduction(func(_ call, r *reduction.Reduction, request formulaRequest) (formulaReading, error) {
			assignment := engine.AssignmentText(request.Assignment)
			return formulaReading{engine.NewOutline(r), engine.Try(r, assignment), assignment}, nil
		}),
		"formula-solve": withReduction(func(c call, r *reduction.Reduction, _ formulaRequest) (*engine.Verdict, error) {
			return engine.Decide(context.Background(), r, engine.Decision{Optimise: true, Progress: func(v *engine.Verdict) { c.progress(v) }})
		}),
		"formula-junction": withReduction(func(_ call, r *reduction.Reduction, request formulaRequest) (engine.Junction, error) {
			if request.Pair < 0 || request.Pair >= len(r.Pairs) {
				return engine.Junction{}, fault.Invalidf("the formula has no such pair")
			}
			return engine.NewJunction(r, request.Pair), nil
		}),
		"formula-network": withReduction(func(_ call, r *reduction.Reduction, _ formulaRequest) (string, error) {
			var text strings.Builder
			err := format.Write(&text, engine.ReducedFile(r, reduction.Merged), "hdnet")
			return text.String(), err
		}),
		// The text comes back only if it is a formula within the limits, so that a wrong file replaces nothing.
		"formula-file": func(c call) (any, error) {
			if _, err := engine.Reduce(c.body, reduction.Options{}); err != nil {
				return nil, err
			}
			file, err := textfile.Read(bytes.NewReader(c.body), textfile.Options{})
			return file.Text, err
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
		r, err := engine.Reduce(c.body, options)
		if err != nil {
			return nil, err
		}
		return f(c, r, request)
	})
}
