package formula

import "strconv"

// missingOperand explains a token that stands where a variable is due.
func (p *parser) missingOperand() error {
	switch t := p.token; t.symbol {
	case symbolUnknown:
		return p.unknownSign()
	case symbolEnd:
		return p.errorAt(p.previous.offset, "the formula ends after %s: a variable or a clause must follow", quote(p.previous.text))
	default:
		return p.errorAt(t.offset, "a variable is missing before %s", quote(t.text))
	}
}

// unexpectedAfterOperand explains a token that stands where an operator is due.
func (p *parser) unexpectedAfterOperand() error {
	switch t := p.token; t.symbol {
	case symbolUnknown:
		return p.unknownSign()
	case symbolClose:
		return p.errorAt(t.offset, "this %s closes no bracket", quote(t.text))
	case symbolComma, symbolEquals:
		return p.errorAt(t.offset, "%s is no operator: write | for “or” and & for “and”", quote(t.text))
	default:
		return p.errorAt(t.offset, "an operator is missing before %s: write | for “or” and & for “and”", quote(t.text))
	}
}

func (p *parser) unknownSign() error {
	t := p.token
	switch {
	case t.text == `"`:
		return p.errorAt(t.offset, "a quoted name needs some text and a closing quote on the same line")
	case !strconv.CanBackquote(t.text):
		return p.errorAt(t.offset, "the character %+q cannot be part of a formula: is this a text file?", t.text)
	default:
		return p.errorAt(t.offset, "%s cannot be part of a formula: the operators are ! (not), | (or) and & (and), and a name with other signs goes in double quotes", quote(t.text))
	}
}
