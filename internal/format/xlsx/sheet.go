package xlsx

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/format/xlsx/sheets"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// The size of Excel's grid.
const (
	maxRows    = 1 << 20
	maxColumns = 1 << 14
)

// place counts from 1.
type place struct{ row, column int32 }

func (p place) String() string { return sheets.CellName(int(p.column), int(p.row)) }

func (p place) inGrid() bool {
	return p.row >= 1 && p.row <= maxRows && p.column >= 1 && p.column <= maxColumns
}

// parsePlace reads a name such as C7. For anything else it returns a place that is not in the grid.
func parsePlace(name string) (p place) {
	for ; name != "" && name[0] >= 'A' && name[0] <= 'Z' && p.column <= maxColumns; name = name[1:] {
		p.column = 26*p.column + int32(name[0]-'A') + 1
	}
	row, _ := strconv.ParseInt(name, 10, 32)
	p.row = int32(row)
	return p
}

type cell struct {
	place
	text             string
	numeric, formula bool
}

func (w *workbook) readSheet(name string, sheet *sheets.Sheet) {
	var cells []cell
	var merged [][2]place
	var at place
	p, hiddenRows, hidden := w.open(name), 0, false
	for e := range p.elements() {
		switch e.Name.Local {
		case "row":
			// A row or a cell that does not give its place follows the one before.
			at, hidden = place{row: cmp.Or(parsePlace(attribute(e, "r")).row, at.row+1)}, isSet(e, "hidden")
		case "c":
			if at.column++; attribute(e, "r") != "" {
				at = parsePlace(attribute(e, "r"))
			}
			c, sound := w.readCell(p, e)
			if c.place = at; !at.inGrid() {
				w.damaged("sheet %s has a cell outside the grid", scan.Quote(sheet.Name))
			} else if !sound {
				w.damaged("sheet %s, cell %v has a value that cannot be read", scan.Quote(sheet.Name), at)
			} else if c.text != "" {
				if cells = append(cells, c); hidden {
					hiddenRows, hidden = hiddenRows+1, false
				}
			}
		case "mergeCell":
			first, last, _ := strings.Cut(attribute(e, "ref"), ":")
			if span := [2]place{parsePlace(first), parsePlace(last)}; span[0].inGrid() && span[1].inGrid() {
				merged = append(merged, span)
			}
		}
	}
	if hiddenRows > 0 {
		sheet.Notes = append(sheet.Notes, fmt.Sprintf("Also read %s that the sheet hides or filters out.", phrase.Count(hiddenRows, "row")))
	}
	if first, found := w.markUncalculated(cells); found {
		sheet.Notes = append(sheet.Notes, fmt.Sprintf("Formulas have no stored result (the first in cell %v): open the workbook in a spreadsheet program and save it.", first))
	}
	if w.err == nil {
		sheet.Text = w.join(w.fillMerged(cells, merged))
	}
}

func (w *workbook) readCell(p *part, start xml.StartElement) (c cell, sound bool) {
	stored := false
	for e := range p.elements() {
		switch e.Name.Local {
		case "f":
			c.formula = true
		case "v":
			c.text, stored = strings.TrimSpace(p.text()), true
		case "is":
			c.text = p.richText()
		}
	}
	switch kind := cmp.Or(attribute(start, "t"), "n"); {
	case c.text == "":
		if c.formula && (kind != "str" || !stored) {
			c.text = sheets.Uncalculated
		}
	case kind == "s":
		i, err := strconv.Atoi(c.text)
		if err != nil || i < 0 || i >= len(w.texts) {
			return c, false
		}
		c.text = w.texts[i]
	case kind == "b":
		c.text = strconv.FormatBool(c.text != "0" && c.text != "false")
	case kind == "str":
		c.text = unescape(c.text)
	case kind == "n":
		var s style
		if i, _ := strconv.Atoi(attribute(start, "s")); i >= 0 && i < len(w.styles) {
			s = w.styles[i]
		}
		if value, ok := numeral.ParseDecimal(c.text); ok {
			c.text, c.numeric = w.number(value, s), true
		}
	}
	return c, true
}

// markUncalculated returns the first formula without a result. XlsxWriter stores 0 for every formula, and leaves it to
// the program that opens the workbook to work them out.
func (w *workbook) markUncalculated(cells []cell) (first place, found bool) {
	isZero := func(c cell) bool { return c.text == "0" || c.numeric && strings.HasPrefix(c.text, "0 ") }
	placeholders := w.recalculate && !slices.ContainsFunc(cells, func(c cell) bool { return c.formula && !isZero(c) })
	for i, c := range cells {
		if c.formula && (placeholders || c.text == sheets.Uncalculated) {
			cells[i].text, first, found = sheets.Uncalculated, cmp.Or(first, c.place), true
		}
	}
	return first, found
}
