package format

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile"
)

// table is text in rows and columns, with a sample of its first rows.
type table struct {
	// start is a scanner that has not moved yet.
	start rowScanner
	// sample is without comments. remarks are the comments among its first rows, one of which may be the header.
	sample, remarks []row
}

// readTable reads an edge list or an adjacency matrix.
func readTable(text string, d *draft) *fault.Error {
	for _, foreign := range [...]struct{ prefix, name string }{{"%%matrixmarket", "Matrix Market"}, {"*vertices", "Pajek"}, {"*network", "Pajek"}} {
		if strings.HasPrefix(strings.ToLower(text[:min(len(text), 20)]), foreign.prefix) {
			return fault.AtLine(1, "%s files are not read: save the network as an edge list, GraphML or GML", foreign.name)
		}
	}
	t := openTable(text, d.options)
	d.semicolons = t.start.separator == ';'
	if d.options.InputFormat != "csv" {
		m, err := t.findMatrix(d)
		if err != nil {
			return err
		}
		if m != nil {
			d.summary.Format, d.preferred = "matrix", matrixColumn
			return m.read(d)
		}
	}
	list, err := t.findEdgeList(d)
	if err != nil {
		return err
	}
	return list.read(t.start, d)
}

// openTable finds the separator: the one that "sep=" names, or else the one under which the rows make most sense.
func openTable(text string, o Options) table {
	separators, skipped := "\t;|, ", 0
	first, _, rest := textfile.CutLine(text)
	if first = strings.TrimPrefix(first, `"`); len(first) > 4 && strings.EqualFold(first[:4], "sep=") {
		separators, text, skipped = first[4:5], rest, 1
	}
	var best table
	bestScore := -1
	for i := range len(separators) {
		t := sampleTable(rowScanner{rest: text, separator: separators[i], line: skipped})
		if margin := t.margin(); margin > 0 {
			t.start.margin = margin
			t = sampleTable(t.start)
		}
		if score := t.score(o); score > bestScore {
			best, bestScore = t, score
		}
	}
	return best
}

func sampleTable(start rowScanner) table {
	t := table{start: start}
	const mostCells, widestRemark = 4 * maxColumns, 200
	for s, cells := start, 0; len(t.sample) < sampleLines && cells < mostCells && s.scan(); {
		r := s.row
		if r.comment == "" {
			r.cells = slices.Clone(r.cells)
			t.sample, cells = append(t.sample, r), cells+len(r.cells)
		} else if len(t.sample) == 0 && len(r.cells) <= widestRemark {
			r.cells = slices.Clone(r.cells)
			t.remarks = append(t.remarks[max(0, len(t.remarks)-sampleLines):], r)
		}
	}
	return t
}

// margin counts the columns on the left that are empty in every row but the titles.
func (t table) margin() int {
	margin := maxColumns
	for _, r := range t.sample {
		if first := slices.IndexFunc(r.cells, func(cell string) bool { return cell != "" }); first < len(r.cells)-1 {
			margin = min(margin, first)
		}
	}
	return margin % maxColumns
}

// score says how well the separator fits. A header that names both ends counts most, then rows with two cells and a
// number, then rows of equal width.
func (t table) score(o Options) int {
	links, alike := 0, 0
	for i, r := range t.sample {
		if r.hasMeasure() {
			links++
		}
		if len(r.cells) > 1 && len(r.cells) == len(t.sample[max(i-1, 0)].cells) {
			alike++
		}
	}
	// Blanks also split names and titles, so any other separator that fits most rows is the better guess.
	if t.start.separator == ' ' {
		links, alike = (links+1)/2, alike/2
	}
	score := links*(sampleLines+1) + alike
	if header, ok := t.namedHeader(o); ok && header.comment == "" && links+alike > 0 {
		score += (sampleLines + 1) * (sampleLines + 1)
	}
	return score
}

// hasMeasure reports whether there is a number after the first two cells.
func (r row) hasMeasure() bool {
	return len(r.cells) > 2 && slices.ContainsFunc(r.cells[2:], func(cell string) bool {
		return isNumeral(cell) || strings.HasPrefix(cell, "{'")
	})
}

// hasHeader reports whether a text is a table whose header names both ends.
func hasHeader(text string) bool {
	header, ok := openTable(text, Options{}).namedHeader(Options{})
	return ok && header.comment == "" && len(header.cells) > 2
}

// noteTitle says which rows above the table were passed over, and looks in them for a sign that its numbers are no rates.
func (t table) noteTitle(d *draft, firstLine int) {
	var title tally
	for _, r := range t.sample {
		if r.line < firstLine {
			title.add(r.line)
			d.heedTitle(r)
		}
	}
	for _, r := range t.remarks {
		d.heedTitle(r)
	}
	d.noteTally(title, "line", "Passed over %s above the table (%s).")
}
