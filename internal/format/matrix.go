package format

import (
	"slices"
	"strconv"

	"github.com/hdroute/hdroute/internal/fault"
)

// matrix is the layout of a table whose rows are senders and whose columns are receivers.
type matrix struct {
	// receivers are the columns' names. Without namedRows they are the rows' names too.
	receivers []string
	namedRows bool
	firstLine int
}

func (m *matrix) read(s rowScanner, d *draft) *fault.Error {
	for i, name := range m.receivers {
		if _, err := d.node(m.firstLine, name); err != nil {
			return err
		} else if d.nodes != i+1 {
			return fault.Invalidf("the matrix has two columns named %s", quote(name))
		}
	}
	rows, lineOf := 0, map[string]int{}
	for s.scan() {
		r := s.row
		if r.line < m.firstLine || r.comment != "" && !(m.namedRows && slices.Contains(m.receivers, r.comment+r.cells[0])) {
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
			return fault.AtLine(r.line, "the matrix already has a row for %s, on line %d", quote(from), lineOf[from])
		case len(values) > len(m.receivers) || len(values) < len(m.receivers) && s.separator == ' ':
			return fault.AtLine(r.line, "the row has %s, but the matrix has %s", counted(len(values), "value"), counted(len(m.receivers), "column"))
		}
		lineOf[from] = r.line
		if err := m.readRow(r.line, from, values, d); err != nil {
			return err
		}
	}
	if s.err == nil && rows < len(m.receivers) && !m.namedRows {
		return fault.AtLine(s.line, "the matrix has %s but only %s", counted(len(m.receivers), "column"), counted(rows, "row"))
	}
	d.note("Took each row as a sender, and a zero or an empty cell as no link.")
	if rows != d.nodes || rows != len(m.receivers) {
		d.note("The matrix has %s and %s for %s: check that their names agree.", counted(rows, "row"), counted(len(m.receivers), "column"), counted(d.nodes, "node"))
	}
	return s.err
}

func (m *matrix) readRow(line int, from string, values []string, d *draft) *fault.Error {
	_, err := d.node(line, from)
	for i := 0; err == nil && i < len(values); i++ {
		// The diagonal may hold anything, such as an x.
		if value := values[i]; !isNoLink(value) && (m.receivers[i] != from || isNumeral(value)) {
			err = d.addLink(link{line: line, from: from, to: m.receivers[i]}, attribute{"value", value})
		}
	}
	return err
}

func isNoLink(cell string) bool {
	if cell == "0" || isMissing(cell) {
		return true
	}
	n, ok := parseNumeral(cell)
	return ok && n.value == 0
}

// mostlyValues reports whether cells are numbers or gaps. A few words may be among them, to be reported on their line.
func mostlyValues(rows []row, firstColumn int) bool {
	words, cells := 0, 0
	for _, r := range rows {
		for _, cell := range r.cells[min(firstColumn, len(r.cells)):] {
			if cells++; !isMissing(cell) && !isNumeral(cell) && !isInfinite(cell) && cell != "x" && cell != "X" {
				words++
			}
		}
	}
	return cells > 0 && words*8 <= cells
}

// findMatrix returns nil for a table that is not a matrix.
func (t table) findMatrix(d *draft) (*matrix, *fault.Error) {
	forced := d.options.InputFormat == "matrix"
	if _, named := t.namedHeader(d.options); named && !forced {
		return nil, nil
	}
	const mostTitles = 5
	for top := range min(len(t.sample), mostTitles+1) {
		rows := t.sample[top:]
		m, err := t.bareMatrix(rows, d)
		if m == nil && err == nil {
			m = namedMatrix(rows, forced)
		}
		if m != nil {
			t.noteTitle(d, rows[0].line)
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
		if senders[r.cells[0]] = true; isNumeral(r.cells[0]) {
			numbers++
		}
	}
	switch {
	case corner == "" && (2*known > len(body) || numbers == 0 && header[0] == ""):
	case !isNumeral(corner) && known == min(len(receivers), sampleLines-1) && known > 1 && known == len(body):
	case !isNumeral(corner) && len(receivers) > 3 && 2*known > len(body):
	case forced && len(rows[0].cells) > 2:
	default:
		return nil
	}
	m := &matrix{namedRows: true, firstLine: body[0].line}
	for _, name := range receivers {
		m.receivers = append(m.receivers, unguard(name))
	}
	return m
}

// bareMatrix recognises a square of numbers with names on one side at most.
func (t table) bareMatrix(rows []row, d *draft) (*matrix, *fault.Error) {
	m := &matrix{firstLine: rows[0].line}
	square := rows
	switch {
	case mostlyValues(rows[:1], 0) && mostlyValues(rows, 0) && (rows[0].cells[0] != "" || namedMatrix(rows, false) == nil):
	case len(rows) > 1 && !slices.ContainsFunc(rows[0].cells, isNumeral) && rows[0].cells[0] != "" && mostlyValues(rows[1:], 0):
		m.receivers, m.firstLine, square = rows[0].cells, rows[1].line, rows[1:]
	case !isNumeral(rows[0].cells[0]) && rows[0].cells[0] != "" && mostlyValues(rows[:1], 1) && mostlyValues(rows, 1) && namedMatrix(rows, false) == nil:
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
	if sure, err := isSurelyMatrix(square, size, d); !sure {
		return nil, err
	}
	if m.namedRows {
		m.receivers = senders
	} else if m.receivers == nil {
		for i := range size {
			m.receivers = append(m.receivers, strconv.Itoa(i+1))
		}
		d.note("Named the nodes 1 to %d, in the order of the rows.", size)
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
func isSurelyMatrix(square []row, size int, d *draft) (bool, *fault.Error) {
	emptyDiagonal, plausibleLinks := true, true
	for i, r := range square {
		emptyDiagonal = emptyDiagonal && isNoLink(r.cell(i))
		plausibleLinks = plausibleLinks && (size == 2 || allDigits(r.cell(0)) && allDigits(r.cell(1)) && r.cell(0) != r.cell(1) && !isNoLink(r.cell(2)))
	}
	switch {
	case d.options.InputFormat == "matrix":
		return true, nil
	case d.options.Capacity != "" && d.options.Capacity != "value":
		return false, nil
	case emptyDiagonal || size > 4:
		return true, nil
	case plausibleLinks && size < 4:
		return false, nil
	}
	return false, d.ask("input_format", []string{"matrix", "csv"}, 0, "these %d rows of %d numbers could be a matrix or a list of links", size, size)
}
