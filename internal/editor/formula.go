package editor

import (
	"bytes"
	"context"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/render/gadgets"
	"github.com/hdroute/hdroute/internal/solve"
)

// FormulaRequest is the part of a formula's document that goes with its text.
type FormulaRequest struct {
	Z          float64         `json:"z"`
	Epsilon    float64         `json:"epsilon"`
	Assignment map[string]bool `json:"assignment,omitempty"`
}

type reductionKey struct {
	text    string
	options reduction.Options
}

func (s *Session) reduce(text string, request FormulaRequest) (*reduction.Reduction, error) {
	options := reduction.Options{Z: request.Z, Epsilon: request.Epsilon}
	return s.reduction.get(reductionKey{text, options}, func() (*reduction.Reduction, error) {
		if err := options.Check(); err != nil {
			return nil, err
		}
		parsed, err := s.formula.get(text, func() (*formula.Formula, error) { return formula.Parse(text) })
		if err != nil {
			return nil, err
		}
		return reduction.New(parsed, options)
	})
}

// FormulaReading is what the page shows of a document before the solver has run.
type FormulaReading struct {
	Outline *Outline `json:"outline"`
	// Trial is the verdict on the document's assignment, if it has one.
	Trial *solve.FormulaVerdict `json:"trial,omitempty"`
}

func (s *Session) readFormula(text string, request FormulaRequest) (FormulaReading, error) {
	r, err := s.reduce(text, request)
	if err != nil {
		return FormulaReading{}, err
	}
	return FormulaReading{NewOutline(r), solve.Try(r, solve.AssignmentText(request.Assignment))}, nil
}

func (s *Session) solveFormula(text []byte, request FormulaRequest, progress func(*solve.FormulaVerdict)) (*solve.FormulaVerdict, error) {
	r, err := s.reduce(string(text), request)
	if err != nil {
		return nil, err
	}
	return solve.Formula(context.Background(), r, solve.FormulaQuery{Optimise: true, Progress: progress})
}

// JunctionRequest names a forbidden pair, counting from 0.
type JunctionRequest struct {
	FormulaRequest
	Pair int `json:"pair"`
}

func (s *Session) junction(text string, request JunctionRequest) (Junction, error) {
	r, err := s.reduce(text, request.FormulaRequest)
	if err != nil {
		return Junction{}, err
	}
	if request.Pair < 0 || request.Pair >= len(r.Pairs) {
		return Junction{}, fault.Invalidf("the formula has no such pair")
	}
	return NewJunction(r, request.Pair), nil
}

// mergedNetwork returns the reduction's last stage as .hdnet text.
func (s *Session) mergedNetwork(text string, request FormulaRequest) (string, error) {
	r, err := s.reduce(text, request)
	if err != nil {
		return "", err
	}
	graph := r.Build(reduction.Merged, gadgets.Places(r, reduction.Merged))
	return nativeText(graph.Network, graph.Ends)
}

// importFormula returns a file's text only if it is a formula within the limits, so that a wrong file replaces nothing.
func importFormula(data []byte, _ none) (string, error) {
	imported, err := format.ImportFormula(bytes.NewReader(data), format.Options{})
	if err != nil {
		return "", err
	}
	_, err = reduction.New(imported.Formula, reduction.Options{})
	return imported.Text, err
}

func randomFormula(_ []byte, shape formula.Shape) (string, error) {
	f, err := formula.Random(shape)
	if err != nil {
		return "", err
	}
	return f.String(), nil
}
