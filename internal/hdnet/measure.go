package hdnet

import (
	"strings"

	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// unitWord starts a line only if a single word follows, so that "unit a 20" is a link.
const unitWord = "unit"

// otherMeasures are the spellings of what is no rate in bits or bytes a second.
var otherMeasures = map[string]network.Measure{
	"quality":  {Score: network.Quality},
	"1/cost":   {Score: network.InverseCost},
	"bit/s/hz": {Unit: network.SpectralEfficiency},
}

// ParseMeasure reads what follows the word unit: a rate's unit, bit/s/Hz, quality or 1/cost.
func ParseMeasure(text string) (network.Measure, bool) {
	if unit, ok := numeral.ParseUnit(text); ok && numeral.SpellsRate(text) {
		return network.Measure{Unit: unit.String()}, true
	}
	m, ok := otherMeasures[strings.ToLower(text)]
	return m, ok
}

// SpellMeasure is the reverse of ParseMeasure. The zero Measure has no spelling.
func SpellMeasure(m network.Measure) string {
	switch m.Score {
	case "":
		return m.Unit
	case network.InverseCost:
		return "1/cost"
	}
	return m.Score
}

// RateUnit returns the unit that a capacity such as "100 Mbps" is converted to in a text that states m. It is NoUnit
// if m is no rate.
func RateUnit(m network.Measure) numeral.Unit {
	if m == (network.Measure{}) {
		return numeral.Megabits
	}
	unit, _ := numeral.ParseUnit(m.Unit)
	return unit
}

// unit reads the rest of a unit line, if that is what it is.
func (s *lineScanner) unit(st *Statement) bool {
	ahead := *s
	word := ahead.take()
	if word.kind != wordToken || ahead.next.kind != endToken || ahead.err != nil {
		return false
	}
	m, ok := ParseMeasure(word.text)
	if !ok {
		s.fail(word.start, "unknown unit %s: write one such as kbit/s, or else quality or 1/cost; a link needs a capacity", scan.Quote(word.text))
		return false
	}
	*s, st.Kind, st.Name, st.Measure = ahead, UnitStatement, "", m
	return true
}

// UnitComment reads "# Capacities are in kbit/s.", which stored texts have at their top. It converts nothing.
func UnitComment(line string) (network.Measure, bool) {
	text, ok := strings.CutPrefix(line, "# Capacities are in ")
	if !ok {
		return network.Measure{}, false
	}
	m, _ := ParseMeasure(strings.TrimRight(text, ". \t"))
	return m, m.Unit != ""
}
