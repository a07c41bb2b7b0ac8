// Package table reads edge lists, adjacency matrices and adjacency lists, and writes CSV.
//
// A matrix in a programming language's spelling has marks of its own (printed.go, sparse.go). Nothing in another file
// says how it is laid out, so Read decides on a sample of its first rows: the separator under which they make most
// sense, then whether they are a matrix (matrix_layout.go) or an adjacency list, and else the header (header.go) and the
// columns of the ends (ends.go). Only then is the whole text scanned, a row at a time.
package table

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// The formats that Read tells apart.
var (
	EdgeList = collect.Format{Name: "csv", Title: "an edge list", Positional: true}
	Matrix   = collect.Format{Name: "matrix", Title: "an adjacency matrix", Column: matrixColumn}
)

// table is text in rows and columns, with a sample of its first rows.
type table struct {
	// start is a scanner that has not moved yet.
	start rowScanner
	// sample is without comments. remarks are the comments among its first rows, one of which may be the header.
	sample, remarks []row
}

// Read reads whichever of them a text is.
func Read(text string, c *collect.Collector) *fault.Error {
	if start := sparseStart(text); start > 0 {
		return readSparse(text, start, c)
	}
	if p := findPrinted(text); p != nil {
		return p.read(c)
	}
	return openTable(text, c.Options).read(c)
}

func (t table) read(c *collect.Collector) *fault.Error {
	c.Format, c.Semicolons = EdgeList, t.start.separator == ';'
	if c.Options.InputFormat != EdgeList.Name {
		m, err := t.findMatrix(c)
		// With blanks between its cells, a matrix cannot have the short rows that an adjacency list has.
		if (m == nil || t.start.separator == ' ') && c.Options.InputFormat == "" && c.Options.Capacity == "" {
			if likely, sure := t.isAdjacencyList(c.Options); likely {
				if !sure {
					doubtAdjacency(AdjacencyList, "Read the rows as an adjacency list, though the names after the second could be remarks.", c)
				}
				return t.readAdjacencyList(c)
			}
		}
		if err != nil {
			return err
		}
		if m != nil {
			return m.read(c)
		}
	}
	list, err := t.findEdgeList(c)
	if err != nil {
		return err
	}
	return list.read(t.start, c)
}

const anySeparator = "\t;|, "

// openTable finds the separator: the one that "sep=" names, or else the one under which the rows make most sense.
func openTable(text string, o collect.Options) table {
	separators, skipped := anySeparator, 0
	first, _, rest := textfile.CutLine(text)
	if first = strings.TrimPrefix(first, `"`); len(first) > 4 && strings.EqualFold(first[:4], "sep=") {
		separators, text, skipped = first[4:5], rest, 1
	}
	return bestTable(text, separators, skipped, o)
}

func bestTable(text, separators string, skipped int, o collect.Options) table {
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
	const mostCells, widestRemark = 4 * scan.MaxColumns, 200
	for s, cells := start, 0; len(t.sample) < SampleLines && cells < mostCells && s.scan(); {
		r := s.row
		if r.comment == "" {
			r.cells = slices.Clone(r.cells)
			t.sample, cells = append(t.sample, r), cells+len(r.cells)
		} else if len(t.sample) == 0 && len(r.cells) <= widestRemark {
			r.cells = slices.Clone(r.cells)
			t.remarks = append(t.remarks[max(0, len(t.remarks)-SampleLines):], r)
		}
	}
	return t
}

// margin counts the columns on the left that are empty in every row but the titles.
func (t table) margin() int {
	margin := scan.MaxColumns
	for _, r := range t.sample {
		if first := slices.IndexFunc(r.cells, func(cell string) bool { return cell != "" }); first < len(r.cells)-1 {
			margin = min(margin, first)
		}
	}
	return margin % scan.MaxColumns
}

// score says how well the separator fits. A header that names both ends counts most, then rows with two cells and a
// number, then rows of equal width, then any split at all.
func (t table) score(o collect.Options) int {
	links, alike, splits := 0, 0, 0
	for i, r := range t.sample {
		if len(r.cells) > 1 {
			splits = 1
		}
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
	score := links*(SampleLines+1) + alike
	if header, ok := t.namedHeader(o); ok && header.comment == "" && links+alike > 0 {
		score += (SampleLines + 1) * (SampleLines + 1)
	}
	return 2*score + splits
}

// hasMeasure reports whether there is a number after the first two cells.
func (r row) hasMeasure() bool {
	return len(r.cells) > 2 && slices.ContainsFunc(r.cells[2:], func(cell string) bool {
		return numeral.Valid(cell) || strings.HasPrefix(cell, "{'")
	})
}

// HasHeader reports whether a text is a table whose header names both ends.
func HasHeader(text string) bool {
	header, ok := openTable(text, collect.Options{}).namedHeader(collect.Options{})
	return ok && header.comment == "" && len(header.cells) > 2
}

// noteTitle says which rows above the table were passed over, and looks in them for a sign that its numbers are no rates.
func (t table) noteTitle(c *collect.Collector, firstLine int) {
	var title collect.Tally
	for _, r := range t.sample {
		if r.line < firstLine {
			title.Add(r.line)
			c.ScanTitle(r.line, r.cells)
		}
	}
	for _, r := range t.remarks {
		c.ScanTitle(r.line, r.cells)
	}
	c.NoteTally(title, "line", "Passed over %s above the table (%s).")
}

// SampleLines is how many of a file's first lines or rows are looked at to tell its layout.
const SampleLines = 100
