package dialect

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/table"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile"
)

// K7 is a connectivity trace: one line of JSON about the experiment, above a CSV that measures each link many times.
var K7 = collect.Format{Name: "k7", Title: "a k7 trace", Column: "pdr", Metric: vocab.Quality, Merge: "mean", OneRadio: true}

// cutK7 returns the text after the line of JSON, and how many lines come before that text.
func cutK7(text string) (rest string, skipped int, found bool) {
	start := strings.TrimLeft(text, " \t\r\n")
	if !strings.HasPrefix(start, "{") {
		return text, 0, false
	}
	first, _, rest := textfile.CutLine(start)
	return rest, textfile.LineAt(text, len(text)-len(start)), strings.HasSuffix(strings.TrimRight(first, " \t,;"), "}")
}

// IsK7 tells it from JSON, and from JSON lines, by the header in second place.
func IsK7(text string) bool {
	rest, _, found := cutK7(text)
	header, _, _ := textfile.CutLine(strings.TrimSpace(rest[:min(len(rest), 1000)]))
	return found && !strings.ContainsAny(header, "{}[]:") && table.HasHeader(header+"\n"+header)
}

// ReadK7 leaves out the rows without a sender or a receiver, which sum up over several links.
func ReadK7(text string, c *collect.Collector) *fault.Error {
	rest, skipped, _ := cutK7(text)
	return table.ReadMeasurements(rest, skipped, c)
}
