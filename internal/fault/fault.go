// Package fault describes what is wrong with a user's input, in words that can be shown to that user.
//
// Any other error is hdroute's own failure: the command line exits 1 instead of 2, and the server answers 5xx.
package fault

import (
	"errors"
	"fmt"
)

// Kind says in which way the input is unusable.
type Kind string

const (
	// Invalid input cannot be read, or names something that does not exist.
	Invalid Kind = "invalid"
	// TooLarge input is past a documented limit, which the message names.
	TooLarge Kind = "too-large"
)

// Error is a cause and, where there is one, its place in the input.
type Error struct {
	Kind Kind `json:"kind"`
	// Message gives the cause and the fix. It does not repeat the place.
	Message string `json:"message"`
	// Line and Column count from 1, columns in characters. Zero means unknown.
	Line   int `json:"line,omitempty"`
	Column int `json:"column,omitempty"`
}

func (e *Error) Error() string {
	switch {
	case e.Line > 0 && e.Column > 0:
		return fmt.Sprintf("line %d, column %d: %s", e.Line, e.Column, e.Message)
	case e.Line > 0:
		return fmt.Sprintf("line %d: %s", e.Line, e.Message)
	default:
		return e.Message
	}
}

// Invalidf reports invalid input that has no single place.
func Invalidf(format string, args ...any) *Error {
	return AtLine(0, format, args...)
}

// AtLine reports invalid input on one line.
func AtLine(line int, format string, args ...any) *Error {
	return At(line, 0, format, args...)
}

// At reports invalid input at one character.
func At(line, column int, format string, args ...any) *Error {
	return &Error{Kind: Invalid, Message: fmt.Sprintf(format, args...), Line: line, Column: column}
}

// TooLargef reports input that is past a limit.
func TooLargef(format string, args ...any) *Error {
	return &Error{Kind: TooLarge, Message: fmt.Sprintf(format, args...)}
}

// From returns the Error in err's chain, if the input is to blame.
func From(err error) (*Error, bool) {
	return errors.AsType[*Error](err)
}
