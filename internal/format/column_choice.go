package format

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
)

// Ranks of columns as the source of capacities, best first. The capacityNames follow preferredRank, one rank each.
const (
	askedRank = iota
	metricRank
	preferredRank
	rateWordRank = iota + 10
	weightRank
	labelRank
	impliedRank
	numericRank
	wordsRank
	unusableRank
)

func (d *draft) rank(c *column) int {
	lower := strings.ToLower(c.name)
	if asked := d.options.Capacity; asked != "" {
		if strings.EqualFold(strings.TrimSpace(asked), c.name) {
			return askedRank
		}
		return unusableRank
	}
	metric, _ := impliedMetric(c.name)
	named := slices.Index(capacityNames, lower)
	switch {
	case c.role != valueRole || c.filled == 0:
		return unusableRank
	case metric != "" && metric != rateMetric && metric == d.options.Metric:
		return metricRank
	case lower == d.preferred && (d.options.Metric != rateMetric || metric == ""):
		return preferredRank
	case named >= 0:
		return preferredRank + 1 + named
	case metric == rateMetric && c.isNumeric():
		return rateWordRank
	case lower == "weight":
		return weightRank
	case lower == "label" && c.isNumeric():
		return labelRank
	case metric != "" && c.isNumeric():
		return impliedRank
	case hasAny(wordsOf(c.name), bookkeepingWords) || lower == "label":
		return unusableRank
	case c.isNumeric():
		return numericRank
	case metric != "" || len(d.columns) == 1 && d.summary.Format == "csv" && d.options.DefaultCapacity == 0:
		return wordsRank
	}
	return unusableRank
}

// bestColumns returns the columns that share the best rank.
func (d *draft) bestColumns() (best []*column) {
	bestRank := unusableRank - 1
	for _, c := range d.columns {
		if rank := d.rank(c); rank < bestRank {
			best, bestRank = []*column{c}, rank
		} else if rank == bestRank {
			best = append(best, c)
		}
	}
	return best
}

// chooseColumn returns the column of capacities, or nil if the links need none.
func (d *draft) chooseColumn() (*column, *fault.Error) {
	best, numeric := d.bestColumns(), d.numericColumns()
	switch {
	case len(best) == 1:
		return best[0], nil
	case len(best) > 1:
		var names []string
		for _, c := range best {
			names = append(names, c.name)
		}
		hint := ""
		if names[0] == "column 3" {
			hint = " (as a matrix, the table would need as many rows as columns)"
		}
		return nil, d.ask("capacity", numeric, 0, "%s could each hold the capacity%s", quoteAll(names), hint)
	case d.links.count == 0:
		return nil, nil
	case d.options.Capacity != "" && len(numeric) > 0:
		return nil, d.ask("capacity", numeric, 0, "the links have no %s; their numbers are under %s", quote(d.options.Capacity), quoteAll(numeric))
	case d.options.DefaultCapacity != 0:
		return nil, nil
	case len(numeric) > 0:
		return nil, d.ask("capacity", numeric, 0, "the links have numbers under %s, but no capacity by name", quoteAll(numeric))
	}
	return nil, d.ask("default_capacity", nil, int(d.links.blocks[0][0].line), "no link has a capacity")
}

func (d *draft) numericColumns() []string {
	names := []string{}
	for _, c := range d.columns {
		if c.isNumeric() {
			names = append(names, c.name)
		}
	}
	return names
}
