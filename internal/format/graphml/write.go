package graphml

import (
	"bufio"
	"encoding/xml"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/output"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

const head = `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="source" for="graph" attr.name="source" attr.type="string"/>
  <key id="destination" for="graph" attr.name="destination" attr.type="string"/>
  <key id="unit" for="graph" attr.name="unit" attr.type="string"/>
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="x" for="node" attr.name="x" attr.type="double"/>
  <key id="y" for="node" attr.name="y" attr.type="double"/>
  <key id="latitude" for="node" attr.name="latitude" attr.type="double"/>
  <key id="longitude" for="node" attr.name="longitude" attr.type="double"/>
  <key id="capacity" for="edge" attr.name="capacity" attr.type="double"/>
`

// Check refuses names that XML has no way to spell, since replacing characters could make two names one.
func Check(f *collect.File) *fault.Error {
	unspellable := func(r rune) bool { return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF }
	for _, node := range f.Network.Nodes() {
		if strings.ContainsFunc(node.Name, unspellable) {
			return fault.Invalidf("GraphML cannot hold the control character in the name %s: rename the node, or use another format", scan.Quote(node.Name))
		}
	}
	return nil
}

func escapeXML(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // A strings.Builder never fails.
	return escaped.String()
}

// Write writes a directed graph. The file must have passed Check.
func Write(w *bufio.Writer, f *collect.File) {
	data := func(a collect.Attribute) {
		output.Strings(w, `<data key="`, a.Name, `">`, escapeXML(a.Value), "</data>")
	}
	names := output.Names(f, escapeXML)
	key := func(name, owner, kind string) {
		output.Strings(w, `  <key id="`, name, `" for="`, owner, `" attr.name="`, name, `" attr.type="`, kind, "\"/>\n")
	}
	output.Strings(w, head)
	for _, mark := range output.UsedMarks(f.Network) {
		key(mark, "node", "boolean")
	}
	if f.Network.HasMedia() {
		key(vocab.MediumAttribute, "edge", "string")
	}
	output.Strings(w, "  <graph edgedefault=\"directed\">\n")
	for _, a := range output.Ends(f) {
		output.Strings(w, "    ")
		data(a)
		output.Strings(w, "\n")
	}
	for id, node := range f.Network.Nodes() {
		if output.Strings(w, `    <node id="`, names[id], `">`); node.Label != "" {
			data(collect.Attribute{Name: "label", Value: node.Label})
		}
		for _, a := range output.Place(node) {
			data(a)
		}
		for _, mark := range output.Marks(node) {
			data(collect.Attribute{Name: mark, Value: "true"})
		}
		output.Strings(w, "</node>\n")
	}
	for id, l := range f.Network.Links() {
		medium := output.Medium(f.Network, id, `<data key="`+vocab.MediumAttribute+`">`, escapeXML, "</data>")
		output.Strings(w, `    <edge source="`, names[l.From], `" target="`, names[l.To], `"><data key="capacity">`, numeral.Format(l.Capacity), "</data>", medium, "</edge>\n")
	}
	output.Strings(w, "  </graph>\n</graphml>\n")
}
