package paint

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Printable replaces what no output can hold: control characters become their visible signs, such as ␛.
func Printable(text string) string {
	const controlPictures = 0x2400
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n' || r == '\t' || r == '\r':
			return ' '
		case r < ' ':
			return controlPictures + r
		case unicode.IsControl(r) || r == 0xfffe || r == 0xffff:
			return unicode.ReplacementChar
		default:
			return r
		}
	}, text)
}

// Shorten returns printable text of at most limit characters.
func Shorten(text string, limit int) string {
	runes := []rune(Printable(text))
	if len(runes) <= limit {
		return string(runes)
	}
	return string(runes[:limit-1]) + "…"
}

// helvetica holds the widths of the characters from space to tilde, in hundredths of the font size.
var helvetica = [...]uint8{
	28, 28, 36, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 58, 58, 58, 56,
	102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56,
	33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
}

// TextWidth estimates the width of a line of text.
func TextWidth(text string, fontSize float64) (width float64) {
	for _, r := range runs(text) {
		if r.subscript {
			width += runWidth(r.text, subscriptSize*fontSize)
		} else {
			width += runWidth(r.text, fontSize)
		}
	}
	return width
}

func runWidth(text string, fontSize float64) float64 {
	hundredths := 0
	for _, r := range text {
		switch {
		case r >= ' ' && r <= '~':
			hundredths += int(helvetica[r-' '])
		case r >= 0x300 && r < 0x370: // combining accents
		case r >= 0x2070 && r < 0x20a0 || r == '′' || r == '″': // subscripts, superscripts and primes
			hundredths += 38
		case r >= 0x2e80 || r == '→' || r == '…' || r == '★': // East Asian scripts, emoji and wide signs
			hundredths += 100
		default:
			hundredths += 64
		}
	}
	return float64(hundredths) * fontSize / 100
}

// Wrap breaks text at spaces into lines that fit a width.
func Wrap(text string, fontSize, width float64) []string {
	var lines []string
	for word := range strings.FieldsSeq(Printable(text)) {
		if last := len(lines) - 1; last >= 0 && TextWidth(lines[last]+" "+word, fontSize) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// FitText shortens text until it fits a width.
func FitText(text string, fontSize, width float64) string {
	for limit := utf8.RuneCountInString(text); limit > 1; limit-- {
		if short := Shorten(text, limit); TextWidth(short, fontSize) <= width {
			return short
		}
	}
	return Shorten(text, 1)
}
