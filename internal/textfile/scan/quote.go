package scan

import (
	"strconv"

	"github.com/hdroute/hdroute/internal/phrase"
)

// Clip shortens a user's text for a message.
func Clip(text string) string {
	const longest = 60
	count := 0
	for i := range text {
		if count++; count > longest {
			return text[:i] + "…"
		}
	}
	return text
}

// Quote sets a user's text off in a message, with control characters escaped.
func Quote(text string) string { return strconv.Quote(Clip(text)) }

// QuoteAll lists the first few of a user's texts.
func QuoteAll(texts []string) string {
	const most = 8
	var quoted []string
	for _, text := range texts[:min(len(texts), most)] {
		quoted = append(quoted, Quote(text))
	}
	if len(texts) > most {
		quoted = append(quoted, strconv.Itoa(len(texts)-most)+" more")
	}
	return phrase.List(quoted)
}
