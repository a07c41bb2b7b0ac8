package render

import (
	"bytes"
	"fmt"
	"strings"
)

// sheet collects SVG elements. Colours are attributes, so that the file stands alone. Beside each goes a class such as
// "fill-ink" or "stroke-best", by which figure.css gives a page's theme the last word.
type sheet struct{ bytes.Buffer }

var xmlEscapes = strings.NewReplacer(`&`, "&amp;", `<`, "&lt;", `>`, "&gt;", `"`, "&quot;")

func xmlText(text string) string { return xmlEscapes.Replace(printable(text)) }

// printf writes one line. It takes floats under %v, and rounds them.
func (s *sheet) printf(format string, args ...any) {
	for i, arg := range args {
		if x, ok := arg.(float64); ok {
			args[i] = decimal(x)
		}
	}
	fmt.Fprintf(s, format+"\n", args...)
}

// begin opens the document on blank paper.
func (s *sheet) begin(title, description string, width, height float64) {
	s.printf(`<svg xmlns="http://www.w3.org/2000/svg" class="figure" role="img" aria-label="%s" width="%v" height="%v" viewBox="0 0 %[2]v %[3]v" font-family="Helvetica, Arial, sans-serif">`,
		xmlText(strings.TrimSpace(title+". "+description)), width, height)
	s.printf("<title>%s</title>\n<desc>%s</desc>", xmlText(title), xmlText(description))
	s.printf(`<rect class="backdrop" width="%v" height="%v" fill="%s"/>`, width, height, paper.hex)
}

func (s *sheet) end() []byte {
	s.printf("</svg>")
	return s.Bytes()
}

// open starts the group of one node, edge or box.
func (s *sheet) open(id, kind string, look Look) {
	const dimOpacity = ` opacity="0.25"`
	opacity := ""
	if look.Dim {
		opacity = dimOpacity
	}
	s.printf(`<g id="%s" class="%s %s"%s>`, id, kind, xmlText(look.classes()), opacity)
	if look.Tooltip != "" {
		s.printf("<title>%s</title>", xmlText(look.Tooltip))
	}
}

func (s *sheet) close() { s.printf("</g>") }

// paint returns the attributes of a part of an element. The zero colour and the zero pen draw nothing.
func paint(part string, fill colour, stroke pen) string {
	classes, attributes := part, ` fill="none"`
	if fill != (colour{}) {
		classes += " fill-" + fill.name
		attributes = ` fill="` + fill.hex + `"`
	}
	if stroke != (pen{}) {
		classes += " stroke-" + stroke.colour.name
		attributes += ` stroke="` + stroke.colour.hex + `" stroke-width="` + decimal(stroke.width) + `"`
	}
	switch stroke.dashes {
	case dashed:
		attributes += ` stroke-dasharray="` + decimal(2+2*stroke.width) + " " + decimal(2+stroke.width) + `"`
	case dotted:
		attributes += ` stroke-linecap="round" stroke-dasharray="0.1 ` + decimal(1+2*stroke.width) + `"`
	}
	return `class="` + classes + `"` + attributes
}

// rectangle draws a rectangle with rounded corners around a centre.
func (s *sheet) rectangle(centre point, width, height, radius float64, paint string) {
	s.printf(`<rect x="%v" y="%v" width="%v" height="%v" rx="%v" %s/>`, centre.X-width/2, centre.Y-height/2, width, height, radius, paint)
}

// text writes one line whose middle is at the height of p. The anchor is "start", "middle" or "end".
func (s *sheet) text(p point, anchor string, size float64, c colour, text string) {
	const middleToBaseline = 0.35
	if text != "" {
		s.printf(`<text x="%v" y="%v" text-anchor="%s" font-size="%v" %s>%s</text>`,
			p.X, p.Y+middleToBaseline*size, anchor, size, paint("label", c, pen{}), xmlText(text))
	}
}

// plate writes centred text on a patch of paper, which keeps it readable among lines.
func (s *sheet) plate(centre point, size float64, c colour, text string) {
	if text != "" {
		s.rectangle(centre, textWidth(text, size)+5, size+2, 4, paint("plate", paper, pen{}))
		s.text(centre, "middle", size, c, text)
	}
}

// node draws a node's ring, shape, label and note.
func (s *sheet) node(n Node, centre point) {
	width, height := n.Width(), n.Height()
	fill, text := n.Role.nodeColours()
	above := height/2 + noteFontSize/2 + 3
	if n.Ring != Plain {
		s.rectangle(centre, width+2*ringGap, height+2*ringGap, height/2+ringGap, paint("ring "+string(n.Ring), paper, n.Ring.pen()))
		above += ringGap
	}
	if n.Role != Text {
		s.rectangle(centre, width, height, height/2, paint("shape", fill, n.Role.outline()))
	}
	s.text(centre, "middle", n.fontSize(), text, n.text())
	noteColour := ink
	if n.Ring == Bottleneck {
		noteColour = bottleneckColour
	}
	s.plate(point{X: centre.X, Y: centre.Y - above}, noteFontSize, noteColour, n.Note)
}
