package collect

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// scale turns the values of one column into capacities.
type scale struct {
	metric     string
	noiseFloor float64
	mark       byte
	// unit is what values with a unit are converted to.
	unit numeral.Unit
}

func (c *Collector) chooseScale(col *column) (s scale, err *fault.Error) {
	s.noiseFloor = *cmp.Or(c.Options.NoiseFloor, new(defaultNoiseFloor))
	if s.metric, err = c.chooseMetric(col); err != nil {
		return s, err
	}
	if s.mark, err = c.chooseMark(col); err != nil {
		return s, err
	}
	s.unit, err = c.chooseUnit(col)
	return s, err
}

// metricOf returns the metric that the format or else the column's name implies.
func (c *Collector) metricOf(col *column) (metric string, doubtful bool) {
	if c.Format.Metric != "" && c.defines(col) {
		return c.Format.Metric, false
	}
	return vocab.ImpliedMetric(col.name)
}

func (c *Collector) chooseMetric(col *column) (string, *fault.Error) {
	implied, doubtful := c.metricOf(col)
	switch {
	case c.Options.Metric != "":
		return c.Options.Metric, nil
	case c.Format.Basis != "" && c.Format.Metric != "" && c.defines(col):
		c.Note("%s", c.Format.Basis)
		return implied, nil
	case col.level == "dbm" && !doubtful:
		return vocab.RSSI, nil
	case col.level != "" && implied != vocab.SNR && implied != vocab.RSSI:
		return "", c.Ask("metric", vocab.Metrics, 0, "%s is in decibels, but does not say of what", scan.Quote(col.name))
	case doubtful:
		return "", c.Ask("metric", vocab.Metrics, 0, "%s does not sound like a rate: if smaller is better, it is a cost", scan.Quote(col.name))
	case implied == "" && col.unit == numeral.NoUnit && c.titleWord.text != "":
		return "", c.Ask("metric", vocab.Metrics, c.titleWord.line, "the title speaks of %s, so the numbers may not be rates", scan.Quote(c.titleWord.text))
	}
	return cmp.Or(implied, vocab.Rate), nil
}

// ScanTitle looks in text above a table for a sign that its numbers are no rates.
func (c *Collector) ScanTitle(line int, cells []string) {
	for _, word := range vocab.Words(strings.Join(cells, " ")) {
		if slices.Contains(vocab.TitleWarnings, word) {
			c.titleWord.keepFirst(line, word)
		}
	}
}

// chooseMark settles values such as 1,234 by the column's other values, or else by the custom of its kind of file.
func (c *Collector) chooseMark(col *column) (byte, *fault.Error) {
	comma := c.Options.Decimal == "comma"
	switch {
	case c.Options.Decimal != "":
	case col.showsPoint != col.showsComma:
		comma = col.showsComma
	case col.openPoint.text == "" && col.openComma.text == "":
	case !col.showsPoint && col.openComma.text == "" && !c.Semicolons:
	case !col.showsPoint && col.openPoint.text == "" && c.Semicolons:
		comma = true
	default:
		open := cmp.Or(col.openComma, col.openPoint)
		return 0, c.Ask("decimal", decimalMarks, open.line, "in %s the mark could be a decimal mark or group thousands", scan.Quote(open.text))
	}
	mark, grouped := byte('.'), col.openComma
	if comma {
		mark, grouped = ',', col.openPoint
		c.Note("Read numbers with a decimal comma.")
	}
	if n, ok := numeral.Parse(grouped.text); ok {
		c.Note("Read %s on line %d as %s.", scan.Quote(grouped.text), grouped.line, numeral.Format(n.Under(mark)))
	}
	return mark, nil
}

func (c *Collector) chooseUnit(col *column) (numeral.Unit, *fault.Error) {
	named := vocab.UnitIn(col.name)
	if c.defines(col) {
		named = cmp.Or(c.Format.Unit, named)
	}
	switch {
	case col.unit == numeral.NoUnit:
		return named, nil
	case named == numeral.NoUnit && col.bare.text != "":
		return 0, fault.AtLine(col.bare.line, "capacity %s has no unit, but others are in %v: give it one, or name the unit in the header", scan.Quote(col.bare.text), col.unit)
	case col.mixedUnits || named != numeral.NoUnit && named != col.unit:
		to := cmp.Or(named, numeral.Megabits)
		c.Note("Converted all rates to %v.", to)
		return to, nil
	}
	return col.unit, nil
}

// capacity converts a value that is not missing. Zero is a link that carries nothing.
func (s scale) capacity(text string) (float64, error) {
	n, ok := numeral.Parse(text)
	if ok {
		return toCapacity(n.Unit.Convert(n.Under(s.mark), s.unit), s.metric, s.noiseFloor)
	}
	if s.metric == vocab.Cost && numeral.IsInfinite(text) || s.isLevel() && text[0] == '-' && numeral.IsInfinite(text[1:]) {
		return 0, nil
	}
	what := s.metric
	if what == vocab.Rate {
		what = "capacity"
	}
	return 0, fmt.Errorf("%s %s is not a number", what, scan.Quote(text))
}

func (s scale) isLevel() bool { return s.metric == vocab.SNR || s.metric == vocab.RSSI }
