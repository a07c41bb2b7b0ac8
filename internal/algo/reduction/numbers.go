package reduction

// Number identifies a vertex without building its graph. A vertex that several stages have has one number in all of them.
func (r *Reduction) Number(v Vertex) int {
	// A pair has an a, a v and a b on each side, and its f-node.
	const perSide, perPair = 3, 7
	literals := 2 + 2*r.census.clauses
	pairs := literals + r.census.literals
	switch {
	case v.Kind == Source:
		return 0
	case v.Kind == Destination:
		return 1
	case v.Kind == Entry:
		return 2 + 2*v.Clause
	case v.Kind == Exit:
		return 3 + 2*v.Clause
	case v.Pair == NoPair:
		return literals + r.literalsBefore[v.Clause] + v.Position
	}
	number := pairs + perPair*v.Pair
	if v.Kind == Shared {
		return number + 2*perSide
	}
	if v.Place != r.Pairs[v.Pair].First {
		number += perSide
	}
	switch v.Kind {
	case Before:
		return number
	case After:
		return number + 2
	default:
		return number + 1
	}
}

// LinkNumber identifies a link of one stage. Each is the only way out of its start, or the only way into its end.
func (r *Reduction) LinkNumber(from, to Vertex) int {
	if to.Kind == Exit || to.Kind == Shared {
		return 2*r.Number(from) + 1
	}
	return 2 * r.Number(to)
}
