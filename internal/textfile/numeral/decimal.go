package numeral

import (
	"math"
	"strconv"
	"strings"
)

// ParseDecimal reads a plain decimal number. Unlike strconv it takes no NaN, infinity, hexadecimal or underscores.
func ParseDecimal(text string) (float64, bool) {
	if text == "" || DecimalLength(text) != len(text) {
		return 0, false
	}
	value, err := strconv.ParseFloat(text, 64)
	return value, err == nil
}

// DecimalLength returns how many of the first bytes can be part of a plain decimal number.
func DecimalLength(text string) int {
	for i := range len(text) {
		if c := text[i]; !IsDigit(c) && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E' {
			return i
		}
	}
	return len(text)
}

// IsDigit reports whether c is an ASCII digit.
func IsDigit(c byte) bool { return '0' <= c && c <= '9' }

// Format gives the shortest text that reads back as the same number, with an exponent only at the extremes.
func Format(value float64) string {
	if size := math.Abs(value); size != 0 && (size < 1e-6 || size >= 1e21) {
		return strconv.FormatFloat(value, 'e', -1, 64)
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}

// AllDigits reports whether a text is one or more ASCII digits.
func AllDigits(text string) bool {
	for i := range len(text) {
		if !IsDigit(text[i]) {
			return false
		}
	}
	return text != ""
}

// IsInfinite recognises the ways in which tools write positive infinity.
func IsInfinite(text string) bool {
	switch strings.ToLower(strings.TrimPrefix(text, "+")) {
	case "inf", "infinity", "infinite", "∞":
		return true
	}
	return false
}
