package hdnet

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// textUnits is what a text says about the unit of its capacities.
type textUnits struct {
	// stated is from the unit line. comment is a line that UnitComment reads.
	stated  network.Measure
	comment *textLine
	// bare and carried say whether some link has no unit of its own, and whether some has one.
	bare, carried bool
}

func (u *textUnits) learn(line *textLine) {
	switch line.Kind {
	case UnitStatement:
		u.stated = line.Measure
	case LinkStatement:
		u.add(line.Capacity)
	default:
		if _, ok := UnitComment(line.text); ok {
			u.comment = line
		}
	}
}

func (u *textUnits) add(c Capacity) {
	u.bare, u.carried = u.bare || c.Unit == numeral.NoUnit && c.Value != 0, u.carried || c.Unit != numeral.NoUnit
}

// value returns a capacity as the network will have it.
func (u *textUnits) value(c Capacity) float64 { return c.Unit.Convert(c.Value, RateUnit(u.stated)) }

// capacityOf returns the capacity that an edit gives, spelled to suit the text.
func (ed *editor) capacityOf(e Edit) (Capacity, *fault.Error) {
	c := Capacity{Value: e.Capacity, Text: numeral.Format(e.Capacity)}
	if e.CapacityText != "" {
		var ok bool
		c.Text = strings.Join(strings.Fields(e.CapacityText), " ")
		if c.Value, c.Unit, ok = numeral.ParseRate(c.Text); !ok {
			return c, fault.Invalidf("capacity %s is not a number such as 54, 5.5 or 54 Mbps", scan.Quote(c.Text))
		}
	}
	switch units := &ed.units; {
	case units.stated != network.Measure{}:
		if c.Unit != numeral.NoUnit && RateUnit(units.stated) == numeral.NoUnit {
			return c, NoRate(0, c.Text, units.stated)
		}
	case c.Unit == numeral.NoUnit && units.carried && !units.bare:
		// One bare number would take the unit from the whole network.
		c.Unit, c.Text = numeral.Megabits, c.Text+" "+numeral.Megabits.String()
	case c.Unit != numeral.NoUnit && units.bare:
		ed.stateUnit()
	}
	if err := network.CheckCapacity(ed.units.value(c)); err != nil {
		return c, fault.Invalidf("%v", err)
	}
	ed.units.add(c)
	return c, nil
}

// stateUnit writes down what the bare numbers are in, now that one with a unit joins them. No capacity changes.
func (ed *editor) stateUnit() {
	units := &ed.units
	units.stated = network.Measure{Unit: numeral.Megabits.String()}
	if line := units.comment; line != nil && !line.removed && !units.carried {
		units.stated, _ = UnitComment(line.text)
		line.removed, line.comment = true, ""
	}
	ed.add(ed.preamble, Statement{Kind: UnitStatement, Measure: units.stated})
}

// NoRate is the error for a capacity with a unit in a network whose capacities are no rates.
func NoRate(line int, capacity string, m network.Measure) *fault.Error {
	return fault.AtLine(line, "capacity %s is a rate, but this network is in %s: give a bare number", scan.Quote(capacity), SpellMeasure(m))
}
