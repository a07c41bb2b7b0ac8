package table

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// findEnd returns the index of the column that the user asked for, or else of the one best named for an end, or -1.
func findEnd(names []string, asked string, endWords []string) int {
	if asked != "" {
		return slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, asked) })
	}
	best, bestRank := -1, 0
	for i, name := range names {
		if rank := vocab.EndRank(name, endWords); rank >= 0 && (best < 0 || rank < bestRank) {
			best, bestRank = i, rank
		}
	}
	return best
}

// namedHeader finds the first row that names both ends. It may be a comment, as in "# source target etx".
func (t table) namedHeader(o collect.Options) (row, bool) {
	namesEnds := func(r row) bool {
		return len(r.cells) > 1 && !slices.ContainsFunc(r.cells, numeral.Valid) &&
			findEnd(r.cells, o.SourceColumn, vocab.SenderWords) >= 0 && findEnd(r.cells, o.TargetColumn, vocab.ReceiverWords) >= 0
	}
	for i, r := range t.sample {
		// Blanks split a title such as "Links from the roof to the street" into a row of the wrong width.
		prose := t.start.separator == ' ' && i+1 < len(t.sample) && len(t.sample[i+1].cells) != len(r.cells) && len(r.cells) > 3
		if namesEnds(r) && !prose {
			return r, true
		}
	}
	for _, r := range slices.Backward(t.remarks) {
		if namesEnds(r) && len(t.sample) > 0 && len(r.cells) == t.width(0) && vocab.EndRank(r.cells[0], vocab.SenderWords) >= 0 {
			return r, true
		}
	}
	return row{}, false
}

// width returns the most common width of the sample's rows from a line on. Of two as common, it takes the greater.
func (t table) width(firstLine int) (width int) {
	counts := map[int]int{}
	for _, r := range t.sample {
		if n := len(r.cells); r.line >= firstLine {
			if counts[n]++; counts[n] > counts[width] || counts[n] == counts[width] && n > width {
				width = n
			}
		}
	}
	return width
}

// unnamedHeader finds where the links begin in a table that has no named header, and its header if it has another.
func (t table) unnamedHeader() (header row, firstLine int) {
	width := t.width(0)
	first := slices.IndexFunc(t.sample, func(r row) bool {
		return r.hasMeasure() && (t.start.separator != ' ' || len(r.cells) == width)
	})
	if first < 0 {
		first = slices.IndexFunc(t.sample, func(r row) bool { return len(r.cells) > 1 })
	}
	if first < 0 {
		return row{}, 0
	}
	// A row further up that shares a name with the links is a link with a mistake in it, and no title or header.
	isLink := func(r row) bool {
		if r.hasMeasure() {
			return len(r.cells) < width+2
		}
		return len(r.cells) > 1 && !soundsLikeHeader(r) && (t.namesNode(r, t.sample[first].line) || len(r.cells) == width && isFailedNumber(r.cell(2)))
	}
	if above := slices.IndexFunc(t.sample[:first], isLink); above >= 0 {
		first = above
	}
	switch last := len(t.remarks) - 1; {
	case first > 0 && t.hasUnnamedIndex(t.sample[first-1], t.sample[first:]):
		header = t.sample[first-1]
	case first > 0 && len(t.sample[first-1].cells) >= max(width, 2) && (t.start.separator != ' ' || len(t.sample[first-1].cells) == width):
		header = t.sample[first-1]
	case first > 0 && t.start.separator != ' ' && soundsLikeHeader(t.sample[first-1]):
		// Passed over as a title, a header that is short of a name would take its metric with it.
		header = t.sample[first-1]
	case isPairedHeader(t.sample[first], t.sample[first+1:]) && !t.sample[first].hasMeasure():
		return t.sample[first], t.sample[first+1].line
	case first == 0 && last >= 0 && len(t.remarks[last].cells) == width && soundsLikeHeader(t.remarks[last]):
		header = t.remarks[last]
	}
	return header, t.sample[first].line
}

