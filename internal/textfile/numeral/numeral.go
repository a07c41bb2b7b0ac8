// Package numeral reads and writes the numbers in files, with their units.
//
// ParseDecimal and ParseRate are strict, for syntaxes that define their numbers. Parse takes what people and
// spreadsheets write, and leaves it to the caller to settle "1,234" by the values around it.
package numeral

import (
	"math"
	"strings"
)

// Number is a number as people write it: with either decimal mark, with grouped thousands, with a unit.
type Number struct {
	Value float64
	// Mark is the decimal mark that the spelling shows, or zero.
	Mark byte
	// Ambiguous is set for the likes of 1,234 and 1.234, whose mark may group thousands instead.
	Ambiguous bool
	Unit      Unit
	// Level is "db" or "dbm" for a signal level.
	Level string
}

// Under returns the value in a column that has the given decimal mark.
func (n Number) Under(mark byte) float64 {
	if n.Ambiguous && n.Mark != mark {
		return math.Round(n.Value * 1000)
	}
	return n.Value
}

// Valid reports whether Parse takes a text.
func Valid(text string) bool {
	_, ok := Parse(text)
	return ok
}

// spacers only ever group digits.
const spacers = " '’\u00a0\u202f\u2009"

// Parse reads a number with any unit, level or per cent sign after it.
func Parse(text string) (n Number, ok bool) {
	if n, ok = parseShort(text); ok || text == "" || 'a' <= text[0]|0x20 && text[0]|0x20 <= 'z' {
		return n, ok
	}
	digits, suffix := text, ""
	switch {
	case DecimalLength(text) < len(text):
		text = strings.Replace(text, "−", "-", 1)
		end := len(text) - len(strings.TrimLeft(text, "0123456789.,+-eE"+spacers))
		digits, suffix = strings.TrimSpace(text[:end]), text[end:]
		if digits, n.Mark, ok = ungroup(digits); !ok {
			return n, false
		}
	case strings.Count(text, ".") > 1:
		digits, n.Mark, _ = ungroup(text)
	case strings.Contains(text, "."):
		n.Mark = '.'
	}
	if n.Value, ok = ParseDecimal(digits); !ok {
		return n, false
	}
	n.Ambiguous = n.Mark != 0 && mayGroup(digits) && strings.HasPrefix(strings.Replace(text, ",", ".", 1), digits)
	switch lower := strings.ToLower(suffix); lower {
	case "":
	case "%":
		n.Value, n.Ambiguous = n.Value/100, false
	case "db", "dbm":
		n.Level, n.Ambiguous = lower, false
	default:
		n.Unit, ok = ParseUnit(suffix)
	}
	return n, ok
}

// parseShort is Parse for most of a large file's numbers: a few digits with at most one point among them. Both the
// digits and the power of ten are exact as floats, so their quotient is rounded correctly.
func parseShort(text string) (n Number, ok bool) {
	const mostExact = 15
	if text == "" || len(text) > mostExact {
		return n, false
	}
	digits, decimals := int64(0), 0
	for i := range len(text) {
		switch c := text[i]; {
		case IsDigit(c):
			digits = 10*digits + int64(c-'0')
		case c == '.' && n.Mark == 0 && len(text) > 1:
			n.Mark, decimals = '.', len(text)-1-i
		default:
			return Number{}, false
		}
	}
	n.Value, n.Ambiguous = float64(digits)/math.Pow10(decimals), decimals == 3 && mayGroup(text)
	return n, true
}

// mayGroup reports whether the point in a plain number stands where a thousands separator could.
func mayGroup(digits string) bool {
	whole, fraction, _ := strings.Cut(digits, ".")
	return len(fraction) == 3 && AllDigits(fraction) && len(whole) <= 3 && AllDigits(whole) && whole[0] != '0'
}

// ungroup rewrites digits as a plain number, and tells which decimal mark they show.
func ungroup(digits string) (plain string, mark byte, ok bool) {
	whole, fraction := digits, ""
	if last := strings.LastIndexAny(digits, ".,"); last >= 0 {
		if mark = digits[last]; strings.IndexByte(digits, mark) == last {
			whole, fraction = digits[:last], "."+digits[last+1:]
		} else {
			// A mark that comes twice groups thousands, so the decimal mark is the other one.
			mark = '.' + ',' - mark
		}
	}
	isSeparator := func(r rune) bool { return r == '.' || r == ',' || strings.ContainsRune(spacers, r) }
	if !strings.ContainsFunc(whole, isSeparator) {
		return whole + fraction, mark, true
	}
	const longest = 64
	if len(whole) > longest || mark != 0 && strings.IndexByte(whole, mark) >= 0 {
		return "", 0, false
	}
	groups := strings.FieldsFunc(whole, isSeparator)
	for i, group := range groups {
		if i == 0 && len(strings.TrimLeft(group, "+-")) > 3 || i > 0 && len(group) != 3 {
			return "", 0, false
		}
	}
	return strings.Join(groups, "") + fraction, mark, len(groups) > 1
}
