package main

import (
	"context"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute"
)

type satCommand struct {
	File string `arg:"" help:"A formula, typed or in DIMACS CNF, or - for standard input."`
	timeoutFlag
	outputFlag
}

func (satCommand) Help() string {
	return `The formula is reduced to a network, and the assignment is read off a route and checked. As with SAT solvers, the exit status is 10 for satisfiable and 20 for unsatisfiable. It is 3 when stopped.

Examples:

	hdroute sat uf50-01.cnf --timeout 30s
	echo '(rain or sun) and not rain' | hdroute sat -`
}

// satAnswers holds each outcome's "s" line and exit status, by the convention of the SAT competitions.
var satAnswers = map[hdroute.Outcome]struct {
	word   string
	status exitStatus
}{
	hdroute.Satisfiable:   {"SATISFIABLE", 10},
	hdroute.Unsatisfiable: {"UNSATISFIABLE", 20},
	hdroute.Undecided:     {"UNKNOWN", exitStopped},
}

func (s *satCommand) Run(ctx context.Context, c *console) error {
	if err := s.check(); err != nil {
		return err
	}
	r, err := read(c, s.File, func(file io.Reader) (*hdroute.Reduction, error) { return hdroute.Reduce(file, hdroute.ReduceOptions{}) })
	if err != nil {
		return err
	}
	c.note("Read %v", r)

	ctx, stop := interruptible(ctx, s.Timeout)
	defer stop()
	stopShowing := c.showElapsed("looking for a route that reaches Z")
	verdict, err := r.Decide(ctx)
	stopShowing()
	if err != nil {
		return err
	}

	answer := satAnswers[verdict.Outcome]
	text := "s " + answer.word + "\n"
	if verdict.Outcome == hdroute.Satisfiable {
		text = nameLines(r.Variables(), verdict.Values) + text + valueLines(verdict.Values)
	}
	if err := s.writeBytes(c, []byte(text)); err != nil {
		return err
	}
	return answer.status
}

// nameLines gives each variable's number and value, unless its name says the number already.
func nameLines(names []string, values []bool) string {
	var lines strings.Builder
	for v, name := range names {
		if name != "x"+strconv.Itoa(v+1) {
			fmt.Fprintf(&lines, "c %d: %s = %t\n", v+1, name, values[v])
		}
	}
	return lines.String()
}

// valueLines lists the true literals, and a final 0.
func valueLines(values []bool) string {
	const perLine = 16
	var lines strings.Builder
	lines.WriteString("v")
	for v, value := range values {
		literal := v + 1
		if !value {
			literal = -literal
		}
		fmt.Fprintf(&lines, " %d", literal)
		if (v+1)%perLine == 0 {
			lines.WriteString("\nv")
		}
	}
	return lines.String() + " 0\n"
}
