// Package collect turns what a reader finds into a network, by the same rules for every format.
//
// A reader only parses. It hands a Collector nodes, and links with their attributes as text. It states what its format
// defines in a Format: the column and its metric (with the Basis for that), which attributes are for Layout, whether
// their names are CaseSensitive, and how repeated rows Merge. Beyond that it has:
//
//   - Note, for what it passed over, and LeaveOut, for links that are down, dead or no links at all, counted by reason.
//   - Alias, for a name that stands for another node, as the interfaces of one router do.
//   - DescribeGraph, for each attribute of the whole graph. It reads back what output.Ends writes.
//   - Guess, for a choice that it made without evidence, and DoubtDirection for ends whose names imply no order. The file
//     is read, with a warning. Guesses about the column, the metric and repeated rows are made here, not by readers.
//   - Ask, to refuse a file that has no likeliest reading, naming the option that settles it.
//
// The rest happens here, in this order:
//
//  1. AddLink filters by link type, surveys each attribute of the links that pass as a column, and finds their media (media.go).
//  2. Run chooses the column of capacities by rank (choose_column.go), and settles the media (media_rows.go).
//  3. Finish chooses that column's metric, decimal mark (choose_scale.go) and unit (measure.go), converts its values and
//     leaves out dead links (connect.go), merges repeated rows (merge.go), finds the ends (choose_ends.go) and writes the
//     Summary, with a Guess for each choice that had no evidence (doubts.go).
//
// For column and metric the user's Options count first, then the Format, then names and values. Where two readings are
// as likely, the file is refused with a Question.
package collect

import (
	"cmp"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// Format names a format, and states what it defines. The zero value of a field leaves that choice to the Collector.
type Format struct {
	// Name is the value of Options.InputFormat and Summary.Format. Title completes "Read …", as in "a DOT graph".
	Name, Title string
	// Column, in lower case, is the attribute that holds a link's measure. Metric and Unit are that column's, and count
	// for more than what its name suggests. The user's options still come first.
	Column, Metric string
	Unit           numeral.Unit
	// Basis is a sentence on why Metric holds, such as "olsrd labels its links with their ETX." It becomes a note when
	// Metric is applied.
	Basis string
	// Layout lists, in lower case, attributes that steer a drawing. Any other numbers outrank them, a label's included,
	// and to take one for want of others is a Guess.
	Layout []string
	// CaseSensitive keeps attributes apart whose names differ only in case.
	CaseSensitive bool
	// Merge is the default for Options.Merge, in place of max.
	Merge string
	// TwoWay makes every link serve both ways, unless its own attributes say otherwise.
	TwoWay bool
	// OneRadio says that a node has one radio, on however many channels it was measured.
	OneRadio bool
	// NumberedNodes says that names are mere numbers, so that a node labelled S or D is an end by default.
	NumberedNodes bool
	// Positional says that a link's only attribute is its measure, whatever it is called.
	Positional bool
	// Native says that the text is hdroute's own, whose names are meant as typed and whose one column needs no mention.
	Native bool
}

// Collector gathers the nodes and links that a reader finds.
//
// It surveys every column but keeps the values of only one, which it guesses at the first link. If the whole survey
// then favours another, Run has the text read again. So memory does not grow with the number of columns.
type Collector struct {
	// Options are the user's, with MaxLinks filled in.
	Options Options
	// Format may be changed by the reader until its first link.
	Format Format
	// Semicolons says that the file is from a place where decimal commas are the custom.
	Semicolons bool

	summary  Summary
	question *Question

	builder             network.Builder
	nodes               int
	source, destination statedEnd

	links        linkList
	columns      []*column
	columnByName map[string]*column
	// keep names the column to keep on a second reading.
	keep string
	kept *column
	// valuesLeft bounds the work on a small file that gives many default attributes to many links.
	valuesLeft int
	types      linkTypes
	media      mediaSurvey
	// titleWord is a word above a table that speaks of something other than rates.
	titleWord     example
	titleSaysRate bool
	// directionOpen is set by DoubtDirection, and directionStated by a link's own attributes.
	directionOpen, directionStated bool
	oneSided, reversed             Tally
	leftOut                        []omission
	carried                        []hdnet.Guess

	// stated is the measure that the file gives as a whole, and mentioned the one that only a comment names.
	stated, mentioned network.Measure
	statedLine        int
	// unknownUnit is the first rate in a column of units that cannot be converted, and unitsDiffer says that there is another.
	unknownUnit example
	unitsDiffer bool

	// aliases stand for nodes in the file, and otherNames only for a user who chooses an end.
	aliases, otherNames map[string]string
	// lateAlias says that a name was a node before it became an alias, so that the text must be read again.
	lateAlias bool
}

// New returns an empty Collector for a text. Unlike Run, it keeps the column that the first link suggests.
func New(text string, o Options, format Format) *Collector {
	o.MaxLinks = cmp.Or(o.MaxLinks, MaxLinks)
	return &Collector{
		Options:      o,
		summary:      Summary{Notes: []string{}},
		Format:       format,
		columnByName: map[string]*column{},
		otherNames:   map[string]string{},
		valuesLeft:   len(text) + 8*o.MaxLinks,
		types:        newLinkTypes(o.LinkType),
		media:        mediaSurvey{roles: map[string]vocab.MediaRole{}, spellings: map[string]string{}},
	}
}

// NodeCount is the number of nodes so far.
func (c *Collector) NodeCount() int { return c.nodes }

// LinkCount is the number of links so far, in which a two-way link counts twice.
func (c *Collector) LinkCount() int { return c.links.count }

// Run reads a text with a format's reader, and returns a Collector that has kept the right column.
// It may call read twice, each time with a new Collector. Even with an error there is one, to Explain it.
func Run(text string, o Options, format Format, read func(string, *Collector) *fault.Error) (*Collector, *fault.Error) {
	c := New(text, o, format)
	if err := read(text, c); err != nil {
		return c, err
	}
	if c.nodes == 0 {
		return c, fault.AtLine(1, "the file is empty of nodes and links, read as %s", c.Format.Title)
	}
	chosen, err := c.chooseColumn()
	if err == nil && (chosen != c.kept || c.lateAlias) {
		aliases := c.aliases
		c = New(text, o, format)
		c.keep, c.aliases = cmp.Or(chosen, &column{name: "\x00"}).name, aliases
		err = read(text, c)
	}
	if err != nil {
		return c, err
	}
	return c, c.reportTypes()
}
