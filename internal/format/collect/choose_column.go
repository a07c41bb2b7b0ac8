package collect

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Ranks of columns as the source of capacities, best first. The vocab.CapacityNames follow preferredRank, one rank each.
const (
	askedRank = iota
	askedButForCaseRank
	metricRank
	preferredRank
	rateWordRank = iota + 10
	unitRank
	weightRank
	labelRank
	impliedRank
	hintedRank
	numericRank
	layoutRank
	wordsRank
	unusableRank
)

// defines reports whether a column is the one that the format defines as a link's measure.
func (c *Collector) defines(col *column) bool { return strings.ToLower(col.name) == c.Format.Column }

// isAboutMedia reports whether a column is read for its cables and radios, so that its numbers measure nothing.
func (c *Collector) isAboutMedia(col *column) bool {
	return col.media.Kind >= vocab.OwnFullDuplexKind || c.Options.Media && (col.media.NamesRadio() || col.media.Kind == vocab.FullDuplexKind)
}

func (c *Collector) rank(col *column) int {
	lower := strings.ToLower(col.name)
	if asked := strings.TrimSpace(c.Options.Capacity); asked == col.name && asked != "" {
		return askedRank
	} else if c.Options.Capacity != "" && strings.EqualFold(asked, col.name) {
		return askedButForCaseRank
	} else if c.Options.Capacity != "" {
		return unusableRank
	}
	metric, _ := c.metricOf(col)
	named := slices.Index(vocab.CapacityNames, lower)
	switch {
	case col.role != vocab.ValueRole || col.filled == 0 || c.isAboutMedia(col):
		return unusableRank
	case metric != "" && metric != vocab.Rate && metric == c.Options.Metric:
		return metricRank
	case c.defines(col) && (c.Options.Metric != vocab.Rate || metric == ""):
		return preferredRank
	case named >= 0:
		return preferredRank + 1 + named
	case vocab.NamesIdentity(col.name):
		return unusableRank
	case metric == vocab.Rate && col.isNumeric():
		return rateWordRank
	}
	return c.rankWithoutRateName(col, lower, metric)
}

func (c *Collector) rankWithoutRateName(col *column, lower, metric string) int {
	layout := slices.Contains(c.Format.Layout, lower)
	switch {
	case col.spelledUnit && col.isNumeric():
		return unitRank
	case layout && lower == "weight":
		return layoutRank
	case layout:
		return unusableRank
	case lower == "weight":
		return weightRank
	case lower == "label" && col.isNumeric():
		return labelRank
	case metric != "" && col.isNumeric():
		return impliedRank
	case vocab.HasAny(vocab.Words(col.name), vocab.BookkeepingWords) || lower == "label":
		return unusableRank
	case col.isNumeric() && vocab.HintedMetric(col.name) != "":
		return hintedRank
	case col.holdsDates() && col.name != "column 3":
		return unusableRank
	case col.isNumeric():
		return numericRank
	case metric != "" || len(c.columns) == 1 && c.Format.Positional && c.Options.DefaultCapacity == 0:
		return wordsRank
	}
	return unusableRank
}

// bestColumns returns the columns that share the best rank.
func (c *Collector) bestColumns() (best []*column) {
	bestRank := unusableRank - 1
	for _, col := range c.columns {
		if rank := c.rank(col); rank < bestRank {
			best, bestRank = []*column{col}, rank
		} else if rank == bestRank {
			best = append(best, col)
		}
	}
	return best
}

// chooseColumn returns the column of capacities, or nil if the links need none.
func (c *Collector) chooseColumn() (*column, *fault.Error) {
	best, numeric := c.bestColumns(), c.numericColumns()
	switch {
	case len(best) == 1:
		return best[0], nil
	case len(best) > 1:
		var names []string
		for _, col := range best {
			names = append(names, col.name)
		}
		hint := ""
		if names[0] == "column 3" {
			hint = " (as a matrix, the table would need as many rows as columns)"
		}
		return nil, c.Ask("capacity", numeric, 0, "%s could each hold the capacity%s", scan.QuoteAll(names), hint)
	case c.links.count == 0:
		return nil, nil
	case c.Options.Capacity != "" && len(numeric) > 0:
		return nil, c.Ask("capacity", numeric, 0, "the links have no %s; their numbers are under %s", scan.Quote(c.Options.Capacity), scan.QuoteAll(numeric))
	case c.Options.DefaultCapacity != 0:
		return nil, nil
	case slices.ContainsFunc(c.columns, (*column).mayMeasure):
		return nil, c.Ask("capacity", numeric, 0, "the links have numbers under %s, but no capacity by name", scan.QuoteAll(numeric))
	case len(numeric) > 0:
		return nil, c.Ask("default_capacity", nil, 0, "no link has a capacity, only dates, ids or places under %s", scan.QuoteAll(numeric))
	}
	first, hint := c.links.blocks[0][0], ""
	if from, to := c.builder.Node(first.from).Name, c.builder.Node(first.to).Name; c.Format.Positional && strings.ContainsAny(from, "-–—>") && numeral.Valid(to) {
		hint = " (if " + scan.Quote(from) + " is two nodes, write -> between them)"
	}
	return nil, c.Ask("default_capacity", nil, int(first.line), "no link has a capacity%s", hint)
}

func (c *Collector) numericColumns() []string {
	names := []string{}
	for _, col := range c.columns {
		if col.isNumeric() {
			names = append(names, col.name)
		}
	}
	return names
}
