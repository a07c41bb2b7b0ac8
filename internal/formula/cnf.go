package formula

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// flattener turns a tree into clauses, as long as it is in CNF but for spare brackets and double negations.
type flattener struct {
	source
	formula  *Formula
	variable map[string]Variable
}

func (s source) toCNF(tree *expression) (*Formula, error) {
	f := flattener{source: s, variable: map[string]Variable{}}
	f.collectNames(tree)
	if len(f.variable) > MaxVariables {
		return nil, tooManyVariables()
	}
	f.formula = &Formula{Names: slices.SortedFunc(maps.Keys(f.variable), compareNaturally)}
	for v, name := range f.formula.Names {
		f.variable[name] = Variable(v)
	}
	if err := f.addClauses(tree); err != nil {
		return nil, err
	}
	return f.formula, nil
}

func (f *flattener) collectNames(e *expression) {
	if e.symbol == symbolName {
		f.variable[e.name] = 0
	}
	for _, operand := range e.operands {
		f.collectNames(operand)
	}
}

func compareNaturally(a, b string) int {
	stemA, numberA := splitNumber(a)
	stemB, numberB := splitNumber(b)
	return cmp.Or(strings.Compare(stemA, stemB), cmp.Compare(len(numberA), len(numberB)), strings.Compare(numberA, numberB))
}

func (f *flattener) addClauses(e *expression) error {
	if e.symbol == symbolAnd {
		for _, operand := range e.operands {
			if err := f.addClauses(operand); err != nil {
				return err
			}
		}
		return nil
	}
	var clause Clause
	if offender := f.gather(&clause, e); offender != nil {
		return f.explain(e, offender)
	}
	f.formula.Clauses = append(f.formula.Clauses, clause)
	return nil
}

// gather adds an expression's literals to a clause, or returns the part of it that cannot be in one.
func (f *flattener) gather(clause *Clause, e *expression) (offender *expression) {
	if e.symbol == symbolOr {
		for _, operand := range e.operands {
			if offender := f.gather(clause, operand); offender != nil {
				return offender
			}
		}
		return nil
	}
	inner, negated := e, false
	for inner.symbol == symbolNot {
		inner, negated = inner.operands[0], !negated
	}
	if inner.symbol != symbolName {
		return e
	}
	*clause = append(*clause, Literal{f.variable[inner.name], negated})
	return nil
}

var offences = map[symbol]string{
	symbolAnd:     "this “and” stands inside an “or”",
	symbolNot:     "this “not” applies to more than one variable",
	symbolImplies: "it has no “implies”",
	symbolIff:     "it has no “if and only if”",
	symbolXor:     "it has no “xor”",
}

// explain says why a part of the formula is no clause and, if that is short, how to write it as clauses.
func (f *flattener) explain(part, offender *expression) error {
	message := "not in conjunctive normal form, an “and” of clauses such as (a | !b): " + offences[offender.symbol]
	r := rewriter{variable: f.variable, steps: maxRewriteSteps}
	if clauses := r.clauses(part, false); r.steps >= 0 && len(clauses) > 0 {
		rewritten := Formula{Names: f.formula.Names, Clauses: clauses}
		if text := rewritten.join(" & "); len(text) <= maxRewriteLength {
			message += ". This part is the same as " + text
		}
	}
	return f.errorAt(offender.offset, "%s", message)
}
