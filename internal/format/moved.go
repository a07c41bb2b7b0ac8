package format

import "github.com/hdroute/hdroute/internal/hdnet"

// Edit is hdnet.Edit.
type Edit = hdnet.Edit

// These are package hdnet's.
var (
	Apply     = hdnet.Apply
	ApplyEnds = hdnet.ApplyEnds
)
