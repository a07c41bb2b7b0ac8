package paint

import "strings"

// A subscript is set in ordinary characters, smaller and lower: the fonts' own subscript digits are too small to read.
const subscriptSize, subscriptDrop = 0.78, 0.22

// run is a stretch of text on one level.
type run struct {
	text      string
	subscript bool
}

func isSubscriptDigit(r rune) bool { return r >= '₀' && r <= '₉' }

// runs splits text at its subscripts: lowered digits with any commas and dots between them, and the B of the word G_B.
func runs(text string) []run {
	characters := []rune(text)
	var all []run
	start := 0
	for i := 0; i < len(characters); i++ {
		lowered, length := subscriptAt(characters, i)
		if length == 0 {
			continue
		}
		if start < i {
			all = append(all, run{text: string(characters[start:i])})
		}
		all = append(all, run{lowered, true})
		start = i + length
		i = start - 1
	}
	if start < len(characters) {
		all = append(all, run{text: string(characters[start:])})
	}
	return all
}

// subscriptAt returns the subscript that starts at text[i] in ordinary characters, and how many it takes up, if any.
func subscriptAt(text []rune, i int) (lowered string, length int) {
	inWord := func(i int) bool { return i >= 0 && i < len(text) && !strings.ContainsRune(" ,.:;()'", text[i]) }
	if text[i] == '_' && i > 0 && i+1 < len(text) && text[i-1] == 'G' && text[i+1] == 'B' && !inWord(i-2) && !inWord(i+2) {
		return "B", 2
	}
	for end := i; end < len(text); end++ {
		digit := text[end]
		if isSubscriptDigit(digit) {
			digit += '0' - '₀'
		} else if end == i || end+1 == len(text) || !strings.ContainsRune(",.", digit) || !isSubscriptDigit(text[end+1]) {
			break
		}
		lowered += string(digit)
	}
	return lowered, len(lowered)
}
