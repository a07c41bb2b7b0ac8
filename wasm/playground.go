//go:build js && wasm

package main

import (
	"context"

	"github.com/hdroute/hdroute/internal/editor"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/hdnet"
)

// playgroundCalls all take the document's .hdnet text as their body.
func playgroundCalls(w *editor.Session) calls {
	type readRequest struct {
		KnownDrawing string `json:"known_drawing"`
	}
	type editRequest struct {
		Edits []hdnet.Edit `json:"edits"`
	}
	type excerptRequest struct {
		Routes [][]string `json:"routes"`
	}
	return calls{
		"read": withRequest(func(c call, r readRequest) (editor.ReadResult, error) {
			return w.Read(string(c.body), r.KnownDrawing), nil
		}),
		"edit":    withRequest(func(c call, r editRequest) (string, error) { return w.Edit(string(c.body), r.Edits) }),
		"pin":     func(c call) (any, error) { return w.Pin(string(c.body)) },
		"arrange": func(c call) (any, error) { return w.Arrange(string(c.body)) },
		"answer": withNetwork(w, func(c call, file *format.File, _ struct{}) (*editor.Answer, error) {
			return editor.Explain(context.Background(), file, func(answer *editor.Answer) { c.progress(answer) })
		}),
		// The session keeps what it has parsed, so the next call on this network starts sooner.
		"prepare": withNetwork(w, func(call, *format.File, struct{}) (struct{}, error) { return struct{}{}, nil }),
		"search": withNetwork(w, func(_ call, file *format.File, r editor.SearchRequest) ([]editor.NodeMatch, error) {
			return editor.Search(file, r), nil
		}),
		"suggest": withNetwork(w, func(_ call, file *format.File, r editor.SuggestRequest) (editor.Suggestion, error) {
			return editor.Suggest(context.Background(), file, r)
		}),
		"excerpt": withNetwork(w, func(_ call, file *format.File, r excerptRequest) (*editor.Drawing, error) {
			return editor.Excerpt(file, r.Routes), nil
		}),
	}
}

// withNetwork adapts a function that takes the body as a parsed network.
func withNetwork[Request, Result any](w *editor.Session, f func(call, *format.File, Request) (Result, error)) func(call) (any, error) {
	return withRequest(func(c call, request Request) (any, error) {
		file, err := w.Open(string(c.body))
		if err != nil {
			return nil, err
		}
		return f(c, file, request)
	})
}
