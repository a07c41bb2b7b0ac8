package format

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile"
)

// dimacsFields splits a line, and gives nothing for a comment. A line with too many fields has five or more.
func dimacsFields(line string) []string {
	const longest = 200
	if line = strings.TrimSpace(line); line == "" || line[0] == 'c' || isComment(line) {
		return nil
	}
	return strings.Fields(line[:min(len(line), longest)])
}

// dimacsKinds tell a problem line from a link whose sender is named p. Most are known only to be refused by name.
var dimacsKinds = []string{"max", "sp", "min", "asn", "edge", "col", "cnf"}

func startsAsDIMACS(text string) bool {
	for _, line := range textfile.Lines(text) {
		if fields := dimacsFields(line); len(fields) > 0 {
			return len(fields) == 4 && fields[0] == "p" && slices.Contains(dimacsKinds, fields[1]) && allDigits(fields[2]) && allDigits(fields[3])
		}
	}
	return false
}

// dimacsProblem is what the "p max NODES ARCS" line announces.
type dimacsProblem struct{ line, nodes, arcs int }

func readDIMACS(text string, d *draft) *fault.Error {
	var p dimacsProblem
	arcs := 0
	for number, line := range textfile.Lines(text) {
		var err *fault.Error
		switch fields := dimacsFields(line); {
		case len(fields) == 0:
		case p.line == 0:
			p, err = readProblem(number, fields, len(text), d)
		case fields[0] == "a" && len(fields) == 4:
			arcs++
			if err = p.checkNodes(number, fields[1:3]); err == nil {
				err = d.addLink(link{line: number, from: fields[1], to: fields[2]}, attribute{"capacity", fields[3]})
			}
		case fields[0] == "n" && len(fields) == 3 && (fields[2] == "s" || fields[2] == "t"):
			err = p.readEnd(number, fields, d)
		default:
			err = fault.AtLine(number, `expected "a FROM TO CAPACITY", "n NODE s" or "n NODE t", but found %s`, quote(line))
		}
		if err != nil {
			return err
		}
	}
	if arcs < p.arcs {
		return fault.AtLine(p.line, "this announces %s, but the file has only %d: it may be cut off", phrase.Count(p.arcs, "arc"), arcs)
	}
	if arcs > p.arcs {
		d.note("Read all %s, although line %d announces %d.", phrase.Count(arcs, "arc"), p.line, p.arcs)
	}
	return nil
}

func readProblem(line int, fields []string, textSize int, d *draft) (dimacsProblem, *fault.Error) {
	p := dimacsProblem{line: line}
	switch {
	case len(fields) != 4 || fields[0] != "p" || !allDigits(fields[2]) || !allDigits(fields[3]):
		return p, fault.AtLine(line, `expected "p max NODES ARCS"`)
	case fields[1] == "cnf":
		return p, fault.AtLine(line, "this is a formula, not a network: it is for reduce, sat, the gadgets view and the reduction page")
	case fields[1] == "sp" && d.options.Metric == "":
		return p, d.ask("metric", metrics, line, "the numbers of a shortest-path problem are lengths, so they are a cost and not a rate")
	case fields[1] != "max" && fields[1] != "sp":
		return p, fault.AtLine(line, "DIMACS problems of kind %s are not read, only max-flow ones", quote(fields[1]))
	}
	// Atoi gives the largest int for a number that is too large.
	p.nodes, _ = strconv.Atoi(fields[2])
	if p.arcs, _ = strconv.Atoi(fields[3]); p.arcs > d.options.MaxLinks {
		return p, d.tooManyLinks()
	}
	// One short line must not be able to claim memory for millions of nodes.
	if p.nodes > max(textSize/4, 10_000) {
		d.note("Of the %s announced, left out those without links.", phrase.Count(p.nodes, "node"))
		return p, nil
	}
	for i := range p.nodes {
		if _, err := d.node(line, strconv.Itoa(i+1)); err != nil {
			return p, err
		}
	}
	return p, nil
}

// checkNodes also rewrites each number in its plain form.
func (p dimacsProblem) checkNodes(line int, names []string) *fault.Error {
	for i, name := range names {
		if n, err := strconv.Atoi(name); err != nil || n < 1 || n > p.nodes {
			return fault.AtLine(line, "node %s is not a number from 1 to %d", quote(name), p.nodes)
		}
		names[i] = strings.TrimLeft(name, "+0")
	}
	return nil
}

func (p dimacsProblem) readEnd(line int, fields []string, d *draft) *fault.Error {
	if err := p.checkNodes(line, fields[1:2]); err != nil {
		return err
	}
	if _, err := d.node(line, fields[1]); err != nil {
		return err
	}
	if fields[2] == "s" {
		return d.source.state("source", line, fields[1])
	}
	return d.destination.state("destination", line, fields[1])
}
