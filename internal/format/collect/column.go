package collect

import (
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// column is a survey of the values that links have under one name.
type column struct {
	name string
	role vocab.Role
	// filled counts the values that are not missing, and numeric those that are numbers.
	filled, numeric int
	// showsPoint and showsComma say which decimal marks are seen beyond doubt.
	showsPoint, showsComma bool
	// open holds the first value with an ambiguous point, and the first with an ambiguous comma.
	openPoint, openComma example
	// unit is the first value's unit, and bare the first number other than zero that has none.
	unit       numeral.Unit
	mixedUnits bool
	bare       example
	level      string
}

type example struct {
	line int
	text string
}

func (e *example) keepFirst(line int, text string) {
	if e.text == "" {
		*e = example{line, text}
	}
}

func (col *column) survey(line int, value string) {
	if vocab.IsMissing(value) {
		return
	}
	col.filled++
	n, ok := numeral.Parse(value)
	if !ok && !numeral.IsInfinite(value) {
		return
	}
	col.numeric++
	switch {
	case n.Ambiguous && n.Mark == '.':
		col.openPoint.keepFirst(line, value)
	case n.Ambiguous:
		col.openComma.keepFirst(line, value)
	default:
		col.showsPoint, col.showsComma = col.showsPoint || n.Mark == '.', col.showsComma || n.Mark == ','
	}
	switch {
	case n.Level != "":
		col.level = n.Level
	case n.Unit == numeral.NoUnit && n.Value != 0:
		col.bare.keepFirst(line, value)
	case col.unit == numeral.NoUnit:
		col.unit = n.Unit
	case n.Unit != numeral.NoUnit && n.Unit != col.unit:
		col.mixedUnits = true
	}
}

// isNumeric tolerates some words among the numbers, so that they are reported on their lines.
func (col *column) isNumeric() bool { return col.numeric > 0 && 2*col.numeric >= col.filled }
