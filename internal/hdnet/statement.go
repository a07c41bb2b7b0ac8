package hdnet

import (
	"math"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// StatementKind says what a line is about.
type StatementKind uint8

// A blank line or a comment is a NoStatement.
const (
	NoStatement StatementKind = iota
	LinkStatement
	NodeStatement
	SourceStatement
	DestinationStatement
	UnitStatement
)

var keywords = [...]string{NodeStatement: "node", SourceStatement: "source", DestinationStatement: "destination"}

// KeywordKind returns the kind of statement that a word starts, if it is a keyword.
func KeywordKind(word string) (StatementKind, bool) {
	for kind := NodeStatement; kind <= DestinationStatement; kind++ {
		if strings.EqualFold(word, keywords[kind]) {
			return kind, true
		}
	}
	return NoStatement, false
}

// Statement is what one line of .hdnet text says.
type Statement struct {
	Kind StatementKind
	// Node is the node that the line is about, or a link's sender. Only a node line fills in more than its name.
	network.Node
	// Arrow is empty in a bare link. WrongArrow says that the error is something else in an arrow's place.
	Arrow, To  string
	WrongArrow bool
	Capacity   Capacity
	Medium     network.Medium
	// Measure is that of a unit line.
	Measure network.Measure
	// indent and comment are the text before and after the statement.
	indent, comment string
}

// Capacity is a link's number, with the unit that it is written in, if any.
type Capacity struct {
	Value float64
	Unit  numeral.Unit
	// Text is both as typed.
	Text string
}

// ParseStatement reads the line with that number. With an error, the statement holds what was read up to it.
func ParseStatement(number int, line string) (Statement, *fault.Error) {
	s := scanLine(number, line)
	if s.next.kind == endToken {
		return Statement{comment: line}, s.err
	}
	st := Statement{indent: line[:s.next.start]}
	first := s.next
	st.Name = s.name("a line starts with a name, as in S -> a 20")
	if kind, ok := KeywordKind(first.text); ok && first.kind == wordToken && s.next.kind != arrowToken {
		st.Kind, st.Name = kind, s.name("a node's name must follow")
		if kind == NodeStatement {
			s.nodeDetails(&st.Node)
		}
	} else if !first.is(unitWord) || !s.unit(&st) {
		s.link(&st)
	}
	if s.next.kind != endToken {
		s.fail(s.next.start, "unexpected %s: put a name with spaces in quotes, and # before a comment", scan.Quote(s.next.text))
	}
	st.comment = line[s.taken:]
	return st, s.err
}

func (s *lineScanner) name(ifMissing string) string {
	if !s.next.isName() {
		s.fail(s.next.start, "%s", ifMissing)
	} else if s.next.text == "" {
		s.fail(s.next.start, "a name cannot be empty")
	}
	return s.take().text
}

func (s *lineScanner) link(st *Statement) {
	st.Kind = LinkStatement
	if s.next.kind == arrowToken {
		st.Arrow = s.take().text
	} else if st.WrongArrow = s.atWrongArrow(); st.WrongArrow || s.next.is("<-") || s.next.is("--") || s.next.is("=>") {
		s.fail(s.next.start, "%s is not an arrow: write -> for one way, or <-> for both", scan.Clip(strings.Fields(s.line[s.next.start:])[0]))
	}
	if s.next.kind == endToken && st.Arrow == "" && strings.Count(st.Name, ",")+strings.Count(st.Name, ";") >= 2 {
		s.fail(0, "this looks like a row of a table: open it as a file, or write each link as in S -> a 20")
	}
	st.To = s.name("a link needs two nodes and a capacity, as in S -> a 20")
	number := s.take()
	value, unit, ok := numeral.ParseRate(number.text)
	switch {
	case number.kind == endToken && st.Arrow == "" && strings.ContainsAny(st.Name, "-–—>") && numeral.Valid(st.To):
		s.fail(number.start, "the link needs two nodes with -> between them, and a capacity, as in S -> a 20")
	case number.kind == endToken:
		s.fail(number.start, "the link needs a capacity, as in %s -> %s 20", spellName(scan.Clip(st.Name)), spellName(scan.Clip(st.To)))
	case number.kind == arrowToken || s.next.kind == arrowToken:
		s.fail(number.start, "write one link a line, and put a name with spaces in quotes")
	case !ok && strings.Contains(number.text, ","):
		s.fail(number.start, "capacity %s is not a number: write decimals with a point, and no commas", scan.Quote(number.text))
	case !ok:
		s.fail(number.start, "capacity %s is not a number", scan.Quote(number.text))
	default:
		if spaced, isUnit := numeral.ParseUnit(s.next.text); isUnit && unit == numeral.NoUnit && s.next.kind == wordToken {
			unit = spaced
			s.take()
		}
		st.Capacity = Capacity{value, unit, s.line[number.start:max(s.taken, number.end)]}
		st.Medium = s.medium()
	}
}

// atWrongArrow reports whether the rest of the line is a sign such as - or =>, and a name. With nothing but a capacity
// after it, the sign is a node's name.
func (s *lineScanner) atWrongArrow() bool {
	const signs = "-<>=~–—−←⇒⇔⟶⟷⇄⇆➔➜"
	if s.next.kind != wordToken || strings.TrimLeft(s.next.text, signs) != "" && !s.next.is("to") || s.next.is("=") {
		return false
	}
	ahead := *s
	if ahead.take(); ahead.next.kind == arrowToken && ahead.next.start == ahead.taken {
		ahead.take()
	}
	name := ahead.take()
	if ahead.next.kind == endToken && !s.next.is("to") {
		return name.isName() && !numeral.Valid(name.text)
	}
	return name.isName() && numeral.Valid(ahead.next.text)
}

func (s *lineScanner) nodeDetails(node *network.Node) {
	for {
		switch keyword := s.next; {
		case keyword.is("at"):
			x, y := s.pair(MaxPosition, MaxPosition, "at needs two numbers, as in at 120 40")
			node.Position = &network.Point{X: x, Y: y}
		case keyword.is("geo"):
			latitude, longitude := s.pair(90, 180, "geo needs a latitude and a longitude in degrees, as in geo 52.52 13.4")
			node.Coordinates = &network.Coordinates{Latitude: latitude, Longitude: longitude}
		case keyword.is("label"):
			if s.take(); !s.next.isName() {
				s.fail(s.next.start, `label needs a text, as in label "Town hall"`)
			}
			node.Label = s.take().text
		case keyword.is(fullDuplexWord):
			s.take()
			node.FullDuplex = true
		case keyword.is(gatewayWord):
			s.take()
			node.Gateway = true
		case keyword.kind == endToken:
			return
		default:
			s.fail(keyword.start, "unexpected %s: only at, geo, label, full-duplex and gateway may follow a node's name; put a name with spaces in quotes, and # before a comment",
				scan.Quote(keyword.text))
		}
	}
}

// pair reads a keyword and two numbers within ±limit.
func (s *lineScanner) pair(firstLimit, secondLimit float64, usage string) (first, second float64) {
	number := func(limit float64) float64 {
		value, ok := numeral.ParseDecimal(s.next.text)
		if !ok || math.Abs(value) > limit {
			s.fail(s.next.start, "%s", usage)
		}
		s.take()
		return value
	}
	s.take()
	return number(firstLimit), number(secondLimit)
}
