package collect

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Summary says what was read, and how.
type Summary struct {
	// Description gives the format, the counts, the column and the metric in words.
	Description string `json:"description"`
	// Format is one of format.Readable.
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
	// Guesses are the choices that the file gave no evidence for.
	Guesses []Guess `json:"guesses,omitempty"`
}

// Finish turns the kept column into capacities and builds the file. It gives several errors only for the ends.
func (c *Collector) Finish() (*File, []*fault.Error) {
	var s scale
	var err *fault.Error
	if c.kept != nil {
		s, err = c.chooseScale(c.kept)
	}
	if err == nil {
		err = c.connect(s)
	}
	if err != nil {
		return nil, []*fault.Error{err}
	}
	net := c.builder.Build()
	ends, errs := c.Ends(net)
	if errs != nil {
		return nil, errs
	}
	c.summarize(net, s)
	return &File{Network: net, Ends: ends, Summary: c.summary}, nil
}

// connect hands the links to the builder, and notes those that it leaves out.
func (c *Collector) connect(s scale) *fault.Error {
	var missing, dead, loops Tally
	c.noteLeftOut()
	c.builder.Grow(c.links.count)
	for i, block := range c.links.blocks {
		for _, l := range block {
			line, capacity := int(l.line), c.Options.DefaultCapacity
			if vocab.IsMissing(l.value) {
				missing.Add(line)
			} else if measured, err := s.capacity(l.value); err != nil {
				return fault.AtLine(line, "%v", err)
			} else if capacity = measured; capacity == 0 {
				dead.Add(line)
			}
			switch {
			case capacity == 0:
			case l.from == l.to:
				loops.Add(line)
			default:
				if c.builder.AddLink(l.from, l.to, capacity); l.twoWay {
					c.builder.AddLink(l.to, l.from, capacity)
				}
			}
		}
		c.links.blocks[i] = nil
	}
	if given := c.Options.DefaultCapacity; given != 0 {
		c.NoteTally(missing, "link", "Gave capacity "+numeral.Format(given)+" to %s without one (%s).")
	} else {
		c.NoteTally(missing, "link", "Left out %s without a capacity (%s).")
	}
	if s.metric == vocab.Cost || s.isLevel() {
		c.NoteTally(dead, "dead link", "Left out %s whose "+s.metric+" is zero or infinite (%s).")
	} else {
		c.NoteTally(dead, "dead link", "Left out %s with capacity zero (%s).")
	}
	c.NoteTally(loops, "link", "Left out %s from a node to itself (%s).")
	return nil
}

func (c *Collector) summarize(net *network.Network, s scale) {
	if merged := c.builder.Dropped().Parallel; merged > 0 {
		if c.links.twoWay == c.links.count {
			merged /= 2
		}
		c.Note("Merged %s into the strongest with the same ends.", phrase.Count(merged, "parallel link"))
	}
	if !c.Format.Native {
		c.noteLookalikes(net)
	}
	sum := &c.summary
	sum.Format = c.Format.Name
	sum.Nodes, sum.Links, sum.Columns = len(net.Nodes()), len(net.Links()), c.numericColumns()
	links := phrase.Count(sum.Links, "link") + ", counting each direction"
	switch c.links.twoWay {
	case 0:
		sum.Direction, links = "one-way", phrase.Count(sum.Links, "one-way link")
	case c.links.count:
		sum.Direction, links = "two-way", phrase.Count(sum.Links/2, "two-way link")
	default:
		sum.Direction = "mixed"
	}
	sum.Description = fmt.Sprintf("Read %s with %s and %s.", c.Format.Title, phrase.Count(sum.Nodes, "node"), links)
	if c.kept == nil {
		return
	}
	sum.Capacity, sum.Metric = c.kept.name, s.metric
	meaning := describeMetric(s.metric, s.noiseFloor)
	if s.metric == vocab.Rate && s.unit != numeral.NoUnit {
		sum.Unit = s.unit.String()
		meaning = "a rate in " + sum.Unit
	}
	if !c.Format.Native || s.metric != vocab.Rate {
		sum.Description += fmt.Sprintf(" Took %s as %s.", scan.Quote(sum.Capacity), meaning)
	}
	others := slices.DeleteFunc(slices.Clone(sum.Columns), func(name string) bool {
		return name == sum.Capacity || vocab.HasAny(vocab.Words(name), vocab.BookkeepingWords) || strings.EqualFold(name, "label")
	})
	if len(others) > 0 && c.Options.Capacity == "" {
		c.Note("Took the capacities from %s, and not from %s.", scan.Quote(sum.Capacity), scan.QuoteAll(others))
	}
}

// File is a network with what its file says about it.
type File struct {
	Network *network.Network
	// Ends are as the file states them, else the nodes named S and D, else NoNode.
	Ends    network.Ends
	Summary Summary
}
