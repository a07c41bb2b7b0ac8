package dot

import (
	"bufio"
	"strings"

	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/output"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// Write writes a digraph whose edges have their capacity as a label too.
func Write(w *bufio.Writer, f *collect.File) {
	names := output.Names(f, quoteName)
	output.Strings(w, "digraph network {\n  rankdir=LR;\n")
	for _, a := range output.Ends(f) {
		output.Strings(w, "  ", a.Name, "=", quoteName(a.Value), ";\n")
	}
	for id, node := range f.Network.Nodes() {
		var attributes []string
		// Graphviz would read entities in a name that serves as the label, and it renames a node that starts with %.
		if node.Label != "" || strings.ContainsAny(node.Name, "&%\\\n") {
			attributes = append(attributes, `label="`+labelQuoter.Replace(node.Title())+`"`)
		}
		if p := node.Position; p != nil {
			attributes = append(attributes, `pos="`+numeral.Format(p.X)+","+numeral.Format(flip(p.Y))+`"`)
			node.Position = nil
		}
		for _, a := range output.Place(node) {
			attributes = append(attributes, a.Name+`="`+a.Value+`"`)
		}
		for _, mark := range output.Marks(node) {
			attributes = append(attributes, mark+"=true")
		}
		if output.Strings(w, "  ", names[id]); attributes != nil {
			output.Strings(w, " [", strings.Join(attributes, ", "), "]")
		}
		output.Strings(w, ";\n")
	}
	for id, l := range f.Network.Links() {
		capacity, medium := numeral.Format(l.Capacity), output.Medium(f.Network, id, ", "+vocab.MediumAttribute+"=", quoteName, "")
		output.Strings(w, "  ", names[l.From], " -> ", names[l.To], ` [capacity="`, capacity, `", label="`, capacity, `"`, medium, "];\n")
	}
	output.Strings(w, "}\n")
}
