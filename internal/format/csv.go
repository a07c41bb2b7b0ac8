package format

import (
	"bufio"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/phrase"
)

// edgeList is the layout of a table with a link in each row.
type edgeList struct {
	// header is as the file has it, or nil. names has a distinct name for each column.
	header, names []string
	from, to      int
	firstLine     int

	attributes []attribute
	// lone counts the rows that name only a node, and disabled the comments that look like links.
	lone, disabled tally
	// commentedAt gives the line of such a comment by its first cell, and marked lists the receivers whose names start
	// like comments. A name in both leaves it open whether that line is a comment.
	commentedAt map[string]int
	marked      []string
}

func (list *edgeList) read(s rowScanner, d *draft) *fault.Error {
	header := max(list.firstLine-1-s.line, 0)
	err := d.checkLineCount(s.rest, func(line string) bool {
		header--
		return header < 0 && strings.Trim(line, ",;|") != ""
	})
	list.commentedAt = map[string]int{}
	for err == nil && s.scan() {
		switch r := s.row; {
		case r.comment != "":
			list.passComment(r)
		case r.line >= list.firstLine && !slices.Equal(r.cells, list.header):
			err = list.readRow(r, s.separator, d)
		}
	}
	if err != nil {
		return err
	}
	for _, name := range list.marked {
		if line := list.commentedAt[name]; line > 0 {
			return fault.AtLine(line, "this is either a comment or a link from %s: put the name in quotes, or remove the line", quote(name))
		}
	}
	d.noteTally(list.lone, "row", "Took %s with only one name as a node without links (%s).")
	d.noteTally(list.disabled, "comment", "Passed over %s in the shape of a link (%s).")
	return s.err
}

func (list *edgeList) passComment(r row) {
	const mostRemembered = 10_000
	if len(r.cells) == len(list.names) && r.hasMeasure() {
		if list.disabled.add(r.line); len(list.commentedAt) < mostRemembered {
			list.commentedAt[r.comment+r.cells[0]] = r.line
		}
	}
}

func (list *edgeList) readRow(r row, separator byte, d *draft) *fault.Error {
	from, to := unguard(r.cell(list.from)), unguard(r.cell(list.to))
	// A table without a header may leave out cells that are empty, such as remarks.
	if extra := len(r.cells) > len(list.names); extra && (list.header != nil || separator == ' ' || isNumeral(r.cells[len(list.names)]) && len(list.names) > 2) {
		return fault.AtLine(r.line, "the row has %s, but the table has %s: put quotes around a name or number that holds the separator",
			phrase.Count(len(r.cells), "cell"), phrase.Count(len(list.names), "column"))
	} else if extra {
		list.names = columnNames(nil, len(r.cells))
	}
	for _, end := range [...]int{list.from, list.to} {
		if end < len(r.cells) && r.cells[end] == "" {
			return fault.AtLine(r.line, "the row has nothing under %s, but a link needs a sender and a receiver", quote(list.names[end]))
		}
	}
	if from == "" || to == "" {
		if from == "" || len(r.cells) > list.from+1 || separator == ' ' || strings.ContainsAny(from, ",;|\t") || len(strings.Fields(from)) > 2 || d.links.count == 0 {
			return fault.AtLine(r.line, "expected a link, with a sender, a receiver and a capacity, but found %s", quote(strings.Join(r.cells, string(rune(separator)))))
		}
		list.lone.add(r.line)
		_, err := d.node(r.line, from)
		return err
	}
	if isComment(to) && (len(list.marked) == 0 || list.marked[len(list.marked)-1] != to) {
		list.marked = append(list.marked, to)
	}
	list.attributes = list.attributes[:0]
	for i, cell := range r.cells {
		switch {
		case i == list.from || i == list.to:
		case list.header == nil && strings.HasPrefix(cell, "{"):
			list.attributes = appendDictionary(list.attributes, cell)
		default:
			list.attributes = append(list.attributes, attribute{list.names[i], cell})
		}
	}
	return d.addLink(link{line: r.line, from: from, to: to}, list.attributes...)
}

// appendDictionary reads the {'weight': 20, 'type': 'wifi'} of NetworkX's edge lists.
func appendDictionary(attributes []attribute, text string) []attribute {
	for entry := range strings.SplitSeq(strings.Trim(text, "{}"), ", '") {
		if name, value, ok := strings.Cut(entry, "': "); ok && len(attributes) <= maxColumns {
			if inner, ok := strings.CutPrefix(value, "np.float64("); ok {
				value = strings.TrimSuffix(inner, ")")
			}
			attributes = append(attributes, attribute{strings.Trim(name, "'"), strings.Trim(value, "'")})
		}
	}
	return attributes
}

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

func writeCSV(w *bufio.Writer, f *File) {
	cells := spellNames(f, csvCell)
	writeAll(w, "source,target,capacity\n")
	for _, l := range f.Network.Links() {
		writeAll(w, cells[l.From], ",", cells[l.To], ",", formatNumber(l.Capacity), "\n")
	}
}

func csvCell(name string) string {
	if needsGuard(name) {
		name = "'" + name
	}
	if strings.ContainsAny(name, "\",;|\t\r\n") || isComment(name) || trimCell(name) != name {
		return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
	}
	return name
}
