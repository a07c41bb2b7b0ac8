package format

import (
	"strings"
	"unicode"

	"github.com/hdroute/hdroute/internal/fault"
)

func isDOTWordByte(c byte) bool {
	return isDigit(c) || c == '_' || c == '.' || c >= 0x80 || 'a' <= c|0x20 && c|0x20 <= 'z'
}

// keyword takes a keyword if it comes next.
func (p *dotParser) keyword(word string) bool {
	p.skip()
	n := len(word)
	if len(p.rest) < n || !strings.EqualFold(p.rest[:n], word) || len(p.rest) > n && isDOTWordByte(p.rest[n]) {
		return false
	}
	p.take(n)
	return true
}

// id reads a word, a number, an <HTML string> or "quoted" + "strings". Backslashes other than \" are left in.
func (p *dotParser) id(what string) string {
	switch {
	case p.at(`"`):
		text := p.quoted()
		if !p.at("+") {
			return text
		}
		parts := []string{text}
		for p.accept("+") {
			parts = append(parts, p.quoted())
		}
		return strings.Join(parts, "")
	case p.at("<"):
		return p.html()
	}
	end := 0
	// A sign may start a number or, though Graphviz does not allow it, follow the e of an exponent.
	signAt := func(i int) bool {
		return (p.rest[i] == '-' || p.rest[i] == '+') && i+1 < len(p.rest) && (isDigit(p.rest[i+1]) || p.rest[i+1] == '.') &&
			(i == 0 || p.rest[i-1]|0x20 == 'e' && numberLength(p.rest[:i]) == i && i > 1)
	}
	for end < len(p.rest) && (isDOTWordByte(p.rest[end]) || signAt(end)) {
		end++
	}
	if end == 0 {
		p.expected(what)
	}
	return strings.TrimRightFunc(p.take(end), unicode.IsSpace)
}

var dotStringEscapes = strings.NewReplacer(`\\`, `\\`, `\"`, `"`, "\\\r\n", "", "\\\n", "", "\\\r", "")

func (p *dotParser) quoted() string {
	if !p.at(`"`) {
		p.expected("a quoted string")
	}
	for end := 1; end < len(p.rest); end++ {
		switch p.rest[end] {
		case '\\':
			end++
		case '"':
			text := p.take(end + 1)[1:end]
			if strings.Contains(text, `\`) {
				return dotStringEscapes.Replace(text)
			}
			return text
		}
	}
	p.check(fault.AtLine(p.line(), "a quote is never closed"))
	return ""
}

// html returns the text of an HTML string without its tags.
func (p *dotParser) html() string {
	var text strings.Builder
	depth := 0
	for end := range len(p.rest) {
		switch c := p.rest[end]; {
		case c == '<':
			if depth++; depth > maxDepth {
				p.check(tooDeep(p.line()))
				return ""
			}
			if strings.EqualFold(p.rest[end:min(end+3, len(p.rest))], "<br") {
				text.WriteByte(' ')
			}
		case c == '>':
			if depth--; depth == 0 {
				p.take(end + 1)
				return strings.TrimSpace(text.String())
			}
		case depth == 1:
			text.WriteByte(c)
		}
	}
	p.check(fault.AtLine(p.line(), `a "<" is never closed`))
	return ""
}

// dotName reads an id as a name, in which \\ is one backslash, as Graphviz would draw it.
func dotName(id string) string { return strings.ReplaceAll(id, `\\`, `\`) }

// dotLabel reads a label as Graphviz would draw it. A label that holds \N, the node's name, adds nothing to that name.
func dotLabel(label string) string {
	if strings.Contains(strings.ReplaceAll(label, `\\`, ""), `\N`) {
		return ""
	}
	return unescapeEntities(dotLabelEscapes.Replace(label))
}

var (
	dotLabelEscapes = strings.NewReplacer(`\\`, `\`, `\n`, "\n", `\l`, "\n", `\r`, "\n")
	dotNameQuoter   = strings.NewReplacer(`\`, `\\`, `"`, `\"`)
	dotLabelQuoter  = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;", "\n", `\n`)
)

func quoteDOTName(name string) string { return `"` + dotNameQuoter.Replace(name) + `"` }
