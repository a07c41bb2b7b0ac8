package format

import (
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile"
)

// Reread gives the same result as ReadNative(text). before is what ReadNative gave for beforeText, or nil.
// If the texts differ only in their ends, comments and blank lines, the result shares before's Network.
func Reread(before *File, beforeText, text string) (*File, []*fault.Error) {
	if before == nil {
		return ReadNative(text)
	}
	was := networkLines{rest: beforeText, d: newDraft("", Options{}, "hdnet")}
	now := networkLines{rest: text, d: newDraft("", Options{}, "hdnet")}
	for {
		line := now.next()
		// Notes give line numbers, so they hold only while the lines stay where they are.
		if was.next() != line || line != "" && was.number != now.number && len(before.Summary.Notes) > 0 {
			return ReadNative(text)
		}
		if line != "" {
			continue
		}
		ends, errs := now.d.ends(before.Network)
		if errs != nil || now.broken {
			return ReadNative(text)
		}
		return &File{Network: before.Network, Ends: ends, Summary: before.Summary}, nil
	}
}

// networkLines walks the lines of .hdnet text that may be links or nodes. It tells its draft the ends that it passes.
type networkLines struct {
	rest   string
	number int
	d      *draft
	broken bool
}

// next returns nothing at the end of the text.
func (n *networkLines) next() string {
	for n.rest != "" {
		var line string
		line, _, n.rest = textfile.CutLine(n.rest)
		if n.number++; !mayBeAside(line) {
			return line
		}
		st, err := parseStatement(n.number, line)
		if st.kind == linkStatement {
			return line
		}
		n.broken = n.broken || err != nil || addStatement(n.d, n.number, &st) != nil
	}
	return ""
}

// mayBeAside is a quick test that every end, comment and blank line passes, and no node line.
func mayBeAside(line string) bool {
	if line != "" && line[0] > '#' && line[0] < utf8.RuneSelf && line[0]|0x20 != 's' && line[0]|0x20 != 'd' {
		return false
	}
	first := scanLine(0, line).next
	return first.kind == endToken || first.is(keywords[sourceStatement]) || first.is(keywords[destinationStatement])
}
