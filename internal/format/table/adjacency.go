package table

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// AdjacencyList has a node and then its neighbours in each row.
var AdjacencyList = collect.Format{Name: "adjacency", Title: "an adjacency list"}

var neighbourWords = strings.Fields("neighbors neighbours adjacent adjacency successors peers targets")

// adjacencyRows reads a table as an adjacency list, and returns its sample without the header.
func (t table) adjacencyRows() (rows []row, headed bool) {
	for _, r := range t.sample {
		rows = append(rows, row{line: r.line, cells: t.splitNames(r)})
	}
	if len(rows) > 1 && len(rows[0].cells) > 1 {
		words := vocab.Words(rows[0].cells[1])
		last := vocab.Words(rows[0].cells[len(rows[0].cells)-1])
		numbered := len(rows[0].cells) > 2 && vocab.HasAny(words, []string{"neighbor", "neighbour"}) && vocab.HasAny(last, []string{"neighbor", "neighbour"})
		if headed = vocab.HasAny(words, neighbourWords) || numbered; headed {
			rows = rows[1:]
		}
	}
	return rows, headed
}

// splitNames returns the names of a row, which may be written "a: b, c" or hold a list in its second cell.
func (t table) splitNames(r row) []string {
	cells := slices.Clone(r.cells)
	if node, first, ok := strings.Cut(cells[0], ": "); ok {
		cells = append([]string{node, first}, cells[1:]...)
	} else if node, ok := strings.CutSuffix(cells[0], ":"); ok && !strings.Contains(node, ":") {
		cells[0] = node
	}
	if len(cells) == 2 && strings.ContainsAny(cells[1], ",;|[") {
		cells = append(cells[:1], strings.FieldsFunc(cells[1], func(r rune) bool { return strings.ContainsRune(",;|", r) })...)
	}
	for i := 1; i < len(cells); i++ {
		if cells[i] = strings.Trim(cells[i], " ,[]'"); cells[i] == "" {
			cells = slices.Delete(cells, i, i+1)
			i--
		}
	}
	return cells
}

// isAdjacencyList looks for nodes where an edge list has its numbers, in rows that each start with another node.
// It is not sure if those cells name no node that is known otherwise, since they may then be remarks.
func (t table) isAdjacencyList(o collect.Options) (likely, sure bool) {
	rows, headed := t.adjacencyRows()
	if _, named := t.namedHeader(o); named && !headed {
		return false, false
	}
	nodes, senders, widths := map[string]bool{}, map[string]bool{}, map[int]bool{}
	var further []string
	for _, r := range rows {
		senders[r.cells[0]], nodes[r.cells[0]], nodes[r.cell(1)], widths[len(r.cells)] = true, true, true, true
		further = append(further, r.cells[min(2, len(r.cells)):]...)
	}
	if len(further) == 0 || len(senders) < len(rows) {
		return false, false
	}
	known, numbers, remarks := 0, 0, false
	for _, cell := range further {
		switch {
		case numeral.AllDigits(cell):
			numbers++
		case numeral.Valid(cell) || cell[0] == '{':
			return false, false
		}
		if nodes[cell] {
			known++
		} else if lower := strings.ToLower(cell); isValue(cell) || strings.Contains(cell, " ") || slices.Contains(vocab.WiredTypes, lower) || slices.Contains(vocab.RadioTypes, lower) {
			remarks = true
		}
	}
	ragged := len(widths) > 1
	switch {
	case headed:
		return ragged && numbers == 0 || known > 0, true
	case numbers > 0:
		// Whole numbers in rows of one or two lengths are more likely links with their capacities.
		return numbers == len(further) && !slices.ContainsFunc(rows, repeatsName) &&
			(len(widths) > 2 && known == len(further) || len(widths) > 3 && (2*known > len(further) || len(rows) == SampleLines)), true
	}
	return known == len(further) || ragged && (2*known >= len(further) || !remarks && !soundsLikeHeader(rows[0])), known > 0
}

func repeatsName(r row) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(r.cells)))) < len(r.cells)
}

// ReadAdjacencyList reads a text as that, whatever it looks like.
func ReadAdjacencyList(text string, c *collect.Collector) *fault.Error {
	return openTable(text, c.Options).readAdjacencyList(c)
}

func (t table) readAdjacencyList(c *collect.Collector) *fault.Error {
	c.Format = AdjacencyList
	rows, _ := t.adjacencyRows()
	s := t.start
	for len(rows) > 0 && s.scan() {
		if s.row.comment != "" || s.row.line < rows[0].line {
			continue
		}
		if c.Options.DefaultCapacity == 0 {
			return c.Ask("default_capacity", nil, s.row.line, "this is an adjacency list, whose links have no capacities")
		}
		names := t.splitNames(s.row)
		_, err := c.Node(s.row.line, names[0])
		for i := 1; err == nil && i < len(names); i++ {
			err = c.AddLink(collect.Link{Line: s.row.line, From: names[0], To: names[i]})
		}
		if err != nil {
			return err
		}
	}
	// NetworkX lists each link of an undirected graph once.
	c.DoubtDirection()
	return s.err
}

// refuseNeighbours finds several receivers in one row of an edge list: "a,b,5,c,7", or "a,b c" where b and c are nodes.
func (list *edgeList) refuseNeighbours(rows []row) *fault.Error {
	senders, nodes := map[string]bool{}, map[string]bool{}
	for _, r := range rows {
		senders[r.cell(list.from)], nodes[r.cell(list.from)], nodes[r.cell(list.to)] = true, true, true
	}
	for _, r := range rows {
		second := r.cell(list.to + 2)
		weighted := list.header == nil && second != "" && nodes[second] && !numeral.Valid(second) && numeral.Valid(r.cell(list.to+1)) && numeral.Valid(r.cell(list.to+3))
		parts := strings.FieldsFunc(r.cell(list.to), func(r rune) bool { return strings.ContainsRune(",;| ", r) })
		listed := len(parts) > 1 && len(senders) == len(rows) && !senders[r.cell(list.to)] && !slices.ContainsFunc(parts, func(name string) bool { return !nodes[name] })
		if weighted || listed {
			return fault.AtLine(r.line, "%s has several neighbours in one row, as in an adjacency list: write a row for each link", scan.Quote(r.cell(list.from)))
		}
	}
	return nil
}

// doubtAdjacency declares the choice between an edge list with remarks and an adjacency list.
func doubtAdjacency(taken collect.Format, cause string, c *collect.Collector) {
	c.Guess(collect.Guess{
		About: collect.AboutEnds, Option: "input_format", Taken: taken.Name, Cause: cause, Question: "Does a row list several neighbours?",
		Choices: []collect.Choice{{Value: EdgeList.Name, Label: "No, one link"}, {Value: AdjacencyList.Name, Label: "Yes, a node and its neighbours"}},
	})
}
