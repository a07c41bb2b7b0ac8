package scan

import (
	"encoding/xml"
	"strconv"
	"strings"
	"unicode/utf8"
)

// UnescapeEntities reads the &amp;, &eacute; and &#233; of GML strings and DOT labels.
func UnescapeEntities(text string) string {
	const longest = 10
	if !strings.Contains(text, "&") {
		return text
	}
	var plain strings.Builder
	for {
		before, after, found := strings.Cut(text, "&")
		if plain.WriteString(before); !found {
			return plain.String()
		}
		name, _, closed := strings.Cut(after[:min(len(after), longest)], ";")
		if character := entity(name); closed && character != "" {
			plain.WriteString(character)
			text = after[len(name)+1:]
		} else {
			plain.WriteByte('&')
			text = after
		}
	}
}

func entity(name string) string {
	if digits, numeric := strings.CutPrefix(name, "#"); numeric {
		base := 10
		if hex, ok := strings.CutPrefix(strings.ToLower(digits), "x"); ok {
			digits, base = hex, 16
		}
		if code, err := strconv.ParseInt(digits, base, 32); err == nil && code > 0 && utf8.ValidRune(rune(code)) {
			return string(rune(code))
		}
	}
	for _, markup := range [...][2]string{{"amp", "&"}, {"lt", "<"}, {"gt", ">"}, {"quot", `"`}, {"apos", "'"}} {
		if name == markup[0] {
			return markup[1]
		}
	}
	return xml.HTMLEntity[name]
}
