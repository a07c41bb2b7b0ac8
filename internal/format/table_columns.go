package format

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
)

// columnNames makes a header's names distinct, or numbers the columns of a table without one.
func columnNames(header []string, width int) []string {
	names := slices.Clone(header)
	if header == nil {
		names = make([]string, max(width, 2))
	}
	uses := map[string]int{}
	for _, name := range names {
		uses[strings.ToLower(name)]++
	}
	for i, name := range names {
		number := strconv.Itoa(i + 1)
		switch {
		case header == nil:
			names[i] = "column " + number
		case name == "":
			names[i] = "unnamed " + number
		case uses[strings.ToLower(name)] > 1:
			names[i] = name + " " + number
		}
	}
	return names
}

// findEnds takes the columns that are named for the ends, or else the first that are not named for something else.
func (list *edgeList) findEnds(d *draft) *fault.Error {
	o := d.options
	list.from, list.to = findEnd(list.names, o.SourceColumn, senderWords), findEnd(list.names, o.TargetColumn, receiverWords)
	if list.from < 0 && o.SourceColumn != "" {
		return d.ask("source_column", list.names, 0, "there is no column %s, only %s", quote(o.SourceColumn), quoteAll(list.names))
	}
	if list.to < 0 && o.TargetColumn != "" {
		return d.ask("target_column", list.names, 0, "there is no column %s, only %s", quote(o.TargetColumn), quoteAll(list.names))
	}
	for i, name := range list.names {
		metric, doubtful := impliedMetric(name)
		words := wordsOf(name)
		other := metric != "" || doubtful || roleOf(name) != valueRole || strings.EqualFold(name, o.Capacity) ||
			hasAny(words, []string{"weight", "unnamed", "timestamp", "time", "date"}) ||
			len(words) == 0 || i == 0 && len(list.names) > 3 && hasAny(words, bookkeepingWords) && !hasAny(words, []string{"1", "a", "x"})
		switch {
		case other || i == list.from || i == list.to:
		case list.from < 0:
			list.from = i
		case list.to < 0:
			list.to = i
		}
	}
	if list.from < 0 {
		return d.ask("source_column", list.names, list.firstLine-1, "it is not clear which column holds the senders")
	}
	if list.to < 0 || list.to == list.from {
		return d.ask("target_column", list.names, list.firstLine-1, "it is not clear which column holds the receivers")
	}
	return nil
}
