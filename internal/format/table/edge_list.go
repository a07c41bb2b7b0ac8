package table

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/xlsx/sheets"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// edgeList is the layout of a table with a link in each row.
type edgeList struct {
	// header is as the file has it, or nil. names has a distinct name for each column.
	header, names []string
	from, to      int
	firstLine     int
	// turned says that the senders are in the column that is named for receivers, and the other way round.
	turned bool
	// tossim says that the rows start with "gain", among which those that start with "noise" are about one node.
	tossim bool
	// summaries says that a row may lack an end, and is then about no one link.
	summaries bool
	// doubted is set once the rows have been suspected of being an adjacency list.
	doubted bool

	attributes []collect.Attribute
	// lone counts the rows that name only a node, and disabled the comments that look like links.
	lone, disabled collect.Tally
	// commentedAt gives the line of such a comment by its first cell, and marked lists the receivers whose names start
	// like comments. A name in both leaves it open whether that line is a comment.
	commentedAt map[string]int
	marked      []string
}

func (list *edgeList) read(s rowScanner, c *collect.Collector) *fault.Error {
	header := max(list.firstLine-1-s.line, 0)
	err := c.CheckLineCount(s.rest, func(line string) bool {
		header--
		return header < 0 && strings.Trim(line, ",;|") != ""
	})
	list.commentedAt = map[string]int{}
	for err == nil && s.scan() {
		switch r := s.row; {
		case r.comment != "":
			list.passComment(r)
		case r.line >= list.firstLine && !slices.Equal(r.cells, list.header):
			err = list.readRow(r, s.separator, c)
		}
	}
	if err != nil {
		return err
	}
	for _, name := range list.marked {
		if line := list.commentedAt[name]; line > 0 {
			return fault.AtLine(line, "this is either a comment or a link from %s: put the name in quotes, or remove the line", scan.Quote(name))
		}
	}
	c.NoteTally(list.lone, "row", "Took %s with only one name as a node without links (%s).")
	c.NoteTally(list.disabled, "comment", "Passed over %s in the shape of a link (%s).")
	return s.err
}

func (list *edgeList) passComment(r row) {
	const mostRemembered = 10_000
	if len(r.cells) == len(list.names) && r.hasMeasure() {
		if list.disabled.Add(r.line); len(list.commentedAt) < mostRemembered {
			list.commentedAt[r.comment+r.cells[0]] = r.line
		}
	}
}

func (list *edgeList) readRow(r row, separator byte, c *collect.Collector) *fault.Error {
	from, to := unguard(r.cell(list.from)), unguard(r.cell(list.to))
	switch {
	case list.tossim && r.cells[0] == "noise":
		c.LeaveOut(r.line, "row", "on a node's noise")
		return nil
	case list.summaries && (from == "" || to == ""):
		c.LeaveOut(r.line, "row", "without a sender or a receiver")
		return nil
	case isEllipsis(from) && isEllipsis(to):
		return elided(r.line)
	case isSpreadsheetError(from):
		return fault.AtLine(r.line, "%s is a spreadsheet's error, not a sender", scan.Quote(from))
	case isSpreadsheetError(to):
		return fault.AtLine(r.line, "%s is a spreadsheet's error, not a receiver", scan.Quote(to))
	case list.header == nil && c.Options.DefaultCapacity != 0 && !list.doubted && list.to == 1 && len(r.cells) > 2 && !r.hasMeasure() && !isValue(r.cells[2]) && r.cells[2][0] != '{':
		list.doubted = true
		doubtAdjacency(EdgeList, "Read one link from each row and passed over "+scan.Quote(r.cells[2])+", which in an adjacency list would be another neighbour.", c)
	}
	// A table without a header may leave out cells that are empty, such as remarks.
	if extra := len(r.cells) > len(list.names); extra && (list.header != nil || separator == ' ' || numeral.Valid(r.cells[len(list.names)]) && len(list.names) > 2) {
		return fault.AtLine(r.line, "the row has %s, but the table has %s: put quotes around a name or number that holds the separator",
			phrase.Count(len(r.cells), "cell"), phrase.Count(len(list.names), "column"))
	} else if extra {
		list.names = columnNames(nil, len(r.cells))
	}
	for _, end := range [...]int{list.from, list.to} {
		if end < len(r.cells) && r.cells[end] == "" {
			return fault.AtLine(r.line, "the row has nothing under %s, but a link needs a sender and a receiver", scan.Quote(list.names[end]))
		}
	}
	if from == "" || to == "" {
		if from == "" || len(r.cells) > list.from+1 || separator == ' ' || strings.ContainsAny(from, ",;|\t") || len(strings.Fields(from)) > 2 || c.LinkCount() == 0 {
			return fault.AtLine(r.line, "expected a link, with a sender, a receiver and a capacity, but found %s", scan.Quote(strings.Join(r.cells, string(rune(separator)))))
		}
		list.lone.Add(r.line)
		_, err := c.Node(r.line, from)
		return err
	}
	if scan.IsComment(to) && (len(list.marked) == 0 || list.marked[len(list.marked)-1] != to) {
		list.marked = append(list.marked, to)
	}
	list.attributes = list.attributes[:0]
	for i, cell := range r.cells {
		switch {
		case i == list.from || i == list.to:
		case list.header == nil && strings.HasPrefix(cell, "{"):
			list.attributes = appendDictionary(list.attributes, cell)
		default:
			list.attributes = append(list.attributes, collect.Attribute{Name: list.names[i], Value: cell})
		}
	}
	return c.AddLink(collect.Link{Line: r.line, From: from, To: to, Turned: list.turned}, list.attributes...)
}

func isSpreadsheetError(cell string) bool {
	return cell != "" && cell[0] == '#' && slices.Contains([]string{"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!", sheets.Uncalculated}, cell)
}

// appendDictionary reads the {'weight': 20, 'type': 'wifi'} of NetworkX's edge lists.
func appendDictionary(attributes []collect.Attribute, text string) []collect.Attribute {
	for entry := range strings.SplitSeq(strings.Trim(text, "{}"), ", '") {
		if name, value, ok := strings.Cut(entry, "': "); ok && len(attributes) <= scan.MaxColumns {
			if inner, ok := strings.CutPrefix(value, "np.float64("); ok {
				value = strings.TrimSuffix(inner, ")")
			}
			attributes = append(attributes, collect.Attribute{Name: strings.Trim(name, "'"), Value: strings.Trim(value, "'")})
		}
	}
	return attributes
}
