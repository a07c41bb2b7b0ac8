package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// labels splits a line at blanks, and also returns the width of the line up to the end of each word.
func labels(line string) (words []string, ends []int) {
	width := 0
	for i, part := range strings.Split(line, " ") {
		if width += len([]rune(part)) + min(i, 1); part != "" {
			words, ends = append(words, part), append(ends, width)
		}
	}
	return words, ends
}

// splitRow cuts the last values off a line. What is left is the row's label, which may hold blanks.
func splitRow(line string, values int) (label, rest string) {
	label = line
	for range values {
		label = strings.TrimRight(label, " ")
		label = label[:strings.LastIndexByte(label, ' ')+1]
	}
	return strings.TrimSpace(label), line[len(label):]
}

// columnLabels returns the names in a header. R and pandas set each flush right above its values, which tells a name
// with blanks from two names. A corner is the name that pandas gives to the columns as a whole.
func columnLabels(header, firstRow string) (names []string, corner string) {
	words, ends := labels(header)
	cells, cellEnds := labels(firstRow)
	if len(words) > scan.MaxColumns || len(cells) < 2 {
		return nil, ""
	}
	if header[0] != ' ' && len(words) > 1 && ends[len(ends)-1] == cellEnds[len(cells)-1] {
		corner, words, ends = words[0], words[1:], ends[1:]
	}
	start := 0
	for i, end := range ends {
		if _, flush := slices.BinarySearch(cellEnds[1:], end); flush {
			names, start = append(names, strings.Join(words[start:i+1], " ")), i+1
		}
	}
	if start < len(words) || len(words) == len(cells)-1 && countValues(strings.Join(cells[1:], " ")) > 0 && len(names) < len(words) && header[0] != ' ' && corner == "" {
		// The lines have lost their alignment.
		if names = words; len(words) != len(cells)-1 {
			return nil, ""
		}
	}
	if label, values := splitRow(firstRow, len(names)); label == "" || countValues(values) == 0 {
		return nil, ""
	}
	return names, corner
}

// indexName returns the line of its own on which pandas names the rows as a whole.
func (d *display) indexName() string {
	if len(d.lines) > 2 && !strings.ContainsAny(d.lines[1].text, " \t,;|") {
		return d.lines[1].text
	}
	return ""
}

// headerLines counts the lines above each block. R shows a sparse matrix without a header.
func (d *display) headerLines() int {
	switch label, values, _ := strings.Cut(strings.TrimSpace(d.lines[0].text), " "); {
	case d.sized && countValues(values) > 0 && (countValues(label) == 0 || len(strings.Fields(values)) == len(d.lines)):
		return 0
	case d.indexName() != "":
		return 2
	}
	return 1
}

// hasLabels reports whether the first lines are a header and a row with a label.
func (d *display) hasLabels() bool {
	const longest = 64 * scan.MaxColumns
	top := d.headerLines()
	if top == 0 {
		return true
	}
	header := d.lines[0].text
	if len(header)+len(d.lines[top].text) > longest || header == "" {
		return false
	}
	names, corner := columnLabels(header, d.lines[top].text)
	if names == nil || countValues(header) > 0 && d.captioned {
		return false
	}
	// A header leaves room for the rows' labels, or has a corner there. Any other table is read as a plain one.
	label, _ := splitRow(d.lines[top].text, len(names))
	return header[0] == ' ' || top == 2 || names[0] == "[,1]" || corner != "" && countValues(corner) == 0 && names[0] == label
}

