package table

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// matrixColumn is the name under which a matrix's numbers are reported.
const matrixColumn = "value"

// matrix is the layout of a table whose rows are senders and whose columns are receivers.
type matrix struct {
	// receivers are the columns' names. Without namedRows they are the rows' names too.
	receivers []string
	namedRows bool
	firstLine int
	start     rowScanner
	// senders replace the rows' names where those only count the rows.
	senders []string
	// byReceiver says that the corner puts the receivers in the rows, as "rx\tx" does.
	byReceiver bool
}

func (m *matrix) read(c *collect.Collector) *fault.Error {
	isReceiver := map[string]bool{}
	for _, name := range m.receivers {
		isReceiver[name] = true
	}
	cells := matrixCells{receivers: m.receivers, byReceiver: m.byReceiver, c: c}
	return cells.read(m.firstLine, func(visit func(matrixRow) *fault.Error) *fault.Error {
		s, rows := m.start, 0
		for s.scan() {
			r := s.row
			if r.line < m.firstLine || r.comment != "" && (!m.namedRows || !isReceiver[r.comment+r.cells[0]]) {
				continue
			}
			from, values := "", r.cells
			if m.namedRows {
				from, values = unguard(r.comment+r.cells[0]), r.cells[1:]
			}
			if rows < len(m.senders) {
				from = m.senders[rows]
			} else if rows < len(m.receivers) && !m.namedRows {
				from = m.receivers[rows]
			}
			switch rows++; {
			case from == "":
				return fault.AtLine(r.line, "this row of the matrix belongs to no node")
			case len(values) > len(m.receivers) || len(values) < len(m.receivers) && s.separator == ' ':
				return fault.AtLine(r.line, "the row has %s, but the matrix has %s", phrase.Count(len(values), "value"), phrase.Count(len(m.receivers), "column"))
			}
			if err := visit(matrixRow{line: r.line, from: from, values: values, whole: true}); err != nil {
				return err
			}
		}
		if s.err == nil && rows < len(m.receivers) && !m.namedRows {
			return fault.AtLine(s.line, "the matrix has %s but only %s", phrase.Count(len(m.receivers), "column"), phrase.Count(rows, "row"))
		}
		return s.err
	})
}

// isGap recognises an empty cell, and what tools write for one.
func isGap(cell string) bool {
	return vocab.IsMissing(cell) || strings.EqualFold(cell, "nan") || cell == "<NA>"
}

func isNoLink(cell string) bool {
	if cell == "0" || isGap(cell) {
		return true
	}
	n, ok := numeral.Parse(cell)
	return ok && n.Value == 0
}

// headsMatrix recognises a matrix that has been disarranged: two columns of numbers stand under names that rows have too.
func (t table) headsMatrix(header row) bool {
	body := slices.DeleteFunc(slices.Clone(t.sample), func(r row) bool { return r.line <= header.line })
	names := map[string]bool{}
	for _, r := range body {
		for _, cell := range r.cells {
			names[cell] = !isValue(cell)
		}
	}
	columns := 0
	for i, name := range header.cells {
		if names[name] && !slices.ContainsFunc(body, func(r row) bool { return !isValue(r.cell(i)) }) {
			columns++
		}
	}
	return columns > 1
}
