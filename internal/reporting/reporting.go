// Package reporting lets the editor make the public package's report from a result that is already there, without that
// package exporting a function that nobody else could call.
package reporting

import (
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/solve"
)

// New returns the *hdroute.Report of a default query with its comparison routes. Importing package hdroute sets it.
var New func(*format.File, *solve.Result) any
