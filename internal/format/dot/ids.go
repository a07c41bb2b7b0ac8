package dot

import (
	"strings"
	"unicode"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

func isWordByte(c byte) bool {
	return numeral.IsDigit(c) || c == '_' || c == '.' || c >= 0x80 || 'a' <= c|0x20 && c|0x20 <= 'z'
}

// skip is Skip with a short cut for a token that comes at once or after a space. Each token is looked at many times.
func (p *parser) skip() {
	p.Rest = strings.TrimPrefix(p.Rest, " ")
	if p.Rest == "" || p.Rest[0] <= ' ' || p.Rest[0] > '~' || p.Rest[0] == '#' || p.Rest[0] == '/' {
		p.Skip()
	}
}

// At is the Cursor's, with that short cut.
func (p *parser) At(prefix string) bool {
	p.skip()
	return p.Rest != "" && p.Rest[0] == prefix[0] && strings.HasPrefix(p.Rest, prefix)
}

// Accept is the Cursor's, with that short cut.
func (p *parser) Accept(prefix string) bool { return p.At(prefix) && p.Take(len(prefix)) != "" }

func (p *parser) atKeyword(word string) bool {
	p.skip()
	n := len(word)
	return len(p.Rest) >= n && p.Rest[0]|0x20 == word[0] && strings.EqualFold(p.Rest[:n], word) && (len(p.Rest) == n || !isWordByte(p.Rest[n]))
}

// keyword takes a keyword if it comes next.
func (p *parser) keyword(word string) bool {
	found := p.atKeyword(word)
	if found {
		p.Take(len(word))
	}
	return found
}

// value reads an attribute's value. An HTML string becomes the plain label with the same text.
func (p *parser) value() string {
	text, html := p.id("a value")
	if html {
		return htmlAsLabel(text)
	}
	return text
}

// id reads a word, a number, an <HTML string> or "quoted" + "strings". Backslashes other than \" are left in.
func (p *parser) id(what string) (text string, html bool) {
	switch {
	case p.At(`"`):
		if text = p.quoted(); !p.At("+") {
			return text, false
		}
		parts := []string{text}
		for p.Accept("+") {
			parts = append(parts, p.quoted())
		}
		return strings.Join(parts, ""), false
	case p.At("<"):
		return p.html(), true
	}
	end := 0
	// A sign may start a number or, though Graphviz does not allow it, follow the e of an exponent.
	signAt := func(i int) bool {
		return (p.Rest[i] == '-' || p.Rest[i] == '+') && i+1 < len(p.Rest) && (numeral.IsDigit(p.Rest[i+1]) || p.Rest[i+1] == '.') &&
			(i == 0 || p.Rest[i-1]|0x20 == 'e' && numeral.DecimalLength(p.Rest[:i]) == i && i > 1)
	}
	for end < len(p.Rest) && (isWordByte(p.Rest[end]) || signAt(end)) {
		end++
	}
	if end == 0 {
		p.Expected(what)
	}
	return strings.TrimRightFunc(p.Take(end), unicode.IsSpace), false
}

var stringEscapes = strings.NewReplacer(`\\`, `\\`, `\"`, `"`, "\\\r\n", "", "\\\n", "", "\\\r", "")

func (p *parser) quoted() string {
	if !p.At(`"`) {
		p.Expected("a quoted string")
	}
	for end := 1; end < len(p.Rest); end++ {
		switch p.Rest[end] {
		case '\\':
			end++
		case '"':
			text := p.Take(end + 1)[1:end]
			if strings.Contains(text, `\`) {
				return stringEscapes.Replace(text)
			}
			return text
		}
	}
	p.Check(fault.AtLine(p.Line(), "a quote is never closed"))
	return ""
}

// html returns what stands between the outer brackets of an HTML string.
func (p *parser) html() string {
	depth := 0
	for end := range len(p.Rest) {
		switch p.Rest[end] {
		case '<':
			if depth++; depth > scan.MaxDepth {
				p.Check(scan.TooDeep(p.Line()))
				return ""
			}
		case '>':
			if depth--; depth == 0 {
				return p.Take(end + 1)[1:end]
			}
		}
	}
	p.Check(fault.AtLine(p.Line(), `a "<" is never closed`))
	return ""
}

// readName reads an id as a name, in which \\ is one backslash, as Graphviz would draw it.
func readName(id string) string { return strings.ReplaceAll(id, `\\`, `\`) }

var (
	nameQuoter  = strings.NewReplacer(`\`, `\\`, `"`, `\"`)
	labelQuoter = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;", "\n", `\n`)
)

func quoteName(name string) string { return `"` + nameQuoter.Replace(name) + `"` }
