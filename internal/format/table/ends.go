package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// endChooser finds the columns of an edge list's ends: by the user's options, else by headers, else by the sample's values.
type endChooser struct {
	*edgeList
	c    *collect.Collector
	rows []row
	// values are those of the first columns.
	values []values
}

func (list *edgeList) findEnds(rows []row, c *collect.Collector) *fault.Error {
	e, o := endChooser{edgeList: list, c: c, rows: rows}, c.Options
	for i := range min(len(list.names), widestHeader) {
		e.values = append(e.values, surveyValues(rows, i))
	}
	list.from, list.to = findEnd(list.names, o.SourceColumn, vocab.SenderWords), findEnd(list.names, o.TargetColumn, vocab.ReceiverWords)
	switch {
	case list.from < 0 && o.SourceColumn != "":
		return c.Ask("source_column", list.names, 0, "there is no column %s, only %s", scan.Quote(o.SourceColumn), scan.QuoteAll(list.names))
	case list.to < 0 && o.TargetColumn != "":
		return c.Ask("target_column", list.names, 0, "there is no column %s, only %s", scan.Quote(o.TargetColumn), scan.QuoteAll(list.names))
	case o.SourceColumn != "" && o.TargetColumn != "":
	case o.SourceColumn != "":
		list.to = e.otherEnd(list.from, list.to, "target_column")
	case o.TargetColumn != "":
		list.from = e.otherEnd(list.to, list.from, "source_column")
	default:
		e.chooseBoth()
	}
	if list.from < 0 {
		return c.Ask("source_column", list.names, list.firstLine-1, "it is not clear which column holds the senders")
	}
	if list.to < 0 || list.to == list.from {
		return c.Ask("target_column", list.names, list.firstLine-1, "it is not clear which column holds the receivers")
	}
	list.turned = vocab.EndNamed(list.names[list.from]) == vocab.Receiver && vocab.EndNamed(list.names[list.to]) == vocab.Sender
	return nil
}

func (e endChooser) column(i int) values {
	if i >= 0 && i < len(e.values) {
		return e.values[i]
	}
	return values{}
}

func (e endChooser) share(a, b int) bool { return e.column(a).sharesNames(e.column(b)) }

func (e endChooser) isCapacity(i int) bool {
	return strings.EqualFold(e.names[i], e.c.Options.Capacity)
}

// candidates lists the columns that neither header nor values show to be something other than an end.
func (e endChooser) candidates() (columns []int) {
	for i, name := range e.names[:len(e.values)] {
		words := vocab.Words(name)
		other := len(words) == 0 || e.isCapacity(i) || e.values[i].areDates() || vocab.RoleOf(name) != vocab.ValueRole ||
			namesMeasure(name) && (!e.values[i].areWords() || !namesSender(name) && !namesReceiver(name)) ||
			vocab.HasAny(words, []string{"weight", "unnamed", "timestamp", "datetime", "time", "date"}) ||
			i == 0 && len(e.names) > 3 && vocab.HasAny(words, vocab.BookkeepingWords) && !vocab.HasAny(words, []string{"1", "a", "x"}) && !e.sharesWords(0)
		if !other {
			columns = append(columns, i)
		}
	}
	return columns
}

// sharesWords reports whether another column has some of a column's words.
func (e endChooser) sharesWords(column int) bool {
	for i := range e.values {
		if i != column && e.values[column].areWords() && e.share(column, i) {
			return true
		}
	}
	return false
}

func (e endChooser) chooseBoth() {
	// "Start" and "End" may head dates, and "tx" and "rx" rates.
	if e.from >= 0 && e.to >= 0 {
		named := headerPair{from: e.from, to: e.to, ordered: true, loose: vocab.HasAny(vocab.Words(e.names[e.from]), looseWords)}
		const endsAndTwoDates = 4
		if e.column(e.from).areDates() && (named.loose || len(e.names) > endsAndTwoDates) || e.areMeasures(named) {
			e.values[min(e.from, len(e.values)-1)].dates, e.values[min(e.to, len(e.values)-1)].dates = len(e.rows), len(e.rows)
			e.from, e.to = -1, -1
		}
	}
	pairs := e.pairs()
	isNamed := func(p headerPair) bool { return p.from == e.from && p.to == e.to }
	switch {
	case e.from >= 0 && e.to >= 0:
		// A "source" beside "from" and "to" says where the row came from.
		if len(pairs) > 0 && pairs[0].rank < unfamiliarRank && !slices.ContainsFunc(pairs, func(p headerPair) bool { return isNamed(p) && p.rank < unfamiliarRank }) && !e.share(e.from, e.to) {
			e.from, e.to = pairs[0].from, pairs[0].to
		}
	case len(pairs) > 0 && !e.namedEndOutweighs(pairs[0]):
		e.choosePair(pairs)
	case e.from >= 0:
		e.to = e.otherEnd(e.from, -1, "target_column")
	case e.to >= 0:
		e.from = e.otherEnd(e.to, -1, "source_column")
	default:
		e.chooseByValues()
	}
}

func (e endChooser) guess(option string, taken int, why string) {
	question, choices := "Which column holds the senders?", []string{}
	if option == "target_column" {
		question = "Which column holds the receivers?"
	}
	for i, v := range e.values {
		if i == e.from || i == e.to || v.mayBeNames() && !e.isCapacity(i) && (v.areWords() || e.column(taken).areNumbers()) {
			choices = append(choices, e.names[i])
		}
	}
	e.c.Guess(collect.Guess{
		About: collect.AboutEnds, Option: option, Taken: e.names[taken], Choices: collect.Choices(choices...), Question: question,
		Cause: fmt.Sprintf("Guessed that links run from %s to %s, but %s.", scan.Quote(e.names[e.from]), scan.Quote(e.names[e.to]), why),
	})
}
