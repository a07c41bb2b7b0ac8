package collect

import (
	"fmt"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/formula"
)

// Question is the error for a file that can be read in more than one way. It wraps a *fault.Error.
type Question struct {
	// Cause says what is open, without the advice to pass a flag that the wrapped message ends in.
	Cause string `json:"cause"`
	// Option is the JSON name of the field of Options that settles it. Choices are its values; a number has none.
	Option  string   `json:"option"`
	Choices []string `json:"choices"`
	// Formula is set by format.Import if the text, such as "a|b", is a formula too. A front that cannot ask takes it.
	Formula *Imported `json:"-"`
	fault   *fault.Error
}

func (q *Question) Error() string { return q.fault.Error() }

func (q *Question) Unwrap() error { return q.fault }

// Imported is a file as a document holds it: the text to keep, and either the network or the formula that it reads as.
type Imported struct {
	Text    string
	File    *File
	Formula *formula.Formula
	// Converted says that Text was written anew, and is not the file's own.
	Converted bool
}

// Ask refuses the file for want of an option, given by its JSON name. Explain turns the error into a Question.
func (c *Collector) Ask(option string, choices []string, line int, format string, args ...any) *fault.Error {
	cause, flag := fmt.Sprintf(format, args...), fault.Flag(strings.ReplaceAll(option, "_", "-"))
	advice := "choose one with"
	switch option {
	case "default_capacity":
		advice = "add them to the file, or give all links the same with"
	case "metric", "decimal", "input_format":
		advice, flag.Values = "say which with", choices
	}
	c.question = &Question{Cause: cause, Option: option, Choices: choices, fault: fault.AtLine(line, "%s; %s %v", cause, advice, flag)}
	return c.question.fault
}

// Explain returns the Question that was asked, if any, and else the error.
func (c *Collector) Explain(err *fault.Error) error {
	if c.question != nil {
		return c.question
	}
	return err
}

// SecondGraph is the error for a file that goes on after its graph.
func SecondGraph(line int) *fault.Error {
	return fault.AtLine(line, "a second graph starts here: keep one graph to a file")
}
