package jsongraph

import (
	"encoding/json"
	"errors"
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/textfile"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Value is a stretch of a document that encoding/json has found valid. Walking it in place keeps each value's
// line, and takes no memory for the values that are passed over.
type Value struct {
	text   string
	offset int
}

// parseValue checks the nesting and the syntax of a document.
func parseValue(text string) (Value, *fault.Error) {
	checked := []byte(text)
	depth := 0
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '"':
			i += stringLength(text[i:]) - 1
		case '{', '[':
			if depth++; depth > scan.MaxDepth {
				return Value{}, scan.TooDeep(textfile.LineAt(text, i))
			}
		case '}', ']':
			depth--
		case 'N', 'I':
			// Python writes NaN and Infinity, which JSON lacks. The check sees digits in their place.
			for _, word := range [...]string{"NaN", "Infinity"} {
				if strings.HasPrefix(text[i:], word) {
					i += copy(checked[i:], strings.Repeat("1", len(word))) - 1
				}
			}
		}
	}
	if !json.Valid(checked) {
		err := json.Unmarshal(checked, new(struct{}))
		line, column := 0, 0
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			// JSON often comes as one long line.
			before := text[:max(syntax.Offset-1, 0)]
			line, column = textfile.LineAt(text, len(before)), 1+utf8.RuneCountInString(before[strings.LastIndexAny(before, "\r\n")+1:])
		}
		return Value{}, fault.At(line, column, "the JSON is broken: %v", err)
	}
	trimmed := strings.TrimLeft(text, blanks)
	return Value{strings.TrimRight(trimmed, blanks), len(text) - len(trimmed)}, nil
}

const blanks = " \t\r\n"

// stringLength measures the string that text starts with, quotes included.
func stringLength(text string) int {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return i + 1
		}
	}
	return len(text)
}

// valueLength measures the value that text starts with.
func valueLength(text string) int {
	switch text[0] {
	case '"':
		return stringLength(text)
	case '{', '[':
	default:
		return strings.IndexAny(text, ",]}"+blanks)
	}
	for i, depth := 0, 0; ; i++ {
		switch text[i] {
		case '"':
			i += stringLength(text[i:]) - 1
		case '{', '[':
			depth++
		case '}', ']':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
}

// Exists is false for the zero Value, which stands for a member that is not there.
func (v Value) Exists() bool { return v.text != "" }

// IsObject reports whether the value is in braces.
func (v Value) IsObject() bool { return strings.HasPrefix(v.text, "{") }

// IsArray reports whether the value is in brackets.
func (v Value) IsArray() bool { return strings.HasPrefix(v.text, "[") }

func (v Value) isString() bool { return strings.HasPrefix(v.text, `"`) }

// Items yields an array's elements, or an object's keys and values in turn. Any other value has none.
func (v Value) Items() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		if !v.IsObject() && !v.IsArray() {
			return
		}
		for i := 1; i < len(v.text)-1; {
			if c := v.text[i]; c <= ' ' || c == ',' || c == ':' {
				i++
				continue
			}
			size := valueLength(v.text[i:])
			if !yield(Value{v.text[i : i+size], v.offset + i}) {
				return
			}
			i += size
		}
	}
}

// Members yields an object's keys and values. Any other value has none.
func (v Value) Members() iter.Seq2[string, Value] {
	return func(yield func(string, Value) bool) {
		if !v.IsObject() {
			return
		}
		var key Value
		for item := range v.Items() {
			if key.text == "" {
				key = item
			} else if name := key.String(); yield(name, item) {
				key = Value{}
			} else {
				return
			}
		}
	}
}

// Member returns the first value under a key.
func (v Value) Member(name string) Value {
	for key, value := range v.Members() {
		if key == name {
			return value
		}
	}
	return Value{}
}

// String returns a string's content, nothing for null, and any other value as it is written.
func (v Value) String() string {
	switch {
	case v.text == "null":
		return ""
	case !v.isString():
		return v.text
	case !strings.Contains(v.text, `\`):
		return v.text[1 : len(v.text)-1]
	}
	var text string
	_ = json.Unmarshal([]byte(v.text), &text) // The document is valid.
	return text
}
