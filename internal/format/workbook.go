package format

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/table"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/format/xlsx/sheets"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// readWorkbook reads the sheet that looks most like a network.
func readWorkbook(list []sheets.Sheet, o Options) (*File, error) {
	if !slices.Contains([]string{"", table.EdgeList.Name, table.Matrix.Name, table.AdjacencyList.Name}, o.InputFormat) {
		return nil, fault.Invalidf("this is an Excel workbook, not %s: leave out %v", o.InputFormat, fault.Flag("input-format"))
	}
	sheet, choice := chooseSheet(list, o)
	file, err := readWith(sheet.Text, o, reader[string]{format: table.EdgeList, read: func(text string, c *collect.Collector) *fault.Error {
		c.ScanTitle(1, []string{sheet.Name})
		return table.ReadSheet(text, c)
	}})
	if problem, ok := fault.From(err); ok {
		placeInSheet(problem, sheet)
	}
	if err != nil {
		return nil, err
	}
	for i, note := range file.Summary.Notes {
		file.Summary.Notes[i] = linesAsRows(note)
	}
	file.Summary.Notes = slices.Concat([]string{choice}, sheet.Notes, file.Summary.Notes)
	return file, nil
}

// linesAsRows rewords the places in a note: "(line 3)", "on line 3" and "Took line 3".
func linesAsRows(note string) string {
	for _, lead := range [...]string{"(", "on ", "Took "} {
		for _, digit := range strings.Split(scan.Digits, "") {
			note = strings.ReplaceAll(note, lead+"line "+digit, lead+"row "+digit)
		}
	}
	return note
}

// chooseSheet goes by content, then prefers a sheet that is shown, the one in front, one named for links, and the first.
// It also returns a note on its choice.
func chooseSheet(list []sheets.Sheet, o Options) (sheets.Sheet, string) {
	evidence, best, bestScore := make([]table.Evidence, len(list)), 0, -1
	for i, sheet := range list {
		evidence[i] = table.SheetEvidence(sheet.Text, o)
		score := int(evidence[i])
		for _, merit := range [...]bool{!sheet.Hidden, sheet.Active, vocab.HasAny(vocab.Words(sheet.Name), []string{"links", "edges"})} {
			if score *= 2; merit {
				score++
			}
		}
		if score > bestScore {
			best, bestScore = i, score
		}
	}
	var rivals, others []string
	for i, sheet := range list {
		if i != best && evidence[i] == evidence[best] && !sheet.Hidden {
			rivals = append(rivals, sheet.Name)
		} else if i != best {
			others = append(others, sheet.Name)
		}
	}
	note := "Read the sheet " + scan.Quote(list[best].Name) + " of the workbook"
	switch {
	case rivals != nil:
		note += ", but " + scan.QuoteAll(rivals) + " could be the network as well: to read another sheet, save the workbook with that one in front"
	case others != nil:
		note += ", and passed over " + scan.QuoteAll(others)
	}
	return list[best], note + "."
}

// placeInSheet rewords an error so that it names the sheet, and the cell or row in place of a line.
func placeInSheet(problem *fault.Error, sheet sheets.Sheet) {
	cause, place := *problem, "sheet "+scan.Quote(sheet.Name)
	if cause.Line > 0 {
		place += ", " + cmp.Or(cellInMessage(sheet.Text, &cause), "row "+strconv.Itoa(cause.Line))
	}
	cause.Line, cause.Column = 0, 0
	*problem = *fault.Invalidf("%s: %v", place, &cause)
	if problem.Kind = cause.Kind; strings.Contains(sheet.Text, sheets.Uncalculated) {
		problem.Append(" (formulas have no stored result: open the workbook in a spreadsheet program and save it)")
	}
}

// cellInMessage finds the cell of the error's row that its message cites: by its value, or by its header if it is empty.
func cellInMessage(text string, problem *fault.Error) string {
	cites := func(cell string) bool {
		cell = strings.Trim(cell, `"`)
		n, isNumber := numeral.Parse(cell)
		return cell != "" && (strings.Contains(problem.Message, scan.Quote(cell)) || isNumber && strings.Contains(problem.Message, " "+numeral.Format(n.Value)+" ") && n.Value < 0)
	}
	column, byHeader := -1, strings.Contains(problem.Message, "nothing under")
	for number, line := range textfile.Lines(text) {
		if number == problem.Line && !byHeader || byHeader && column < 0 && number <= table.SampleLines {
			column = slices.IndexFunc(strings.Split(line, "\t"), cites)
		}
	}
	if column < 0 {
		return ""
	}
	return "cell " + sheets.CellName(column+1, problem.Line)
}
