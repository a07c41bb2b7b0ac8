package table

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

func isValue(cell string) bool {
	return isGap(cell) || numeral.Valid(cell) || numeral.IsInfinite(strings.TrimPrefix(cell, "-")) || cell == "x" || cell == "X"
}

// mostlyValues reports whether cells are numbers or gaps. A few words may be among them, to be reported on their line.
func mostlyValues(rows []row, firstColumn int) bool {
	words, cells := 0, 0
	for _, r := range rows {
		for _, cell := range r.cells[min(firstColumn, len(r.cells)):] {
			if cells++; !isValue(cell) {
				words++
			}
		}
	}
	return cells > 0 && words*8 <= cells
}

// findMatrix returns nil for a table that is not a matrix.
func (t table) findMatrix(c *collect.Collector) (*matrix, *fault.Error) {
	forced := c.Options.InputFormat == "matrix"
	if _, named := t.namedHeader(c.Options); named && !forced {
		return nil, nil
	}
	if m := t.gappedMatrix(c); m != nil {
		return m, nil
	}
	const mostTitles = 5
	for top := range min(len(t.sample), mostTitles+1) {
		rows := t.sample[top:]
		m, err := t.halfNamedMatrix(rows), (*fault.Error)(nil)
		if m == nil {
			m, err = t.bareMatrix(rows, c)
		}
		if m == nil && err == nil {
			m = namedMatrix(rows, forced)
		}
		if m != nil {
			m.start = t.start
			t.noteTitle(c, rows[0].line)
			if m.namedRows && m.firstLine > rows[0].line && !slices.Contains(m.receivers, rows[0].cells[0]) {
				c.ScanTitle(rows[0].line, rows[0].cells[:1])
			}
		}
		if m != nil || err != nil {
			return m, err
		}
		if rows[0].hasMeasure() && t.start.separator != ' ' || mostlyValues(rows[:1], 0) || len(rows[0].cells) == t.width(0) {
			break
		}
	}
	if forced {
		return nil, fault.Invalidf("this is not a matrix: it needs as many rows as columns, or names on both")
	}
	return nil, nil
}

// gappedMatrix recognises a square of numbers with empty cells for "no link". Whole rows and columns of it may be empty,
// and those count, unlike the empty space around other tables.
func (t table) gappedMatrix(c *collect.Collector) *matrix {
	t.start.margin, t.start.verbatim = 0, true
	t = sampleTable(t.start)
	if t.start.separator == ' ' || len(t.sample) < 3 || !mostlyValues(t.sample, 0) || namedMatrix(t.sample, false) != nil {
		return nil
	}
	for i, r := range t.sample {
		if len(r.cells) != len(t.sample[0].cells) || !isNoLink(r.cell(i)) {
			return nil
		}
	}
	// With an empty diagonal there is no question to ask.
	m, _ := t.bareMatrix(t.sample, c)
	if m != nil {
		m.start = t.start
	}
	return m
}

// namedMatrix recognises rows that have names on top and on the left.
func namedMatrix(rows []row, forced bool) *matrix {
	header, body := rows[0].cells, rows[1:]
	if len(body) == 0 || len(header) < 2 || !mostlyValues(body, 1) {
		return nil
	}
	receivers, corner := header[1:], header[0]
	// R leaves the corner cell out.
	if slices.ContainsFunc(body, func(r row) bool { return len(r.cells) == len(header)+1 }) && corner != "" {
		receivers, corner = header, ""
	}
	known, numbers, senders := 0, 0, map[string]bool{}
	for _, r := range body {
		if name := r.cells[0]; !senders[name] && slices.Contains(receivers, name) {
			known++
		}
		if senders[r.cells[0]] = true; numeral.Valid(r.cells[0]) {
			numbers++
		}
	}
	switch {
	case corner == "" && (2*known > len(body) || numbers == 0 && header[0] == "" && !slices.ContainsFunc(receivers, numeral.Valid)):
	case !numeral.Valid(corner) && known == len(receivers) && known > 1 && known == len(body):
	case !numeral.Valid(corner) && len(receivers) > 3 && 2*known > len(body):
	case forced && len(rows[0].cells) > 2:
	default:
		return nil
	}
	m := &matrix{namedRows: true, firstLine: body[0].line, byReceiver: putsReceiversInRows(corner)}
	for _, name := range receivers {
		m.receivers = append(m.receivers, unguard(name))
	}
	return m
}

// bareMatrix recognises a square of numbers with names on one side at most.
func (t table) bareMatrix(rows []row, c *collect.Collector) (*matrix, *fault.Error) {
	m := &matrix{firstLine: rows[0].line}
	square := rows
	switch {
	case isValue(rows[0].cells[0]) && mostlyValues(rows, 0) && namedMatrix(rows, false) == nil:
	case len(rows) > 1 && !slices.ContainsFunc(rows[0].cells, numeral.Valid) && rows[0].cells[0] != "" && mostlyValues(rows[1:], 0):
		m.receivers, m.firstLine, square = rows[0].cells, rows[1].line, rows[1:]
	case !numeral.Valid(rows[0].cells[0]) && rows[0].cells[0] != "" && mostlyValues(rows[:1], 1) && mostlyValues(rows, 1) && namedMatrix(rows, false) == nil:
		m.namedRows, square = true, nil
		for _, r := range rows {
			square = append(square, row{cells: r.cells[1:]})
		}
	default:
		return nil, nil
	}
	size := 0
	for _, r := range square {
		size = max(size, len(r.cells), len(m.receivers))
	}
	senders := t.firstCells(m.firstLine, size+1)
	if size < 2 || len(senders) != size || m.receivers != nil && len(m.receivers) != size {
		return nil, nil
	}
	// A first column that repeats itself is a keyword, or the senders of a list.
	if m.namedRows && size <= 4 && repeatsName(row{cells: senders}) && c.Options.InputFormat != Matrix.Name {
		return nil, nil
	}
	if sure, err := isSurelyMatrix(square, size, c); !sure {
		return nil, err
	}
	if m.namedRows {
		m.receivers = senders
	} else if m.receivers == nil {
		m.receivers = numberNodes(size, c)
	}
	return m, nil
}

// firstCells returns the first cell of the rows from a line on, up to a number of them.
func (t table) firstCells(firstLine, most int) (cells []string) {
	for s := t.start; len(cells) < most && s.scan(); {
		if s.row.line >= firstLine && s.row.comment == "" {
			cells = append(cells, s.row.cells[0])
		}
	}
	return cells
}

// isSurelyMatrix tells a small square of numbers from a list of as many links between numbered nodes.
func isSurelyMatrix(square []row, size int, c *collect.Collector) (bool, *fault.Error) {
	emptyDiagonal, plausibleLinks := true, true
	for i, r := range square {
		emptyDiagonal = emptyDiagonal && isNoLink(r.cell(i))
		plausibleLinks = plausibleLinks && (size == 2 || numeral.AllDigits(r.cell(0)) && numeral.AllDigits(r.cell(1)) && r.cell(0) != r.cell(1))
	}
	switch {
	case c.Options.InputFormat == "matrix":
		return true, nil
	case c.Options.Capacity != "" && c.Options.Capacity != matrixColumn:
		return false, nil
	case emptyDiagonal || size > 4:
		return true, nil
	case plausibleLinks && size < 4:
		return false, nil
	}
	return false, c.Ask("input_format", []string{"matrix", "csv"}, 0, "these %d rows of %d numbers could be a matrix or a list of links", size, size)
}
