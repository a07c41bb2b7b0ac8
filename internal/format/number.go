package format

import (
	"math"
	"strconv"
	"strings"
)

// parseDecimal reads a plain decimal number. Unlike strconv it takes no NaN, infinity, hexadecimal or underscores.
func parseDecimal(text string) (float64, bool) {
	if text == "" || numberLength(text) != len(text) {
		return 0, false
	}
	value, err := strconv.ParseFloat(text, 64)
	return value, err == nil
}

// numberLength returns how many of the first bytes can be part of a plain decimal number.
func numberLength(text string) int {
	for i := range len(text) {
		if c := text[i]; !isDigit(c) && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E' {
			return i
		}
	}
	return len(text)
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// formatNumber gives the shortest text that reads back as the same number, with an exponent only at the extremes.
func formatNumber(value float64) string {
	if size := math.Abs(value); size != 0 && (size < 1e-6 || size >= 1e21) {
		return strconv.FormatFloat(value, 'e', -1, 64)
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}

// unit is a rate's unit, in bits a second.
type unit float64

const (
	noUnit   unit = 0
	megabits unit = 1e6
)

// parseRate reads a plain decimal number and the unit after it, if any.
func parseRate(text string) (float64, unit, bool) {
	length := numberLength(text)
	value, ok := parseDecimal(text[:length])
	if !ok || length == len(text) {
		return value, noUnit, ok
	}
	u, ok := parseUnit(strings.TrimSpace(text[length:]))
	return value, u, ok
}

// parseUnit reads the likes of Mbps, kbit/s, GB/s and a lone G. A capital B before "/s" or a small "ps" means bytes.
func parseUnit(text string) (unit, bool) {
	scale := unit(1)
	if text == "" || text == "m" || text == "t" || text == "g" {
		return noUnit, false
	}
	if i := strings.IndexByte("kKmMgGtT", text[0]); i >= 0 {
		scale, text = unit(math.Pow10(3*(i/2+1))), text[1:]
	}
	if scale > 1 && (text == "" || text == "b") {
		return scale, true
	}
	if text == "B/s" || text == "Bps" {
		return 8 * scale, true
	}
	switch strings.ToLower(text) {
	case "bps", "b/s", "bit/s", "bits/s", "bit", "bits", "bit/sec", "bits/sec":
		return scale, true
	case "byte/s", "bytes/s", "bytes/sec":
		return 8 * scale, true
	}
	return noUnit, false
}

// convert changes a value's unit. It rounds to 15 digits, so that 0.0541 Gbit/s is exactly 54.1 Mbit/s.
func (u unit) convert(value float64, to unit) float64 {
	if u == noUnit || u == to {
		return value
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value*float64(u/to), 'e', 14, 64), 64)
	return rounded
}

func (u unit) String() string {
	for power, prefix := range [...]string{"", "k", "M", "G", "T"} {
		switch float64(u) / math.Pow10(3*power) {
		case 1:
			return prefix + "bit/s"
		case 8:
			return prefix + "B/s"
		}
	}
	return ""
}
