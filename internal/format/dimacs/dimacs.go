// Package dimacs reads the flow problems of the DIMACS challenges.
package dimacs

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Format is a DIMACS problem.
var Format = collect.Format{Name: "dimacs", Title: "a DIMACS max-flow problem"}

// splitLine splits a line, and gives nothing for a comment. A line with too many fields has five or more.
func splitLine(line string) []string {
	const longest = 200
	if line = strings.TrimSpace(line); line == "" || line[0] == 'c' || scan.IsComment(line) {
		return nil
	}
	return strings.Fields(line[:min(len(line), longest)])
}

// kinds tell a problem line from a link whose sender is named p. Most are known only to be refused by name.
var kinds = []string{"max", "sp", "min", "asn", "edge", "col", "cnf"}

// Detect recognises a problem line after any comments.
func Detect(text string) bool {
	for _, line := range textfile.Lines(text) {
		if fields := splitLine(line); len(fields) > 0 {
			return len(fields) == 4 && fields[0] == "p" && slices.Contains(kinds, fields[1]) && numeral.AllDigits(fields[2]) && numeral.AllDigits(fields[3])
		}
	}
	return false
}

// problem is what the "p max NODES ARCS" line announces.
type problem struct{ line, nodes, arcs int }

// Read reads a max-flow problem, or a shortest-path problem once its metric is given.
func Read(text string, c *collect.Collector) *fault.Error {
	var p problem
	arcs := 0
	for number, line := range textfile.Lines(text) {
		var err *fault.Error
		switch fields := splitLine(line); {
		case len(fields) == 0:
		case p.line == 0:
			p, err = readProblem(number, fields, len(text), c)
		case fields[0] == "a" && len(fields) == 4:
			arcs++
			if err = p.checkNodes(number, fields[1:3]); err == nil {
				err = c.AddLink(collect.Link{Line: number, From: fields[1], To: fields[2]}, collect.Attribute{Name: "capacity", Value: fields[3]})
			}
		case fields[0] == "n" && len(fields) == 3 && (fields[2] == "s" || fields[2] == "t"):
			err = p.readEnd(number, fields, c)
		default:
			err = fault.AtLine(number, `expected "a FROM TO CAPACITY", "n NODE s" or "n NODE t", but found %s`, scan.Quote(line))
		}
		if err != nil {
			return err
		}
	}
	if arcs < p.arcs {
		return fault.AtLine(p.line, "this announces %s, but the file has only %d: it may be cut off", phrase.Count(p.arcs, "arc"), arcs)
	}
	if arcs > p.arcs {
		c.Note("Read all %s, although line %d announces %d.", phrase.Count(arcs, "arc"), p.line, p.arcs)
	}
	return nil
}

func readProblem(line int, fields []string, textSize int, c *collect.Collector) (problem, *fault.Error) {
	p := problem{line: line}
	switch {
	case len(fields) != 4 || fields[0] != "p" || !numeral.AllDigits(fields[2]) || !numeral.AllDigits(fields[3]):
		return p, fault.AtLine(line, `expected "p max NODES ARCS"`)
	case fields[1] == "cnf":
		return p, fault.AtLine(line, "this is a formula, not a network: it is for reduce, sat, the gadgets view and the reduction page")
	case fields[1] == "sp" && c.Options.Metric == "":
		return p, c.Ask("metric", vocab.Metrics, line, "the numbers of a shortest-path problem are lengths, so they are a cost and not a rate")
	case fields[1] != "max" && fields[1] != "sp":
		return p, fault.AtLine(line, "DIMACS problems of kind %s are not read, only max-flow ones", scan.Quote(fields[1]))
	}
	// Atoi gives the largest int for a number that is too large.
	p.nodes, _ = strconv.Atoi(fields[2])
	if p.arcs, _ = strconv.Atoi(fields[3]); p.arcs > c.Options.MaxLinks {
		return p, c.TooManyLinks()
	}
	// One short line must not be able to claim memory for millions of nodes.
	if p.nodes > max(textSize/4, 10_000) {
		c.Note("Of the %s announced, left out those without links.", phrase.Count(p.nodes, "node"))
		return p, nil
	}
	for i := range p.nodes {
		if _, err := c.Node(line, strconv.Itoa(i+1)); err != nil {
			return p, err
		}
	}
	return p, nil
}

// checkNodes also rewrites each number in its plain form.
func (p problem) checkNodes(line int, names []string) *fault.Error {
	for i, name := range names {
		if n, err := strconv.Atoi(name); err != nil || n < 1 || n > p.nodes {
			return fault.AtLine(line, "node %s is not a number from 1 to %d", scan.Quote(name), p.nodes)
		}
		names[i] = strings.TrimLeft(name, "+0")
	}
	return nil
}

func (p problem) readEnd(line int, fields []string, c *collect.Collector) *fault.Error {
	if err := p.checkNodes(line, fields[1:2]); err != nil {
		return err
	}
	if _, err := c.Node(line, fields[1]); err != nil {
		return err
	}
	if fields[2] == "s" {
		return c.SetSource(line, fields[1])
	}
	return c.SetDestination(line, fields[1])
}
