package collect

import (
	"fmt"
	"strconv"

	"github.com/hdroute/hdroute/internal/phrase"
)

// Note adds a sentence to the summary's notes.
func (c *Collector) Note(format string, args ...any) {
	c.summary.Notes = append(c.summary.Notes, fmt.Sprintf(format, args...))
}

// Tally counts the things that one note is about, and remembers where the first is.
type Tally struct{ count, line int }

// Add counts one more.
func (t *Tally) Add(line int) {
	if t.count == 0 {
		t.line = line
	}
	t.count++
}

func (t Tally) where() string {
	if t.count == 1 {
		return "line " + strconv.Itoa(t.line)
	}
	return "the first on line " + strconv.Itoa(t.line)
}

// NoteTally adds a note, if there is anything to count. Its format takes the count and the place.
func (c *Collector) NoteTally(t Tally, noun, format string) {
	if t.count > 0 {
		c.Note(format, phrase.Count(t.count, noun), t.where())
	}
}
