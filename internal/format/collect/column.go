package collect

import (
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// column is a survey of the values that links have under one name.
type column struct {
	name  string
	role  vocab.Role
	media vocab.MediaRole
	// status says that the column tells whether a link is up.
	status bool
	// filled counts the values that are not missing, and numeric those that are numbers.
	filled, numeric int
	// showsPoint and showsComma say which decimal marks are seen beyond doubt.
	showsPoint, showsComma bool
	// open holds the first value with an ambiguous point, and the first with an ambiguous comma.
	openPoint, openComma example
	// unit is that of withUnit, the first value that has one. bare is the first number other than zero that has none.
	unit           numeral.Unit
	withUnit, bare example
	// spelledUnit says that the unit is more than a prefix.
	mixedUnits, spelledUnit bool
	level                   string
	// varies says that some value differs from the first.
	first                      string
	varies, positive, negative bool
	// dates counts the numbers that could be dates.
	dates int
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
	n, ok := numeral.Parse(value)
	if !ok && vocab.IsMarker(value) {
		return
	}
	if col.filled++; col.filled == 1 {
		col.first = value
	}
	col.varies = col.varies || value != col.first
	if !ok && !numeral.IsInfinite(value) {
		return
	}
	col.numeric++
	col.positive, col.negative = col.positive || n.Value > 0, col.negative || n.Value < 0
	if col.dates+1 == col.numeric && vocab.MayBeDate(n.Value) {
		col.dates++
	}
	col.surveySpelling(line, value, n)
}

func (col *column) surveySpelling(line int, value string, n numeral.Number) {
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
	case n.Unit == numeral.NoUnit:
	case col.unit == numeral.NoUnit:
		col.unit, col.withUnit, col.spelledUnit = n.Unit, example{line, value}, numeral.SpellsRate(value)
	case n.Unit != col.unit:
		col.mixedUnits = true
	}
}

// isNumeric tolerates some words among the numbers, so that they are reported on their lines.
func (col *column) isNumeric() bool { return col.numeric > 0 && 2*col.numeric >= col.filled }

// holdsDates needs two values that differ, since one number alone may look like anything.
func (col *column) holdsDates() bool { return col.varies && col.dates > 0 && col.dates == col.numeric }

// mayMeasure reports whether a column has numbers that are not plainly dates, ids or places.
func (col *column) mayMeasure() bool {
	return col.isNumeric() && !col.holdsDates() && !vocab.HasAny(vocab.Words(col.name), vocab.IdentityWords)
}
