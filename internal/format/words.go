package format

import "strconv"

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
