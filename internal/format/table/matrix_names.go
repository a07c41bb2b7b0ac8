package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
)

func numberNodes(count int, c *collect.Collector) (names []string) {
	for i := range count {
		names = append(names, strconv.Itoa(i+1))
	}
	c.Note("Named the nodes 1 to %d, in the order of the rows.", count)
	return names
}

// countingPrefix recognises the labels that tools make up for an unnamed side: 0 or 1 onwards, or V1, X1 or Var1 onwards.
func countingPrefix(names []string) (prefix string, ok bool) {
	if len(names) == 0 {
		return "", false
	}
	prefix, first := strings.TrimSuffix(names[0], "1"), 1
	if before, fromZero := strings.CutSuffix(names[0], "0"); fromZero {
		prefix, first = before, 0
	}
	for i, name := range names {
		if name != prefix+strconv.Itoa(first+i) {
			return "", false
		}
	}
	return prefix, slices.Contains([]string{"", "v", "x", "var", "column"}, strings.ToLower(prefix))
}

// sameNodes takes the labels of a matrix's sides. If it is square and one side is merely counted, where the other has
// other labels, both stand for the same nodes, and the counted side comes back as nil.
func sameNodes(rows, columns []string) (senders, receivers []string) {
	_, countedRows := countingPrefix(rows)
	prefix, countedColumns := countingPrefix(columns)
	switch {
	case len(rows) != len(columns) || slices.Equal(rows, columns):
	case countedColumns && (prefix != "" || !countedRows) && !vocab.HasAny(rows, columns[:1]):
		return rows, nil
	case countedRows && !countedColumns && !vocab.HasAny(columns, rows[:1]):
		return nil, columns
	}
	return rows, columns
}

// halfNamedMatrix recognises a square whose one side is merely counted, as R's columns V1, V2 are beside its rows 1, 2.
func (t table) halfNamedMatrix(rows []row) *matrix {
	if len(rows) < 3 || !mostlyValues(rows[1:], 1) {
		return nil
	}
	columns := rows[0].cells
	if corner := columns[0]; corner == "" || corner == "Row" || corner == "Unnamed: 0" {
		columns = columns[1:]
	} else if len(rows[1].cells) != len(columns)+1 {
		return nil
	}
	senders, receivers := sameNodes(t.firstCells(rows[1].line, len(columns)+1), columns)
	if senders != nil && receivers != nil {
		return nil
	}
	// Under names of their own, a few numbered rows may as well be links with an index.
	for i, r := range rows[1:] {
		if senders == nil && len(columns) <= 4 && !isNoLink(r.cell(i+1)) {
			return nil
		}
	}
	names := slices.Concat(senders, receivers)
	return &matrix{receivers: names, senders: names, namedRows: true, firstLine: rows[1].line}
}

// putsReceiversInRows reads a corner such as "rx\tx" or "to / from", which names the rows and then the columns.
func putsReceiversInRows(corner string) bool {
	rows, columns, found := strings.Cut(strings.ReplaceAll(corner, "/", `\`), `\`)
	return found && vocab.EndRank(rows, vocab.ReceiverWords) >= 0 && vocab.EndRank(columns, vocab.SenderWords) >= 0
}
