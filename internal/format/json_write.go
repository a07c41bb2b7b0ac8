package format

import (
	"bufio"
	"encoding/json"
	"strings"
)

func quoteJSON(text string) string {
	quoted, _ := json.Marshal(text) // A string always has a spelling.
	return string(quoted)
}

// writeJSON writes NetworkX's node-link form, a node or link to a line.
func writeJSON(w *bufio.Writer, f *File) {
	names := spellNames(f, quoteJSON)
	var ends []string
	for _, a := range graphAttributes(f) {
		ends = append(ends, `"`+a.name+`": `+quoteJSON(a.value))
	}
	writeAll(w, `{"directed": true, "multigraph": false, "graph": {`, strings.Join(ends, ", "), "},\n \"nodes\": [")
	comma := ""
	for id, node := range f.Network.Nodes() {
		if writeAll(w, comma, "\n  {\"id\": ", names[id]); node.Label != "" {
			writeAll(w, `, "label": `, quoteJSON(node.Label))
		}
		for _, a := range nodeAttributes(node) {
			writeAll(w, `, "`, a.name, `": `, a.value)
		}
		writeAll(w, "}")
		comma = ","
	}
	writeAll(w, "\n ],\n \"links\": [")
	comma = ""
	for _, l := range f.Network.Links() {
		writeAll(w, comma, "\n  {\"source\": ", names[l.From], `, "target": `, names[l.To], `, "capacity": `, formatNumber(l.Capacity), "}")
		comma = ","
	}
	writeAll(w, "\n ]}\n")
}
