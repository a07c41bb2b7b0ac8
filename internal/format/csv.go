package format

import (
	"bufio"
	"strings"
)

func writeCSV(w *bufio.Writer, f *File) {
	cells := make([]string, len(f.Network.Nodes()))
	for id, node := range f.Network.Nodes() {
		cells[id] = csvCell(node.Name)
	}
	w.WriteString("source,target,capacity\n")
	for _, l := range f.Network.Links() {
		w.WriteString(cells[l.From] + "," + cells[l.To] + "," + formatNumber(l.Capacity) + "\n")
	}
}

func csvCell(name string) string {
	if strings.ContainsAny(name, "\",;|#% \t\r\n") {
		return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
	}
	return name
}
