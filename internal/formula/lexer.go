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
	if word := text[:max(nameLength(text), barredLength(text))]; word != "" {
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

var closing = map[string]string{"(": ")", "[": "]", "{": "}"}
