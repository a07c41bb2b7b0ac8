package jsongraph

import (
	"bytes"
	"encoding/json"
	"iter"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/textfile/numeral"
)

// Value is a stretch of a document that encoding/json has found valid. Walking it in place keeps each value's
// line, and takes no memory for the values that are passed over.
type Value struct {
	text   string
	offset int
	// series marks objects that follow each other without brackets, as in JSON lines. They count as an array.
	series bool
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
		i := 1
		for text[i] > ' ' && text[i] != ',' && text[i] != ']' && text[i] != '}' {
			i++
		}
		return i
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
func (v Value) IsObject() bool { return strings.HasPrefix(v.text, "{") && !v.series }

// IsArray reports whether the value is a list.
func (v Value) IsArray() bool { return strings.HasPrefix(v.text, "[") || v.series }

// IsString reports whether the value is in quotes.
func (v Value) IsString() bool { return strings.HasPrefix(v.text, `"`) }

// Items yields an array's elements, or an object's keys and values in turn. Any other value has none.
func (v Value) Items() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		if !v.IsObject() && !v.IsArray() {
			return
		}
		i := 1
		if v.series {
			i = 0
		}
		for i < len(v.text)-1 {
			if c := v.text[i]; c <= ' ' || c == ',' || c == ':' {
				i++
				continue
			}
			size := valueLength(v.text[i:])
			if !yield(Value{text: v.text[i : i+size], offset: v.offset + i}) {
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

// Has reports whether an object has all these keys.
func (v Value) Has(names ...string) bool {
	for _, name := range names {
		if !v.Member(name).Exists() {
			return false
		}
	}
	return true
}

// First returns an array's first element.
func (v Value) First() Value {
	if v.IsArray() {
		for item := range v.Items() {
			return item
		}
	}
	return Value{}
}

// Number reads a number, in quotes or not.
func (v Value) Number() (float64, bool) { return numeral.ParseDecimal(v.String()) }

// position reads a number, in quotes or not, that could be a position in a list.
func (v Value) position() (int, bool) { return parsePosition(v.String()) }

func parsePosition(text string) (int, bool) {
	if text == "" || !numeral.IsDigit(text[0]) {
		return 0, false
	}
	// A table of pandas with one fraction in it turns every whole number into the likes of 3.0.
	text = strings.TrimSuffix(text, ".0")
	n, err := strconv.Atoi(text)
	// The likes of "02" are names.
	return n, err == nil && (text[0] != '0' || text == "0")
}

// ID spells a node's id. A tuple is written without the blanks between its parts.
func (v Value) ID() string {
	if v.IsArray() {
		var compact bytes.Buffer
		if json.Compact(&compact, []byte(v.text)) == nil {
			return compact.String()
		}
	}
	return v.String()
}

// String returns a string's content, nothing for null, and any other value as it is written. NaN is the null of
// NumPy and pandas.
func (v Value) String() string {
	switch {
	case v.text == "null" || v.text == "NaN":
		return ""
	case !v.IsString():
		return v.text
	case strings.IndexByte(v.text, '\\') < 0:
		return v.text[1 : len(v.text)-1]
	}
	var text string
	_ = json.Unmarshal([]byte(v.text), &text) // The document is valid.
	return text
}

// firstThree returns the first elements of an array.
func (v Value) firstThree() (first, second, third Value) {
	var items [3]Value
	count := 0
	if v.IsArray() {
		for item := range v.Items() {
			items[count] = item
			if count++; count == len(items) {
				break
			}
		}
	}
	return items[0], items[1], items[2]
}
