package format

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// refuseForeign names a text format that is not read, whatever comments come before its first line.
func refuseForeign(text string) *fault.Error {
	const longestStart = 80
	for number, line := range textfile.Lines(text) {
		line = strings.TrimSpace(line)
		// A link may start with any name, and a DOT graph may be called LR.
		if name := foreignName(strings.ToLower(line[:min(len(line), longestStart)])); name != "" && !strings.Contains(line, "->") &&
			(name != "Mermaid" || !strings.HasPrefix(scan.SkipComments(text[strings.Index(text, line)+len(line):]), "{")) {
			return fault.AtLine(number, "%s files are not read: save the network as an edge list, GraphML or GML", name)
		}
		if line != "" && !scan.IsComment(line) {
			break
		}
	}
	return nil
}

// foreignName knows the text formats that are not read by the start of their first line, in lower case.
func foreignName(line string) string {
	m := scan.Start(line)
	blank := func(m scan.Match) bool { return m.Some(scan.Blanks).OK }
	pajekSection := m.Text("*").Text("network", "arcslist", "arcs", "edgeslist", "edges", "matrix")
	for _, format := range [...]struct {
		starts bool
		name   string
	}{
		{blank(m.Some("%").Maybe(" ").Text("matrixmarket")), "Matrix Market"},
		{m.Text("*vertices").Some(scan.Blanks).Some(scan.Digits).OK || pajekSection.AtEnd() || blank(pajekSection), "Pajek"},
		{m.Text("*node ", "*tie ").Text("data", "properties").AtEnd(), "NetDraw VNA"},
		{line == "dl" || m.Text("dl").Some(scan.Blanks+",").Text("nr", "n", "format").Any(scan.Blanks).Text("=").OK, "UCINET DL"},
		{m.Text("nodedef>", "edgedef>").OK, "GUESS GDF"},
		{blank(m.Text("(tlp")), "Tulip"},
		{line == "leda.graph", "LEDA"},
		{blank(m.Text("?sndlib")), "SNDlib"},
		{m.Text("33d32945 stp").OK, "SteinLib STP"},
		{m.Text(">>").Maybe("di").Text("graph6<<", "sparse6<<").OK, "graph6"},
		{blank(m.Text("@relation")), "Weka ARFF"},
		{m.Text("<number of ").Text("zones>", "nodes>").OK, "TNTP"},
		{m.Text("topology: ( ").Some(scan.Digits).Text(" nodes").OK, "BRITE"},
		{m.Text("flowchart ", "graph ").Text("lr", "rl", "td", "tb", "bt").Maybe(";").AtEnd(), "Mermaid"},
		{m.Text("@startuml").OK, "PlantUML"},
		{m.Text(`\documentclass`, `\begin{`).OK, "LaTeX"},
		{m.Text(`{\rtf`).OK, "RTF"},
		{m.Text("%!ps").OK, "PostScript"},
		{m.Text("(dp", "(lp").Run(scan.Digits, 1, 1).AtEnd() || line == "ccopy_reg", "Python pickle"},
	} {
		if format.starts {
			return format.name
		}
	}
	return ""
}
