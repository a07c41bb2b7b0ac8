package formula

import (
	"errors"
	"iter"
	"strconv"
	"strings"
)

// isDIMACS looks at the first line that is no comment: DIMACS has its header there, or a row of numbers.
func isDIMACS(text string) bool {
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if isDIMACSComment(line) {
			continue
		}
		words := strings.Fields(line[:min(len(line), 100)])
		if len(words) < 2 {
			return false
		}
		if strings.EqualFold(words[0], "p") {
			return isBareName(words[1]) && !isLetterOr(words[1])
		}
		return isInteger(words[0]) && isInteger(words[1])
	}
	return false
}

func isDIMACSComment(line string) bool {
	return line == "" || line[0] == 'c' || line[0] == 'C' || line[0] == '#'
}

func isInteger(word string) bool {
	_, err := strconv.Atoi(word)
	return !errors.Is(err, strconv.ErrSyntax)
}

// dimacsReader collects clauses, which end at a 0 and not with their line.
type dimacsReader struct {
	source
	header    *dimacsHeader
	clauses   []Clause
	open      Clause
	variables int
	size      int
}

type dimacsHeader struct{ offset, variables, clauses int }

func parseDIMACS(text source) (*Formula, error) {
	r := dimacsReader{source: text}
	offset := 0
	for line := range strings.Lines(string(text)) {
		trimmed := strings.TrimSpace(line)
		// SATLIB ends its files with a "%" line and a "0" line, and DOS ended them with Ctrl-Z.
		if strings.HasPrefix(trimmed, "%") || trimmed == "\x1a" {
			break
		}
		var err error
		switch {
		case isDIMACSComment(trimmed):
		case trimmed[0] == 'p' || trimmed[0] == 'P':
			err = r.readHeader(trimmed, offset)
		default:
			err = r.readNumbers(line, offset)
		}
		if err != nil {
			return nil, err
		}
		offset += len(line)
	}
	return r.finish()
}

func (r *dimacsReader) readHeader(line string, offset int) error {
	if r.header != nil || r.size > 0 {
		return r.errorAt(offset, "a file has one “p cnf” line, before its clauses")
	}
	words := strings.Fields(line)
	if len(words) != 4 || !strings.EqualFold(words[1], "cnf") {
		return r.errorAt(offset, "%s is not the header of a CNF formula, which reads “p cnf VARIABLES CLAUSES”", quote(line))
	}
	// Out of range, Atoi gives the nearest integer, which the limits then refuse.
	variables, _ := strconv.Atoi(words[2])
	clauses, _ := strconv.Atoi(words[3])
	switch {
	case !isInteger(words[2]) || !isInteger(words[3]) || variables < 0 || clauses < 0:
		return r.errorAt(offset, "the header needs two whole numbers, as in “p cnf 20 91”")
	case variables > MaxVariables:
		return tooManyVariables()
	case clauses > MaxLiterals:
		return tooManyLiterals()
	}
	r.header, r.variables = &dimacsHeader{offset, variables, clauses}, variables
	return nil
}

func (r *dimacsReader) readNumbers(line string, lineOffset int) error {
	for offset, word := range wordsOf(line) {
		if word == "c" {
			break
		}
		number, err := strconv.Atoi(strings.Replace(word, "−", "-", 1))
		if err != nil {
			return r.errorAt(lineOffset+offset, "%s is not a literal: a DIMACS clause is whole numbers and a final 0, as in “1 -2 3 0”", quote(word))
		}
		if err := r.add(number, lineOffset+offset); err != nil {
			return err
		}
	}
	return nil
}

func (r *dimacsReader) add(number, offset int) error {
	if r.size++; r.size > MaxLiterals {
		return tooManyLiterals()
	}
	variable := max(number, -number)
	switch {
	case number == 0:
		r.clauses, r.open = append(r.clauses, r.open), nil
		return nil
	case variable < 0 || variable > MaxVariables:
		return tooManyVariables()
	case r.header != nil && variable > r.header.variables:
		return r.errorAt(offset, "variable %d is past the %d that the header declares", variable, r.header.variables)
	}
	r.variables = max(r.variables, variable)
	r.open = append(r.open, Literal{Variable(variable - 1), number < 0})
	return nil
}

func (r *dimacsReader) finish() (*Formula, error) {
	if r.header == nil && len(r.clauses) == 0 {
		return nil, r.errorAt(len(strings.TrimSpace(string(r.source))), "each DIMACS clause must end with 0")
	}
	if len(r.open) > 0 {
		r.clauses = append(r.clauses, r.open)
	}
	if h := r.header; h != nil {
		// Some generators close the file with one more 0.
		if len(r.clauses) == h.clauses+1 && len(r.clauses[h.clauses]) == 0 {
			r.clauses = r.clauses[:h.clauses]
		}
		if len(r.clauses) != h.clauses {
			return nil, r.errorAt(h.offset, "the header declares %d clauses but the file has %d: if it is complete and each clause ends with 0, write “p cnf %d %[2]d”",
				h.clauses, len(r.clauses), h.variables)
		}
	}
	return &Formula{Names: numberedNames(r.variables), Clauses: r.clauses}, nil
}

func numberedNames(count int) []string {
	names := make([]string, count)
	for v := range names {
		names[v] = "x" + strconv.Itoa(v+1)
	}
	return names
}

// wordsOf yields a line's words with their offsets.
func wordsOf(line string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		offset := 0
		for word := range strings.FieldsSeq(line) {
			offset += strings.Index(line[offset:], word)
			if !yield(offset, word) {
				return
			}
			offset += len(word)
		}
	}
}
