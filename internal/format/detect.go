package format

import (
	"strings"

	"github.com/hdroute/hdroute/internal/textfile"
)

// sampleLines is how many of a file's first lines or rows are looked at to tell its layout.
const sampleLines = 100

// detect names the format of a text. Whatever has no marks of another format is a table.
func detect(text string) string {
	c := newCursor(text)
	c.skip()
	switch start := c.rest; {
	case startsAsJSON(start):
		return "json"
	case startsAsXML(start):
		return "graphml"
	case startsAsGML(text):
		return "gml"
	case startsAsDOT(text):
		return "dot"
	case startsAsDIMACS(text):
		return "dimacs"
	case looksNative(text):
		return "hdnet"
	}
	return "csv"
}

// startsAsJSON passes over the likes of "[roof],a,5" and "[Survey 2024]".
func startsAsJSON(text string) bool {
	if !strings.HasPrefix(text, "{") && !strings.HasPrefix(text, "[") {
		return false
	}
	next := strings.TrimSpace(text[1:])
	return next == "" || strings.IndexByte(`{}[]"'/`, next[0]) >= 0
}

// startsAsXML passes over the likes of "<script>,a,5".
func startsAsXML(text string) bool {
	for _, prefix := range [...]string{"<?xml", "<!", "<graph", "<gexf", "<html", "<svg "} {
		if len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix) {
			return true
		}
	}
	return false
}

// looksNative tells .hdnet text, even with mistakes in it, from a table. A text of bare links alone is both, and is
// left to the table reader, which also knows headers and matrices.
func looksNative(text string) bool {
	var sampled, broken, separated int
	var arrow, source, keyword bool
	for number, line := range textfile.Lines(text) {
		if sampled >= sampleLines && (broken > 0 || arrow || keyword) {
			break
		}
		if sampled >= sampleLines && !mayBeMoreThanLink(line) {
			continue
		}
		st, err := parseStatement(number, line)
		if st.kind == noStatement && err == nil {
			continue
		}
		sampled++
		unquoted, _, _ := strings.Cut(line, `"`)
		unquoted, _, _ = strings.Cut(unquoted, "#")
		switch {
		case st.arrow != "" && (err == nil || !strings.ContainsAny(st.Name+st.to, ",;|")):
			arrow = true
		case strings.ContainsAny(unquoted, ",;|"):
			separated++
			broken++
		case err == nil && st.kind != linkStatement:
			keyword = true
			source = source || st.kind == sourceStatement && endRank(st.Name, receiverWords) < 0
		}
		if err != nil {
			broken++
		}
	}
	if broken == 0 {
		return arrow || keyword
	}
	return (arrow || source && separated == 0) && !hasHeader(text)
}

func mayBeMoreThanLink(line string) bool {
	word, _, _ := strings.Cut(strings.TrimSpace(line), " ")
	_, keyword := keywordKind(word)
	return keyword || strings.ContainsAny(line, ">→↔")
}
