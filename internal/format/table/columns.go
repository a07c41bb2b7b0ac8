package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/scan"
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
func (list *edgeList) findEnds(c *collect.Collector) *fault.Error {
	o := c.Options
	list.from, list.to = findEnd(list.names, o.SourceColumn, vocab.SenderWords), findEnd(list.names, o.TargetColumn, vocab.ReceiverWords)
	if list.from < 0 && o.SourceColumn != "" {
		return c.Ask("source_column", list.names, 0, "there is no column %s, only %s", scan.Quote(o.SourceColumn), scan.QuoteAll(list.names))
	}
	if list.to < 0 && o.TargetColumn != "" {
		return c.Ask("target_column", list.names, 0, "there is no column %s, only %s", scan.Quote(o.TargetColumn), scan.QuoteAll(list.names))
	}
	for i, name := range list.names {
		metric, doubtful := vocab.ImpliedMetric(name)
		words := vocab.Words(name)
		other := metric != "" || doubtful || vocab.RoleOf(name) != vocab.ValueRole || strings.EqualFold(name, o.Capacity) ||
			vocab.HasAny(words, []string{"weight", "unnamed", "timestamp", "time", "date"}) ||
			len(words) == 0 || i == 0 && len(list.names) > 3 && vocab.HasAny(words, vocab.BookkeepingWords) && !vocab.HasAny(words, []string{"1", "a", "x"})
		switch {
		case other || i == list.from || i == list.to:
		case list.from < 0:
			list.from = i
		case list.to < 0:
			list.to = i
		}
	}
	if list.from < 0 {
		return c.Ask("source_column", list.names, list.firstLine-1, "it is not clear which column holds the senders")
	}
	if list.to < 0 || list.to == list.from {
		return c.Ask("target_column", list.names, list.firstLine-1, "it is not clear which column holds the receivers")
	}
	return nil
}
