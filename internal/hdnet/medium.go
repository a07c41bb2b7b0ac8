package hdnet

import (
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// These words count only after a link's capacity or a node's name, where no older text has any. So none is reserved.
const (
	cableWord      = "cable"
	onWord         = "on"
	fullDuplexWord = "full-duplex"
	gatewayWord    = "gateway"
)

const cableWithRadio = `a cable has no radio: write either cable, or on and a radio's name`

// ParseMedium is the reverse of Medium.String. Its error has no place.
func ParseMedium(words string) (network.Medium, *fault.Error) {
	s := scanLine(0, words)
	medium := s.medium()
	if s.err != nil {
		return medium, fault.Invalidf("medium %s: %s", scan.Quote(words), s.err.Message)
	}
	return medium, nil
}

// medium reads the rest of a link's line, after its capacity.
func (s *lineScanner) medium() (m network.Medium) {
	switch {
	case s.next.is(cableWord):
		s.take()
		m.Cable = true
	case s.next.is(onWord):
		if s.take(); !s.next.isName() {
			s.fail(max(s.next.start, s.taken), "on needs a radio's name, as in on 5GHz, or one for each end, as in on wlan0 wlan1")
		}
		if m = network.Radio(s.radio()); s.next.isName() {
			m.To = s.radio()
		}
	}
	switch word := s.next; {
	case word.kind == endToken:
	case m.Cable && word.is(onWord), !m.Cable && word.is(cableWord):
		s.fail(word.start, cableWithRadio)
	case word.is(fullDuplexWord) || word.is(gatewayWord):
		s.fail(word.start, "%s is said of a node, on a line of its own: node a %[1]s", word.text)
	case m == network.Medium{}:
		s.fail(word.start, "unexpected %s: only cable, or on and a radio's name, may follow the capacity; put a name with spaces in quotes, and # before a comment", scan.Quote(word.text))
	default:
		s.fail(word.start, "unexpected %s: a link has one medium; put a name with spaces in quotes, and # before a comment", scan.Quote(word.text))
	}
	return m
}

// radio reads a radio's name. Empty quotes stand for the unnamed radio.
func (s *lineScanner) radio() string {
	switch word := s.next; {
	case word.is(cableWord):
		s.fail(word.start, cableWithRadio)
	case word.kind == wordToken && network.MisleadsAsRadio(word.text):
		s.fail(word.start, `%s would be taken for a radio's name: write a name as one word, as in on 5GHz, or put it in quotes`, scan.Quote(word.text))
	}
	return s.take().text
}
