package hdnet

import (
	"bufio"
	"strings"

	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// Write spells a network. It keeps the order of nodes and links, so that ties between routes break the same way after reading back.
func Write(w *bufio.Writer, net *network.Network, ends network.Ends, guesses []Guess) {
	write := func(st Statement) { _, _ = w.WriteString(st.String() + "\n") } // Flush reports the first error.
	for _, guess := range guesses {
		write(Statement{comment: guess.String()})
	}
	if m := net.Measure(); m != (network.Measure{}) {
		write(Statement{Kind: UnitStatement, Measure: m})
	}
	if id := ends.Source; id != network.NoNode {
		write(Statement{Kind: SourceStatement, Node: network.Node{Name: net.Node(id).Name}})
	}
	if id := ends.Destination; id != network.NoNode {
		write(Statement{Kind: DestinationStatement, Node: network.Node{Name: net.Node(id).Name}})
	}
	linked, inOrder := mentionedInOrder(net)
	if !inOrder {
		for _, node := range net.Nodes() {
			write(Statement{Kind: NodeStatement, Node: node})
		}
	}
	for id, links := network.LinkID(0), net.Links(); int(id) < len(links); id++ {
		l, arrow, medium := links[id], OneWayArrow, net.Medium(id)
		if int(id+1) < len(links) && links[id+1] == (network.Link{From: l.To, To: l.From, Capacity: l.Capacity}) && net.Medium(id+1) == medium.Reversed() {
			id, arrow = id+1, TwoWayArrow
		}
		from, capacity := network.Node{Name: net.Node(l.From).Name}, Capacity{Text: numeral.Format(l.Capacity)}
		write(Statement{Kind: LinkStatement, Node: from, Arrow: arrow, To: net.Node(l.To).Name, Capacity: capacity, Medium: medium})
	}
	for id, node := range net.Nodes() {
		if inOrder && (id >= linked || node != network.Node{Name: node.Name}) {
			write(Statement{Kind: NodeStatement, Node: node})
		}
	}
}

// mentionedInOrder reports whether the links alone introduce the first nodes in their order, and how many.
func mentionedInOrder(net *network.Network) (count int, ok bool) {
	for _, l := range net.Links() {
		for _, id := range [...]network.NodeID{l.From, l.To} {
			if int(id) > count {
				return 0, false
			}
			count = max(count, int(id)+1)
		}
	}
	return count, true
}

// String spells the statement as a line without its line end.
func (st *Statement) String() string {
	words := make([]string, 0, 10)
	switch st.Kind {
	case NoStatement:
		return st.indent + st.comment
	case LinkStatement:
		words = append(words, spellName(st.Name))
		if st.Arrow != "" {
			words = append(words, st.Arrow)
		}
		words = append(words, spellName(st.To), st.Capacity.Text)
		if medium := st.Medium.String(); medium != "" {
			words = append(words, medium)
		}
	case UnitStatement:
		words = append(words, unitWord, SpellMeasure(st.Measure))
	default:
		words = append(words, keywords[st.Kind], spellName(st.Name))
	}
	if p := st.Position; p != nil {
		words = append(words, "at", numeral.Format(p.X), numeral.Format(p.Y))
	}
	if st.Label != "" {
		words = append(words, "label", phrase.Quoted(st.Label))
	}
	if c := st.Coordinates; c != nil {
		words = append(words, "geo", numeral.Format(c.Latitude), numeral.Format(c.Longitude))
	}
	if st.FullDuplex {
		words = append(words, fullDuplexWord)
	}
	if st.Gateway {
		words = append(words, gatewayWord)
	}
	return st.indent + strings.Join(words, " ") + st.comment
}

// spellName spells a node's name, which must not be mistaken for a keyword either.
func spellName(name string) string {
	if _, keyword := KeywordKind(name); keyword {
		return phrase.Quoted(name)
	}
	return phrase.Word(name)
}
