package phrase

import (
	"fmt"
	"strings"
	"unicode"
)

// Word spells a name as one word of the native text: bare where nothing could mistake it, else in quotes.
func Word(name string) string {
	special := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsNumber(r) && !unicode.IsMark(r) && !strings.ContainsRune("_-.:/'′", r)
	}
	if name == "" || name == "--" || strings.ContainsFunc(name, special) {
		return Quoted(name)
	}
	return name
}

// Quoted puts a text in quotes, with the escapes of the native text.
func Quoted(text string) string {
	var quoted strings.Builder
	quoted.WriteByte('"')
	for _, r := range text {
		if i := strings.IndexRune("\"\\\n\r\t", r); i >= 0 {
			quoted.WriteString(`\` + `"\nrt`[i:i+1])
		} else if r <= 0xFFFF && !unicode.IsPrint(r) {
			fmt.Fprintf(&quoted, `\u%04x`, r)
		} else {
			quoted.WriteRune(r)
		}
	}
	quoted.WriteByte('"')
	return quoted.String()
}
