//go:build js && wasm

package main

import (
	"context"

	"github.com/hdroute/hdroute/internal/editor"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/render/linedigraph"
	"github.com/hdroute/hdroute/internal/solve"
)

func stepsCalls(w *editor.Session) calls {
	return calls{
		"steps": withNetwork(w, func(_ call, file *format.File, _ struct{}) (*linedigraph.Trace, error) {
			const maxTurns = 200_000
			ends, err := solve.ChooseEnds(file.Network, file.Ends, "", "")
			if err != nil {
				return nil, err
			}
			return linedigraph.Record(context.Background(), file.Network, ends, maxTurns)
		}),
	}
}
