package collect

import (
	"iter"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Link is a link as a file gives it.
type Link struct {
	Line     int
	From, To string
	TwoWay   bool
	// Known says that IDs are what Node has given for From and To, which spares looking the names up again.
	Known bool
	IDs   [2]network.NodeID
	// Medium is that of native text. Interfaces are the addresses at the two ends, in a format that defines them.
	Medium     network.Medium
	Interfaces [2]string
	// Turned says that what the attributes call the source is To.
	Turned bool
}

// Reversed returns the link that goes back the same way, with the same attributes.
func (l Link) Reversed() Link {
	l.From, l.To, l.IDs = l.To, l.From, [2]network.NodeID{l.IDs[1], l.IDs[0]}
	l.Medium, l.Interfaces, l.Turned = l.Medium.Reversed(), [2]string{l.Interfaces[1], l.Interfaces[0]}, !l.Turned
	return l
}

type storedLink struct {
	from, to network.NodeID
	line     int32
	twoWay   bool
	value    string
}

// linkList grows by blocks, which spares the copies that one long slice would leave behind.
type linkList struct {
	blocks [][]storedLink
	// count takes a two-way link as two.
	count, twoWay int
	rows          int
	media         rowMedia
}

// all yields each link with the number of its row.
func (list *linkList) all() iter.Seq2[int, storedLink] {
	return func(yield func(int, storedLink) bool) {
		row := 0
		for _, block := range list.blocks {
			for _, l := range block {
				if !yield(row, l) {
					return
				}
				row++
			}
		}
	}
}

func directions(twoWay bool) int {
	if twoWay {
		return 2
	}
	return 1
}

func (list *linkList) add(l storedLink, medium rowMedium) {
	list.media.set(list.rows, medium)
	list.rows++
	last := len(list.blocks) - 1
	if last < 0 || len(list.blocks[last]) == cap(list.blocks[last]) {
		list.blocks, last = append(list.blocks, make([]storedLink, 0, min(16+list.count, 1<<14))), last+1
	}
	list.blocks[last] = append(list.blocks[last], l)
	if list.count += directions(l.twoWay); l.twoWay {
		list.twoWay += 2
	}
}

// TooManyLinks is the error for a file with more than Options.MaxLinks.
func (c *Collector) TooManyLinks() *fault.Error {
	return fault.TooLargef("the file has more than the limit of %s", phrase.Count(c.Options.MaxLinks, "link"))
}

// CheckLineCount refuses a text with too many lines that are links, before any of them takes up memory.
func (c *Collector) CheckLineCount(text string, isLink func(line string) bool) *fault.Error {
	if textfile.LineAt(text, len(text)) <= c.Options.MaxLinks {
		return nil
	}
	count := 0
	for _, line := range textfile.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && !scan.IsComment(line) && isLink(line) {
			count++
		}
	}
	if count > c.Options.MaxLinks {
		return c.TooManyLinks()
	}
	return nil
}

// FindEnds finds or adds a link's nodes, unless they are Known.
func (c *Collector) FindEnds(l *Link) (err *fault.Error) {
	if l.Known {
		return nil
	}
	if l.IDs[0], err = c.Node(l.Line, l.From); err == nil {
		l.IDs[1], err = c.Node(l.Line, l.To)
	}
	return err
}

// AddLink adds a link, and its nodes if they are new. It does not keep the slice of attributes.
func (c *Collector) AddLink(l Link, attributes ...Attribute) *fault.Error {
	if err := c.FindEnds(&l); err != nil {
		return err
	}
	if c.valuesLeft -= len(attributes); c.valuesLeft < 0 {
		return fault.TooLargef("the links have too many attributes: the limit is %s", phrase.Count(8*c.Options.MaxLinks, "default value"))
	}
	// A link that is filtered out is not surveyed, so that it has no say in columns, units or errors.
	if c.types.wanted != nil && !c.types.admit(c.types.of(attributes)) {
		return nil
	}
	facts, err := c.survey(l, attributes)
	if err != nil {
		return err
	}
	twoWay := facts.twoWay || c.Options.Undirected
	if c.directionStated = c.directionStated || facts.directed; c.types.wanted == nil {
		c.types.admit(facts.linkType)
	}
	if facts.down {
		c.LeaveOut(l.Line, "link", "whose status is down")
		return nil
	}
	if facts.reversed && !twoWay {
		l = l.Reversed()
		c.reversed.Add(l.Line)
	}
	if c.links.count+directions(twoWay) > c.Options.MaxLinks {
		return c.TooManyLinks()
	}
	medium, err := c.mediumOf(&l, facts, attributes)
	c.links.add(storedLink{l.IDs[0], l.IDs[1], int32(l.Line), twoWay, facts.value}, medium)
	return err
}

// CheckEnds refuses a link that lacks an end.
func CheckEnds(line int, from, to string) *fault.Error {
	if from == "" || to == "" {
		return fault.AtLine(line, "the link needs a source and a target")
	}
	return nil
}
