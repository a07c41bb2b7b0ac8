//go:build js && wasm

package main

import (
	"context"

	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/render/story"
)

func stepsCalls(w *engine.Workspace) calls {
	return calls{
		"steps": withNetwork(w, func(_ call, file *format.File, _ struct{}) (*story.Story, error) {
			return engine.Steps(context.Background(), file)
		}),
	}
}
