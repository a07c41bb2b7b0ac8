package format

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/table"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

var native = collect.Format{Name: "hdnet", Title: ".hdnet text", Native: true}

// maxNativeErrors bounds the list of errors for a text that is not .hdnet at all.
const maxNativeErrors = 1000

// ReadNative reads .hdnet text for an editor. It returns either the file or the errors, in line order and at most one
// a line. Empty text is an empty network.
func ReadNative(text string) (*File, []*fault.Error) {
	c := collect.New(text, Options{}, native)
	if errs := parseNative(text, c, maxNativeErrors); len(errs) > 0 {
		return nil, errs
	}
	// A broken line may be the one that mentions an end, so ends are judged only in a text that is otherwise sound.
	return c.Finish()
}

func readNative(text string, c *collect.Collector) *fault.Error {
	if err := c.CheckLineCount(text, func(line string) bool { return strings.Contains(line, hdnet.OneWayArrow) }); err != nil {
		return err
	}
	// "S - a 5" is no native text, but a table to a user who names its columns.
	if o := c.Options; o.InputFormat == "" && (o.SourceColumn != "" || o.TargetColumn != "") && startsWithWrongArrow(text) {
		c.Format = table.EdgeList
		return table.Read(text, c)
	}
	if errs := parseNative(text, c, 1); len(errs) > 0 {
		return errs[0]
	}
	return nil
}

func startsWithWrongArrow(text string) bool {
	for number, line := range textfile.Lines(text) {
		if st, _ := hdnet.ParseStatement(number, line); st.Kind != hdnet.NoStatement {
			return st.WrongArrow
		}
	}
	return false
}

func parseNative(text string, c *collect.Collector, maxErrors int) (errs []*fault.Error) {
	var longArrows collect.Tally
	for number, line := range textfile.Lines(text) {
		st, err := hdnet.ParseStatement(number, line)
		if strings.HasSuffix(st.Name, "-") && strings.HasPrefix(strings.TrimSpace(line), st.Name+hdnet.OneWayArrow) {
			longArrows.Add(number)
		}
		if err == nil && st.Kind == hdnet.NoStatement {
			addComment(c, line)
		} else if err == nil {
			err = addStatement(c, number, &st)
		}
		if err != nil {
			if errs = append(errs, err); len(errs) == maxErrors || err.Kind == fault.TooLarge {
				return errs
			}
		}
	}
	c.NoteTally(longArrows, "link", "Took the first dash of --> as part of a name in %s (%s): the arrow is ->.")
	return errs
}

func addStatement(c *collect.Collector, line int, st *hdnet.Statement) *fault.Error {
	switch st.Kind {
	case hdnet.LinkStatement:
		value, unit := st.Capacity.Text, st.Capacity.Unit
		// The range of a number with a unit is checked once it is converted.
		if given := st.Capacity.Value; given != 0 && c.Options.Metric == "" && (unit == numeral.NoUnit || given < 0) {
			if err := network.CheckCapacity(given); err != nil {
				return fault.AtLine(line, "%v", err)
			}
		}
		if numeral.DecimalLength(value) < len(value) {
			value = strings.TrimSpace(numeral.Format(st.Capacity.Value) + " " + unit.String())
		}
		link := collect.Link{Line: line, From: st.Name, To: st.To, TwoWay: st.Arrow == hdnet.TwoWayArrow, Medium: st.Medium}
		return c.AddLink(link, collect.Attribute{Name: "capacity", Value: value})
	case hdnet.UnitStatement:
		return c.SetMeasure(line, st.Measure)
	case hdnet.NodeStatement:
		return c.AddNode(line, st.Node)
	case hdnet.SourceStatement:
		return c.SetSource(line, st.Name)
	case hdnet.DestinationStatement:
		return c.SetDestination(line, st.Name)
	}
	return nil
}

