package jsongraph

import (
	"bufio"
	"encoding/json"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/output"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/network"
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
	parallel := false
	for id := range network.LinkID(len(f.Network.Links())) {
		parallel = parallel || f.Network.HasParallel(id)
	}
	output.Strings(w, `{"directed": true, "multigraph": `, strconv.FormatBool(parallel), `, "graph": {`, strings.Join(ends, ", "), "},\n \"nodes\": [")
	comma := ""
	for id, node := range f.Network.Nodes() {
		if output.Strings(w, comma, "\n  {\"id\": ", names[id]); node.Label != "" {
			output.Strings(w, `, "label": `, quoteJSON(node.Label))
		}
		for _, a := range output.Place(node) {
			output.Strings(w, `, "`, a.Name, `": `, a.Value)
		}
		for _, mark := range output.Marks(node) {
			output.Strings(w, `, "`, mark, `": true`)
		}
		output.Strings(w, "}")
		comma = ","
	}
	for _, key := range []string{"links", "edges"} {
		output.Strings(w, "\n ],\n \"", key, `": [`)
		comma = ""
		for id, l := range f.Network.Links() {
			medium := output.Medium(f.Network, id, `, "`+vocab.MediumAttribute+`": `, quoteJSON, "")
			output.Strings(w, comma, "\n  {\"source\": ", names[l.From], `, "target": `, names[l.To], `, "capacity": `, numeral.Format(l.Capacity), medium, "}")
			comma = ","
		}
	}
	output.Strings(w, "\n ]}\n")
}
