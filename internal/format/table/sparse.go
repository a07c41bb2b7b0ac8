package table

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// cutEntry reads a line of a sparse matrix: MATLAB's "(1,2)  20", Octave's "(1, 2) -> 20" or SciPy's "(0, 1)\t20".
func cutEntry(line string) (from, to, value string, ok bool) {
	inside, opened := strings.CutPrefix(strings.TrimSpace(line), "(")
	place, value, _ := strings.Cut(inside, ")")
	from, to, _ = strings.Cut(place, ",")
	to, value = strings.TrimSpace(to), strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(value), "->"))
	return from, to, value, opened && numeral.AllDigits(from) && numeral.AllDigits(to) && countValues(value) == 1
}

// sparseStart returns the line of the first entry, which follows a few captions at most, or 0.
func sparseStart(text string) int {
	const mostCaptions = 8
	for number, line := range textfile.Lines(text) {
		if _, _, _, ok := cutEntry(line); ok {
			return number
		}
		if number > mostCaptions {
			break
		}
	}
	return 0
}

func readSparse(text string, start int, c *collect.Collector) *fault.Error {
	c.Format = Matrix
	for number, line := range textfile.Lines(text) {
		from, to, value, ok := cutEntry(line)
		switch line = strings.TrimSpace(line); {
		case number < start:
			c.ScanTitle(number, []string{line})
		case ok:
			if err := c.AddLink(collect.Link{Line: number, From: from, To: to}, collect.Attribute{Name: matrixColumn, Value: value}); err != nil {
				return err
			}
		case strings.HasPrefix(line, ":"):
			return elided(number)
		case line != "" && !scan.IsComment(line) && promptOf(line) == "":
			return fault.AtLine(number, "expected an entry of a sparse matrix, such as (1,2) 54, but found %s", scan.Quote(line))
		}
	}
	return nil
}
