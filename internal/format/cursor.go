package format

import (
	"encoding/xml"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile"
)

// lineCounter gives the lines of offsets into a text, in linear time overall if the offsets mostly grow.
type lineCounter struct {
	text           string
	offset, passed int
}

func (c *lineCounter) lineAt(offset int) int {
	offset = min(offset, len(c.text))
	if offset > 0 && c.text[offset-1] == '\r' && strings.HasPrefix(c.text[offset:], "\n") {
		offset--
	}
	if offset < c.offset {
		c.offset, c.passed = 0, 0
	}
	c.passed += textfile.LineAt(c.text[c.offset:offset], offset) - 1
	c.offset = offset
	return c.passed + 1
}

// cursor is what the DOT and GML parsers share. After its first error it stands at the end of the text.
type cursor struct {
	lines lineCounter
	rest  string
	err   *fault.Error
}

func newCursor(text string) cursor { return cursor{lines: lineCounter{text: text}, rest: text} }

func (c *cursor) line() int { return c.lines.lineAt(len(c.lines.text) - len(c.rest)) }

// check stops the cursor if there is an error.
func (c *cursor) check(err *fault.Error) {
	if err != nil && c.err == nil {
		c.err, c.rest = err, ""
	}
}

func (c *cursor) expected(what string) {
	if c.err != nil {
		return
	}
	found := "the end of the file"
	if c.rest != "" {
		line, _, _ := textfile.CutLine(c.rest)
		found = quote(line)
	}
	c.check(fault.AtLine(c.line(), "expected %s, but found %s", what, found))
}

// skip passes over blanks and comments.
func (c *cursor) skip() {
	for {
		switch c.rest = strings.TrimLeftFunc(c.rest, unicode.IsSpace); {
		case strings.HasPrefix(c.rest, "#") || strings.HasPrefix(c.rest, "//"):
			_, _, c.rest = textfile.CutLine(c.rest)
		case strings.HasPrefix(c.rest, "/*"):
			_, after, closed := strings.Cut(c.rest[2:], "*/")
			if !closed {
				c.check(fault.AtLine(c.line(), "a comment is never closed"))
			}
			c.rest = after
		default:
			return
		}
	}
}

func (c *cursor) at(prefix string) bool {
	c.skip()
	return strings.HasPrefix(c.rest, prefix)
}

// accept takes the prefix if it comes next.
func (c *cursor) accept(prefix string) bool {
	if !c.at(prefix) {
		return false
	}
	c.rest = c.rest[len(prefix):]
	return true
}

func (c *cursor) take(size int) (text string) {
	text, c.rest = c.rest[:size], c.rest[size:]
	return text
}

// unescapeEntities reads the &amp;, &eacute; and &#233; of GML strings and DOT labels.
func unescapeEntities(text string) string {
	const longest = 10
	if !strings.Contains(text, "&") {
		return text
	}
	var plain strings.Builder
	for {
		before, after, found := strings.Cut(text, "&")
		if plain.WriteString(before); !found {
			return plain.String()
		}
		name, _, closed := strings.Cut(after[:min(len(after), longest)], ";")
		if character := entity(name); closed && character != "" {
			plain.WriteString(character)
			text = after[len(name)+1:]
		} else {
			plain.WriteByte('&')
			text = after
		}
	}
}

func entity(name string) string {
	if digits, numeric := strings.CutPrefix(name, "#"); numeric {
		base := 10
		if hex, ok := strings.CutPrefix(strings.ToLower(digits), "x"); ok {
			digits, base = hex, 16
		}
		if code, err := strconv.ParseInt(digits, base, 32); err == nil && code > 0 && utf8.ValidRune(rune(code)) {
			return string(rune(code))
		}
	}
	for _, markup := range [...][2]string{{"amp", "&"}, {"lt", "<"}, {"gt", ">"}, {"quot", `"`}, {"apos", "'"}} {
		if name == markup[0] {
			return markup[1]
		}
	}
	return xml.HTMLEntity[name]
}
