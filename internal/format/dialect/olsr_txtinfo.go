package dialect

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/table"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile"
)

// Txtinfo is what olsrd's txtinfo plugin prints: several tables, of which Topology has the links of the whole mesh.
var Txtinfo = collect.Format{Name: "txtinfo", Title: "olsrd's topology table", Column: "cost", Metric: vocab.Cost}

const (
	txtinfoTitle  = "Table: "
	txtinfoSender = "Last hop IP"
)

// txtinfoReceiver finds that column's header, which older versions spell out.
func txtinfoReceiver(line string) string {
	for _, name := range [...]string{"Dest. IP", "Destination IP"} {
		if strings.Contains(line, name) {
			return name
		}
	}
	return ""
}

func isTopologyHeader(line string) bool {
	return strings.Contains(line, txtinfoSender) && txtinfoReceiver(line) != ""
}

func isTxtinfoTitle(line string) bool {
	return strings.HasPrefix(strings.TrimLeft(line, " \t\""), txtinfoTitle)
}

// IsTxtinfo looks below an HTTP header or a prompt. A lone table of a router's own links is a plain edge list.
func IsTxtinfo(text string) bool {
	const mostLinesAbove, longestLine = 20, 200
	for number, line := range textfile.Lines(text[:min(len(text), mostLinesAbove*longestLine)]) {
		switch {
		case number > mostLinesAbove || strings.ContainsAny(line, "{<") || strings.Contains(line, "->"):
			return false
		case strings.HasPrefix(line, "#"):
		case isTopologyHeader(line):
			return true
		case isTxtinfoTitle(line):
			return strings.Contains(text, txtinfoSender) ||
				strings.Contains(text, txtinfoTitle+"Routes") || strings.Contains(text, txtinfoTitle+"Neighbors") && strings.Contains(text, "MPR")
		}
	}
	return false
}

// ReadTxtinfo reads the Topology table, which lists the receiver before the sender.
func ReadTxtinfo(text string, c *collect.Collector) *fault.Error {
	var header string
	headerLine, start, end := 0, 0, len(text)
	for number, rest := 1, text; rest != ""; number++ {
		at := len(text) - len(rest)
		var line string
		line, _, rest = textfile.CutLine(rest)
		switch {
		case isTopologyHeader(line) && headerLine == 0:
			header, headerLine, start = line, number, at+len(line)
		case isTopologyHeader(line) && end < len(text):
			return collect.SecondGraph(number)
		case isTxtinfoTitle(line) && headerLine > 0:
			end = min(end, at)
		}
	}
	if headerLine == 0 {
		return fault.Invalidf("olsrd's txtinfo has the links in its Topology table, which is not here: ask the plugin for /topology")
	}
	if strings.Contains(header, "ETX") {
		c.Format.Column = "etx" // As older versions call the cost.
	}
	receiver := txtinfoReceiver(header)
	if !strings.Contains(header, `"`) {
		// Copied from a terminal, the table has blanks between its columns as well as inside these names.
		header = strings.NewReplacer(receiver, `"`+receiver+`"`, txtinfoSender, `"`+txtinfoSender+`"`).Replace(header)
	}
	if o := &c.Options; o.SourceColumn == "" && o.TargetColumn == "" {
		o.SourceColumn, o.TargetColumn = txtinfoSender, receiver
	}
	return table.ReadMeasurements(header+text[start:end], headerLine-1, c)
}
