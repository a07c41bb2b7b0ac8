package collect

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/network"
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
	// measure is what the capacities then are.
	measure         network.Measure
	defaultCapacity float64
	// positive and negative say which signs the column has, and namedRate that its name promises rates.
	positive, negative, namedRate bool
}

func (c *Collector) chooseScale(col *column) (s scale, err *fault.Error) {
	s.defaultCapacity, s.noiseFloor = c.Options.DefaultCapacity, *cmp.Or(c.Options.NoiseFloor, new(defaultNoiseFloor))
	if col == nil {
		s.measure = c.stated
		return s, nil
	}
	implied, _ := c.metricOf(col)
	s.positive, s.negative, s.namedRate = col.positive, col.negative, implied == vocab.Rate
	c.doubtColumn(col)
	if s.metric, err = c.chooseMetric(col); err != nil {
		return s, err
	}
	if s.mark, err = c.chooseMark(col); err != nil {
		return s, err
	}
	var known bool
	s.unit, known, err = c.chooseUnit(col)
	s.measure = c.measureOf(col, s, known)
	return s, err
}

// metricOf returns the metric that the format, the file's unit or else the column's name implies.
func (c *Collector) metricOf(col *column) (metric string, doubtful bool) {
	switch stated := c.statedFor(col); {
	case c.Format.Metric != "" && c.defines(col):
		return c.Format.Metric, false
	case stated.Score != "":
		return vocab.Quality, false
	case stated.Unit != "":
		return vocab.Rate, false
	}
	return vocab.ImpliedMetric(col.name)
}

func (c *Collector) chooseMetric(col *column) (string, *fault.Error) {
	implied, doubtful := c.metricOf(col)
	defined := c.Format.Metric != "" && c.defines(col)
	if hinted := vocab.HintedMetric(col.name); hinted != "" && !defined && !doubtful && (implied == "" || implied == vocab.Rate) && col.unit == numeral.NoUnit {
		implied = hinted
	}
	name, metrics := scan.Quote(col.name), col.possibleMetrics()
	switch {
	case c.Options.Metric != "":
		return c.Options.Metric, nil
	case defined && c.Format.Basis != "":
		c.Note("%s", c.Format.Basis)
		return implied, nil
	case col.level == "dbm" && !doubtful:
		return vocab.RSSI, nil
	case col.level != "" && implied != vocab.SNR && implied != vocab.RSSI:
		return "", c.Ask("metric", metrics, 0, "%s is in decibels, but does not say of what", name)
	case doubtful && vocab.MeansLoss(col.name):
		return "", c.Ask("metric", metrics, 0, "%s sounds like a loss, not a rate: it can serve as a cost, but a cost of zero is no link, so 1 − loss is safer", name)
	case doubtful:
		return "", c.Ask("metric", metrics, 0, "%s does not sound like a rate: if smaller is better, it is a cost", name)
	case implied == "" && col.unit == numeral.NoUnit && c.titleWord.text != "":
		return "", c.Ask("metric", metrics, c.titleWord.line, "the title speaks of %s, so the numbers may not be rates", scan.Quote(c.titleWord.text))
	case implied == "":
		c.doubtMetric(col)
	}
	return cmp.Or(implied, vocab.Rate), nil
}

// possibleMetrics lists the metrics that take numbers with the column's signs.
func (col *column) possibleMetrics() []string {
	switch {
	case col.negative && col.positive:
		return []string{vocab.SNR}
	case col.negative:
		return []string{vocab.SNR, vocab.RSSI}
	}
	return []string{vocab.Rate, vocab.Quality, vocab.Cost, vocab.SNR}
}

// ScanTitle looks in text above a table for a sign of whether its numbers are rates.
func (c *Collector) ScanTitle(line int, cells []string) {
	for _, word := range vocab.Words(strings.Join(cells, " ")) {
		if slices.Contains(vocab.TitleWarnings, word) {
			c.titleWord.keepFirst(line, word)
		}
		c.titleSaysRate = c.titleSaysRate || slices.Contains(vocab.TitleRates, word)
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

func (s scale) isLevel() bool { return s.metric == vocab.SNR || s.metric == vocab.RSSI }
