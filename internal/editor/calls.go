package editor

import (
	"context"
	"maps"

	"github.com/hdroute/hdroute/internal/format"
)

//go:generate go run -trimpath ../../tools/tsgen ../../web/src/types.gen.ts

// Calls are all that a page can ask, by name. tools/tsgen writes the scripts' types from this table.
var Calls = joined(networkCalls, canvasCalls, editingCalls, viewCalls, formulaCalls, fileCalls, challengeCalls, learnCalls, planningCalls)

func joined(groups ...map[string]Call) map[string]Call {
	all := map[string]Call{}
	for _, group := range groups {
		maps.Copy(all, group)
	}
	return all
}

// The body of these is a network as .hdnet text.
var networkCalls = map[string]Call{
	"read": onText(func(s *Session, text string, r ReadRequest) (ReadResult, error) {
		return s.Read(text, r.KnownDrawing), nil
	}),
	// The session keeps what it has parsed, so the next call on this network starts sooner.
	"prepare": onNetwork(func(*format.File, none) (none, error) { return none{}, nil }),
	"answer":  withProgress((*Session).answer),
	"search":  onNetwork(func(file *format.File, r SearchRequest) ([]NodeMatch, error) { return Search(file, r), nil }),
	"suggest": onNetwork(func(file *format.File, r SuggestRequest) (Suggestion, error) {
		return Suggest(context.Background(), file, r)
	}),
}

type none = struct{}

// ReadRequest names the drawing that the page holds, if any.
type ReadRequest struct {
	KnownDrawing string `json:"known_drawing,omitempty"`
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
