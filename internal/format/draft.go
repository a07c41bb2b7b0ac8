package format

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile"
)

// draft collects what a reader finds.
//
// It surveys every column but keeps the values of only one, which it guesses at the first link. If the whole survey
// then favours another, Read parses the text again. So memory does not grow with the number of columns.
type draft struct {
	options  Options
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

	// preferred is the column that the format itself defines as a link's measure.
	preferred string
	// titleWord is a word above a table that speaks of something other than rates.
	titleWord example
	// semicolons says that the file is from a place where decimal commas are the custom.
	semicolons bool
}

// link is a link as a file gives it.
type link struct {
	line     int
	from, to string
	twoWay   bool
}

// attribute is a named value of a node or link, as text.
type attribute struct{ name, value string }

type draftLink struct {
	from, to network.NodeID
	line     int32
	twoWay   bool
	value    string
}

// linkList grows by blocks, which spares the copies that one long slice would leave behind.
type linkList struct {
	blocks [][]draftLink
	// count takes a two-way link as two.
	count, twoWay int
}

func directions(twoWay bool) int {
	if twoWay {
		return 2
	}
	return 1
}

func (list *linkList) add(l draftLink) {
	last := len(list.blocks) - 1
	if last < 0 || len(list.blocks[last]) == cap(list.blocks[last]) {
		list.blocks, last = append(list.blocks, make([]draftLink, 0, min(16+list.count, 1<<14))), last+1
	}
	list.blocks[last] = append(list.blocks[last], l)
	if list.count += directions(l.twoWay); l.twoWay {
		list.twoWay += 2
	}
}

func newDraft(text string, o Options, format string) *draft {
	o.MaxLinks = cmp.Or(o.MaxLinks, maxLinks)
	return &draft{
		options:      o,
		summary:      Summary{Format: format, Notes: []string{}},
		columnByName: map[string]*column{},
		valuesLeft:   len(text) + 8*o.MaxLinks,
		types:        newLinkTypes(o.LinkType),
	}
}

func (d *draft) note(format string, args ...any) {
	d.summary.Notes = append(d.summary.Notes, fmt.Sprintf(format, args...))
}

// ask refuses the file for want of an option.
func (d *draft) ask(option string, choices []string, line int, format string, args ...any) *fault.Error {
	cause, flag := fmt.Sprintf(format, args...), fault.Flag(strings.ReplaceAll(option, "_", "-"))
	advice := "choose one with"
	switch option {
	case "default_capacity":
		advice = "add them to the file, or give all links the same with"
	case "metric", "decimal", "input_format":
		advice, flag.Values = "say which with", choices
	}
	d.question = &Question{Cause: cause, Option: option, Choices: choices, fault: fault.AtLine(line, "%s; %s %v", cause, advice, flag)}
	return d.question.fault
}

func (d *draft) tooManyLinks() *fault.Error {
	return fault.TooLargef("the file has more than the limit of %s", phrase.Count(d.options.MaxLinks, "link"))
}

// checkLineCount refuses a text with too many lines that are links, before any of them takes up memory.
func (d *draft) checkLineCount(text string, isLink func(line string) bool) *fault.Error {
	if textfile.LineAt(text, len(text)) <= d.options.MaxLinks {
		return nil
	}
	count := 0
	for _, line := range textfile.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && !isComment(line) && isLink(line) {
			count++
		}
	}
	if count > d.options.MaxLinks {
		return d.tooManyLinks()
	}
	return nil
}

func tooDeep(line int) *fault.Error {
	err := fault.TooLargef("the nesting is deeper than the limit of %d levels", maxDepth)
	err.Line = line
	return err
}

func (d *draft) addLink(l link, attributes ...attribute) *fault.Error {
	from, err := d.node(l.line, l.from)
	if err != nil {
		return err
	}
	to, err := d.node(l.line, l.to)
	if err != nil {
		return err
	}
	facts, err := d.survey(l, attributes)
	if err != nil {
		return err
	}
	twoWay := facts.twoWay || d.options.Undirected
	if !d.types.admit(facts.linkType) {
		return nil
	}
	if d.links.count+directions(twoWay) > d.options.MaxLinks {
		return d.tooManyLinks()
	}
	d.links.add(draftLink{from, to, int32(l.line), twoWay, facts.value})
	return nil
}
