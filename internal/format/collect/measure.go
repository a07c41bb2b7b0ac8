package collect

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// UnitAttribute is the attribute of a whole graph that says what its capacities are, as hdnet.ParseMeasure reads it.
const UnitAttribute = "unit"

// SetMeasure states what the capacities are, for the whole file.
func (c *Collector) SetMeasure(line int, m network.Measure) *fault.Error {
	if c.stated != (network.Measure{}) && c.stated != m {
		return fault.AtLine(line, "there can be only one unit, and line %d has made it %s", c.statedLine, hdnet.SpellMeasure(c.stated))
	}
	c.stated, c.statedLine = m, line
	return nil
}

// learnMeasure takes quality, 1/cost or bit/s/Hz from a column named "unit". The unit of a rate may differ from row to
// row, and is joined to its number by withUnit.
func (c *Collector) learnMeasure(line int, col *column, text string) *fault.Error {
	if _, isRate := numeral.ParseUnit(text); isRate || !strings.EqualFold(col.name, UnitAttribute) {
		return nil
	}
	if m, ok := hdnet.ParseMeasure(text); ok && m != c.stated {
		return c.SetMeasure(line, m)
	} else if !ok && (strings.Contains(text, "/s") || strings.HasSuffix(text, "ps")) {
		c.unknownUnit.keepFirst(line, text)
		c.unitsDiffer = c.unitsDiffer || text != c.unknownUnit.text
	}
	return nil
}

// MentionMeasure passes on a comment that names the capacities' unit. It converts nothing, but may raise a doubt.
func (c *Collector) MentionMeasure(m network.Measure) { c.mentioned = m }

// statedFor returns what the file says a column's numbers are: in a header such as "capacity (1/cost)", or for all
// links. The latter does not reach a column whose name says otherwise.
func (c *Collector) statedFor(col *column) network.Measure {
	if name, inside, ok := strings.Cut(col.name, " ("); ok && strings.EqualFold(name, "capacity") {
		m, _ := hdnet.ParseMeasure(strings.TrimSuffix(inside, ")"))
		return m
	}
	if c.stated == (network.Measure{}) {
		return c.stated
	}
	metric, doubtful := vocab.ImpliedMetric(col.name)
	open := !doubtful && (metric == "" || metric == vocab.Rate && c.stated.Unit != "") && vocab.UnitIn(col.name) == numeral.NoUnit
	if strings.EqualFold(col.name, "capacity") || open && (c.Format.Metric == "" || !c.defines(col)) {
		return c.stated
	}
	return network.Measure{}
}

// chooseUnit returns the unit that values with one of their own are converted to, and whether all values are in it.
func (c *Collector) chooseUnit(col *column) (unit numeral.Unit, known bool, err *fault.Error) {
	named := vocab.UnitIn(col.name)
	if c.defines(col) {
		named = cmp.Or(c.Format.Unit, named)
	}
	if stated := c.statedFor(col); stated != (network.Measure{}) {
		if named = hdnet.RateUnit(stated); named == numeral.NoUnit && col.unit != numeral.NoUnit {
			return 0, false, hdnet.NoRate(col.withUnit.line, col.withUnit.text, stated)
		}
	}
	switch {
	case col.unit == numeral.NoUnit:
		if c.unitsDiffer {
			c.carried = append(c.carried, hdnet.Guess{About: AboutUnit, Cause: fmt.Sprintf(
				"Compared the numbers as they stand, although their units differ: %s on line %d is none that hdroute converts.", scan.Quote(c.unknownUnit.text), c.unknownUnit.line)})
		}
		return named, named != numeral.NoUnit, nil
	case c.Format.Native && named == numeral.NoUnit:
		c.doubtBareNumbers(col)
		return numeral.Megabits, col.bare.text == "", nil
	case c.Format.Native:
		return named, true, nil
	case named == numeral.NoUnit && col.bare.text != "":
		return 0, false, fault.AtLine(col.bare.line, "capacity %s has no unit, but others are in %v: give it one, or name the unit in the header", scan.Quote(col.bare.text), col.unit)
	case col.mixedUnits || named != numeral.NoUnit && named != col.unit:
		to := cmp.Or(named, numeral.Megabits)
		c.Note("Converted all rates to %v.", to)
		return to, true, nil
	}
	return col.unit, true, nil
}

// doubtBareNumbers warns of native text whose bare numbers count as Mbit/s, against what its comment says.
func (c *Collector) doubtBareNumbers(col *column) {
	if unit := c.mentioned.Unit; unit != "" && unit != numeral.Megabits.String() && col.bare.text != "" {
		c.carried = append(c.carried, hdnet.Guess{About: AboutUnit, Cause: fmt.Sprintf(
			"Took bare numbers as Mbit/s beside %s, although a comment says %s: a line \"unit %[2]s\" would make that count.", scan.Quote(col.withUnit.text), unit)})
	}
}

// measureOf says what the capacities are that a scale makes of a column.
func (c *Collector) measureOf(col *column, s scale, unitKnown bool) network.Measure {
	stated := c.statedFor(col)
	switch {
	case s.isLevel():
		return network.Measure{Unit: network.SpectralEfficiency}
	case s.metric == vocab.Cost, s.metric == vocab.Quality && stated.Score == network.InverseCost:
		return network.Measure{Score: network.InverseCost}
	case s.metric == vocab.Quality:
		return network.Measure{Score: network.Quality}
	case unitKnown:
		return network.Measure{Unit: s.unit.String()}
	}
	return network.Measure{Unit: stated.Unit}
}
