package formula

import "slices"

// A rewrite can grow exponentially, and helps only while it can be read.
const (
	maxRewriteSteps  = 200
	maxRewriteLength = 200
)

// rewriter finds the clauses equivalent to an expression, by De Morgan's laws and distribution.
// Its result is void once steps is negative.
type rewriter struct {
	variable map[string]Variable
	steps    int
}

func (r *rewriter) clauses(e *expression, negated bool) []Clause {
	if r.steps--; r.steps < 0 {
		return nil
	}
	switch e.symbol {
	case symbolName:
		return []Clause{{{r.variable[e.name], negated}}}
	case symbolNot:
		return r.clauses(e.operands[0], !negated)
	case symbolImplies:
		return r.clauses(&expression{symbol: symbolOr, operands: []*expression{negation(e.operands[0], 0), e.operands[1]}}, negated)
	case symbolIff, symbolXor:
		a, b, differ := e.operands[0], e.operands[1], negated != (e.symbol == symbolXor)
		return append(r.either(r.clauses(a, true), r.clauses(b, differ)), r.either(r.clauses(a, false), r.clauses(b, !differ))...)
	}
	if (e.symbol == symbolAnd) != negated {
		var all []Clause
		for _, operand := range e.operands {
			all = append(all, r.clauses(operand, negated)...)
		}
		return all
	}
	some := []Clause{nil}
	for _, operand := range e.operands {
		some = r.either(some, r.clauses(operand, negated))
	}
	return some
}

// either distributes an "or" over two lists of clauses.
func (r *rewriter) either(left, right []Clause) []Clause {
	if r.steps -= len(left) * len(right); r.steps < 0 {
		return nil
	}
	var product []Clause
	for _, a := range left {
		for _, b := range right {
			product = append(product, slices.Concat(a, b))
		}
	}
	return product
}
