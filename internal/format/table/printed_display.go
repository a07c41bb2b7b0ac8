package table

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// displayLine is a line that is neither blank nor a caption.
type displayLine struct {
	number int
	text   string
	// firstColumn is the number in a "Columns 9 through 16" above it.
	firstColumn int
}

// display is a console's output, split into captions and other lines.
type display struct {
	*printed
	lines []displayLine
	// captioned says that a caption came before the first line, and sized that one gave the size.
	captioned, sized bool
}

// findDisplay parses a matrix as MATLAB, Octave, R or pandas show it.
func findDisplay(text string) *printed {
	d, firstColumn := display{printed: &printed{}}, 0
	for number, line := range textfile.Lines(text) {
		// R Markdown puts these before each line of output.
		line = strings.TrimPrefix(strings.TrimPrefix(line, "## "), "#> ")
		trimmed := strings.TrimSpace(line)
		if trimmed == "" || scan.IsComment(trimmed) || strings.ContainsAny(trimmed[:1], ">Ioj") && promptOf(trimmed) != "" {
			continue
		}
		if found, ok := parseCaption(trimmed); ok {
			firstColumn = max(firstColumn, d.takeCaption(number, found))
			continue
		}
		d.lines, firstColumn = append(d.lines, displayLine{number, strings.TrimRight(line, " \t\\"), firstColumn}), 0
		// A long edge list is given up early.
		if len(d.lines) > maxPieces || len(d.lines) == 3 && !d.mayBeMatrix() {
			return nil
		}
	}
	if len(d.lines) < 2 || !d.mayBeMatrix() {
		return nil
	}
	if d.captioned && countValues(d.lines[0].text) > 0 && !d.hasLabels() {
		return d.unlabelled()
	}
	return d.labelled()
}

// takeCaption returns the column that the next block starts with, if the caption gives it.
func (d *display) takeCaption(line int, found caption) (firstColumn int) {
	first := len(d.lines) == 0
	switch {
	case found.omits:
		d.elided(line)
	case found.variable != "" && !first:
		d.err = cmp.Or(d.err, fault.AtLine(line, "a second matrix starts here: keep one to a file"))
	case found.variable != "":
		d.title = found.variable
	case found.exponent != "":
		d.exponent = found.exponent
	case found.sizes:
		d.sized = true
	}
	d.captioned = d.captioned || first && found != caption{} && !found.omits
	firstColumn, _ = strconv.Atoi(found.firstColumn)
	return firstColumn
}

// countValues returns how many words a text has, or 0 if one of them is no number, gap or ellipsis.
func countValues(text string) (count int) {
	for word := range strings.FieldsSeq(text) {
		if _, ok := printedValue(word); !ok && !isEllipsis(word) {
			return 0
		}
		count++
	}
	return count
}

func (d *display) mayBeMatrix() bool {
	return d.captioned || d.hasLabels()
}

func (d *display) checkElided(l displayLine) {
	for word := range strings.FieldsSeq(l.text) {
		if isEllipsis(word) {
			d.elided(l.number)
		}
	}
}

// addPiece adds the values of a line to the block that starts at a column and has a width.
func (d *display) addPiece(l displayLine, values string, row, width int) {
	d.checkElided(l)
	count := 0
	for range literalWords(values) {
		count++
	}
	if count != width {
		d.err = cmp.Or(d.err, fault.AtLine(l.number, "the row has %s, but the matrix has %s here", phrase.Count(count, "value"), phrase.Count(width, "column")))
	}
	d.add(piece{line: l.number, row: row, column: d.width, text: values})
}

// unlabelled reads rows of bare numbers, in blocks that each follow a "Columns" caption.
func (d *display) unlabelled() *printed {
	for rest := d.lines; len(rest) > 0 && d.err == nil; {
		height := 1
		for height < len(rest) && rest[height].firstColumn == 0 {
			height++
		}
		if d.width > 0 && height != d.height || max(rest[0].firstColumn, 1) != d.width+1 {
			d.err = fault.AtLine(rest[0].number, "this block of the matrix does not continue the one before: some rows or columns are missing")
		}
		width := len(strings.Fields(rest[0].text))
		for row, l := range rest[:height] {
			d.addPiece(l, l.text, row, width)
		}
		d.height, d.width, rest = height, d.width+width, rest[height:]
	}
	return d.printed
}
