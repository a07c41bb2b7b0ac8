package jsongraph

import (
	"bufio"
	"encoding/json"
	"strings"

	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/output"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

func quoteJSON(text string) string {
	quoted, _ := json.Marshal(text) // A string always has a spelling.
	return string(quoted)
}

// Write writes NetworkX's node-link form, a node or link to a line. The links stand twice: NetworkX looks for
// "edges" since version 3.6, and its earlier versions and D3 look for "links".
func Write(w *bufio.Writer, f *collect.File) {
	names := output.Names(f, quoteJSON)
	var ends []string
	for _, a := range output.Ends(f) {
		ends = append(ends, `"`+a.Name+`": `+quoteJSON(a.Value))
	}
	output.Strings(w, `{"directed": true, "multigraph": false, "graph": {`, strings.Join(ends, ", "), "},\n \"nodes\": [")
	comma := ""
	for id, node := range f.Network.Nodes() {
		if output.Strings(w, comma, "\n  {\"id\": ", names[id]); node.Label != "" {
			output.Strings(w, `, "label": `, quoteJSON(node.Label))
		}
		for _, a := range output.Place(node) {
			output.Strings(w, `, "`, a.Name, `": `, a.Value)
		}
		output.Strings(w, "}")
		comma = ","
	}
	for _, key := range []string{"links", "edges"} {
		output.Strings(w, "\n ],\n \"", key, `": [`)
		comma = ""
		for _, l := range f.Network.Links() {
			output.Strings(w, comma, "\n  {\"source\": ", names[l.From], `, "target": `, names[l.To], `, "capacity": `, numeral.Format(l.Capacity), "}")
			comma = ","
		}
	}
	output.Strings(w, "\n ]}\n")
}
