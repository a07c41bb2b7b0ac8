// Package scan has what the parsers of network files share: a cursor, line numbers, comments, entities, the limits on
// nesting and width, and the quoting of a user's text in a message.
package scan

import (
	"strings"
	"unicode"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile"
)

// LineCounter gives the lines of offsets into a text, in linear time overall if the offsets mostly grow.
type LineCounter struct {
	text           string
	offset, passed int
}

// NewLineCounter starts at the top of a text.
func NewLineCounter(text string) LineCounter { return LineCounter{text: text} }

// LineAt returns the number of the line that holds an offset.
func (c *LineCounter) LineAt(offset int) int {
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

// Cursor walks a text with C-like comments, such as DOT or GML. After its first error it stands at the end of the text.
type Cursor struct {
	lines LineCounter
	Rest  string
	Err   *fault.Error
}

// NewCursor stands at the start of a text.
func NewCursor(text string) Cursor { return Cursor{lines: LineCounter{text: text}, Rest: text} }

// Line is the number of the line that the cursor is on.
func (c *Cursor) Line() int { return c.lines.LineAt(len(c.lines.text) - len(c.Rest)) }

// Check stops the cursor if there is an error.
func (c *Cursor) Check(err *fault.Error) {
	if err != nil && c.Err == nil {
		c.Err, c.Rest = err, ""
	}
}

// Expected stops the cursor with an error that says what comes instead.
func (c *Cursor) Expected(what string) {
	if c.Err != nil {
		return
	}
	found := "the end of the file"
	if c.Rest != "" {
		line, _, _ := textfile.CutLine(c.Rest)
		found = Quote(line)
	}
	c.Check(fault.AtLine(c.Line(), "expected %s, but found %s", what, found))
}

// Skip passes over blanks and comments.
func (c *Cursor) Skip() {
	for {
		switch c.Rest = strings.TrimLeftFunc(c.Rest, unicode.IsSpace); {
		case strings.HasPrefix(c.Rest, "#") || strings.HasPrefix(c.Rest, "//"):
			_, _, c.Rest = textfile.CutLine(c.Rest)
		case strings.HasPrefix(c.Rest, "/*"):
			_, after, closed := strings.Cut(c.Rest[2:], "*/")
			if !closed {
				c.Check(fault.AtLine(c.Line(), "a comment is never closed"))
			}
			c.Rest = after
		default:
			return
		}
	}
}

// At reports whether the prefix comes next, after blanks and comments.
func (c *Cursor) At(prefix string) bool {
	c.Skip()
	return strings.HasPrefix(c.Rest, prefix)
}

// Accept takes the prefix if it comes next.
func (c *Cursor) Accept(prefix string) bool {
	if !c.At(prefix) {
		return false
	}
	c.Rest = c.Rest[len(prefix):]
	return true
}

// Take moves on by a number of bytes, and returns them.
func (c *Cursor) Take(size int) (text string) {
	text, c.Rest = c.Rest[:size], c.Rest[size:]
	return text
}
