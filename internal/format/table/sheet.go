package table

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
)

// openSheet takes text with tabs between its cells. A sheet of one column has none, and holds a table that was pasted whole.
func openSheet(text string, o collect.Options) table {
	if !strings.Contains(text, "\t") {
		return openTable(text, o)
	}
	return bestTable(text, "\t", 0, o)
}

// ReadSheet is Read for a sheet of a workbook.
func ReadSheet(text string, c *collect.Collector) *fault.Error {
	t := openSheet(text, c.Options)
	if c.Options.InputFormat == AdjacencyList.Name {
		return t.readAdjacencyList(c)
	}
	return t.read(c)
}

// Evidence is how much a sheet looks like a network.
type Evidence int

// The levels of Evidence, the weakest first.
const (
	NoEvidence Evidence = iota
	// SomeNumbers is any table with numbers, such as a list of nodes.
	SomeNumbers
	// NamedEnds is an edge list without numbers.
	NamedEnds
	// Network is a matrix, or a table with numbers whose ends are named or share names.
	Network
)

// SheetEvidence judges a sheet by its first rows.
func SheetEvidence(text string, o collect.Options) Evidence {
	t, c := openSheet(text, o), collect.New("", o, EdgeList)
	if m, _ := t.findMatrix(c); m != nil {
		return Network
	}
	list, err := t.findEdgeList(c)
	if err != nil {
		return NoEvidence
	}
	body := slices.DeleteFunc(t.sample, func(r row) bool { return r.line < list.firstLine })
	numbers := slices.ContainsFunc(body, row.hasMeasure) || len(list.names) > 2 && surveyValues(body, 0).areNumbers()
	ends := len(body) > 0 && (namesSender(list.names[list.from]) && namesReceiver(list.names[list.to]) ||
		slices.ContainsFunc(headerPairs(list.header), func(p headerPair) bool { return p.from == list.from }) ||
		surveyValues(body, list.from).sharesNames(surveyValues(body, list.to)))
	switch {
	case ends && numbers:
		return Network
	case ends:
		return NamedEnds
	case numbers:
		return SomeNumbers
	}
	return NoEvidence
}

// ReadMeasurements reads an edge list that starts after a number of lines, for a dialect. Rows that lack an end are left out.
func ReadMeasurements(text string, skipped int, c *collect.Collector) *fault.Error {
	t := bestTable(text, anySeparator, skipped, c.Options)
	c.Semicolons = t.start.separator == ';'
	list, err := t.findEdgeList(c)
	if err != nil {
		return err
	}
	list.summaries = true
	return list.read(t.start, c)
}
