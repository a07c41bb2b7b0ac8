package main

import (
	"context"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/engine"
	"github.com/hdroute/hdroute/internal/formula"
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
var satAnswers = map[engine.Outcome]struct {
	word   string
	status exitStatus
}{
	engine.Satisfiable:   {"SATISFIABLE", 10},
	engine.Unsatisfiable: {"UNSATISFIABLE", 20},
	engine.Undecided:     {"UNKNOWN", exitStopped},
}

func (s *satCommand) Run(ctx context.Context, c *console) error {
	if err := s.check(); err != nil {
		return err
	}
	r, err := c.readFormula(s.File, reduction.Options{}, reduction.Merged)
	if err != nil {
		return err
	}

	ctx, stop := interruptible(ctx, s.Timeout)
	defer stop()
	start := time.Now()
	verdict, err := engine.Decide(ctx, r, engine.Decision{Progress: func(*engine.Verdict) {
		if elapsed := time.Since(start); elapsed >= quietFor {
			c.status("%.1f s: looking for a route that reaches Z. Ctrl-C stops.", elapsed.Seconds())
		}
	}})
	if err != nil {
		return err
	}

	answer := satAnswers[verdict.Outcome]
	text := "s " + answer.word + "\n"
	if verdict.Outcome == engine.Satisfiable {
		text = nameLines(r.Formula, verdict.Values) + text + valueLines(verdict.Values)
	}
	err = s.write(c, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
	if err != nil {
		return err
	}
	return answer.status
}

// nameLines gives each variable's number and value, unless its name says the number already.
func nameLines(f *formula.Formula, values formula.Assignment) string {
	var lines strings.Builder
	for v, name := range f.Names {
		if name != "x"+strconv.Itoa(v+1) {
			fmt.Fprintf(&lines, "c %d: %s = %t\n", v+1, name, values[v])
		}
	}
	return lines.String()
}

// valueLines lists the true literals, and a final 0.
func valueLines(values formula.Assignment) string {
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
