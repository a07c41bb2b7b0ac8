package collect

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// rowMedia holds each row's medium as a place in a list of the distinct ones. Plain rows at the end take no memory.
type rowMedia struct {
	distinct []rowMedium
	places   map[rowMedium]int32
	ofRow    []int32
}

func (m *rowMedia) set(row int, medium rowMedium) {
	if medium == (rowMedium{}) {
		return
	}
	if m.places == nil {
		m.distinct, m.places = []rowMedium{{}}, map[rowMedium]int32{}
	}
	place, known := m.places[medium]
	if !known {
		place = int32(len(m.distinct))
		m.distinct, m.places[medium] = append(m.distinct, medium), place
	}
	m.ofRow = append(append(m.ofRow, make([]int32, row-len(m.ofRow))...), place)
}

func (m *rowMedia) of(row int) rowMedium {
	if row < len(m.ofRow) {
		return m.distinct[m.ofRow[row]]
	}
	return rowMedium{}
}

// settleMedia gives each row its final medium, by what the other rows say and by Options.Media. It returns the number
// of nodes to which the optional media give several radios.
func (c *Collector) settleMedia() (several int) {
	given := c.links.media
	if !slices.ContainsFunc(given.distinct, func(m rowMedium) bool { return m.optional }) {
		return 0
	}
	complete := c.completer(given)
	nodes := make([]nodeRadios, c.nodes)
	for row, l := range c.links.all() {
		if m := complete(row, l); !m.Cable {
			nodes[l.from].see(m.From, c.media.addresses)
			nodes[l.to].see(m.To, c.media.addresses)
		}
	}
	// An address says nothing to the reader, so a router's only radio goes without it.
	nameAt := func(node network.NodeID, name string) string {
		if c.media.addresses && !nodes[node].several {
			return ""
		}
		return name
	}
	c.links.media = rowMedia{}
	for row, l := range c.links.all() {
		m := complete(row, l)
		if m.Medium == (network.Medium{}) && len(c.media.columns) > 0 && (nodes[l.from].several || nodes[l.to].several) {
			c.media.unnamed.Add(int(l.line))
		}
		if m.optional {
			m.From, m.To = nameAt(l.from, m.From), nameAt(l.to, m.To)
			c.summary.HasMedia = c.summary.HasMedia || m.Medium != network.Medium{}
		}
		if c.Options.Media || !m.optional {
			c.links.media.set(row, rowMedium{Medium: m.Medium})
		}
	}
	for _, node := range nodes {
		if node.several {
			several++
		}
	}
	return several
}

// completer returns the function that gives a row's medium. Where rows name only the sender's radio, the row for the way
// back names the receiver's: one with the same name if there is one.
func (c *Collector) completer(given rowMedia) func(row int, l storedLink) rowMedium {
	listed, back := map[linkKey]bool{}, map[[2]network.NodeID]string{}
	for row, l := range c.links.all() {
		if m := given.of(row); m.senderOnly {
			listed[linkKey{l.from, l.to, m.Medium}], back[[2]network.NodeID{l.to, l.from}] = true, m.From
		}
	}
	return func(row int, l storedLink) rowMedium {
		m := given.of(row)
		if name, ok := back[[2]network.NodeID{l.from, l.to}]; ok && m.senderOnly && !listed[linkKey{l.to, l.from, m.Medium}] {
			m.To = name
		}
		return m
	}
}

// nodeRadios finds out whether a node has several radios.
type nodeRadios struct {
	last          string
	seen, several bool
}

// see takes a link that lacks an address, among others that have one, for one on a radio that is known.
func (n *nodeRadios) see(radio string, addresses bool) {
	if radio != "" || !addresses {
		n.last, n.seen, n.several = radio, true, n.several || n.seen && radio != n.last
	}
}

// readWithout is the advice of the notes on a reading of media that may well overrate the routes.
const readWithout = ", read the file without "

// DoubtsMedia reports whether a note is one of those, which a preview must not let pass unseen.
func DoubtsMedia(note string) bool { return strings.Contains(note, readWithout) }

// reportMedia says what Options.Media has changed, or would change. wired describes the links whose type is a cable's.
func (c *Collector) reportMedia(severalRadios int, wired []string, advice string) {
	m, flag := &c.media, fault.Flag("media").String()
	source := "the links' types"
	if m.addresses {
		source = "their interface addresses"
	} else if len(m.columns) > 0 {
		source = scan.QuoteAll(m.columns)
	}
	several := phrase.Count(severalRadios, "node") + " with several radios, going by " + source
	note := func(applies bool, format string, args ...any) {
		if applies {
			c.Note(format, args...)
		}
	}
	byColumn := "%s that " + strings.ReplaceAll(scan.Quote(m.wiredColumn), "%", "%%") + " calls wired as "
	c.summary.HasMedia = c.summary.HasMedia || m.fullDuplex
	if !c.Options.Media {
		useFlag := " Use " + flag + " to tell cables from radios."
		note(wired != nil, "Treated %s as half-duplex radio, although cables and VPN tunnels are not.%s%s", phrase.List(wired), advice, useFlag)
		c.NoteTally(m.wiredInterfaces, "link", "Treated %s on wired interfaces, such as eth0, as half-duplex radio (%s)."+useFlag)
		c.NoteTally(m.wiredByColumn, "link", "Treated "+byColumn+"half-duplex radio (%s)."+useFlag)
		note(m.fullDuplex, "Treated every node as half duplex, although the file calls some full duplex. Use %s to follow it.", flag)
		note(severalRadios > 0, "Gave each node one radio, although the file has %s. Use %s to let them work at the same time.", several, flag)
		return
	}
	note(wired != nil, "Took %s as cable, which shares time with nothing.", phrase.List(wired))
	c.NoteTally(m.wiredInterfaces, "link", "Took %s on wired interfaces, such as eth0, as cable (%s).")
	c.NoteTally(m.wiredByColumn, "link", "Took "+byColumn+"cable (%s).")
	note(wired != nil && m.wireless == 0, "No link is called wifi, so all count as cables and no relay loses time. If some are radio links%s%s.", readWithout, flag)
	note(severalRadios > 0, "Found %s.", several)
	c.NoteTally(m.unnamed, "link", "Gave %s without a radio's name (%s) another radio than the named ones, which overrates a node that has only one.")
	note(severalRadios > 0 && m.channels, "Took each channel as a radio of its own. If one radio changes between channels%s%s.", readWithout, flag)
}
