package format

import (
	"math"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

type statementKind uint8

const (
	noStatement statementKind = iota
	linkStatement
	nodeStatement
	sourceStatement
	destinationStatement
)

var keywords = [...]string{nodeStatement: "node", sourceStatement: "source", destinationStatement: "destination"}

func keywordKind(word string) (statementKind, bool) {
	for kind := nodeStatement; kind <= destinationStatement; kind++ {
		if strings.EqualFold(word, keywords[kind]) {
			return kind, true
		}
	}
	return noStatement, false
}

// statement is what one line of .hdnet text says.
type statement struct {
	kind statementKind
	// Node is the node that the line is about, or a link's sender. Only a node line fills in more than its name.
	network.Node
	// arrow is empty in a bare link, and capacityText is the capacity as typed.
	arrow, to, capacityText string
	capacity                float64
	// indent and comment are the text before and after the statement.
	indent, comment string
}

func parseStatement(number int, line string) (statement, *fault.Error) {
	s := scanLine(number, line)
	if s.next.kind == endToken {
		return statement{comment: line}, s.err
	}
	st := statement{indent: line[:s.next.start]}
	first := s.next
	st.Name = s.name("a line starts with a name, as in S -> a 20")
	if kind, ok := keywordKind(first.text); ok && first.kind == wordToken && s.next.kind != arrowToken {
		st.kind, st.Name = kind, s.name("a node's name must follow")
		if kind == nodeStatement {
			s.nodeDetails(&st.Node)
		}
	} else {
		s.link(&st)
	}
	if s.next.kind != endToken {
		s.fail(s.next.start, "unexpected %s: put a name with spaces in quotes, and # before a comment", quote(s.next.text))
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

func (s *lineScanner) link(st *statement) {
	st.kind = linkStatement
	if s.next.kind == arrowToken {
		st.arrow = s.take().text
	} else if s.next.is("<-") || s.next.is("--") || s.next.is("=>") {
		s.fail(s.next.start, "%s is not an arrow: write -> for one way, or <-> for both", s.next.text)
	}
	if s.next.kind == endToken && st.arrow == "" && strings.Count(st.Name, ",")+strings.Count(st.Name, ";") >= 2 {
		s.fail(0, "this looks like a row of a table: open it as a file, or write each link as in S -> a 20")
	}
	st.to = s.name("a link needs two nodes and a capacity, as in S -> a 20")
	number := s.take()
	value, unit, ok := parseRate(number.text)
	switch {
	case number.kind == endToken:
		s.fail(number.start, "the link needs a capacity, as in %s -> %s 20", nativeName(clip(st.Name)), nativeName(clip(st.to)))
	case number.kind == arrowToken || s.next.kind == arrowToken:
		s.fail(number.start, "write one link a line, and put a name with spaces in quotes")
	case !ok && strings.Contains(number.text, ","):
		s.fail(number.start, "capacity %s is not a number: write decimals with a point, and no commas", quote(number.text))
	case !ok:
		s.fail(number.start, "capacity %s is not a number", quote(number.text))
	default:
		if spaced, isUnit := parseUnit(s.next.text); isUnit && unit == noUnit && s.next.kind == wordToken {
			unit = spaced
			s.take()
		}
		st.capacity, st.capacityText = unit.convert(value, megabits), s.line[number.start:max(s.taken, number.end)]
	}
}

func (s *lineScanner) nodeDetails(node *network.Node) {
	for {
		switch keyword := s.next; {
		case keyword.is("at"):
			x, y := s.pair(farthest, farthest, "at needs two numbers, as in at 120 40")
			node.Position = &network.Point{X: x, Y: y}
		case keyword.is("geo"):
			latitude, longitude := s.pair(90, 180, "geo needs a latitude and a longitude in degrees, as in geo 52.52 13.4")
			node.Coordinates = &network.Coordinates{Latitude: latitude, Longitude: longitude}
		case keyword.is("label"):
			if s.take(); !s.next.isName() {
				s.fail(s.next.start, `label needs a text, as in label "Town hall"`)
			}
			node.Label = s.take().text
		default:
			return
		}
	}
}

// pair reads a keyword and two numbers within ±limit.
func (s *lineScanner) pair(firstLimit, secondLimit float64, usage string) (first, second float64) {
	number := func(limit float64) float64 {
		value, ok := parseDecimal(s.next.text)
		if !ok || math.Abs(value) > limit {
			s.fail(s.next.start, "%s", usage)
		}
		s.take()
		return value
	}
	s.take()
	return number(firstLimit), number(secondLimit)
}

// String spells the statement as a line without its line end.
func (st *statement) String() string {
	words := make([]string, 0, 10)
	switch st.kind {
	case noStatement:
		return st.indent + st.comment
	case linkStatement:
		words = append(words, nativeName(st.Name))
		if st.arrow != "" {
			words = append(words, st.arrow)
		}
		words = append(words, nativeName(st.to), st.capacityText)
	default:
		words = append(words, keywords[st.kind], nativeName(st.Name))
	}
	if p := st.Position; p != nil {
		words = append(words, "at", formatNumber(p.X), formatNumber(p.Y))
	}
	if st.Label != "" {
		words = append(words, "label", nativeQuote(st.Label))
	}
	if c := st.Coordinates; c != nil {
		words = append(words, "geo", formatNumber(c.Latitude), formatNumber(c.Longitude))
	}
	return st.indent + strings.Join(words, " ") + st.comment
}
