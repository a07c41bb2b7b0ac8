package collect

import (
	"fmt"
	"maps"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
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
	// HasMedia says that the file has cables or radios that count only by Options.Media.
	HasMedia bool `json:"has_media,omitempty"`
	// Notes are sentences on what was converted, merged or left out, and why.
	Notes []string `json:"notes"`
	// Guesses are the choices that the file gave no evidence for.
	Guesses []Guess `json:"guesses,omitempty"`
}

// Finish turns the kept column into capacities and builds the file. It gives several errors only for the ends.
func (c *Collector) Finish() (*File, []*fault.Error) {
	s, err := c.chooseScale(c.kept)
	if err == nil {
		err = c.connect(s)
	}
	if err != nil {
		return nil, []*fault.Error{err}
	}
	net := c.builder.Build().WithMeasure(s.measure)
	ends, errs := c.Ends(net)
	if errs != nil {
		return nil, errs
	}
	c.summarize(net, s)
	return &File{Network: net.WithOrigin(c.origin(net)), Ends: ends, Summary: c.summary}, nil
}

func (c *Collector) origin(net *network.Network) network.Origin {
	o := network.Origin{Aliases: make(map[string]network.NodeID, len(c.otherNames)+len(c.aliases))}
	maps.Copy(c.otherNames, c.aliases)
	for alias, name := range c.otherNames {
		if id := net.Lookup(c.resolve(name)); id != network.NoNode {
			o.Aliases[alias] = id
		}
	}
	for _, g := range c.summary.Guesses {
		o.Guessed = append(o.Guessed, g.About)
	}
	return o
}

func (c *Collector) summarize(net *network.Network, s scale) {
	c.noteMerged(c.builder.Dropped().Parallel)
	c.doubtRepeats(net)
	c.doubtDirection(net)
	c.restoreGuesses()
	if !c.Format.Native {
		c.noteLookalikes(net)
	}
	sum := &c.summary
	sum.Format, sum.Unit = c.Format.Name, s.measure.Unit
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
	switch {
	case s.metric == vocab.Rate && sum.Unit != "":
		meaning = "a rate in " + sum.Unit
	case s.metric == vocab.Quality && s.measure.Score == network.InverseCost:
		meaning = "1/cost (larger is better)"
	}
	if !c.Format.Native || c.Options.Metric != "" && s.metric != vocab.Rate {
		sum.Description += fmt.Sprintf(" Took %s as %s.", scan.Quote(sum.Capacity), meaning)
	}
	others := c.otherMeasures()
	if len(others) > 0 && c.Options.Capacity == "" && !c.hasGuess(AboutColumn) {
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
