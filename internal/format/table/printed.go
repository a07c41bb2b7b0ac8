package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// printed is a matrix as a language spells it (printed_literal.go) or as its console shows it (printed_display.go).
type printed struct {
	// pieces are the rows, or their parts where the columns are wrapped in blocks. They share the text's memory.
	pieces        []piece
	height, width int
	// rowNames and columnNames are nil if there are none.
	rowNames, columnNames []string
	// exponent is that of a common scale factor, such as "e+03".
	exponent string
	// title is the text above the matrix, and the name that it is assigned to.
	title string
	// err is set for a text that is surely such a matrix, but cannot be read.
	err *fault.Error
	// partial says that rows or columns were left out in printing.
	partial bool
}

type piece struct {
	line, row, column int
	text              string
}

// maxPieces bounds the memory for rows. A square of 5 million links that is wrapped every 5 columns has that many.
const maxPieces = 1 << 20

func (p *printed) add(part piece) {
	if len(p.pieces) == maxPieces {
		p.err = cmp.Or(p.err, fault.TooLargef("the matrix has more than the limit of %s: save it as CSV", phrase.Count(maxPieces, "row")))
		return
	}
	p.pieces = append(p.pieces, part)
}

func (p *printed) elided(line int) { p.err, p.partial = cmp.Or(p.err, elided(line)), true }

func elided(line int) *fault.Error {
	return fault.AtLine(line, `the matrix or table was printed with rows or columns left out ("..."): `+
		"save all of it, with to_csv, numpy.savetxt, write.csv or writematrix")
}

func isEllipsis(word string) bool {
	return word == ".." || word == "..." || word == "…" || word == "⋮" || word == "⋱" || word == "⋯"
}

func findPrinted(text string) *printed {
	literal := findLiteral(text)
	if literal != nil && literal.err == nil {
		return literal
	}
	// A session has what was typed, and then what came of it.
	return cmp.Or(findDisplay(text), literal)
}

// IsPrinted recognises a matrix from R, Python or MATLAB, which may start as JSON does.
func IsPrinted(text string) bool { return sparseStart(text) > 0 || findPrinted(text) != nil }

// printedValue returns a number in plain spelling, nothing for a missing one, and false for any other word.
func printedValue(word string) (string, bool) {
	if numeral.DecimalLength(word) == len(word) && numeral.Valid(word) {
		return word, true
	}
	if _, inner, ok := strings.Cut(word, "("); ok && strings.HasSuffix(inner, ")") {
		word = inner[:len(inner)-1] // np.float64(2.5), float('inf')
	}
	sign, word := "", strings.Trim(word, `'"`)
	if rest, ok := strings.CutPrefix(word, "-"); ok && rest != "-" {
		sign, word = "-", rest
	}
	switch strings.ToLower(word[strings.LastIndexByte(word, '.')+1:]) {
	case "inf", "infinity":
		return sign + "Inf", true
	case "nan", "na", "<na>", "none", "null", "--":
		return "", true
	case "true":
		return "1", true
	case "false":
		return "0", true
	}
	if word == "." || word == "⋅" {
		return "0", true // A sparse matrix's zero.
	}
	return sign + word, word != "" && numeral.DecimalLength(word) == len(word) && numeral.Valid(word)
}

func (p *printed) cells(part piece) row {
	r := row{line: part.line}
	for word := range literalWords(part.text) {
		value, ok := printedValue(word)
		if !ok {
			value = word
		} else if !strings.ContainsAny(value, "eEI") && strings.Trim(value, "0") != "" {
			value += p.exponent
		}
		r.cells = append(r.cells, value)
	}
	return r
}

func (p *printed) read(c *collect.Collector) *fault.Error {
	if p.err != nil {
		return p.err
	}
	if p.width > scan.MaxColumns {
		return scan.TooWide(p.pieces[0].line)
	}
	c.ScanTitle(p.pieces[0].line, []string{p.title})
	if list, err := p.isEdgeList(c); list || err != nil {
		if err != nil {
			return err
		}
		return p.readEdgeList(c)
	}
	senders, receivers := sameNodes(p.rowNames, p.columnNames)
	if (senders == nil || receivers == nil) && p.height != p.width {
		return fault.AtLine(p.pieces[0].line, "the matrix has %s and %s, but needs as many of each", phrase.Count(p.height, "row"), phrase.Count(p.width, "column"))
	}
	if senders == nil && receivers == nil {
		senders = numberNodes(p.height, c)
	}
	if senders == nil {
		senders = receivers
	} else if receivers == nil {
		receivers = senders
	}
	if p.exponent != "" {
		c.Note("Multiplied the numbers by the printed factor 1%s. They have only the digits that were printed, and a link shown as 0.0000 is lost.", p.exponent)
	}
	cells := matrixCells{receivers: receivers, c: c}
	return cells.read(p.pieces[0].line, func(visit func(matrixRow) *fault.Error) *fault.Error {
		for _, part := range p.pieces {
			if err := visit(matrixRow{line: part.line, from: senders[part.row], column: part.column, values: p.cells(part).cells}); err != nil {
				return err
			}
		}
		return nil
	})
}

// isEdgeList recognises unnamed rows of two ends and a capacity.
func (p *printed) isEdgeList(c *collect.Collector) (bool, *fault.Error) {
	switch {
	case p.rowNames != nil || p.columnNames != nil || len(p.pieces) != p.height || p.exponent != "" || c.Options.InputFormat == Matrix.Name:
		return false, nil
	case c.Options.InputFormat == EdgeList.Name:
		return true, nil
	case p.height == 3 && p.width == 3:
		matrix, err := isSurelyMatrix(p.sample(), 3, c)
		return !matrix, err
	}
	return p.height != p.width && (p.width == 2 || p.width == 3) && !slices.ContainsFunc(p.sample(), func(r row) bool {
		return !numeral.AllDigits(r.cells[0]) || !numeral.AllDigits(r.cells[1]) || r.cells[0] == r.cells[1]
	}), nil
}

// sample returns the first rows as links.
func (p *printed) sample() (rows []row) {
	for _, part := range p.pieces[:min(len(p.pieces), SampleLines)] {
		rows = append(rows, p.link(part))
	}
	return rows
}

// link takes the point off the ends of a row, which an array of floats prints as 1. or 1.0000.
func (p *printed) link(part piece) row {
	r := p.cells(part)
	for i, cell := range r.cells[:min(len(r.cells), 2)] {
		if value, ok := numeral.ParseDecimal(cell); ok {
			r.cells[i] = strconv.FormatFloat(value, 'f', -1, 64)
		}
	}
	return r
}

func (p *printed) readEdgeList(c *collect.Collector) *fault.Error {
	c.Format = EdgeList
	list := &edgeList{names: columnNames(nil, p.width)}
	err := list.findEnds(p.sample(), c)
	for i := 0; err == nil && i < len(p.pieces); i++ {
		err = list.readRow(p.link(p.pieces[i]), ' ', c)
	}
	return err
}
