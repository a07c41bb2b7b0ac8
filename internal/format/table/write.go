package table

import (
	"bufio"
	"strings"

	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/output"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// needsGuard reports whether a spreadsheet would run a cell as a formula, or would once its apostrophes were gone.
// The writer puts one more apostrophe before such a name, and the reader takes one off.
func needsGuard(name string) bool {
	name = strings.TrimLeft(name, "' ")
	return name != "" && strings.IndexByte("=+-@\t\r\n", name[0]) >= 0
}

func unguard(cell string) string {
	if strings.HasPrefix(cell, "'") && needsGuard(cell) {
		return cell[1:]
	}
	return cell
}

// Write writes an edge list with a header. A last column has the unit, if there is one.
func Write(w *bufio.Writer, f *collect.File) {
	cells := output.Names(f, csvCell)
	header, rowEnd := "source,target,capacity\n", "\n"
	if unit := hdnet.SpellMeasure(f.Network.Measure()); unit != "" {
		header, rowEnd = "source,target,capacity,unit\n", ","+unit+"\n"
	}
	output.Strings(w, header)
	for _, l := range f.Network.Links() {
		output.Strings(w, cells[l.From], ",", cells[l.To], ",", numeral.Format(l.Capacity), rowEnd)
	}
}

func csvCell(name string) string {
	if needsGuard(name) {
		name = "'" + name
	}
	if strings.ContainsAny(name, "\",;|\t\r\n") || scan.IsComment(name) || trimCell(name) != name {
		return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
	}
	return name
}
