package collect

import (
	"fmt"
	"slices"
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

// omission is a kind of entry that a reader left out.
type omission struct {
	noun, reason string
	Tally
}

// LeaveOut counts an entry that the reader does not add. Each noun and reason make one note: "link" and "marked as down"
// give "Left out 2 links marked as down (the first on line 7)." The reasons must be few, and not the file's own text.
func (c *Collector) LeaveOut(line int, noun, reason string) {
	i := slices.IndexFunc(c.leftOut, func(o omission) bool { return o.noun == noun && o.reason == reason })
	if i < 0 {
		i, c.leftOut = len(c.leftOut), append(c.leftOut, omission{noun: noun, reason: reason})
	}
	c.leftOut[i].Add(line)
}

func (c *Collector) noteLeftOut() {
	for _, o := range c.leftOut {
		c.Note("Left out %s %s (%s).", phrase.Count(o.count, o.noun), o.reason, o.where())
	}
}
