package formula

import (
	"strings"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/fault"
)

// Parse reads a typed formula or DIMACS CNF, recognised by content, in time linear in the text.
// Its errors are *fault.Error, with a line and column wherever one place is to blame.
func Parse(text string) (*Formula, error) {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(text, "\ufeff"))
	if isDIMACS(text) {
		return parseDIMACS(source(text))
	}
	return parseTyped(source(text))
}

// source is a text whose byte offsets can be turned into places.
type source string

func (s source) errorAt(offset int, format string, args ...any) *fault.Error {
	before := string(s[:offset])
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return fault.At(strings.Count(before, "\n")+1, utf8.RuneCountInString(line)+1, format, args...)
}

// quote shows a piece of the input in a message, cut short if it is long.
func quote(text string) string {
	const longest = 40
	if utf8.RuneCountInString(text) > longest {
		text = string([]rune(text)[:longest]) + "…"
	}
	return "“" + strings.ToValidUTF8(text, "\ufffd") + "”"
}

func tooManyVariables() error {
	return fault.TooLargef("the formula is past the limit of %d variables", MaxVariables)
}

func tooManyLiterals() error {
	return fault.TooLargef("the formula is past the limit of %d literals and clauses", MaxLiterals)
}
