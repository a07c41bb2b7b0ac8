package engine

import (
	"bytes"
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/gadgets"
	"github.com/hdroute/hdroute/internal/textfile"
)

// BestRoute is the PictureRequest.Route that asks the solver for one.
const BestRoute = "best"

// Reduce reads a formula, typed or DIMACS, and finds its forbidden pairs.
func Reduce(body []byte, options reduction.Options) (*reduction.Reduction, error) {
	f, err := formula.Read(bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	return reduction.New(f, options)
}

// ReducedFile returns one stage's network. One that is small enough to be drawn whole has the positions of its picture.
func ReducedFile(r *reduction.Reduction, stage reduction.Stage) *format.File {
	graph := r.Build(stage, gadgets.Places(r, stage))
	return &format.File{Network: graph.Network, Ends: graph.Ends}
}

func gadgetFigure(ctx context.Context, request PictureRequest) (*render.Figure, error) {
	file, err := textfile.Read(bytes.NewReader(request.Body), textfile.Options{MaxBytes: request.Read.MaxBytes})
	if err != nil {
		return nil, err
	}
	r, err := Reduce([]byte(file.Text), reduction.Options{Z: request.Z, Epsilon: request.Epsilon, MaxLinks: request.MaxLinks})
	if err != nil {
		return nil, err
	}
	view := gadgets.View{Narrow: request.narrow()}
	if view.Stage, err = reduction.ParseStage(request.Stage); err != nil {
		return nil, err
	}
	if view.Focus, err = gadgets.ParseFocus(r, request.Focus); err != nil {
		return nil, err
	}
	verdict := &Verdict{}
	switch {
	case request.Route == BestRoute:
		verdict, err = Decide(ctx, r, Decision{Optimise: true})
	case request.Route != "":
		verdict.path = new(reduction.Path)
		*verdict.path, err = reduction.ParsePath(request.Route)
	default:
		verdict = Try(r, request.Assignment)
	}
	if err != nil {
		return nil, err
	}
	if verdict != nil {
		view.Route, view.Blocked = verdict.path, verdict.Blocked
	}
	figure, err := gadgets.Draw(r, view)
	if err == nil && verdict != nil && verdict.Outcome == Undecided {
		figure.Unproven = true
		figure.Caption += " The solver was stopped: the route is the best one so far."
	}
	return figure, err
}

// An assignment is written "x1,!x2,x3". These escapes let any name into it.
var (
	escapeName   = strings.NewReplacer("%", "%25", ",", "%2C", "!", "%21")
	unescapeName = strings.NewReplacer("%25", "%", "%2C", ",", "%21", "!")
)

// AssignmentText writes a document's assignment as PictureRequest.Assignment takes it.
func AssignmentText(values map[string]bool) string {
	var literals []string
	for _, name := range slices.Sorted(maps.Keys(values)) {
		if values[name] {
			literals = append(literals, escapeName.Replace(name))
		} else {
			literals = append(literals, "!"+escapeName.Replace(name))
		}
	}
	return strings.Join(literals, ",")
}

// readAssignment makes false the variables that the text leaves out, and passes over names that the formula does not use.
// It returns nil if there are only such names.
func readAssignment(f *formula.Formula, text string) formula.Assignment {
	values := map[string]bool{}
	for literal := range strings.SplitSeq(text, ",") {
		name, negated := strings.CutPrefix(literal, "!")
		values[unescapeName.Replace(name)] = !negated
	}
	assignment, named := make(formula.Assignment, len(f.Names)), false
	for v, name := range f.Names {
		value, given := values[name]
		assignment[v], named = value, named || given
	}
	if !named {
		return nil
	}
	return assignment
}
