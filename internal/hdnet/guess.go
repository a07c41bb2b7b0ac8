package hdnet

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Guess is a doubt about how a file was read, kept in the text that was made of it until someone confirms it:
//
//	# guessed metric (--metric): Took "w" as a rate, although …
//
// It is a comment, and so has no say in the network.
type Guess struct {
	// Flag, which may be empty, settles it for the original file. Cause is a sentence.
	About, Flag, Cause string
}

// ParseGuess reads a line that is such a comment.
func ParseGuess(line string) (Guess, bool) {
	const longestFlag = 20
	if !strings.Contains(line, "guessed") {
		return Guess{}, false
	}
	// Pasting may have changed the blanks.
	rest, isGuess := strings.CutPrefix(strings.Join(strings.Fields(line), " "), "# guessed ")
	head, cause, hasCause := strings.Cut(rest, ": ")
	about, flag, hasFlag := strings.Cut(head, " (--")
	flag, closed := strings.CutSuffix(flag, ")")
	soundFlag := closed && flag != "" && len(flag) <= longestFlag && strings.Trim(flag, "abcdefghijklmnopqrstuvwxyz-") == ""
	if !isGuess || !hasCause || hasFlag && !soundFlag || !slices.Contains([]string{"ends", "direction", "column", "metric", "unit", "merge"}, about) {
		return Guess{}, false
	}
	return Guess{about, flag, fmt.Sprintf("%.500s", cause)}, true
}

// String spells the comment, on one line.
func (g Guess) String() string {
	flag := ""
	if g.Flag != "" {
		flag = " (--" + g.Flag + ")"
	}
	return "# guessed " + g.About + flag + ": " + strings.Join(strings.FieldsFunc(g.Cause, unicode.IsControl), " ")
}

// RaisesDoubt reports whether a line is a comment that a reader takes notice of.
func RaisesDoubt(line string) bool {
	_, guess := ParseGuess(line)
	_, unit := UnitComment(line)
	return guess || unit
}

// confirm removes the comments that raise a doubt about one thing. One that is gone already is no error.
func (ed *editor) confirm(about string) {
	for line := ed.head.next; line != nil; line = line.next {
		guess, _ := ParseGuess(line.text)
		if _, unit := UnitComment(line.text); about != "" && guess.About == about || unit && about == unitWord {
			line.removed, line.comment = true, ""
		}
	}
}
