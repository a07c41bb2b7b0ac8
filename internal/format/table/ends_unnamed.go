package table

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// keywords start each row of some simulators' files, as "gain" does in TOSSIM's.
var keywords = strings.Fields("gain link edge arc e")

// chooseByValues takes the first two columns that could be ends, unless the values point to two others.
func (e endChooser) chooseByValues() {
	columns := e.candidates()
	if len(columns) == 0 {
		return
	}
	first := columns[0]
	if columns = slices.DeleteFunc(columns[1:], func(i int) bool { return sameSide(e.names[i], e.names[first]) }); len(columns) == 0 {
		e.from = first
		return
	}
	columns = slices.Insert(columns, 0, first)
	e.from, e.to = columns[0], columns[1]
	doubt := ""
	if len(columns) > 2 {
		doubt = e.reconsider(columns)
	}
	from, to := e.names[e.from], e.names[e.to]
	if e.header != nil {
		switch {
		case namesReceiver(from) && namesSender(to) && !namesSender(from):
			e.from, e.to = e.to, e.from
		case !namesSender(from) || !namesReceiver(to):
			doubt = "the headers do not say who sends"
		}
	} else if e.from != 0 || e.to != 1 {
		e.c.Note("Took the links to run from %s to %s.", scan.Quote(from), scan.Quote(to))
	}
	if doubt != "" {
		e.guess("source_column", e.from, doubt)
	}
}

// reconsider moves the ends off a keyword, a row number, or any column that shares no names while others do.
// It says why the result is in doubt, if it is.
func (e endChooser) reconsider(columns []int) (doubt string) {
	first, second, third := e.values[columns[0]], e.values[columns[1]], e.values[columns[2]]
	shift := func() { e.from, e.to = columns[1], columns[2] }
	// Three columns are a plain "a, b, 5" unless the third holds words.
	roomy := len(e.names) > columns[2]+1
	nextAlike := second.mayBeNames() && third.mayBeNames() && second.areWords() == third.areWords()
	nextShare := nextAlike && second.sharesNames(third)
	switch keyword := e.keyword(columns[0]); {
	case keyword != "" && nextAlike && (roomy || third.areWords()) && (nextShare && second.areWords() || second.areNumbers() && e.isKnown(keyword) || nextShare && roomy):
		shift()
		e.tossim = keyword == "gain"
		return ""
	case keyword != "" && nextShare && e.isKnown(keyword) && e.c.Options.DefaultCapacity != 0:
		shift()
		return ""
	case keyword != "" && nextAlike && second.areNumbers() && (roomy || e.isKnown(keyword)):
		return "the first of them is the same in every row"
	case first.counting && nextAlike && second.areWords() && !second.isKeyword() && (nextShare || roomy && !third.isKeyword()):
		shift()
		return ""
	case first.counting && nextShare && roomy && second.areNumbers():
		if slices.ContainsFunc(e.rows, func(r row) bool { return r.cell(e.from) == r.cell(e.to) }) {
			shift()
		}
		return "the first column may be a row number"
	case first.sharesNames(second):
		return ""
	}
	for i, a := range columns {
		for _, b := range columns[i+1:] {
			if from, to := e.values[a], e.values[b]; from.areWords() && to.areWords() && to.filled == len(e.rows) && from.sharesNames(to) && len(from.distinct)+len(to.distinct) > 2 && e.differ(a, b) {
				if e.from, e.to = a, b; a == columns[0] && second.isKeyword() {
					return ""
				}
				return "nothing names the columns"
			}
		}
	}
	return ""
}

// differ reports whether two columns differ in most rows, as ends do and two remarks on a link need not.
func (e endChooser) differ(a, b int) bool {
	alike := 0
	for _, r := range e.rows {
		if r.cell(a) == r.cell(b) {
			alike++
		}
	}
	return 4*alike < len(e.rows)
}

func (e endChooser) isKnown(keyword string) bool {
	return slices.Contains(keywords, strings.ToLower(keyword))
}

// keyword returns the word that a column repeats, if it is no node's name.
func (e endChooser) keyword(column int) string {
	v := e.values[column]
	switch {
	case v.distinct["gain"] && (len(v.distinct) == 1 || len(v.distinct) == 2 && v.distinct["noise"]):
		return "gain"
	case v.isKeyword() && !e.sharesWords(column):
		return e.rows[0].cell(column)
	}
	return ""
}
