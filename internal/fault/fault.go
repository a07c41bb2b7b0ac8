// Package fault describes what is wrong with a user's input, in words that can be shown to that user.
//
// Any other error is hdroute's own failure: the command line exits 1 instead of 2, and the server answers 5xx.
package fault

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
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
	// Option is the first Option that the message names, if any.
	Option string `json:"option,omitempty"`

	// inForm is the message with its options named as fields. It is empty if there are none.
	inForm string
}

// ForForm returns the error as a page words it, where the options are fields and not flags.
func (e *Error) ForForm() *Error {
	worded := *e
	worded.Message = cmp.Or(e.inForm, e.Message)
	return &worded
}

// Append adds text to the end of the message.
func (e *Error) Append(text string) {
	if e.Message += text; e.inForm != "" {
		e.inForm += text
	}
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
	e := &Error{Kind: Invalid, Message: fmt.Sprintf(format, args...), Line: line, Column: column}
	asFields := slices.Clone(args)
	for i, arg := range args {
		switch arg := arg.(type) {
		case Option:
			e.Option, asFields[i] = cmp.Or(e.Option, arg.Name), arg.asField()
		case *Error:
			e.Option, asFields[i] = cmp.Or(e.Option, arg.Option), arg.ForForm()
		}
	}
	if e.Option != "" {
		e.inForm = fmt.Sprintf(format, asFields...)
	}
	return e
}

// TooLargef reports input that is past a limit.
func TooLargef(format string, args ...any) *Error {
	e := Invalidf(format, args...)
	e.Kind = TooLarge
	return e
}

// From returns the Error in err's chain, if the input is to blame.
func From(err error) (*Error, bool) {
	return errors.AsType[*Error](err)
}
