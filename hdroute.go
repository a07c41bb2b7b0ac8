// Package hdroute finds the provably best route through a network of half-duplex relays.
//
// A half-duplex relay cannot send while it receives, so between links of capacity a and b it carries ab/(a+b). The best
// route is the simple one whose slowest relay is fastest. It is often not the widest route, and finding it is NP-hard
// (Ezzeldin et al., arXiv:1708.03347). The solver here is exact, and quick on real networks.
//
// [Read] takes a network from a file, and [Network.Solve] answers a [Query] with a [Report]. [Reduce] turns a formula into
// the network that proves the hardness. No input makes these panic: a bad one gives an [*Error].
//
// All that this package exports stays as it is in later releases. Structs may gain fields, so write them with keys.
package hdroute

import (
	"github.com/hdroute/hdroute/internal/fault"
)

// Error says what is wrong with a file, an option or a query. Any other error is that of an io.Reader, or hdroute's own.
type Error struct {
	// Message gives the cause and the fix, without the place. It names an option as the command line's flag.
	Message string
	// Line and Column count from 1, columns in characters. Zero means unknown.
	Line, Column int
	// Option is the flag that would help, if there is one: "link-type" stands for the field LinkType.
	Option string
	// TooLarge says that the input is past a limit, and may be sound.
	TooLarge bool

	cause error
}

// Error gives the place and the message.
func (e *Error) Error() string {
	return (&fault.Error{Message: e.Message, Line: e.Line, Column: e.Column}).Error()
}

// Unwrap returns the cause, whose type is not public.
func (e *Error) Unwrap() error { return e.cause }

// public turns an error that the input caused into an *Error.
func public(err error) error {
	if f, ok := fault.From(err); ok {
		return &Error{f.Message, f.Line, f.Column, f.Option, f.Kind == fault.TooLarge, err}
	}
	return err
}