// hasUnnamedIndex recognises the row numbers that R and pandas print without a header of their own: the header is then
// indented or, from R's write.table, the numbers are in quotes.
func (t table) hasUnnamedIndex(header row, body []row) bool {
	if len(body) == 0 || len(header.cells) < 2 || slices.ContainsFunc(body, func(r row) bool {
		return len(r.cells) != len(header.cells)+1 && !strings.HasSuffix(r.cell(len(r.cells)-1), "columns]") || !numeral.AllDigits(r.cells[0]) && !isEllipsis(r.cells[0]) && !strings.HasPrefix(r.cells[0], "[")
	}) {
		return false
	}
	for number, line := range textfile.Lines(t.start.rest) {
		if number += t.start.line; number == header.line && t.start.separator == ' ' && strings.HasPrefix(line, " ") {
			return true
		} else if number == body[0].line {
			return strings.HasPrefix(line, `"`) && t.start.separator != ','
		}
	}
	return false
}

// isFailedNumber recognises what a tool or a hand writes in place of a number, and nobody names a column.
func isFailedNumber(cell string) bool {
	return cell != "" && (vocab.IsMissing(cell) || numeral.IsInfinite(cell) || strings.EqualFold(cell, "nan") || strings.IndexByte("0123456789-.#", cell[0]) >= 0)
}

// namesNode reports whether one of a row's first two cells is also one in a row from firstLine on.
func (t table) namesNode(r row, firstLine int) bool {
	return slices.ContainsFunc(t.sample, func(other row) bool {
		return other.line >= firstLine && len(other.cells) > 1 && r.cells[0] != "" && vocab.HasAny(r.cells[:2], other.cells[:2])
	})
}

// soundsLikeHeader reports whether a row names a measure where a link would have its number.
func soundsLikeHeader(r row) bool {
	return len(r.cells) > 2 && !r.hasMeasure() && slices.ContainsFunc(r.cells[2:], func(name string) bool {
		metric, doubtful := vocab.ImpliedMetric(name)
		return metric != "" || doubtful || strings.EqualFold(name, "weight")
	})
}

func (t table) findEdgeList(c *collect.Collector) (*edgeList, *fault.Error) {
	header, named := t.namedHeader(c.Options)
	list := &edgeList{firstLine: header.line + 1}
	if !named {
		header, list.firstLine = t.unnamedHeader()
	}
	for _, r := range t.sample {
		if !named && r.line < list.firstLine && c.Options.InputFormat == "" && t.headsMatrix(r) {
			return nil, fault.AtLine(r.line, "this names nodes as the top of a matrix does: put the rows' names first, and remove the columns that are not nodes")
		}
		if named && r.line < header.line && len(r.cells) == len(header.cells) && r.hasMeasure() && t.namesNode(r, header.line) {
			return nil, fault.AtLine(r.line, "this looks like a link, but the header comes only on line %d", header.line)
		}
	}
	body := slices.DeleteFunc(slices.Clone(t.sample), func(r row) bool { return r.line < list.firstLine || slices.Equal(r.cells, header.cells) })
	if header.line > 0 && t.hasUnnamedIndex(header, body) {
		header.cells = append([]string{""}, header.cells...)
	}
	list.header, list.names = header.cells, columnNames(header.cells, t.width(list.firstLine))
	if header.line > 0 {
		t.noteTitle(c, header.line)
	} else {
		t.noteTitle(c, list.firstLine)
	}
	if err := list.findEnds(body, c); err != nil {
		return nil, err
	}
	if err := list.refuseNeighbours(body); err != nil && c.Options.InputFormat == "" {
		return nil, err
	}
	if !named && header.line > 0 {
		c.Note("Took line %d as the header, with links from %s to %s.", header.line, scan.Quote(list.names[list.from]), scan.Quote(list.names[list.to]))
	}
	return list, nil
}
