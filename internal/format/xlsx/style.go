package xlsx

import (
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// style is what a cell's number format adds to the meaning of its number.
type style struct {
	date bool
	// unit is the Mbps of a format such as 0.0 "Mbps".
	unit string
}

func (w *workbook) readStyles(name string) {
	if name == "" {
		return
	}
	p, custom := w.open(name), map[int]style{}
	for e := range p.elements() {
		switch e.Name.Local {
		case "numFmt":
			id, _ := strconv.Atoi(attribute(e, "numFmtId"))
			custom[id] = parseStyle(attribute(e, "formatCode"))
		case "cellXfs":
			for e := range p.elements() {
				if e.Name.Local != "xf" {
					continue
				}
				id, _ := strconv.Atoi(attribute(e, "numFmtId"))
				s, ok := custom[id]
				if !ok {
					// These built-in formats are dates and times, the later ones in East Asian locales.
					s.date = 14 <= id && id <= 22 || 45 <= id && id <= 47 || 27 <= id && id <= 36 || 50 <= id && id <= 58
				}
				w.styles = append(w.styles, s)
			}
		}
	}
}

// parseStyle reads the first section of a number format, which is the one for positive numbers.
func parseStyle(code string) style {
	var pattern, literal strings.Builder
	for code != "" && code[0] != ';' {
		first, rest := code[0], code[1:]
		switch first {
		case '"':
			var quoted string
			quoted, rest, _ = strings.Cut(rest, `"`)
			literal.WriteString(quoted)
		case '[':
			_, rest, _ = strings.Cut(rest, "]")
		case '\\', '_', '*':
			if first == '\\' && rest != "" {
				literal.WriteByte(rest[0])
			}
			rest = rest[min(len(rest), 1):]
		default:
			pattern.WriteByte(first)
		}
		code = rest
	}
	s := style{date: strings.ContainsAny(strings.ToLower(pattern.String()), "ymdhs")}
	// A comma after the digits shows thousands, so the unit is not that of the stored number.
	unit, scaled := strings.TrimSpace(literal.String()), strings.HasSuffix(strings.TrimSpace(pattern.String()), ",")
	if n, ok := numeral.Parse("1 " + unit); ok && !scaled && len(unit) > 1 && (n.Unit != numeral.NoUnit || n.Level != "") {
		s.unit = " " + unit
	}
	return s
}

// number spells a stored number with all its digits, however few the sheet shows.
func (w *workbook) number(value float64, s style) string {
	const lastDay = 2958465 // 31 December 9999
	if s.date && value >= 0 && value <= lastDay {
		return w.date(value)
	}
	text := numeral.Format(value)
	if value == math.Trunc(value) && math.Abs(value) < 1e21 {
		text = strconv.FormatFloat(value, 'f', -1, 64)
	} else if n, _ := numeral.Parse(text); n.Ambiguous {
		// Beside text with decimal commas, 1.234 would pass for 1234.
		text += "0"
	}
	return text + s.unit
}

func (w *workbook) date(days float64) string {
	start := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if w.from1904 {
		start = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	moment := time.Unix(start.Unix()+int64(math.Round(days*86400)), 0).UTC()
	switch {
	case days < 1:
		return moment.Format(time.TimeOnly)
	case days == math.Trunc(days):
		return moment.Format(time.DateOnly)
	}
	return moment.Format(time.DateTime)
}
