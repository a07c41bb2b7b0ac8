package format

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
)

// Summary says what was read, and how.
type Summary struct {
	// Description gives the format, the counts, the column and the metric in words.
	Description string `json:"description"`
	// Format is one of Readable.
	Format string `json:"format"`
	Nodes  int    `json:"nodes"`
	// Links counts a two-way link twice.
	Links int `json:"links"`
	// Capacity is the column that the capacities are from, and Columns are all that hold numbers.
	Capacity string   `json:"capacity,omitempty"`
	Columns  []string `json:"columns"`
	Metric   string   `json:"metric,omitempty"`
	// Unit is the capacities' unit, such as "Mbit/s", if the file gives one.
	Unit string `json:"unit,omitempty"`
	// Direction is one-way, two-way or mixed.
	Direction string `json:"direction"`
	// LinkTypes counts the links of the whole file, before any filter.
	LinkTypes []LinkType `json:"link_types"`
	// Notes are sentences on what was converted, merged or left out, and why.
	Notes []string `json:"notes"`
}

// finish turns the kept column into capacities and builds the file. It gives several errors only for the ends.
func (d *draft) finish() (*File, []*fault.Error) {
	var s scale
	var err *fault.Error
	if d.kept != nil {
		s, err = d.chooseScale(d.kept)
	}
	if err == nil {
		err = d.connect(s)
	}
	if err != nil {
		return nil, []*fault.Error{err}
	}
	net := d.builder.Build()
	ends, errs := d.ends(net)
	if errs != nil {
		return nil, errs
	}
	d.summarize(net, s)
	return &File{Network: net, Ends: ends, Summary: d.summary}, nil
}

// connect hands the links to the builder, and notes those that it leaves out.
func (d *draft) connect(s scale) *fault.Error {
	var missing, dead, loops tally
	d.builder.Grow(d.links.count)
	for i, block := range d.links.blocks {
		for _, l := range block {
			line, capacity := int(l.line), d.options.DefaultCapacity
			if isMissing(l.value) {
				missing.add(line)
			} else if measured, err := s.capacity(l.value); err != nil {
				return fault.AtLine(line, "%v", err)
			} else if capacity = measured; capacity == 0 {
				dead.add(line)
			}
			switch {
			case capacity == 0:
			case l.from == l.to:
				loops.add(line)
			default:
				if d.builder.AddLink(l.from, l.to, capacity); l.twoWay {
					d.builder.AddLink(l.to, l.from, capacity)
				}
			}
		}
		d.links.blocks[i] = nil
	}
	if given := d.options.DefaultCapacity; given != 0 {
		d.noteTally(missing, "link", "Gave capacity "+formatNumber(given)+" to %s without one (%s).")
	} else {
		d.noteTally(missing, "link", "Left out %s without a capacity (%s).")
	}
	if s.metric == costMetric || s.isLevel() {
		d.noteTally(dead, "dead link", "Left out %s whose "+s.metric+" is zero or infinite (%s).")
	} else {
		d.noteTally(dead, "dead link", "Left out %s with capacity zero (%s).")
	}
	d.noteTally(loops, "link", "Left out %s from a node to itself (%s).")
	return nil
}

// noteTally adds a note, if there is anything to count. Its format takes the count and the place.
func (d *draft) noteTally(t tally, noun, format string) {
	if t.count > 0 {
		d.note(format, phrase.Count(t.count, noun), t.where())
	}
}

func (d *draft) summarize(net *network.Network, s scale) {
	if merged := d.builder.Dropped().Parallel; merged > 0 {
		if d.links.twoWay == d.links.count {
			merged /= 2
		}
		d.note("Merged %s into the strongest with the same ends.", phrase.Count(merged, "parallel link"))
	}
	if d.summary.Format != "hdnet" {
		d.noteLookalikes(net)
	}
	sum := &d.summary
	sum.Nodes, sum.Links, sum.Columns = len(net.Nodes()), len(net.Links()), d.numericColumns()
	links := phrase.Count(sum.Links, "link") + ", counting each direction"
	switch d.links.twoWay {
	case 0:
		sum.Direction, links = "one-way", phrase.Count(sum.Links, "one-way link")
	case d.links.count:
		sum.Direction, links = "two-way", phrase.Count(sum.Links/2, "two-way link")
	default:
		sum.Direction = "mixed"
	}
	sum.Description = fmt.Sprintf("Read %s with %s and %s.", readerNamed(sum.Format).title, phrase.Count(sum.Nodes, "node"), links)
	if d.kept == nil {
		return
	}
	sum.Capacity, sum.Metric = d.kept.name, s.metric
	meaning := describeMetric(s.metric, s.noiseFloor)
	if s.metric == rateMetric && s.unit != noUnit {
		sum.Unit = s.unit.String()
		meaning = "a rate in " + sum.Unit
	}
	if sum.Format != "hdnet" || s.metric != rateMetric {
		sum.Description += fmt.Sprintf(" Took %s as %s.", quote(sum.Capacity), meaning)
	}
	others := slices.DeleteFunc(slices.Clone(sum.Columns), func(name string) bool {
		return name == sum.Capacity || hasAny(wordsOf(name), bookkeepingWords) || strings.EqualFold(name, "label")
	})
	if len(others) > 0 && d.options.Capacity == "" {
		d.note("Took the capacities from %s, and not from %s.", quote(sum.Capacity), quoteAll(others))
	}
}
