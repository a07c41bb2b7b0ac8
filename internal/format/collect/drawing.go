package collect

import (
	"strings"
	"unicode"

	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// Arrows are the arrowheads that a drawing shows at the ends of an edge.
type Arrows struct{ AtSource, AtTarget bool }

// Orient lets a link follow its one arrowhead, or serve both ways if it has two or none.
func (a Arrows) Orient(l Link) Link {
	if l.TwoWay = a.AtSource == a.AtTarget; a.AtSource && !a.AtTarget {
		return l.Reversed()
	}
	return l
}

// MeasureInLabel returns the measure that the label of a drawn edge holds: its one rate with a unit, as in
// "wifi: 54 Mbps (channel 6)", or else its one line with digits, if that is a number. Any other label stays as it is.
func MeasureInLabel(label string) string {
	const longest, partMarks = 200, "()[];:=@|"
	label = strings.TrimSpace(label)
	onePart := label == "" || numeral.DecimalLength(label) == len(label) || numeral.IsDigit(label[0]) && !strings.ContainsAny(label, "\n,"+partMarks)
	if onePart || len(label) > longest || numeral.Valid(label) {
		return label
	}
	if number, unit, _ := strings.Cut(label, "\n"); isRate("1 "+unit) && !strings.ContainsFunc(unit, unicode.IsDigit) && numeral.Valid(number) {
		return number + " " + unit
	}
	var rates, lines []string
	for line := range strings.Lines(label) {
		if strings.ContainsFunc(line, unicode.IsDigit) {
			lines = append(lines, strings.TrimSpace(line))
		}
		for _, part := range strings.FieldsFunc(strings.ReplaceAll(line, ", ", ";"), func(r rune) bool { return strings.ContainsRune(partMarks, r) }) {
			if part = withoutLeadingWords(part); isRate(part) {
				rates = append(rates, part)
			}
		}
	}
	switch {
	case len(rates) == 1 && strings.Count(strings.ToLower(label), "bps")+strings.Count(label, "/s") <= 1:
		return rates[0]
	case len(lines) == 1 && numeral.Valid(lines[0]):
		return lines[0]
	}
	return label
}

// isRate wants a unit that is spelled out, since "5G" in a label is more often a band than a rate.
func isRate(text string) bool {
	n, ok := numeral.Parse(text)
	return ok && n.Unit != numeral.NoUnit && numeral.SpellsRate(text)
}

func withoutLeadingWords(text string) string {
	for {
		word, rest, found := strings.Cut(strings.TrimSpace(text), " ")
		if !found || strings.ContainsFunc(word, func(r rune) bool { return !unicode.IsLetter(r) }) {
			return strings.TrimSpace(text)
		}
		text = rest
	}
}

// NoteArrows tells of the edges whose arrowheads gave them another direction than their graph's.
func (c *Collector) NoteArrows(t Tally) {
	c.NoteTally(t, "edge", "Took the direction of %s from the arrowheads as drawn: with two or none, a link serves both ways (%s).")
}