// labelled reads blocks that each have a header and the same rows. It returns nil for a table that is no matrix.
func (d *display) labelled() *printed {
	if !d.hasLabels() {
		return nil
	}
	top, corner, inCaption := d.headerLines(), "", d.err
	d.err = nil
	for rest := d.lines; len(rest) > 0 && d.err == nil; {
		var names []string
		width := len(strings.Fields(rest[0].text)) - 1
		if top > 0 && len(rest) > top && rest[0].text != "" {
			names, corner = columnLabels(rest[0].text, rest[top].text)
			d.checkElided(rest[0])
			width = len(names)
		}
		if len(rest) <= top || width <= 0 {
			d.err = cmp.Or(d.err, fault.AtLine(rest[0].number, "the text goes on after the matrix, but not with more of its columns"))
			break
		}
		rows := rest[top:]
		if d.width == 0 {
			d.nameRows(rows, top, width)
		}
		for i, name := range d.rowNames {
			if i == len(rows) {
				d.err = cmp.Or(d.err, fault.AtLine(rows[i-1].number, "the matrix is cut off before the row %s", scan.Quote(name)))
				break
			}
			label, values := splitRow(rows[i].text, width)
			if d.addPiece(rows[i], values, i, width); label != name || label == "" {
				d.err = cmp.Or(d.err, fault.AtLine(rows[i].number, "the row does not fit the matrix: it needs a name, and a value under each column"))
			}
		}
		d.columnNames, d.width, rest = append(d.columnNames, names...), d.width+width, rows[min(d.height, len(rows)):]
	}
	if d.err = cmp.Or(inCaption, d.err); !d.isMatrix() {
		return nil
	}
	if vocab.EndRank(corner, vocab.SenderWords) >= 0 && vocab.EndRank(d.indexName(), vocab.ReceiverWords) >= 0 {
		d.err = cmp.Or(d.err, fault.AtLine(d.lines[0].number, "the matrix has its senders in columns, but each row must be a sender: transpose it"))
	}
	return d.printed
}

// nameRows takes the labels of the first block, which ends where a header is followed by the first label again.
func (d *display) nameRows(rows []displayLine, top, width int) {
	first, _ := splitRow(rows[0].text, width)
	d.height = len(rows)
	for i := top + 1; i < len(rows); i++ {
		if strings.HasPrefix(strings.TrimSpace(rows[i].text), first+" ") && top > 0 {
			if names, _ := columnLabels(cmp.Or(rows[i-top].text, " "), rows[i].text); names != nil && (rows[i-top].text[0] == ' ' || d.lines[0].text[0] != ' ') {
				d.height = i - top
				break
			}
		}
	}
	for _, l := range rows[:d.height] {
		label, _ := splitRow(l.text, width)
		d.rowNames = append(d.rowNames, label)
	}
}

// isMatrix tells a matrix from a printed edge list or another table, and drops R's labels for unnamed rows and columns.
func (d *display) isMatrix() bool {
	if d.height == 0 || d.partial {
		return d.partial
	}
	unnamedRows, unnamedColumns := d.rowNames[0] == "[1,]", len(d.columnNames) == 0 || d.columnNames[0] == "[,1]"
	if unnamedRows {
		d.rowNames = nil
	}
	if unnamedColumns {
		d.columnNames = nil
	}
	if unnamedRows || unnamedColumns {
		return unnamedColumns || d.height == d.width || d.err != nil
	}
	if findEnd(d.columnNames, "", vocab.SenderWords) >= 0 && findEnd(d.columnNames, "", vocab.ReceiverWords) >= 0 && d.rowNames[0] == "0" {
		return false
	}
	senders, receivers := sameNodes(d.rowNames, d.columnNames)
	isReceiver, known := map[string]bool{}, 0
	for _, name := range d.columnNames {
		isReceiver[name] = true
	}
	for _, name := range d.rowNames {
		if isReceiver[name] {
			known, isReceiver[name] = known+1, false
		}
	}
	// One side may be only numbered. Then a square of three could be as many links, so its diagonal must be empty.
	numbered := (senders == nil || receivers == nil) && (d.height > 4 || d.err == nil && d.hasEmptyDiagonal())
	// A matrix in one block with a mistake in it is left to the reader of plain tables, whose errors are more exact.
	plain := d.err != nil && len(d.pieces) <= d.height
	return !plain && (numbered || 2*known > d.height || d.indexName() != "" && vocab.EndRank(d.indexName(), vocab.SenderWords) >= 0)
}

func (d *display) hasEmptyDiagonal() bool {
	return !slices.ContainsFunc(d.pieces, func(part piece) bool {
		return part.row >= part.column && !isNoLink(d.cells(part).cell(part.row-part.column))
	})
}
