package xlsx

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

func byPlace(a, b cell) int {
	return cmp.Or(cmp.Compare(a.row, b.row), cmp.Compare(a.column, b.column))
}

// spend counts bytes against the limit on text, and reports whether they fit.
func (w *workbook) spend(bytes int) bool {
	if w.textLeft -= int64(bytes); w.textLeft < 0 {
		w.fail(textfile.TooLarge(w.limit))
	}
	return w.textLeft >= 0
}

// fillMerged repeats the value of a merged range in each of its rows, as for a sender that heads several links.
// A number is repeated across the columns too, but not a text: that is a title. The result is sorted.
func (w *workbook) fillMerged(cells []cell, merged [][2]place) []cell {
	const cellBytes = 64
	slices.SortStableFunc(cells, byPlace)
	var copies []cell
	for _, span := range merged {
		i, found := slices.BinarySearchFunc(cells, cell{place: span[0]}, byPlace)
		if !found {
			continue
		}
		c, last := cells[i], place{min(span[1].row, cells[len(cells)-1].row), max(span[0].column, span[1].column)}
		if !c.numeric {
			last.column = c.column
		}
		for ; c.row <= last.row; c.row++ {
			for c.column = span[0].column; c.column <= last.column; c.column++ {
				if !w.spend(cellBytes) {
					return nil
				}
				copies = append(copies, c)
			}
		}
	}
	if copies != nil {
		// The copies go first, since LibreOffice keeps the values that a merged range covers.
		cells = append(copies, cells...)
		slices.SortStableFunc(cells, byPlace)
	}
	return slices.CompactFunc(cells, func(a, b cell) bool { return a.place == b.place })
}

// oneLine keeps a row on its line, and its cells apart.
var oneLine = strings.NewReplacer("\r\n", " ", "\r", " ", "\n", " ", "\t", " ", "\x00", "")

// join writes sorted cells as lines with tabs. A sheet of one column is text that was pasted whole, and stays as it is.
func (w *workbook) join(cells []cell) string {
	oneColumn := !slices.ContainsFunc(cells, func(c cell) bool { return c.column != cells[0].column })
	var text strings.Builder
	at := place{1, 1}
	for i, c := range cells {
		newRow := c.row > at.row
		if newRow {
			at.column = 1
		}
		if oneColumn {
			c.column = 1
		}
		if !w.spend(len(c.text) + int(c.row-at.row) + int(c.column-at.column)) {
			return ""
		}
		text.WriteString(strings.Repeat("\n", int(c.row-at.row)))
		text.WriteString(strings.Repeat("\t", int(c.column-at.column)))
		value := strings.TrimSpace(oneLine.Replace(c.text))
		alone := (i == 0 || newRow) && (i == len(cells)-1 || cells[i+1].row > c.row)
		if !oneColumn && (strings.HasPrefix(value, `"`) || scan.IsComment(value) && !alone) {
			value = `"` + strings.ReplaceAll(value, `"`, `""`) + `"`
		}
		text.WriteString(value)
		at = c.place
	}
	return text.String()
}
