package table

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// row is a line of a table, or several if a quoted cell holds line ends.
type row struct {
	line int
	// cells are without quotes, and without the blank ones at the end.
	cells []string
	// comment is the mark that the line starts with, if any. The cells are those after the mark.
	comment string
}

func (r row) cell(i int) string {
	if i < len(r.cells) {
		return r.cells[i]
	}
	return ""
}

// rowScanner splits a table into rows. Unlike encoding/csv it takes bare CR line ends, runs of blanks as a separator
// and blanks around quotes, and its cells share the text's memory.
type rowScanner struct {
	rest string
	// separator ' ' stands for any run of blanks.
	separator byte
	// margin is the number of empty columns to the left of the table.
	margin int
	// verbatim keeps the empty cells at the end of a row, and so the rows that have only empty cells.
	verbatim bool
	line     int
	// row is valid until the next scan.
	row row
	err *fault.Error
}

// scan moves to the next row that is not blank, and not a rule such as |---|---|.
func (s *rowScanner) scan() bool {
	for s.rest != "" && s.err == nil {
		s.line++
		line, _, after := textfile.CutLine(s.rest)
		s.row = row{line: s.line, cells: s.row.cells[:0], comment: scan.CommentMark(strings.TrimLeft(line, " "))}
		switch {
		case line == "" || len(line) > 2 && !s.verbatim && !numeral.IsDigit(line[len(line)-1]) && strings.Trim(line, "-=+|: \t") == "":
			s.rest = after
		case s.row.comment != "":
			// A comment ends with its line, whatever quotes it holds.
			s.rest = strings.TrimLeft(line, " "+s.row.comment)
			s.scanCells()
			s.rest, s.err = after, nil
		default:
			s.scanCells()
		}
		cells := s.row.cells
		for !s.verbatim && len(cells) > 0 && cells[len(cells)-1] == "" {
			cells = cells[:len(cells)-1]
		}
		if s.row.cells = cells; len(cells) > 0 && s.err == nil {
			return true
		}
	}
	return false
}

func (s *rowScanner) scanCells() {
	for margin := s.margin; s.err == nil; margin-- {
		s.skipBlanks()
		if s.separator == ' ' && strings.HasPrefix(s.rest, "# ") {
			_, _, s.rest = textfile.CutLine(s.rest)
			return
		}
		if cell := s.scanCell(); cell != "" || margin <= 0 {
			s.addCell(cell)
			margin = 0
		}
		if s.rest == "" || s.rest[0] == '\n' || s.rest[0] == '\r' {
			_, _, s.rest = textfile.CutLine(s.rest)
			return
		}
		s.rest = s.rest[1:]
	}
}

func (s *rowScanner) addCell(cell string) {
	cells := s.row.cells
	// Where blanks separate, "54 Mbps" and "Rate (Mbps)" are still one cell.
	if last := len(cells) - 1; s.separator == ' ' && last >= 2 && cell != "" && !numeral.IsDigit(cell[0]) {
		if joined := cells[last] + " " + cell; len(joined) < 64 && (cell[0] == '(' || cell[0] == '[' || numeral.Valid(joined)) {
			cells[last] = joined
			return
		}
	}
	if len(cells) >= scan.MaxColumns {
		s.err = scan.TooWide(s.row.line)
	}
	s.row.cells = append(s.row.cells, cell)
}

func (s *rowScanner) skipBlanks() {
	for s.rest != "" && (s.rest[0] == ' ' || s.rest[0] == '\t' && s.separator != '\t') {
		s.rest = s.rest[1:]
	}
}

func (s *rowScanner) endsCell(c byte) bool {
	return c == s.separator || c == '\n' || c == '\r' || c == '\t' && s.separator == ' '
}

func (s *rowScanner) scanCell() string {
	if strings.HasPrefix(s.rest, `"`) {
		if cell, ok := s.scanQuoted(); ok {
			return cell
		}
	}
	end := 0
	if s.separator == ' ' && len(s.row.cells) == 2 && strings.HasPrefix(s.rest, "{") {
		// NetworkX writes a link's attributes as a Python dictionary.
		line, _, _ := textfile.CutLine(s.rest)
		end = len(line)
	}
	for end < len(s.rest) && !s.endsCell(s.rest[end]) {
		end++
	}
	cell := s.rest[:end]
	s.rest = s.rest[end:]
	return trimCell(cell)
}

// trimCell also takes off the invisible characters that come along when text is pasted or files are joined.
func trimCell(cell string) string {
	if cell = strings.TrimSpace(cell); cell != "" && (cell[0] >= 0x80 || cell[len(cell)-1] >= 0x80) {
		return strings.TrimSpace(strings.Trim(cell, "\ufeff\u200b\u200e\u200f"))
	}
	return cell
}

// scanQuoted reports false for a cell that only begins with something in quotes, such as "Big" tower.
func (s *rowScanner) scanQuoted() (string, bool) {
	start, end := s.rest, 1
	for {
		i := strings.IndexByte(start[end:], '"')
		if i < 0 {
			s.err = fault.AtLine(s.line, "a quote is never closed")
			return "", true
		}
		if end += i + 1; !strings.HasPrefix(start[end:], `"`) {
			break
		}
		end++
	}
	cell := start[1 : end-1]
	if s.rest = start[end:]; s.separator != ' ' {
		s.skipBlanks()
	}
	lines := textfile.LineAt(cell, len(cell)) - 1
	if s.rest != "" && !s.endsCell(s.rest[0]) {
		if s.rest = start; lines > 0 {
			s.err = fault.AtLine(s.line, "a quote is not closed where its cell ends")
		}
		return "", false
	}
	s.line += lines
	return strings.ReplaceAll(cell, `""`, `"`), true
}
