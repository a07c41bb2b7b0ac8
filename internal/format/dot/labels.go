package dot

import (
	"strings"

	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// Label is the text that Graphviz draws in a node, or in the first field of a record. It is empty if none is given.
func (n Node) Label() string {
	label := n.Attributes.Get("label")
	if n.IsRecord() {
		return strings.TrimSpace(drawnText(firstField(label), n.Name))
	}
	if strings.HasSuffix(label, `\l`) || strings.HasSuffix(label, `\r`) {
		// That only aligns the last line.
		return strings.TrimSuffix(drawnText(label, n.Name), "\n")
	}
	return drawnText(label, n.Name)
}

// IsRecord reports whether a node's label is a list of fields.
func (n Node) IsRecord() bool {
	shape := n.Attributes.Get("shape")
	return shape == "record" || shape == "Mrecord"
}

// Label is the text that Graphviz draws beside an edge.
func (e Edge) Label() string { return strings.TrimSpace(drawnText(e.Attributes.Get("label"), "")) }

// drawnText reads a label's escapes and entities. \N stands for the name, and a backslash before any other character
// but a line's end is dropped.
func drawnText(label, name string) string {
	// Past this many, \N is left out, so that a label cannot grow to the square of the file's size.
	namesLeft := 4
	var text strings.Builder
	for {
		before, after, found := strings.Cut(label, `\`)
		if !found && text.Len() == 0 {
			return scan.UnescapeEntities(label)
		}
		if text.WriteString(scan.UnescapeEntities(before)); after == "" {
			return text.String()
		}
		switch label = after[1:]; after[0] {
		case 'n', 'l', 'r':
			text.WriteByte('\n')
		case 'N':
			if namesLeft--; namesLeft >= 0 {
				text.WriteString(name)
			}
		default:
			text.WriteByte(after[0])
		}
	}
}

// firstField returns the first text in a record's label, such as a in "{<port> a|b}".
func firstField(label string) string {
	var field []byte
	inPort := false
	for i := 0; i < len(label); i++ {
		switch c := label[i]; {
		case c == '<' || c == '>':
			inPort = c == '<'
		case inPort || c == ' ' && len(field) == 0:
		case c == '\\' && i+1 < len(label):
			field = append(field, c, label[i+1])
			i++
		case c != '{' && c != '|' && c != '}':
			field = append(field, c)
		case len(field) > 0:
			return string(field)
		}
	}
	return string(field)
}

var htmlTextEscapes = strings.NewReplacer(`\N`, `\N`, `\`, `\\`, "{", `\{`, "|", `\|`, "}", `\}`)

// htmlAsLabel rewrites an HTML string as a plain label with the same text. Each cell has a line of its own, and digits
// with a tag between them are parted too. An exponent follows "^".
func htmlAsLabel(html string) string {
	isNumeric := func(c byte) bool { return numeral.IsDigit(c) || c == '.' || c == ',' }
	var label []byte
	var parted, raised, blank bool
	for html != "" {
		text, rest, _ := strings.Cut(html, "<")
		if words := htmlTextEscapes.Replace(oneLine(text)); words != "" {
			// A semicolon may end the entity of a digit, or of a blank after one.
			afterDigit := len(label) > 0 && (isNumeric(label[len(label)-1]) || label[len(label)-1] == ';')
			switch {
			case len(label) == 0:
			case raised && afterDigit:
				label = append(label, '^')
			case parted || afterDigit && isNumeric(scan.UnescapeEntities(words)[0]):
				label = append(label, '\n')
			case blank || text[0] <= ' ':
				label = append(label, ' ')
			}
			label, parted, raised, blank = append(label, words...), false, false, false
		}
		blank = blank || text != "" && text[len(text)-1] <= ' '
		var tag string
		tag, html, _ = strings.Cut(rest, ">")
		name, _, _ := strings.Cut(strings.ToLower(oneLine(strings.Trim(tag, "/"))), " ")
		parted, raised = parted || name == "br" || name == "td", raised || name == "sup"
	}
	return string(label)
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
