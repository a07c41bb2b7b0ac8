//go:build js && wasm

package main

import (
	"github.com/hdroute/hdroute/internal/editor"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/generate"
	"github.com/hdroute/hdroute/internal/network"
)

// filesCalls open, export and generate networks. The body of "import" is a file, and that of an export is .hdnet text.
func filesCalls(w *editor.Session) calls {
	type exportRequest struct {
		Format string `json:"format"`
	}
	return calls{
		"import": withRequest(func(c call, options format.Options) (*editor.Imported, error) {
			return editor.Import(c.body, options)
		}),
		"export": withNetwork(w, func(_ call, file *format.File, r exportRequest) (editor.Exported, error) {
			return editor.Export(file, r.Format)
		}),
		"export-schedule": withNetwork(w, func(_ call, file *format.File, r editor.ScheduleRequest) (string, error) {
			return editor.ExportSchedule(file, r)
		}),
		"generate-geometric": withRequest(generated[generate.Geometric]),
		"generate-grid":      withRequest(generated[generate.Grid]),
		"generate-layered":   withRequest(generated[generate.Layered]),
	}
}

type generator interface {
	Generate() (*network.Network, network.Ends, error)
}

// generated returns a generator's network as .hdnet text.
func generated[G generator](_ call, g G) (string, error) {
	net, ends, err := g.Generate()
	if err != nil {
		return "", err
	}
	exported, err := editor.Export(&format.File{Network: net, Ends: ends}, "hdnet")
	return exported.Text, err
}
