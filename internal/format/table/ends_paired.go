package table

import "slices"

// pairs returns the paired headers whose values could be ends, the surest first.
func (e endChooser) pairs() []headerPair {
	return slices.DeleteFunc(headerPairs(e.header), func(p headerPair) bool {
		from, to := e.column(p.from), e.column(p.to)
		alike := len(e.rows) > 1 && !slices.ContainsFunc(e.rows, func(r row) bool { return r.cell(p.from) != r.cell(p.to) })
		return alike || !from.mayBeNames() || !to.mayBeNames() || e.isCapacity(p.from) || e.isCapacity(p.to) || e.areMeasures(p)
	})
}

// areMeasures recognises the tx and rx of "site, peer, tx, rx": numbers under loose words, beside likelier ends.
func (e endChooser) areMeasures(p headerPair) bool {
	if !p.loose && p.ordered || !e.column(p.from).areNumbers() {
		return false
	}
	others := slices.DeleteFunc(e.candidates(), func(i int) bool { return i == p.from || i == p.to })
	if len(others) < 2 {
		return false
	}
	if a, b := others[0], others[1]; e.column(a).areWords() && e.column(b).areWords() {
		return e.share(a, b) && e.differ(a, b) || b < p.from && !e.share(p.from, p.to)
	}
	return e.share(others[0], others[1]) && !e.share(p.from, p.to)
}

// namedEndOutweighs prefers the "neighbor" of "node, neighbor, port_a, port_b" to a pair that shares no names.
func (e endChooser) namedEndOutweighs(p headerPair) bool {
	named := max(e.from, e.to)
	return named >= 0 && named < len(e.values) && named != p.from && named != p.to && e.sharesWords(named) && (!p.ordered || !e.share(p.from, p.to))
}

// choosePair takes, of the surest pairs, the one that tells most nodes apart.
func (e endChooser) choosePair(pairs []headerPair) {
	variety := func(p headerPair) int {
		n := len(e.column(p.from).distinct) + len(e.column(p.to).distinct)
		if e.share(p.from, p.to) {
			n += 2 * SampleLines
		}
		return n
	}
	best, rivals := pairs[0], 0
	for _, p := range pairs[1:] {
		if p.rank == best.rank && variety(p) > variety(best) {
			best = p
		}
	}
	for _, p := range pairs {
		if p.from != best.from && p.from != best.to && (p.rank == best.rank && e.share(p.from, p.to) == e.share(best.from, best.to) ||
			best.rank >= unfamiliarRank && variety(p) > variety(best)) {
			rivals++
		}
	}
	if e.from, e.to = best.from, best.to; rivals > 0 {
		e.guess("source_column", e.from, "other columns are paired too")
	}
	if !best.ordered {
		e.c.DoubtDirection()
	}
}
