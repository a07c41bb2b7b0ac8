package editor

import (
	"context"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/generate"
	"github.com/hdroute/hdroute/internal/hdnet"
)

//go:generate go run -trimpath ../../tools/tsgen ../../web/src/types.gen.ts

// Calls are all that a page can ask, by name. tools/tsgen writes the scripts' types from this table.
var Calls = map[string]Call{
	// The body of these is a network as .hdnet text.
	"read": onText(func(s *Session, text string, r ReadRequest) (ReadResult, error) {
		return s.Read(text, r.KnownDrawing), nil
	}),
	"edit":    onText(func(s *Session, text string, r EditRequest) (string, error) { return s.Edit(text, r.Edits) }),
	"pin":     onText(func(s *Session, text string, _ none) (string, error) { return s.Pin(text) }),
	"arrange": onText(func(s *Session, text string, _ none) (string, error) { return s.Arrange(text) }),
	// The session keeps what it has parsed, so the next call on this network starts sooner.
	"prepare": onNetwork(func(*format.File, none) (none, error) { return none{}, nil }),
	"answer":  withProgress((*Session).answer),
	"search":  onNetwork(func(file *format.File, r SearchRequest) ([]NodeMatch, error) { return Search(file, r), nil }),
	"suggest": onNetwork(func(file *format.File, r SuggestRequest) (Suggestion, error) {
		return Suggest(context.Background(), file, r)
	}),
	"excerpt": onNetwork(func(file *format.File, r ExcerptRequest) (*Drawing, error) { return Excerpt(file, r.Routes), nil }),
	"export":  onNetwork(export),
	"trace":   onText((*Session).wordedTrace),
	"picture": onText((*Session).networkPicture),

	// The body of these is a formula.
	"formula-read":     onText((*Session).readFormula),
	"formula-solve":    withProgress((*Session).solveFormula),
	"formula-junction": onText((*Session).junction),
	"formula-network":  onText((*Session).mergedNetwork),
	"formula-picture":  onText((*Session).formulaPicture),

	// The body of these is a file.
	"import":       onBytes(Import),
	"formula-file": onBytes(importFormula),

	// These have no body.
	"generate-geometric": onBytes(generated[generate.Geometric]),
	"generate-grid":      onBytes(generated[generate.Grid]),
	"generate-layered":   onBytes(generated[generate.Layered]),
	"generate-formula":   onBytes(randomFormula),
}

type none = struct{}

// ReadRequest names the drawing that the page holds, if any.
type ReadRequest struct {
	KnownDrawing string `json:"known_drawing,omitempty"`
}

// EditRequest is one gesture on the canvas.
type EditRequest struct {
	Edits []hdnet.Edit `json:"edits"`
}

// ExcerptRequest lists routes, each by its nodes' names.
type ExcerptRequest struct {
	Routes [][]string `json:"routes"`
}

// onNetwork makes a Call of a function that takes the body as a parsed network.
func onNetwork[Request, Result any](f func(*format.File, Request) (Result, error)) Call {
	return onText(func(s *Session, text string, request Request) (result Result, err error) {
		file, err := s.Open(text)
		if err != nil {
			return result, err
		}
		return f(file, request)
	})
}
