package formula

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

func isNameRune(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || unicode.IsNumber(r) || unicode.IsMark(r)
}

const primes = "'′’"

// nameLength measures the unquoted name that starts a text: x1, is-red, p.3, x[2,1] or x_{12}, and any primes after it.
func nameLength(text string) int {
	rest := strings.TrimLeftFunc(text, isNameRune)
	if len(rest) == len(text) {
		return 0
	}
	for rest != "" {
		var after string
		switch rest[0] {
		case '-', '.':
			if after = strings.TrimLeftFunc(rest[1:], isNameRune); len(after) == len(rest)-1 {
				after = rest
			}
		case '[', '{':
			after = strings.TrimLeftFunc(rest[1:], func(r rune) bool { return r == ',' || isNameRune(r) })
			if strings.HasPrefix(after, closing[rest[:1]]) {
				after = after[1:]
			} else {
				after = rest
			}
		default:
			after = rest
		}
		if len(after) == len(rest) {
			break
		}
		rest = after
	}
	return len(text) - len(strings.TrimLeft(rest, primes))
}

// barredLength measures the name under a LaTeX bar that starts a text: \bar{x}_1 or \overline{x_1}.
func barredLength(text string) int {
	for _, command := range []string{`\bar{`, `\overline{`} {
		inner, barred := strings.CutPrefix(text, command)
		if !barred || nameLength(inner) == 0 {
			continue
		}
		if rest, closed := strings.CutPrefix(inner[nameLength(inner):], "}"); closed {
			if strings.HasPrefix(rest, "_") {
				rest = rest[nameLength(rest):]
			}
			return len(text) - len(rest)
		}
	}
	return 0
}

// isLetterOr recognises the letter that stands in for ∨. Where a variable is due, it is a name.
func isLetterOr(word string) bool { return word == "v" || word == "V" }

func isConstant(word string) bool {
	return strings.EqualFold(word, "true") || strings.EqualFold(word, "false") || word == "0"
}

// isBareName reports whether a name reads back as itself without quotes.
func isBareName(name string) bool {
	symbol, text := firstToken(name)
	if symbol != symbolName {
		return false
	}
	plain, _ := readName(text, false)
	return plain == name && !isConstant(name)
}

// readName gives the variable that a name token stands for. x₁ is x1 and x_{1} is x_1. A bar negates, as in x̄1.
// So does a prime in Boolean algebra's notation, (a + b')(a' + c); elsewhere x' is a name of its own.
func readName(text string, primesNegate bool) (name string, negated bool) {
	if text[0] == '"' {
		return strings.Trim(text, `"`), false
	}
	if text[0] == '\\' {
		_, inner, _ := strings.Cut(text, "{")
		end := nameLength(inner)
		name, negated = readName(inner[:end]+inner[end+1:], primesNegate)
		return name, !negated
	}
	if stem, index, braced := strings.Cut(text, "_{"); braced && strings.TrimLeft(index, "0123456789") == "}" {
		text = stem + "_" + strings.TrimSuffix(index, "}")
	}
	name = strings.Map(func(r rune) rune {
		switch {
		case '₀' <= r && r <= '₉':
			return r - '₀' + '0'
		case r == '\u0304' || r == '\u0305':
			negated = true
			return -1
		}
		return r
	}, text)
	if primesNegate {
		stem := strings.TrimRight(name, primes)
		return stem, negated != (utf8.RuneCountInString(name[len(stem):])%2 == 1)
	}
	return name, negated
}
