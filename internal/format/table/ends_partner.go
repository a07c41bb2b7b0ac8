package table

import "slices"

// otherEnd finds the partner of a known end. named is the column whose header suggests it, or -1.
func (e endChooser) otherEnd(known, named int, option string) int {
	for _, p := range e.pairs() {
		if p.from == known && (named < 0 || option == "source_column" || p.rank < unfamiliarRank || e.share(p.from, p.to)) {
			return p.to
		} else if p.to == known && (named < 0 || option == "target_column" || p.rank < unfamiliarRank || e.share(p.from, p.to)) {
			return p.from
		}
	}
	if named >= 0 && named != known {
		return named
	}
	columns := slices.DeleteFunc(e.candidates(), func(i int) bool { return i == known || sameSide(e.names[i], e.names[known]) })
	if len(columns) == 0 {
		return -1
	}
	plausible := func(i int) bool { return e.values[i].mayBeNames() == e.column(known).mayBeNames() }
	// The column with the most likeness comes first: one that shares names, else one of the same kind.
	for _, fits := range []func(int) bool{
		func(i int) bool { return e.share(known, i) && plausible(i) },
		func(i int) bool {
			return e.values[i].areWords() == e.column(known).areWords() && plausible(i)
		},
	} {
		if fitting := slices.DeleteFunc(slices.Clone(columns), func(i int) bool { return !fits(i) }); len(fitting) > 0 {
			columns = fitting
			break
		}
	}
	if len(columns) > 1 && e.header != nil && (e.values[columns[1]].areWords() || !e.share(known, columns[0])) {
		taken := [2]int{known, columns[0]}
		if option == "source_column" {
			taken = [2]int{columns[0], known}
		}
		e.from, e.to = taken[0], taken[1]
		e.guess(option, columns[0], "the headers name only one end")
	}
	return columns[0]
}

// sameSide reports whether two headers are both about the sender, or both about the receiver.
func sameSide(a, b string) bool {
	return namesSender(a) && namesSender(b) && !namesReceiver(a) || namesReceiver(a) && namesReceiver(b) && !namesSender(a)
}
