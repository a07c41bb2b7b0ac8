package format

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
)

// scale turns the values of one column into capacities.
type scale struct {
	metric     string
	noiseFloor float64
	mark       byte
	// unit is what values with a unit are converted to.
	unit unit
}

func (d *draft) chooseScale(c *column) (s scale, err *fault.Error) {
	s.noiseFloor = *cmp.Or(d.options.NoiseFloor, new(defaultNoiseFloor))
	if s.metric, err = d.chooseMetric(c); err != nil {
		return s, err
	}
	if s.mark, err = d.chooseMark(c); err != nil {
		return s, err
	}
	s.unit, err = d.chooseUnit(c)
	return s, err
}

func (d *draft) chooseMetric(c *column) (string, *fault.Error) {
	implied, doubtful := impliedMetric(c.name)
	switch {
	case d.options.Metric != "":
		return d.options.Metric, nil
	case c.level == "dbm" && !doubtful:
		return rssiMetric, nil
	case c.level != "" && implied != snrMetric && implied != rssiMetric:
		return "", d.ask("metric", metrics, 0, "%s is in decibels, but does not say of what", quote(c.name))
	case doubtful:
		return "", d.ask("metric", metrics, 0, "%s does not sound like a rate: if smaller is better, it is a cost", quote(c.name))
	case implied == "" && c.unit == noUnit && d.titleWord.text != "":
		return "", d.ask("metric", metrics, d.titleWord.line, "the title speaks of %s, so the numbers may not be rates", quote(d.titleWord.text))
	}
	return cmp.Or(implied, rateMetric), nil
}

func (d *draft) heedTitle(r row) {
	for _, word := range wordsOf(strings.Join(r.cells, " ")) {
		if slices.Contains(titleWarnings, word) {
			d.titleWord.keepFirst(r.line, word)
		}
	}
}

// chooseMark settles values such as 1,234 by the column's other values, or else by the custom of its kind of file.
func (d *draft) chooseMark(c *column) (byte, *fault.Error) {
	comma := d.options.Decimal == "comma"
	switch {
	case d.options.Decimal != "":
	case c.showsPoint != c.showsComma:
		comma = c.showsComma
	case c.openPoint.text == "" && c.openComma.text == "":
	case !c.showsPoint && c.openComma.text == "" && !d.semicolons:
	case !c.showsPoint && c.openPoint.text == "" && d.semicolons:
		comma = true
	default:
		open := cmp.Or(c.openComma, c.openPoint)
		return 0, d.ask("decimal", decimalMarks, open.line, "in %s the mark could be a decimal mark or group thousands", quote(open.text))
	}
	mark, grouped := byte('.'), c.openComma
	if comma {
		mark, grouped = ',', c.openPoint
		d.note("Read numbers with a decimal comma.")
	}
	if n, ok := parseNumeral(grouped.text); ok {
		d.note("Read %s on line %d as %s.", quote(grouped.text), grouped.line, formatNumber(n.under(mark)))
	}
	return mark, nil
}

func (d *draft) chooseUnit(c *column) (unit, *fault.Error) {
	named := unitIn(c.name)
	switch {
	case c.unit == noUnit:
		return named, nil
	case named == noUnit && c.bare.text != "":
		return 0, fault.AtLine(c.bare.line, "capacity %s has no unit, but others are in %v: give it one, or name the unit in the header", quote(c.bare.text), c.unit)
	case c.mixedUnits || named != noUnit && named != c.unit:
		to := cmp.Or(named, megabits)
		d.note("Converted all rates to %v.", to)
		return to, nil
	}
	return c.unit, nil
}

// capacity converts a value that is not missing. Zero is a link that carries nothing.
func (s scale) capacity(text string) (float64, error) {
	n, ok := parseNumeral(text)
	if ok {
		return toCapacity(n.unit.convert(n.under(s.mark), s.unit), s.metric, s.noiseFloor)
	}
	if s.metric == costMetric && isInfinite(text) || s.isLevel() && text[0] == '-' && isInfinite(text[1:]) {
		return 0, nil
	}
	what := s.metric
	if what == rateMetric {
		what = "capacity"
	}
	return 0, fmt.Errorf("%s %s is not a number", what, quote(text))
}

func (s scale) isLevel() bool { return s.metric == snrMetric || s.metric == rssiMetric }

func isInfinite(text string) bool {
	switch strings.ToLower(strings.TrimPrefix(text, "+")) {
	case "inf", "infinity", "infinite", "∞":
		return true
	}
	return false
}