func addComment(c *collect.Collector, line string) {
	if guess, ok := hdnet.ParseGuess(line); ok {
		c.CarryGuess(guess)
	} else if measure, ok := hdnet.UnitComment(line); ok {
		c.MentionMeasure(measure)
	}
}

// looksNative tells .hdnet text, even with mistakes in it, from a table. A text of bare links alone is both, and is
// left to the table reader, which also knows headers and matrices. withMedia says that it is such a text, in which
// some links have a medium.
func looksNative(text string) (surely, withMedia bool) {
	var sampled, broken, separated, wrongArrows int
	var arrow, source, keyword, medium bool
	for number, line := range textfile.Lines(text) {
		if sampled >= table.SampleLines && (broken > 0 || arrow || keyword) {
			break
		}
		if sampled >= table.SampleLines && !mayBeMoreThanLink(line) {
			continue
		}
		st, err := hdnet.ParseStatement(number, line)
		if st.Kind == hdnet.NoStatement && err == nil {
			continue
		}
		sampled++
		unquoted, _, _ := strings.Cut(line, `"`)
		unquoted, _, _ = strings.Cut(unquoted, "#")
		switch {
		case st.WrongArrow && !strings.ContainsAny(unquoted, ",;|["):
			wrongArrows++
		case st.Arrow != "" && (err == nil || !strings.ContainsAny(st.Name+st.To, ",;|")):
			arrow = true
		case strings.ContainsAny(unquoted, ",;|"):
			separated++
			broken++
		case err == nil && st.Kind == hdnet.LinkStatement:
			medium = medium || st.Medium != network.Medium{}
		case err == nil:
			keyword = true
			source = source || st.Kind == hdnet.UnitStatement || st.Kind == hdnet.SourceStatement && vocab.EndRank(st.Name, vocab.ReceiverWords) < 0
		}
		if err != nil {
			broken++
		}
	}
	if broken == 0 {
		return arrow || keyword, medium && !arrow && !keyword
	}
	// One such line may be a table's title, as in "Mesh - May 2024".
	return (arrow || 2*wrongArrows > sampled || source && separated == 0) && !table.HasHeader(text), false
}

func mayBeMoreThanLink(line string) bool {
	word, _, _ := strings.Cut(strings.TrimSpace(line), " ")
	_, keyword := hdnet.KeywordKind(word)
	return keyword || strings.EqualFold(word, "unit") || strings.ContainsAny(line, ">→↔") || mayHaveMedium(line)
}

// mayHaveMedium is a quick test for the words cable and on, after any blank and in any case.
func mayHaveMedium(line string) bool {
	for i := 1; i+2 < len(line); i++ {
		if line[i-1] <= ' ' && (strings.EqualFold(line[i:i+2], "on") || strings.EqualFold(line[i:i+3], "cab")) {
			return true
		}
	}
	return false
}

// readBareLinks reads links such as "a b 5 cable", which are native text and also a table with a column of remarks.
// Programs rely on such a table's answer, so the media count only if they are asked for, or if it is no table after all.
func readBareLinks(text string, o Options) (*File, error) {
	if !o.Media || o.SourceColumn != "" || o.TargetColumn != "" {
		if file, err := readWith(text, o, readerNamed(table.EdgeList.Name)); err == nil {
			if s := &file.Summary; !s.HasMedia {
				s.HasMedia = true
				s.Notes = append(s.Notes, "Passed over the words after the capacities. Use "+fault.Flag("media").String()+" to take them as cables and radios.")
			}
			return file, nil
		}
	}
	return readWith(text, o, readerNamed(native.Name))
}

// MentionsMedia reports whether some line of a text is a native link with a cable or a radio, mistakes after that aside.
func MentionsMedia(text string) bool {
	for number, line := range textfile.Lines(text) {
		if st, _ := hdnet.ParseStatement(number, line); st.Medium != (network.Medium{}) {
			return true
		}
	}
	return false
}
