package hdnet

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/fault"
)

// token is a word, a quoted name or an arrow on a line of .hdnet text.
type token struct {
	kind tokenKind
	// text is without quotes and escapes. An arrow's is OneWayArrow or TwoWayArrow.
	text       string
	start, end int
}

type tokenKind uint8

const (
	endToken tokenKind = iota
	wordToken
	quotedToken
	arrowToken
)

// The arrows of a link. → and ↔ are read as these.
const (
	OneWayArrow = "->"
	TwoWayArrow = "<->"
)

func (t token) isName() bool { return t.kind == wordToken || t.kind == quotedToken }

func (t token) is(keyword string) bool {
	return t.kind == wordToken && strings.EqualFold(t.text, keyword)
}

// lineScanner walks the tokens of one line. After its first error it yields only end tokens.
type lineScanner struct {
	line   string
	number int
	// next is the token that take will return, and taken the offset at which the one before it ends.
	next  token
	taken int
	err   *fault.Error
}

func scanLine(number int, line string) lineScanner {
	s := lineScanner{line: line, number: number}
	s.take()
	return s
}

func (s *lineScanner) take() token {
	t := s.next
	s.taken = t.end
	if s.err == nil {
		s.next = s.scan(t.end)
	}
	return t
}

func (s *lineScanner) fail(offset int, format string, args ...any) {
	if s.err == nil {
		s.err = fault.At(s.number, utf8.RuneCountInString(s.line[:offset])+1, format, args...)
	}
	s.next = token{}
}

func (s *lineScanner) scan(from int) token {
	rest := strings.TrimLeftFunc(s.line[from:], unicode.IsSpace)
	start := len(s.line) - len(rest)
	if rest == "" || rest[0] == '#' {
		return token{start: from, end: from}
	}
	if rest[0] == '"' {
		return s.scanQuoted(start)
	}
	if arrow, size := arrowAt(rest); size > 0 {
		return token{arrowToken, arrow, start, start + size}
	}
	for i, r := range rest {
		// Most characters can be neither a blank nor the start of an arrow.
		if '-' < r && r <= '~' && r != '<' {
			continue
		}
		if _, size := arrowAt(rest[i:]); size > 0 || unicode.IsSpace(r) {
			rest = rest[:i]
			break
		}
	}
	return token{wordToken, rest, start, start + len(rest)}
}

func arrowAt(text string) (arrow string, size int) {
	switch {
	case text[0] != '-' && text[0] != '<' && text[0] != "→"[0]:
		return "", 0
	case strings.HasPrefix(text, OneWayArrow):
		return OneWayArrow, len(OneWayArrow)
	case strings.HasPrefix(text, TwoWayArrow):
		return TwoWayArrow, len(TwoWayArrow)
	case strings.HasPrefix(text, "→"):
		return OneWayArrow, len("→")
	case strings.HasPrefix(text, "↔"):
		return TwoWayArrow, len("↔")
	}
	return "", 0
}

func (s *lineScanner) scanQuoted(start int) token {
	var text strings.Builder
	for rest := s.line[start+1:]; ; {
		i := strings.IndexAny(rest, `"\`)
		if i < 0 {
			s.fail(start, "this quote is never closed")
			return token{}
		}
		text.WriteString(rest[:i])
		rest = rest[i:]
		if rest[0] == '"' {
			return token{quotedToken, text.String(), start, len(s.line) - len(rest) + 1}
		}
		r, _, tail, err := strconv.UnquoteChar(rest, '"')
		if err != nil || strings.IndexByte(`"\nrtu`, rest[1]) < 0 {
			s.fail(len(s.line)-len(rest), `unknown escape: write \\ for a backslash (the others are \", \n, \r, \t and \u00e9)`)
			return token{}
		}
		text.WriteRune(r)
		rest = tail
	}
}
