package collect

import (
	"fmt"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// reading is what one value of the kept column comes to.
type reading struct {
	kind valueKind
	// value is the file's number, and capacity is zero for a link that carries nothing.
	value, capacity float64
}

type valueKind uint8

const (
	measuredValue valueKind = iota
	missingValue
	// markerValue is a word such as "down", or a number that radios write for "no reading".
	markerValue
	// zeroValue is a cost or an RSSI of zero, which stands for "not measured".
	zeroValue
)

func (s scale) read(text string) (reading, error) {
	if vocab.IsMissing(text) {
		return reading{kind: missingValue, capacity: s.defaultCapacity}, nil
	}
	n, ok := numeral.Parse(text)
	value := n.Unit.Convert(n.Under(s.mark), s.unit)
	switch {
	case ok && s.metric == vocab.RSSI && s.negative && (value == 127 || value == 255), !ok && vocab.IsMarker(text):
		return reading{kind: markerValue}, nil
	case ok:
		capacity, err := toCapacity(value, s.metric, s.noiseFloor)
		if err != nil {
			return reading{}, s.advise(err, value)
		}
		if capacity == 0 && (s.metric == vocab.Cost || s.metric == vocab.RSSI) {
			return reading{kind: zeroValue}, nil
		}
		return reading{measuredValue, value, capacity}, nil
	case s.metric == vocab.Cost && numeral.IsInfinite(text), s.isLevel() && text[0] == '-' && numeral.IsInfinite(text[1:]):
		return reading{}, nil
	case !s.namedRate && strings.EqualFold(text, "infinite"):
		// This spelling is olsrd's for a dead link, whichever of its numbers is read.
		return reading{kind: markerValue}, nil
	}
	what := s.metric
	if what == vocab.Rate {
		what = "capacity"
	}
	return reading{}, fmt.Errorf("%s %s is not a number", what, scan.Quote(text))
}

// advise adds to the error for a negative capacity the metrics under which the whole column can be read.
func (s scale) advise(err error, value float64) error {
	switch {
	case value >= 0 || s.metric == vocab.Cost || s.isLevel():
		return err
	case s.positive:
		return fault.Invalidf("%v (for decibels above the noise use %v)", err, fault.Flag("metric", vocab.SNR))
	}
	return fault.Invalidf("%v (for signal levels use %v or snr)", err, fault.Flag("metric", vocab.RSSI))
}

// unusedRows counts the rows that have no capacity of their own, or that make no link.
type unusedRows struct{ missing, marked, dead, loops Tally }

// connect hands the links to the builder, and notes those that it leaves out.
func (c *Collector) connect(s scale) *fault.Error {
	var unused unusedRows
	var all *samples
	add := func(l linkKey, r reading) { c.builder.AddLinkOn(l.from, l.to, r.capacity, l.medium) }
	if c.merge() != mergeMax {
		all = &samples{index: map[linkKey]int{}}
		add = all.add
	}
	c.builder.Grow(c.links.count)
	row := 0
	for i, block := range c.links.blocks {
		for _, l := range block {
			r, err := s.read(l.value)
			if err != nil {
				return fault.AtLine(int(l.line), "%v", err)
			}
			if unused.admit(l, r, all != nil) {
				medium := c.links.media.of(row).Medium
				if add(linkKey{l.from, l.to, medium}, r); l.twoWay {
					add(linkKey{l.to, l.from, medium.Reversed()}, r)
				}
			}
			row++
		}
		c.links.blocks[i] = nil
	}
	if c.noteUnused(unused, s); all != nil {
		c.connectSamples(all, s)
	}
	return nil
}

// admit counts a row, and reports whether it has a say in its link. Among samples, a dead one has.
func (u *unusedRows) admit(l storedLink, r reading, sampled bool) bool {
	line, deadSample := int(l.line), sampled && r.kind == measuredValue
	switch {
	case r.kind == missingValue:
		u.missing.Add(line)
	case r.kind == markerValue:
		u.marked.Add(line)
	case r.capacity == 0 && !deadSample:
		u.dead.Add(line)
	}
	if r.capacity == 0 && !deadSample {
		return false
	}
	if l.from == l.to {
		u.loops.Add(line)
	}
	return l.from != l.to
}

func (c *Collector) noteUnused(u unusedRows, s scale) {
	c.noteLeftOut()
	c.NoteTally(c.reversed, "link", "Turned %s round, as the direction says (%s).")
	c.NoteTally(c.oneSided, "link", "Took %s that only one end reports as two-way (%s), since the file does not say which end.")
	if given := c.Options.DefaultCapacity; given != 0 {
		c.NoteTally(u.missing, "link", "Gave capacity "+numeral.Format(given)+" to %s without one (%s).")
	} else {
		c.NoteTally(u.missing, "link", "Left out %s without a capacity (%s).")
	}
	c.NoteTally(u.marked, "row", "Left out %s whose value only marks a dead link, a client or a subnet (%s).")
	if s.metric == vocab.Cost || s.isLevel() {
		c.NoteTally(u.dead, "dead link", "Left out %s whose "+s.metric+" is zero or infinite (%s).")
	} else {
		c.NoteTally(u.dead, "dead link", "Left out %s with capacity zero (%s).")
	}
	c.NoteTally(u.loops, "link", "Left out %s from a node to itself (%s).")
}
