package table

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// matrixRow is a row of a matrix, from a column on.
type matrixRow struct {
	line   int
	from   string
	column int
	values []string
	// whole says that the cells after the values are empty, and not in another block.
	whole bool
}

// matrixRows visits each row in turn until there is an error. It may be called more than once.
type matrixRows func(visit func(matrixRow) *fault.Error) *fault.Error

// matrixCells turns the cells of a matrix into links, however the matrix was written down.
type matrixCells struct {
	receivers  []string
	byReceiver bool
	c          *collect.Collector

	senders    []string
	rowLines   map[string]int
	zeroIsLink bool
}

func (m *matrixCells) read(firstLine int, rows matrixRows) *fault.Error {
	c := m.c
	c.Format, m.rowLines = Matrix, map[string]int{}
	for i, name := range m.receivers {
		if _, err := c.Node(firstLine, name); err != nil {
			return err
		} else if c.NodeCount() != i+1 {
			return fault.Invalidf("the matrix has two columns named %s", scan.Quote(name))
		}
	}
	// An SNR of 0 dB is a fair link, so zero means none only where nothing else does.
	if c.Options.Metric == vocab.SNR {
		if err := rows(m.lookForGaps); err != nil {
			return err
		}
	}
	if err := rows(m.readRow); err != nil {
		return err
	}
	side, none := "row", "a zero or an empty cell as no link"
	if m.byReceiver {
		side = "column"
	}
	if m.zeroIsLink {
		none = "an empty cell as no link, but a zero as 0 dB"
	}
	c.Note("Took each %s as a sender, and %s.", side, none)
	if count := len(m.senders); count != c.NodeCount() || count != len(m.receivers) {
		c.Note("The matrix has %s and %s for %s: check that their names agree.", phrase.Count(count, "row"), phrase.Count(len(m.receivers), "column"), phrase.Count(c.NodeCount(), "node"))
	}
	return m.checkNames(firstLine)
}

func (m *matrixCells) lookForGaps(r matrixRow) *fault.Error {
	for i, name := range m.receivers[r.column:] {
		if i >= len(r.values) && !r.whole {
			break
		}
		if name != r.from && (i >= len(r.values) || isGap(r.values[i]) || strings.EqualFold(r.values[i], "-inf")) {
			m.zeroIsLink = true
			break
		}
	}
	return nil
}

func (m *matrixCells) readRow(r matrixRow) *fault.Error {
	if r.column == 0 {
		if line := m.rowLines[r.from]; line > 0 {
			return fault.AtLine(r.line, "the matrix already has a row for %s, on line %d", scan.Quote(r.from), line)
		}
		m.rowLines[r.from], m.senders = r.line, append(m.senders, r.from)
	}
	_, err := m.c.Node(r.line, r.from)
	for i := 0; err == nil && i < len(r.values); i++ {
		value, link := r.values[i], collect.Link{Line: r.line, From: r.from, To: m.receivers[r.column+i]}
		if m.byReceiver {
			link.From, link.To = link.To, link.From
		}
		switch loop := link.From == link.To; {
		case isNoLink(value) && (!m.zeroIsLink || loop || isGap(value)):
		case loop && !numeral.Valid(value):
			// The diagonal may hold anything, such as an x.
		case m.c.Options.Metric == "" && numeral.IsInfinite(value):
			err = m.c.Ask("metric", []string{vocab.Cost}, r.line, "the matrix has %s for no link, as one of costs or distances does", scan.Quote(value))
		case m.c.Options.Metric == "" && value[0] == '-' && numeral.IsInfinite(value[1:]):
			err = m.c.Ask("metric", []string{vocab.SNR, vocab.RSSI}, r.line, "the matrix has %s for no link, as one of signal levels does", scan.Quote(value))
		default:
			err = m.c.AddLink(link, collect.Attribute{Name: matrixColumn, Value: value})
		}
	}
	return err
}

func isTotal(name string) bool {
	return slices.Contains([]string{"total", "totals", "sum", "grand total"}, strings.ToLower(name))
}

// checkNames refuses what would silently add a node: a row of sums, or a name that the top and the side spell apart.
func (m *matrixCells) checkNames(firstLine int) *fault.Error {
	unmatched := map[string]string{}
	for _, name := range m.receivers {
		if m.rowLines[name] == 0 {
			unmatched[collect.FoldName(name)] = name
		}
	}
	for _, name := range slices.Concat(m.senders, m.receivers) {
		if isTotal(name) {
			return fault.AtLine(max(m.rowLines[name], firstLine-1), "%s looks like sums, not a node: remove it from the matrix", scan.Quote(name))
		}
		if column, ok := unmatched[collect.FoldName(name)]; ok && column != name && m.rowLines[name] > 0 {
			return fault.AtLine(m.rowLines[name], "the row %s and the column %s are spelled differently: make them the same", scan.Quote(name), scan.Quote(column))
		}
	}
	return nil
}
