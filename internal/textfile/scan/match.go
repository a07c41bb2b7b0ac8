package scan

import "strings"

// Sets of bytes for a Match.
const (
	Digits    = "0123456789"
	WordBytes = Digits + "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"
	Blanks    = " \t\n\f\r"
)

// Match is how far a pattern has come along a text. Each method returns the Match after one more step, and once a step has
// failed all later ones do. It stands in for package regexp, which would add a tenth of a megabyte to the browser's download.
type Match struct {
	Rest string
	OK   bool
}

// Start stands at the start of a text.
func Start(text string) Match { return Match{text, true} }

// Text takes the first of the alternatives that comes next.
func (m Match) Text(alternatives ...string) Match {
	for _, text := range alternatives {
		if rest, ok := strings.CutPrefix(m.Rest, text); ok && m.OK {
			return Match{rest, true}
		}
	}
	return Match{}
}

// Maybe is Text for something optional.
func (m Match) Maybe(alternatives ...string) Match { return m.Text(alternatives...).Or(m) }

// Run takes as many bytes of a set as it can, up to most, and fails with fewer than least.
func (m Match) Run(set string, least, most int) Match {
	size := 0
	for size < min(most, len(m.Rest)) && strings.IndexByte(set, m.Rest[size]) >= 0 {
		size++
	}
	if !m.OK || size < least {
		return Match{}
	}
	return Match{m.Rest[size:], true}
}

// Any takes all the bytes of a set that come next.
func (m Match) Any(set string) Match { return m.Run(set, 0, len(m.Rest)) }

// Some is Any for at least one byte.
func (m Match) Some(set string) Match { return m.Run(set, 1, len(m.Rest)) }

// After moves past the next occurrence of a text.
func (m Match) After(text string) Match {
	if _, rest, ok := strings.Cut(m.Rest, text); ok && m.OK {
		return Match{rest, true}
	}
	return Match{}
}

// WordEnd takes nothing, and fails if one of the WordBytes comes next.
func (m Match) WordEnd() Match {
	if m.Run(WordBytes, 1, 1).OK {
		return Match{}
	}
	return m
}

// Or returns the other Match if this one has failed.
func (m Match) Or(other Match) Match {
	if m.OK {
		return m
	}
	return other
}

// Repeat takes a step for as long as it succeeds. The step must take something.
func (m Match) Repeat(step func(Match) Match) Match {
	for next := step(m); next.OK; next = step(m) {
		m = next
	}
	return m
}

// AtEnd reports whether the whole text has been matched.
func (m Match) AtEnd() bool { return m.OK && m.Rest == "" }

// Since returns what has been taken since an earlier Match, or nothing if this one has failed.
func (m Match) Since(earlier Match) string {
	if !m.OK {
		return ""
	}
	return earlier.Rest[:len(earlier.Rest)-len(m.Rest)]
}
