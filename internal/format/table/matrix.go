package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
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
	senders   []string
}

func (m *matrix) read(c *collect.Collector) *fault.Error {
	s := m.start
	isReceiver := map[string]bool{}
	for i, name := range m.receivers {
		isReceiver[name] = true
		if _, err := c.Node(m.firstLine, name); err != nil {
			return err
		} else if c.NodeCount() != i+1 {
			return fault.Invalidf("the matrix has two columns named %s", scan.Quote(name))
		}
	}
	rows, lineOf := 0, map[string]int{}
	for s.scan() {
		r := s.row
		if r.line < m.firstLine || r.comment != "" && (!m.namedRows || !isReceiver[r.comment+r.cells[0]]) {
			continue
		}
		from, values := "", r.cells
		if m.namedRows {
			from, values = unguard(r.comment+r.cells[0]), r.cells[1:]
		} else if rows < len(m.receivers) {
			from = m.receivers[rows]
		}
		switch rows++; {
		case from == "":
			return fault.AtLine(r.line, "this row of the matrix belongs to no node")
		case lineOf[from] > 0:
			return fault.AtLine(r.line, "the matrix already has a row for %s, on line %d", scan.Quote(from), lineOf[from])
		case len(values) > len(m.receivers) || len(values) < len(m.receivers) && s.separator == ' ':
			return fault.AtLine(r.line, "the row has %s, but the matrix has %s", phrase.Count(len(values), "value"), phrase.Count(len(m.receivers), "column"))
		}
		lineOf[from], m.senders = r.line, append(m.senders, from)
		if err := m.readRow(r.line, from, values, c); err != nil {
			return err
		}
	}
	if s.err == nil && rows < len(m.receivers) && !m.namedRows {
		return fault.AtLine(s.line, "the matrix has %s but only %s", phrase.Count(len(m.receivers), "column"), phrase.Count(rows, "row"))
	}
	c.Note("Took each row as a sender, and a zero or an empty cell as no link.")
	if rows != c.NodeCount() || rows != len(m.receivers) {
		c.Note("The matrix has %s and %s for %s: check that their names agree.", phrase.Count(rows, "row"), phrase.Count(len(m.receivers), "column"), phrase.Count(c.NodeCount(), "node"))
	}
	return cmp.Or(s.err, m.checkNames(lineOf))
}

func (m *matrix) readRow(line int, from string, values []string, c *collect.Collector) *fault.Error {
	_, err := c.Node(line, from)
	for i := 0; err == nil && i < len(values); i++ {
		// The diagonal may hold anything, such as an x.
		if value := values[i]; !isNoLink(value) && (m.receivers[i] != from || numeral.Valid(value)) {
			err = c.AddLink(collect.Link{Line: line, From: from, To: m.receivers[i]}, collect.Attribute{Name: matrixColumn, Value: value})
		}
	}
	return err
}

func isNoLink(cell string) bool {
	if cell == "0" || vocab.IsMissing(cell) {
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

func isTotal(name string) bool {
	return slices.Contains([]string{"total", "totals", "sum", "grand total"}, strings.ToLower(name))
}

// checkNames refuses what would silently add a node: a row of sums, or a name that the top and the side spell apart.
func (m *matrix) checkNames(rowLines map[string]int) *fault.Error {
	unmatched := map[string]string{}
	for _, name := range m.receivers {
		if rowLines[name] == 0 {
			unmatched[collect.FoldName(name)] = name
		}
	}
	for _, name := range slices.Concat(m.senders, m.receivers) {
		if isTotal(name) {
			return fault.AtLine(max(rowLines[name], m.firstLine-1), "%s looks like sums, not a node: remove it from the matrix", scan.Quote(name))
		}
		if column, ok := unmatched[collect.FoldName(name)]; ok && column != name && rowLines[name] > 0 {
			return fault.AtLine(rowLines[name], "the row %s and the column %s are spelled differently: make them the same", scan.Quote(name), scan.Quote(column))
		}
	}
	return nil
}
