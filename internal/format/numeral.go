package format

import (
	"math"
	"strings"
)

// numeral is a number as people write it: with either decimal mark, with grouped thousands, with a unit.
type numeral struct {
	value float64
	// mark is the decimal mark that the spelling shows, or zero.
	mark byte
	// ambiguous is set for the likes of 1,234 and 1.234, whose mark may group thousands instead.
	ambiguous bool
	unit      unit
	// level is "db" or "dbm" for a signal level.
	level string
}

// under returns the value in a column that has the given decimal mark.
func (n numeral) under(mark byte) float64 {
	if n.ambiguous && n.mark != mark {
		return math.Round(n.value * 1000)
	}
	return n.value
}

func isNumeral(text string) bool {
	_, ok := parseNumeral(text)
	return ok
}

// spacers only ever group digits.
const spacers = " '’\u00a0\u202f\u2009"

func parseNumeral(text string) (n numeral, ok bool) {
	digits, suffix := text, ""
	switch {
	case numberLength(text) < len(text):
		text = strings.Replace(text, "−", "-", 1)
		end := len(text) - len(strings.TrimLeft(text, "0123456789.,+-eE"+spacers))
		digits, suffix = strings.TrimSpace(text[:end]), text[end:]
		if digits, n.mark, ok = ungroup(digits); !ok {
			return n, false
		}
	case strings.Count(text, ".") > 1:
		digits, n.mark, _ = ungroup(text)
	case strings.Contains(text, "."):
		n.mark = '.'
	}
	if n.value, ok = parseDecimal(digits); !ok {
		return n, false
	}
	n.ambiguous = n.mark != 0 && mayGroup(digits) && strings.HasPrefix(strings.Replace(text, ",", ".", 1), digits)
	switch lower := strings.ToLower(suffix); lower {
	case "":
	case "%":
		n.value, n.ambiguous = n.value/100, false
	case "db", "dbm":
		n.level, n.ambiguous = lower, false
	default:
		n.unit, ok = parseUnit(suffix)
	}
	return n, ok
}

// mayGroup reports whether the point in a plain number stands where a thousands separator could.
func mayGroup(digits string) bool {
	whole, fraction, _ := strings.Cut(digits, ".")
	return len(fraction) == 3 && allDigits(fraction) && len(whole) <= 3 && allDigits(whole) && whole[0] != '0'
}

func allDigits(text string) bool {
	for i := range len(text) {
		if !isDigit(text[i]) {
			return false
		}
	}
	return text != ""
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
