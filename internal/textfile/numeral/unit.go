package numeral

import (
	"math"
	"strconv"
	"strings"
)

// Unit is a rate's unit, in bits a second.
type Unit float64

// The zero Unit is that of a bare number. Native text that states no unit is in Megabits.
const (
	NoUnit   Unit = 0
	Megabits Unit = 1e6
)

// ParseRate reads a plain decimal number and the unit after it, if any.
func ParseRate(text string) (float64, Unit, bool) {
	length := DecimalLength(text)
	value, ok := ParseDecimal(text[:length])
	if !ok || length == len(text) {
		return value, NoUnit, ok
	}
	u, ok := ParseUnit(strings.TrimSpace(text[length:]))
	return value, u, ok
}

// ParseUnit reads the likes of Mbps, kbit/s, GB/s and a lone G. A capital B before "/s" or a small "ps" means bytes.
func ParseUnit(text string) (Unit, bool) {
	scale := Unit(1)
	if text == "" || text == "m" || text == "t" || text == "g" {
		return NoUnit, false
	}
	if i := strings.IndexByte("kKmMgGtT", text[0]); i >= 0 {
		scale, text = Unit(math.Pow10(3*(i/2+1))), text[1:]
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
	return NoUnit, false
}

// SpellsRate tells a text that ends in a unit such as Mbps or kbit/s from one with a lone prefix, which in "5G" may
// name a band.
func SpellsRate(text string) bool { return strings.ContainsAny(text, "/pPiI") }

// Convert changes a value's unit. It rounds to 15 digits, so that 0.0541 Gbit/s is exactly 54.1 Mbit/s.
func (u Unit) Convert(value float64, to Unit) float64 {
	if u == NoUnit || u == to {
		return value
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value*float64(u/to), 'e', 14, 64), 64)
	return rounded
}

func (u Unit) String() string {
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
