package table

import (
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// isDateOrTime recognises 2024-05-01, 1.5.2024 and 5/1/24, with or without a time after them, and 12:30:15.5 alone.
func isDateOrTime(cell string) bool {
	short := func(m scan.Match) scan.Match { return m.Run(scan.Digits, 1, 2) }
	two := func(m scan.Match) scan.Match { return m.Run(scan.Digits, 2, 2) }
	year := func(m scan.Match) scan.Match { return two(m.Text("19", "20")) }
	mark := func(m scan.Match) scan.Match { return m.Run("-/.", 1, 1) }
	m := scan.Start(cell)
	dates := [...]scan.Match{short(mark(short(mark(year(m))))), year(mark(short(mark(short(m))))), two(short(short(m).Text("/")).Text("/"))}
	for _, date := range dates {
		if date.AtEnd() || date.Run("T _", 1, 1).Some(scan.Digits).OK && !strings.Contains(cell, "\n") {
			return true
		}
	}
	minutes := two(short(m).Text(":"))
	seconds := two(minutes.Text(":"))
	return minutes.AtEnd() || seconds.AtEnd() || seconds.Text(".", ",").Some(scan.Digits).AtEnd()
}

// values is what the sample shows of one column.
type values struct {
	distinct map[string]bool
	// Of the filled cells, some are numbers, and of those some are measured: no whole number of the kind that names a node.
	filled, numbers, measured, dates int
	// counting says that the column numbers the rows, from 0 or 1.
	counting bool
}

func surveyValues(rows []row, column int) values {
	v := values{distinct: map[string]bool{}, counting: len(rows) > 1}
	for i, r := range rows {
		cell := r.cell(column)
		if start := rows[0].cell(column); (start != "0" || cell != strconv.Itoa(i)) && (start != "1" || cell != strconv.Itoa(i+1)) {
			v.counting = false
		}
		if vocab.IsMissing(cell) {
			continue
		}
		v.filled++
		v.distinct[cell] = true
		if numeral.IsDigit(cell[0]) && !numeral.AllDigits(cell) && isDateOrTime(cell) {
			v.dates++
		} else if n, ok := numeral.Parse(cell); ok {
			if v.numbers++; n.Value < 0 || n.Value != float64(int64(n.Value)) || n.Unit != numeral.NoUnit {
				v.measured++
			}
		}
	}
	return v
}

func (v values) areDates() bool { return 2*v.dates > v.filled }

func (v values) areNumbers() bool { return 2*v.numbers > v.filled }

func (v values) areWords() bool { return v.filled > 0 && !v.areNumbers() && !v.areDates() }

// isKeyword reports whether every row has the same word.
func (v values) isKeyword() bool { return v.filled > 1 && len(v.distinct) == 1 && v.areWords() }

// mayBeNames is false for what is unlikely to name nodes.
func (v values) mayBeNames() bool { return v.filled > 0 && !v.areDates() && 2*v.measured <= v.filled }

// sharesNames is the sign of two ends: a relay is in both columns. Numbers meet by chance, so more of them must.
func (v values) sharesNames(other values) bool {
	shared := 0
	for name := range v.distinct {
		if other.distinct[name] {
			shared++
		}
	}
	return shared > 0 && (!v.areNumbers() || !other.areNumbers() || 2*shared >= min(len(v.distinct), len(other.distinct)))
}
