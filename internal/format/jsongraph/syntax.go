package jsongraph

import (
	"encoding/json"
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Detect recognises JSON. It passes over the likes of "[roof],a,5" and "[Survey 2024]".
func Detect(text string) bool {
	text = scan.SkipComments(text[preambleLength(text):])
	if !strings.HasPrefix(text, "{") && !strings.HasPrefix(text, "[") {
		return false
	}
	next := strings.TrimSpace(text[1:])
	return next == "" || strings.IndexByte(`{}[]"'/`, next[0]) >= 0
}

// preambleLength measures what is saved with a document that came over a wire: the headers of an HTTP reply, or the topic
// that mosquitto_sub -v puts before Zigbee2MQTT's message.
func preambleLength(text string) int {
	const longest, mapTopic = 2048, "/networkmap"
	start := scan.Start(text[:min(len(text), longest)])
	header := func(m scan.Match) scan.Match { return m.Some(scan.WordBytes + "-").Text(":").After("\n") }
	reply := start.Text("HTTP/").Some(scan.Digits + ".").Text(" 200").WordEnd().After("\n").Repeat(header).Maybe("\r").Text("\n")
	topic := start.Some(scan.WordBytes + "/-").Text(" ").Since(start)
	if at := strings.LastIndex(topic, mapTopic); at > 0 && !strings.Contains(topic[at:], "-") {
		return len(topic)
	}
	return len(reply.Since(start))
}

// parseValue checks the nesting and the syntax of a document, or of a series of objects.
func parseValue(text string) (Value, *fault.Error) {
	start := len(text) - len(strings.TrimLeft(text[preambleLength(text):], blanks))
	root := Value{text: strings.TrimRight(text[start:], blanks), offset: start}
	c := checker{text: text, plain: make([]byte, 0, len(text))}
	for {
		end, err := c.check(start)
		if err != nil || end == len(text) {
			return root, err
		}
		start, root.series = end, true
	}
}

// checker has encoding/json check a text, once it is rid of what that would refuse or need not see.
type checker struct {
	text string
	// plain is the text up to the offset copied, with digits for NaN and Infinity, and without the stretch cut.
	plain            []byte
	copied           int
	cutAt, cutLength int
}

// replace puts other text in the place of the size bytes at an offset.
func (c *checker) replace(offset, size int, with string) {
	c.plain = append(append(c.plain, c.text[c.copied:offset]...), with...)
	c.copied = offset + size
}

// check checks one document, and returns where the next starts.
func (c *checker) check(start int) (int, *fault.Error) {
	c.plain, c.copied, c.cutLength = c.plain[:0], start, 0
	end, err := c.prepare(start)
	if err != nil {
		return 0, err
	}
	if c.replace(end, 0, ""); json.Valid(c.plain) {
		return end, nil
	}
	broken := json.Unmarshal(c.plain, new(struct{}))
	line, column, cause := 0, 0, broken.Error()
	if syntax, ok := errors.AsType[*json.SyntaxError](broken); ok {
		offset := start + max(int(syntax.Offset)-1, 0)
		if offset > c.cutAt {
			offset += c.cutLength
		}
		// JSON often comes as one long line.
		before := c.text[:offset]
		line, column = textfile.LineAt(c.text, offset), 1+utf8.RuneCountInString(before[strings.LastIndexAny(before, "\r\n")+1:])
		switch rest := c.text[offset:]; {
		case strings.HasPrefix(rest, "/") || strings.HasPrefix(rest, "#"):
			cause = "JSON has no comments"
		case strings.HasPrefix(rest, "'"):
			cause = "its strings take double quotes, as Python's json.dump writes them"
		case strings.HasSuffix(strings.TrimRight(before, blanks), ",") && strings.IndexAny(rest, "]}") == 0:
			cause = "no comma may come before a closing bracket"
		}
	}
	return 0, fault.At(line, column, "the JSON is broken: %s", cause)
}

// prepare fills plain, but for its last stretch. It stops at the end of the text, or where an object follows an object.
func (c *checker) prepare(start int) (end int, err *fault.Error) {
	text, depth := c.text, 0
	// list is the document's latest member that is an array, and opened is where the next one starts.
	list, opened := "", 0
	for i := start; i < len(text); i++ {
		switch text[i] {
		case '"':
			i += stringLength(text[i:]) - 1
		case '{', '[':
			if depth == 1 && c.cutLength == 0 && len(list) > 2 && strings.HasPrefix(text[i:], list) {
				// Write gives the links twice, and one check serves for both.
				c.cutAt, c.cutLength = i, len(list)-2
				c.replace(i+1, c.cutLength, "")
				i += len(list) - 1
				continue
			}
			if depth++; depth > scan.MaxDepth {
				return 0, scan.TooDeep(textfile.LineAt(text, i))
			} else if depth == 2 {
				opened = i
			}
		case '}', ']':
			if depth--; depth == 1 && text[i] == ']' && text[opened] == '[' {
				list = text[opened : i+1]
			} else if depth == 0 && text[start] == '{' {
				if rest := strings.TrimLeft(text[i+1:], blanks); strings.HasPrefix(rest, "{") {
					return len(text) - len(rest), nil
				}
			}
		case 'N', 'I':
			// Python writes NaN and Infinity, which JSON lacks.
			for _, word := range [...]string{"NaN", "Infinity"} {
				if strings.HasPrefix(text[i:], word) {
					c.replace(i, len(word), "11111111"[:len(word)])
					i += len(word) - 1
					break
				}
			}
		}
	}
	return len(text), nil
}
