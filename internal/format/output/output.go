// Package output has what the writers of all syntaxes share.
package output

import (
	"bufio"

	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// Ends gives the ends and the unit as attributes of the whole graph, which Collector.DescribeGraph reads back.
func Ends(f *collect.File) (attributes []collect.Attribute) {
	if id := f.Ends.Source; id != network.NoNode {
		attributes = append(attributes, collect.Attribute{Name: "source", Value: f.Network.Node(id).Name})
	}
	if id := f.Ends.Destination; id != network.NoNode {
		attributes = append(attributes, collect.Attribute{Name: "destination", Value: f.Network.Node(id).Name})
	}
	if unit := hdnet.SpellMeasure(f.Network.Measure()); unit != "" {
		attributes = append(attributes, collect.Attribute{Name: collect.UnitAttribute, Value: unit})
	}
	return attributes
}

// Place gives a node's position and coordinates as numbers, which Collector.DescribeNode reads back.
func Place(node network.Node) (attributes []collect.Attribute) {
	if p := node.Position; p != nil {
		attributes = append(attributes, collect.Attribute{Name: "x", Value: numeral.Format(p.X)}, collect.Attribute{Name: "y", Value: numeral.Format(p.Y)})
	}
	if c := node.Coordinates; c != nil {
		attributes = append(attributes, collect.Attribute{Name: "latitude", Value: numeral.Format(c.Latitude)}, collect.Attribute{Name: "longitude", Value: numeral.Format(c.Longitude)})
	}
	return attributes
}

// Marks lists the attributes that are true of a node, of those that Collector.DescribeNode reads back.
func Marks(node network.Node) (names []string) {
	if node.FullDuplex {
		names = append(names, vocab.FullDuplexAttribute)
	}
	if node.Gateway {
		names = append(names, vocab.GatewayAttribute)
	}
	return names
}

// UsedMarks lists the Marks that some node has.
func UsedMarks(net *network.Network) []string {
	var all network.Node
	for _, node := range net.Nodes() {
		all.FullDuplex, all.Gateway = all.FullDuplex || node.FullDuplex, all.Gateway || node.Gateway
	}
	return Marks(all)
}

// Medium spells a link's medium as the value of vocab.MediumAttribute, between two texts. It is empty for a plain link.
func Medium(net *network.Network, id int, before string, spell func(string) string, after string) string {
	if words := net.Medium(network.LinkID(id)).String(); words != "" {
		return before + spell(words) + after
	}
	return ""
}

// Names spells each node's name once.
func Names(f *collect.File, spell func(string) string) []string {
	names := make([]string, len(f.Network.Nodes()))
	for id, node := range f.Network.Nodes() {
		names[id] = spell(node.Name)
	}
	return names
}

// Strings writes texts one after another.
func Strings(w *bufio.Writer, texts ...string) {
	for _, text := range texts {
		_, _ = w.WriteString(text) // Flush reports the first error.
	}
}
