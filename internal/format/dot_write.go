package format

import (
	"bufio"
	"strings"
)

func writeDOT(w *bufio.Writer, f *File) {
	names := spellNames(f, quoteDOTName)
	writeAll(w, "digraph network {\n  rankdir=LR;\n")
	for _, a := range graphAttributes(f) {
		writeAll(w, "  ", a.name, "=", quoteDOTName(a.value), ";\n")
	}
	for id, node := range f.Network.Nodes() {
		var attributes []string
		// Graphviz would read entities in a name that serves as the label, and it renames a node that starts with %.
		if node.Label != "" || strings.ContainsAny(node.Name, "&%\\\n") {
			attributes = append(attributes, `label="`+dotLabelQuoter.Replace(node.Title())+`"`)
		}
		if p := node.Position; p != nil {
			attributes = append(attributes, `pos="`+formatNumber(p.X)+","+formatNumber(flip(p.Y))+`"`)
			node.Position = nil
		}
		for _, a := range nodeAttributes(node) {
			attributes = append(attributes, a.name+`="`+a.value+`"`)
		}
		if writeAll(w, "  ", names[id]); attributes != nil {
			writeAll(w, " [", strings.Join(attributes, ", "), "]")
		}
		writeAll(w, ";\n")
	}
	for _, l := range f.Network.Links() {
		capacity := formatNumber(l.Capacity)
		writeAll(w, "  ", names[l.From], " -> ", names[l.To], ` [capacity="`, capacity, `", label="`, capacity, "\"];\n")
	}
	writeAll(w, "}\n")
}
