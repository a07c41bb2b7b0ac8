package format

import (
	"strings"

	"github.com/hdroute/hdroute/internal/textfile"
)

// sampleLines is how many of a file's first lines or rows are looked at to tell its layout.
const sampleLines = 100

// detect names the format of a text. Whatever has no marks of another format is a table.
func detect(text string) string {
	switch start := strings.TrimSpace(text); {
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
	if text[0] != '{' && text[0] != '[' {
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
	sampled, broken, keyword := 0, 0, false
	for number, line := range textfile.Lines(text) {
		if sampled >= sampleLines && broken > 0 {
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
		before, _, _ := strings.Cut(line, `"`)
		before, _, _ = strings.Cut(before, "#")
		switch separated := strings.ContainsAny(before, ",;|"); {
		case st.arrow != "" && !strings.ContainsAny(st.Name+st.to, ",;|"):
			return err == nil && broken == 0 || !hasHeader(text)
		case st.arrow != "" && err == nil && broken == 0:
			return true
		case err != nil || separated:
			broken++
		case st.kind == sourceStatement && endRank(st.Name, receiverWords) < 0 && broken == 0:
			return !hasHeader(text)
		case st.kind != linkStatement:
			keyword = true
		}
	}
	return keyword && broken == 0
}

func mayBeMoreThanLink(line string) bool {
	word, _, _ := strings.Cut(strings.TrimSpace(line), " ")
	_, keyword := keywordKind(word)
	return keyword || strings.ContainsAny(line, ">→↔")
}
