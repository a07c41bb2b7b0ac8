package format

import (
	"bufio"
	"encoding/xml"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
)

const graphMLHead = `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="source" for="graph" attr.name="source" attr.type="string"/>
  <key id="destination" for="graph" attr.name="destination" attr.type="string"/>
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="x" for="node" attr.name="x" attr.type="double"/>
  <key id="y" for="node" attr.name="y" attr.type="double"/>
  <key id="latitude" for="node" attr.name="latitude" attr.type="double"/>
  <key id="longitude" for="node" attr.name="longitude" attr.type="double"/>
  <key id="capacity" for="edge" attr.name="capacity" attr.type="double"/>
  <graph edgedefault="directed">
`

// checkXML refuses names that XML has no way to spell, since replacing characters could make two names one.
func checkXML(f *File) *fault.Error {
	unspellable := func(r rune) bool { return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF }
	for _, node := range f.Network.Nodes() {
		if strings.ContainsFunc(node.Name, unspellable) {
			return fault.Invalidf("GraphML cannot hold the control character in the name %s: rename the node, or use another format", quote(node.Name))
		}
	}
	return nil
}

func escapeXML(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // A strings.Builder never fails.
	return escaped.String()
}

func writeGraphML(w *bufio.Writer, f *File) {
	data := func(a attribute) { writeAll(w, `<data key="`, a.name, `">`, escapeXML(a.value), "</data>") }
	names := spellNames(f, escapeXML)
	writeAll(w, graphMLHead)
	for _, a := range graphAttributes(f) {
		writeAll(w, "    ")
		data(a)
		writeAll(w, "\n")
	}
	for id, node := range f.Network.Nodes() {
		if writeAll(w, `    <node id="`, names[id], `">`); node.Label != "" {
			data(attribute{"label", node.Label})
		}
		for _, a := range nodeAttributes(node) {
			data(a)
		}
		writeAll(w, "</node>\n")
	}
	for _, l := range f.Network.Links() {
		writeAll(w, `    <edge source="`, names[l.From], `" target="`, names[l.To], `"><data key="capacity">`, formatNumber(l.Capacity), "</data></edge>\n")
	}
	writeAll(w, "  </graph>\n</graphml>\n")
}
