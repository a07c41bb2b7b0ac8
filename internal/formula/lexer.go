package formula

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

type symbol uint8

const (
	symbolEnd symbol = iota
	symbolName
	symbolNot
	symbolOr
	symbolAnd
	symbolImplies
	symbolIff
	symbolXor
	symbolOpen
	symbolClose
	symbolComma
	symbolEquals
	symbolUnknown
)

// spellings lists the signs, each before any that it starts with.
var spellings = []struct {
	symbol symbol
	signs  []string
}{
	{symbolOpen, []string{"(", "[", "{"}},
	{symbolClose, []string{")", "]", "}"}},
	{symbolIff, []string{"<->", "<=>", "↔", "⇔", "≡", "=="}},
	{symbolImplies, []string{"->", "=>", "→", "⇒"}},
	{symbolXor, []string{"⊕", "⊻", "!="}},
	{symbolNot, []string{"!", "¬", "~", "-", "−", "∼", "¯", `\neg`, `\lnot`}},
	{symbolOr, []string{"||", "|", "∨", "⋁", "+", `\/`, `\vee`, `\lor`}},
	{symbolAnd, []string{"&&", "&", "∧", "⋀", "*", "·", "⋅", "^", `/\`, `\wedge`, `\land`}},
	{symbolComma, []string{",", ";"}},
	{symbolEquals, []string{"=", ":="}},
}

var keywords = map[string]symbol{
	"not": symbolNot, "or": symbolOr, "and": symbolAnd, "implies": symbolImplies, "iff": symbolIff, "xor": symbolXor,
}

type token struct {
	symbol symbol
	offset int
	// text is the token as written.
	text string
	// startsLine is set when a line break comes between this token and the one before it.
	startsLine bool
}

// scan returns the first token at or after an offset.
func (s source) scan(offset int) token {
	rest := skipBlanks(string(s[offset:]))
	t := token{offset: len(s) - len(rest)}
	t.startsLine = strings.Contains(string(s[offset:t.offset]), "\n")
	if rest == "" {
		t.offset = offset
		return t
	}
	t.symbol, t.text = firstToken(rest)
	return t
}

func skipBlanks(text string) string {
	for {
		text = strings.TrimLeftFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
		if !strings.HasPrefix(text, "#") && !strings.HasPrefix(text, "//") {
			return text
		}
		_, text, _ = strings.Cut(text, "\n")
	}
}

func firstToken(text string) (symbol, string) {
	if word := text[:nameLength(text)]; word != "" {
		if keyword, ok := keywords[strings.ToLower(word)]; ok {
			return keyword, word
		}
		return symbolName, word
	}
	if text[0] == '"' {
		if end := 1 + strings.IndexAny(text[1:], "\"\n"); end > 1 && text[end] == '"' {
			return symbolName, text[:end+1]
		}
	}
	for _, spelling := range spellings {
		for _, sign := range spelling.signs {
			if strings.HasPrefix(text, sign) {
				return spelling.symbol, sign
			}
		}
	}
	_, size := utf8.DecodeRuneInString(text)
	return symbolUnknown, text[:size]
}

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

var closing = map[string]string{"(": ")", "[": "]", "{": "}"}

// isLetterOr recognises the letter that stands in for ∨. Where a variable is due, it is a name.
func isLetterOr(word string) bool { return word == "v" || word == "V" }

func isConstant(word string) bool {
	return strings.EqualFold(word, "true") || strings.EqualFold(word, "false") || word == "0"
}

// isBareName reports whether a name reads back as itself without quotes.
func isBareName(name string) bool {
	symbol, text := firstToken(name)
	plain, _ := readName(text, false)
	return symbol == symbolName && plain == name && !isConstant(name)
}

// readName gives the variable that a name token stands for. x₁ is x1, and a bar negates, as in x̄1. So does a prime in
// Boolean algebra's notation, (a + b')(a' + c); elsewhere x' is a name of its own.
func readName(text string, primesNegate bool) (name string, negated bool) {
	if text[0] == '"' {
		return strings.Trim(text, `"`), false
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
