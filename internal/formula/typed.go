package formula

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
)

// expression is a node of a typed formula's tree: a variable (symbolName), or an operator with its operands.
type expression struct {
	symbol   symbol
	offset   int
	name     string
	operands []*expression
}

// parser reads any propositional formula, so that one that is not in CNF can be explained rather than just refused.
// From loosest to tightest: a line break between clauses; implies, iff and xor; or; and; not.
type parser struct {
	source
	token, previous token
	depth, size     int
	// used holds the signs that the formula contains, which settle what ^ and a prime mean.
	used map[string]bool
}

func parseTyped(text source) (*Formula, error) {
	p := parser{source: text, token: text.scan(0), used: ambiguitySettlers(text)}
	if p.token.symbol == symbolEnd {
		return nil, fault.Invalidf("there is no formula: type one such as (x1 | !x2) & (x2 | x3), or open a DIMACS file")
	}
	p.skipLabel()
	tree, err := p.lines()
	if err != nil {
		return nil, err
	}
	return text.toCNF(tree)
}

func ambiguitySettlers(text source) map[string]bool {
	used := map[string]bool{}
	if !strings.ContainsAny(string(text), "^"+primes) {
		return used
	}
	for t := text.scan(0); t.symbol != symbolEnd; t = text.scan(t.offset + len(t.text)) {
		if t.symbol != symbolName {
			used[t.text] = true
		}
	}
	return used
}

func (p *parser) advance() {
	p.previous, p.token = p.token, p.scan(p.token.offset+len(p.token.text))
}

// skipLabel passes over the "B =" that may come first.
func (p *parser) skipLabel() {
	if p.token.symbol == symbolName && p.scan(p.token.offset+len(p.token.text)).symbol == symbolEquals {
		p.advance()
		p.advance()
	}
}

// lines reads the whole text, in which a line break may stand for "and".
func (p *parser) lines() (*expression, error) {
	all := &expression{symbol: symbolAnd}
	for {
		line, err := p.relation()
		if err != nil {
			return nil, err
		}
		all.operands = append(all.operands, line)
		if p.token.symbol == symbolEnd {
			return all, nil
		}
		if !p.token.startsLine || p.token.symbol == symbolClose {
			return nil, p.unexpectedAfterOperand()
		}
	}
}

func (p *parser) relation() (*expression, error) {
	left, err := p.chain(symbolOr, p.conjunction)
	operator := p.token
	if err != nil || operator.symbol != symbolImplies && operator.symbol != symbolIff && operator.symbol != symbolXor {
		return left, err
	}
	right, err := p.nested(p.relation)
	return &expression{symbol: operator.symbol, offset: operator.offset, operands: []*expression{left, right}}, err
}

func (p *parser) conjunction() (*expression, error) { return p.chain(symbolAnd, p.operand) }

// chain reads operands joined by one operator.
func (p *parser) chain(operator symbol, operand func() (*expression, error)) (*expression, error) {
	first, err := operand()
	if err != nil || !p.at(operator) {
		return first, err
	}
	joined := &expression{symbol: operator, offset: p.token.offset, operands: []*expression{first}}
	for p.at(operator) {
		if p.token.text == "^" && (p.used["&"] || p.used["&&"]) {
			return nil, p.errorAt(p.token.offset, "beside “&”, “^” could mean “and” or “xor”: write the one you mean")
		}
		if p.token.symbol != symbolOpen {
			p.advance()
		}
		next, err := operand()
		if err != nil {
			return nil, err
		}
		joined.operands = append(joined.operands, next)
	}
	return joined, nil
}

// at reports whether the operator comes next. Between two brackets, a comma or nothing at all is an "and".
func (p *parser) at(operator symbol) bool {
	t := p.token
	switch {
	case t.symbol == operator:
		return true
	case operator == symbolOr:
		return isLetterOr(t.text) && !t.startsLine
	case p.previous.symbol != symbolClose:
		return false
	default:
		return t.symbol == symbolComma || t.symbol == symbolOpen && (!t.startsLine || p.depth > 0)
	}
}

func (p *parser) operand() (*expression, error) {
	if p.size++; p.size > MaxLiterals {
		return nil, tooManyLiterals()
	}
	switch t := p.token; t.symbol {
	case symbolName:
		return p.variable()
	case symbolNot:
		p.size--
		inner, err := p.nested(p.operand)
		return negation(inner, t.offset), err
	case symbolOpen:
		return p.group()
	default:
		return nil, p.missingOperand()
	}
}

func negation(of *expression, offset int) *expression {
	return &expression{symbol: symbolNot, offset: offset, operands: []*expression{of}}
}

func (p *parser) variable() (*expression, error) {
	t := p.token
	if isConstant(t.text) {
		return nil, p.errorAt(t.offset, "the constant %s has no gadget: leave out a false literal, or a clause that is always true", quote(t.text))
	}
	name, negated := readName(t.text, p.used["+"])
	if name == "" {
		return nil, p.errorAt(t.offset, "a bar needs a variable under it")
	}
	p.advance()
	variable := &expression{symbol: symbolName, offset: t.offset, name: name}
	if negated {
		return negation(variable, t.offset), nil
	}
	return variable, nil
}

// group reads a pair of brackets. With nothing between them it is the empty clause.
func (p *parser) group() (*expression, error) {
	open := p.token
	inner, err := p.nested(func() (*expression, error) {
		if p.token.symbol == symbolClose {
			return &expression{symbol: symbolOr, offset: open.offset}, nil
		}
		return p.relation()
	})
	switch {
	case err != nil:
		return nil, err
	case p.token.symbol == symbolEnd:
		return nil, p.errorAt(open.offset, "this %s is never closed", quote(open.text))
	case p.token.symbol != symbolClose:
		return nil, p.unexpectedAfterOperand()
	case p.token.text != closing[open.text]:
		return nil, p.errorAt(p.token.offset, "%s cannot close %s", quote(p.token.text), quote(open.text))
	}
	p.advance()
	return inner, nil
}

// nested passes the current token and reads what follows one level deeper.
func (p *parser) nested(read func() (*expression, error)) (*expression, error) {
	if p.depth == MaxNesting {
		err := p.errorAt(p.token.offset, "the formula is nested past the limit of %d levels", MaxNesting)
		err.Kind = fault.TooLarge
		return nil, err
	}
	p.advance()
	p.depth++
	defer func() { p.depth-- }()
	return read()
}
