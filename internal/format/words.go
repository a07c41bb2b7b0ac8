package format

import (
	"strconv"
	"strings"
)

// clip shortens a user's text for a message.
func clip(text string) string {
	const longest = 60
	count := 0
	for i := range text {
		if count++; count > longest {
			return text[:i] + "…"
		}
	}
	return text
}

// quote sets a user's text off in a message, with control characters escaped.
func quote(text string) string { return strconv.Quote(clip(text)) }

// quoteAll lists the first few of a user's texts.
func quoteAll(texts []string) string {
	const most = 8
	var quoted []string
	for _, text := range texts[:min(len(texts), most)] {
		quoted = append(quoted, quote(text))
	}
	if len(texts) > most {
		quoted = append(quoted, strconv.Itoa(len(texts)-most)+" more")
	}
	return inWords(quoted)
}

// inWords joins items as "a, b and c".
func inWords(items []string) string {
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
	return strings.Join(items, "")
}

// tally counts the things that one note is about, and remembers where the first is.
type tally struct{ count, line int }

func (t *tally) add(line int) {
	if t.count == 0 {
		t.line = line
	}
	t.count++
}

func (t tally) where() string {
	if t.count == 1 {
		return "line " + strconv.Itoa(t.line)
	}
	return "the first on line " + strconv.Itoa(t.line)
}
