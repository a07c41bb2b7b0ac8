package network

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/phrase"
)

// Medium is what carries a link: a cable, or a radio at each end. The zero value is the paper's link, which uses the
// unnamed radio of both its nodes.
type Medium struct {
	// A cable has no radios.
	Cable bool
	// From names the sender's radio and To the receiver's. A name counts only within its node.
	From, To string
}

// Radio is the medium of a link whose radios have the same name at both ends.
func Radio(name string) Medium { return Medium{From: name, To: name} }

// Reversed is the medium of the link that goes back the same way.
func (m Medium) Reversed() Medium { return Medium{m.Cable, m.To, m.From} }

// String gives the words that follow the capacity in the native text: "", "cable", "on 5GHz" or "on wlan0 wlan1".
// Different media have different words.
func (m Medium) String() string {
	switch {
	case m.Cable:
		return "cable"
	case m.From != m.To:
		return "on " + spellRadio(m.From) + " " + spellRadio(m.To)
	case m.From != "":
		return "on " + spellRadio(m.From)
	}
	return ""
}

// MisleadsAsRadio reports whether a word after "on" is more likely a mistake than a radio's name, as in "on 5 GHz" and
// "on wlan0 cable". Such a name needs quotes.
func MisleadsAsRadio(word string) bool {
	return slices.Contains([]string{"cable", "on", "full-duplex", "gateway", "ghz", "mhz"}, strings.ToLower(word))
}

func spellRadio(name string) string {
	if MisleadsAsRadio(name) {
		return phrase.Quoted(name)
	}
	return phrase.Word(name)
}

// media holds each link's medium as a place in a list of the distinct ones. The zero value, for links that are all
// plain, takes no memory.
type media struct {
	distinct []Medium
	// ofLink may be shorter than the list of links: the rest are plain.
	ofLink []int32
}

// place is 0 for a plain link.
func (m *media) place(id LinkID) int32 {
	if int(id) < len(m.ofLink) {
		return m.ofLink[id]
	}
	return 0
}

func (m *media) of(id LinkID) Medium {
	if place := m.place(id); place > 0 {
		return m.distinct[place-1]
	}
	return Medium{}
}

// AddLinkOn is AddLink for a link on any medium. It panics if a cable has a radio.
func (b *Builder) AddLinkOn(from, to NodeID, capacity float64, medium Medium) {
	if medium.Cable && medium != (Medium{Cable: true}) {
		panic("network: a cable has no radio")
	}
	id := len(b.links)
	if b.AddLink(from, to, capacity); from == to || medium == (Medium{}) {
		return
	}
	place, known := b.places[medium]
	if !known {
		if b.places == nil {
			b.places = map[Medium]int32{}
		}
		medium.From, medium.To = strings.Clone(medium.From), strings.Clone(medium.To)
		b.media.distinct = append(b.media.distinct, medium)
		place = int32(len(b.media.distinct))
		b.places[medium] = place
	}
	b.media.ofLink = append(append(b.media.ofLink, make([]int32, id-len(b.media.ofLink))...), place)
}

// Medium returns what carries a link.
func (n *Network) Medium(id LinkID) Medium { return n.media.of(id) }

// Plain reports whether the network is in the paper's model as it stands: no cable, no named radio and no full-duplex node.
func (n *Network) Plain() bool { return n.lowered == nil }

// HasMedia reports whether some link is a cable or names a radio.
func (n *Network) HasMedia() bool { return len(n.media.ofLink) > 0 }

// Shares reports whether a relay must divide its time between the link that enters it and the link that leaves it:
// whether it is half duplex, and both use the same radio.
func (n *Network) Shares(in, out LinkID) bool {
	if n.Plain() {
		return true
	}
	a, b := n.Medium(in), n.Medium(out)
	return !a.Cable && !b.Cable && a.To == b.From && !n.nodes[n.links[in].To].FullDuplex
}

// Find returns the link from one node to another on that medium, or NoLink. It takes time linear in the smaller degree.
func (n *Network) Find(from, to NodeID, medium Medium) LinkID {
	return n.firstBetween(from, to, func(id LinkID) bool { return n.Medium(id) == medium })
}

// FindByWords is Find for a medium as Medium.String gives it.
func (n *Network) FindByWords(from, to NodeID, words string) LinkID {
	return n.firstBetween(from, to, func(id LinkID) bool { return n.Medium(id).String() == words })
}

// Back returns the opposite link on the same medium, whatever its capacity, or NoLink.
func (n *Network) Back(id LinkID) LinkID {
	return n.Find(n.links[id].To, n.links[id].From, n.Medium(id).Reversed())
}

// HasParallel reports whether another link has the same sender and receiver, so that its nodes alone do not identify a link.
func (n *Network) HasParallel(id LinkID) bool {
	return n.HasMedia() && n.firstBetween(n.links[id].From, n.links[id].To, func(other LinkID) bool { return other != id }) != NoLink
}

// Gateways returns the nodes that are gateways, in order.
func (n *Network) Gateways() []NodeID {
	var gateways []NodeID
	for id := range n.nodes {
		if n.nodes[id].Gateway {
			gateways = append(gateways, NodeID(id))
		}
	}
	return gateways
}

// resetLowered decides whether the network is Plain, and forgets what Lowered has kept.
func (n *Network) resetLowered() {
	n.lowered = nil
	if n.HasMedia() || slices.ContainsFunc(n.nodes, func(node Node) bool { return node.FullDuplex }) {
		n.lowered = new(lowered)
	}
}
