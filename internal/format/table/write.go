package table

import (
	"bufio"
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/output"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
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

// HasOwnHeader reports whether a text starts as Write's does, with any separator that a spreadsheet may have saved it with.
func HasOwnHeader(text string) bool {
	separators := []string{",", ";", "\t"}
	return scan.Start(text).Text("source").Text(separators...).Text("target").Text(separators...).Text("capacity").Run(",;\t\r\n", 1, 1).OK
}

// Write writes an edge list with a header. Further columns have the unit, the media and the marks of each link's two
// nodes, where there are any.
func Write(w *bufio.Writer, f *collect.File) {
	net, cells := f.Network, output.Names(f, CSVCell)
	header, unit, marks := "source,target,capacity", hdnet.SpellMeasure(net.Measure()), output.UsedMarks(net)
	if unit != "" {
		header, unit = header+",unit", ","+unit
	}
	if net.HasMedia() {
		header += "," + vocab.MediumAttribute
	}
	for _, mark := range marks {
		header += ",source_" + mark + ",target_" + mark
	}
	output.Strings(w, header, "\n")
	for id, l := range net.Links() {
		if output.Strings(w, cells[l.From], ",", cells[l.To], ",", numeral.Format(l.Capacity), unit); net.HasMedia() {
			output.Strings(w, ",", output.Medium(net, id, "", CSVCell, ""))
		}
		for _, mark := range marks {
			for _, end := range [...]network.NodeID{l.From, l.To} {
				output.Strings(w, ",", strconv.FormatBool(slices.Contains(output.Marks(net.Node(end)), mark)))
			}
		}
		output.Strings(w, "\n")
	}
}

// CSVCell spells a name so that a spreadsheet shows it as text, and Read gives it back.
func CSVCell(name string) string {
	if needsGuard(name) {
		name = "'" + name
	}
	if strings.ContainsAny(name, "\",;|\t\r\n") || scan.IsComment(name) || trimCell(name) != name {
		return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
	}
	return name
}
