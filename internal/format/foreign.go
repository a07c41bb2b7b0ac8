package format

import (
	"regexp"
	"strings"
	"sync"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// foreignFormats are the text formats that are not read, by the start of their first line in lower case.
var foreignFormats = [...]struct{ start, name string }{
	{`%+ ?matrixmarket\s`, "Matrix Market"},
	{`\*(vertices\s+\d|(network|arcs|edges|arcslist|edgeslist|matrix)(\s|$))`, "Pajek"},
	{`\*(node|tie) (data|properties)$`, "NetDraw VNA"},
	{`dl($|[\s,]+(n|nr|format)\s*=)`, "UCINET DL"},
	{`(node|edge)def>`, "GUESS GDF"},
	{`\(tlp\s`, "Tulip"},
	{`leda\.graph$`, "LEDA"},
	{`\?sndlib\s`, "SNDlib"},
	{`33d32945 stp`, "SteinLib STP"},
	{`>>(di)?(graph|sparse)6<<`, "graph6"},
	{`@relation\s`, "Weka ARFF"},
	{`<number of (zones|nodes)>`, "TNTP"},
	{`topology: \( \d+ nodes`, "BRITE"},
	{`(flowchart|graph) (lr|rl|td|tb|bt);?$`, "Mermaid"},
	{`@startuml`, "PlantUML"},
	{`\\(documentclass|begin\{)`, "LaTeX"},
	{`\{\\rtf`, "RTF"},
	{`%!ps`, "PostScript"},
	{`(\([dl]p\d|ccopy_reg)$`, "Python pickle"},
}

// foreignStart has a named group for each of them.
var foreignStart = sync.OnceValue(func() *regexp.Regexp {
	var groups []string
	for _, f := range foreignFormats {
		groups = append(groups, "(?P<format>"+f.start+")")
	}
	return regexp.MustCompile("^(?:" + strings.Join(groups, "|") + ")")
})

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

func foreignName(line string) string {
	groups, i := foreignStart().FindStringSubmatch(line), 0
	for group, text := range groups {
		if foreignStart().SubexpNames()[group] == "" {
			continue
		}
		if text != "" {
			return foreignFormats[i].name
		}
		i++
	}
	return ""
}
