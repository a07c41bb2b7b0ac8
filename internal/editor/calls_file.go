package editor

import "github.com/hdroute/hdroute/internal/generate"

// These read, write and generate files.
var fileCalls = map[string]Call{
	"import":       onBytes(Import),
	"formula-file": onBytes(importFormula),
	"export":       onNetwork(export),

	// These have no body.
	"generate-geometric": onBytes(generated[generate.Geometric]),
	"generate-grid":      onBytes(generated[generate.Grid]),
	"generate-layered":   onBytes(generated[generate.Layered]),
	"generate-sites":     onBytes(generated[generate.Sites]),
	"generate-formula":   onBytes(randomFormula),
}
