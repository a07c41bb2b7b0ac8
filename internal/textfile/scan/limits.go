package scan

import (
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/phrase"
)

// TooWide is the error for more than MaxColumns.
func TooWide(line int) *fault.Error {
	err := fault.TooLargef("there are more than the limit of %s or attributes", phrase.Count(MaxColumns, "column"))
	err.Line = line
	return err
}

// TooDeep is the error for nesting beyond MaxDepth.
func TooDeep(line int) *fault.Error {
	err := fault.TooLargef("the nesting is deeper than the limit of %d levels", MaxDepth)
	err.Line = line
	return err
}

// Limits on nesting, and on a table's columns or a link's attributes.
const (
	MaxDepth   = 200
	MaxColumns = 20_000
)
