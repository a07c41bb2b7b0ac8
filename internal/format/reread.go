package format

import (
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/textfile"
)

// Reread gives the same result as ReadNative(text). before is what ReadNative gave for beforeText, or nil.
// If the texts differ only in their ends, comments and blank lines, the result shares before's Network.
func Reread(before *File, beforeText, text string) (*File, []*fault.Error) {
	if before == nil {
		return ReadNative(text)
	}
	was := networkLines{rest: beforeText, collector: collect.New("", Options{}, native)}
	now := networkLines{rest: text, collector: collect.New("", Options{}, native)}
	for {
		line := now.next()
		// Notes give line numbers, so they hold only while the lines stay where they are.
		if was.next() != line || line != "" && was.number != now.number && len(before.Summary.Notes) > 0 {
			return ReadNative(text)
		}
		if line != "" {
			continue
		}
		ends, errs := now.collector.Ends(before.Network)
		if errs != nil || now.broken {
			return ReadNative(text)
		}
		return &File{Network: before.Network, Ends: ends, Summary: before.Summary}, nil
	}
}

// networkLines walks the lines of .hdnet text that may be links, nodes, the unit or a doubt. It tells its collector the ends that it passes.
type networkLines struct {
	rest      string
	number    int
	collector *collect.Collector
	broken    bool
}

// next returns nothing at the end of the text.
func (n *networkLines) next() string {
	for n.rest != "" {
		var line string
		line, _, n.rest = textfile.CutLine(n.rest)
		if n.number++; !hdnet.MayBeEndOrComment(line) || hdnet.RaisesDoubt(line) {
			return line
		}
		st, err := hdnet.ParseStatement(n.number, line)
		if st.Kind == hdnet.LinkStatement {
			return line
		}
		n.broken = n.broken || err != nil || addStatement(n.collector, n.number, &st) != nil
	}
	return ""
}
