package table

import (
	"cmp"
	"iter"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// literalWords splits a row at blanks and commas, without its comments and MATLAB's "..." at the end of a line.
func literalWords(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, line := range textfile.Lines(text) {
			if comment := strings.IndexAny(line, "#%"); comment >= 0 {
				line = line[:comment]
			}
			for word := range strings.FieldsFuncSeq(strings.TrimSuffix(strings.TrimSpace(line), "..."), func(r rune) bool { return r == ' ' || r == ',' || r == '\t' || r == '\u00a0' }) {
				if !yield(word) {
					return
				}
			}
		}
	}
}

// findLiteral parses [[0, 1], [2, 0]], with or without its commas, and MATLAB's [0 1; 2 0].
func findLiteral(text string) *printed {
	const longestStart, mostTitles = 200, 5
	var titles []string
	for rest, number := text, 1; rest != "" && number <= SampleLines && len(titles) <= mostTitles; number++ {
		line, _, after := textfile.CutLine(rest)
		line, rest = strings.TrimSpace(line), strings.TrimLeft(rest, " \t")
		head := rest[:min(len(rest), longestStart)]
		if strings.Contains(head, "[") {
			if start, variable, calls := literalStart(scan.Start(head[len(promptOf(head)):])); start.OK {
				open := len(text) - len(rest) + len(head) - len(start.Rest)
				l := literal{printed: &printed{title: strings.Join(append(titles, variable), " ")}, text: text, at: open, line: textfile.LineAt(text, open)}
				// Below other text, brackets that are no sound matrix may belong to any format.
				if p := l.parse(variable != "" || calls != ""); p != nil && (p.err == nil || p.partial || titles == nil) {
					return p
				}
				return nil
			}
		}
		if line != "" && !scan.IsComment(line) && !strings.HasPrefix(line, ">") && !strings.HasPrefix(line, "import ") {
			titles = append(titles, scan.Clip(line))
		}
		rest = after
	}
	return nil
}

// literal is the state of parsing, from inside the outer bracket.
type literal struct {
	*printed
	text     string
	at, line int
	// foreign is set on meeting what JSON has and a matrix has not, or a first row that is not numbers.
	foreign bool
}

// parse returns nil for a text that is something else. One that is introduced by a name is surely meant as a matrix.
func (l *literal) parse(introduced bool) *printed {
	nested := strings.HasPrefix(scan.SkipComments(l.text[l.at:]), "[")
	closed := l.scanRows(nested)
	switch {
	case l.foreign || l.height == 0 && l.err == nil || !nested && !introduced && l.height < 2:
		return nil
	case !closed:
		l.err = cmp.Or(l.err, fault.AtLine(l.line, "the matrix is cut off: a bracket is never closed"))
		if !nested && !introduced {
			return nil
		}
	default:
		rest := l.text[l.at:]
		rest = rest[len(literalEnd(rest[:min(len(rest), 200)])):]
		for number, line := range textfile.Lines(rest) {
			if line = strings.TrimSpace(line); line != "" && !scan.IsComment(line) && promptOf(line) == "" {
				line := textfile.LineAt(l.text, len(l.text)-len(rest)) + number - 1
				l.err = cmp.Or(l.err, fault.AtLine(line, "the text goes on after the matrix: keep only the matrix, with a sender in each row"))
				break
			}
		}
	}
	return l.printed
}

// scanRows moves past the closing bracket, and reports whether there is one.
func (l *literal) scanRows(nested bool) bool {
	start, startLine, inRow, continued := l.at, l.line, !nested, false
	for ; l.at < len(l.text) && !l.foreign && l.err == nil; l.at++ {
		c, endsRow := l.text[l.at], false
		switch {
		case c == '#' || c == '%':
			comment, _, _ := textfile.CutLine(l.text[l.at:])
			l.at += len(comment) - 1
		case c == '.' && strings.HasPrefix(l.text[l.at:], "..."):
			after, _, _ := textfile.CutLine(l.text[l.at+3:])
			if after = strings.TrimSpace(after); nested || after != "" && after[0] != '%' {
				l.elided(l.line)
			}
			l.at, continued = l.at+2, true
		case c == '\r' && strings.HasPrefix(l.text[l.at:], "\r\n"):
		case c == '\n' || c == '\r':
			l.line++
			endsRow, continued = !nested && !continued, false
		case c == '[' && !inRow:
			start, startLine, inRow = l.at+1, l.line, true
		case c == ']' && nested && inRow:
			endsRow, inRow = true, false
		case c == ']':
			if !nested {
				l.addRow(startLine, l.text[start:l.at])
			}
			l.at++
			return true
		case c == ';':
			endsRow = !nested
		case c == '[' || c == '{' || !inRow && !strings.ContainsRune(", \t", rune(c)):
			l.foreign = true
		}
		if endsRow {
			l.addRow(startLine, l.text[start:l.at])
			start, startLine = l.at+1, l.line
		}
	}
	return l.err != nil
}

func (l *literal) addRow(line int, text string) {
	width := 0
	for word := range literalWords(text) {
		// Later words are reported on their lines.
		if _, ok := printedValue(word); !ok && l.height == 0 || word[0] == '"' {
			l.foreign = true
			return
		}
		width++
	}
	if width == 0 {
		return
	}
	if l.height > 0 && width != l.width {
		l.err = fault.AtLine(line, "the row has %s, but the matrix has %s: an adjacency list is read only as plain rows, each a node and its neighbours",
			phrase.Count(width, "value"), phrase.Count(l.width, "column"))
		return
	}
	l.add(piece{line: line, row: l.height, text: text})
	l.height, l.width = l.height+1, width
}
