// Package formula reads and writes Boolean formulas in conjunctive normal form (CNF): an "and" of clauses, each an "or"
// of literals. It reads them as people type them and as DIMACS files, and makes random ones.
package formula

import (
	"slices"
	"strings"
	"unicode"
)

// Limits on a formula. A literal becomes at least two links, so more literals could never be reduced.
const (
	MaxVariables = 1_000_000
	MaxLiterals  = 2_500_000
	// MaxNesting bounds the brackets and negations around a typed literal.
	MaxNesting = 200
)

// Variable indexes Formula.Names.
type Variable int32

// Literal is a variable or its negation.
type Literal struct {
	Variable Variable
	Negated  bool
}

// Opposite returns the literal that is true exactly when l is false.
func (l Literal) Opposite() Literal { return Literal{l.Variable, !l.Negated} }

// Clause is true when one of its literals is. The empty clause is never true.
type Clause []Literal

// Formula is true when all of its clauses are. Clauses and literals keep their written order, repeats included.
type Formula struct {
	// Names are in natural order, x2 before x10. DIMACS variable 7 is called x7.
	Names   []string
	Clauses []Clause
}

// Assignment holds a value for each variable.
type Assignment []bool

// Makes reports whether the assignment makes a literal true.
func (a Assignment) Makes(l Literal) bool { return a[l.Variable] != l.Negated }

// Falsified lists the clauses that an assignment leaves false. There are none when it satisfies the formula.
func (f *Formula) Falsified(a Assignment) []int {
	var falsified []int
	for i, clause := range f.Clauses {
		if !slices.ContainsFunc(clause, a.Makes) {
			falsified = append(falsified, i)
		}
	}
	return falsified
}

// String writes the formula in ASCII operators, a clause a line, in a form that Parse reads back.
func (f *Formula) String() string { return f.join(" &\n") }

func (f *Formula) join(and string) string {
	clauses := make([]string, len(f.Clauses))
	for i, clause := range f.Clauses {
		clauses[i] = "(" + joinLiterals(clause, " | ", f.typedLiteral) + ")"
	}
	return strings.Join(clauses, and)
}

func (f *Formula) typedLiteral(l Literal) string {
	name := f.Names[l.Variable]
	if !isBareName(name) {
		name = `"` + name + `"`
	}
	if l.Negated {
		return "!" + name
	}
	return name
}

// ShowVariable typesets a variable: x12 becomes x₁₂.
func (f *Formula) ShowVariable(v Variable) string {
	stem, number := splitNumber(f.Names[v])
	if stem == "" || strings.ContainsFunc(stem, func(r rune) bool { return !unicode.IsLetter(r) }) {
		return f.Names[v]
	}
	return stem + Subscript(number)
}

// ShowLiteral typesets a literal, as in ¬x₁.
func (f *Formula) ShowLiteral(l Literal) string {
	if l.Negated {
		return "¬" + f.ShowVariable(l.Variable)
	}
	return f.ShowVariable(l.Variable)
}

// ShowClause typesets a clause, as in (¬x₁ ∨ x₂).
func (f *Formula) ShowClause(i int) string {
	return "(" + joinLiterals(f.Clauses[i], " ∨ ", f.ShowLiteral) + ")"
}

func joinLiterals(clause Clause, or string, write func(Literal) string) string {
	literals := make([]string, len(clause))
	for j, literal := range clause {
		literals[j] = write(literal)
	}
	return strings.Join(literals, or)
}

// Subscript lowers the digits in a text.
func Subscript(text string) string {
	return strings.Map(func(r rune) rune {
		if '0' <= r && r <= '9' {
			return r - '0' + '₀'
		}
		return r
	}, text)
}

// splitNumber separates a name from the digits that end it.
func splitNumber(name string) (stem, number string) {
	stem = strings.TrimRight(name, "0123456789")
	return stem, name[len(stem):]
}
