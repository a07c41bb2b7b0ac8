package render

import (
	"bytes"
	"fmt"
	"math"
	"strings"

	"github.com/hdroute/hdroute/internal/layout"
)

// sheet is the surface that writes SVG. Colours are attributes, so that the file stands alone. Beside each goes a class
// such as "fill-ink" or "stroke-best", by which figure.css gives a page's theme the last word.
type sheet struct{ script }

// script collects lines of SVG or TeX.
type script struct{ bytes.Buffer }

// printf writes one line. It takes floats under %v, and rounds them.
func (s *script) printf(format string, args ...any) {
	for i, arg := range args {
		if x, ok := arg.(float64); ok {
			args[i] = decimal(x)
		}
	}
	fmt.Fprintf(s, format+"\n", args...)
}

var xmlEscapes = strings.NewReplacer(`&`, "&amp;", `<`, "&lt;", `>`, "&gt;", `"`, "&quot;")

func xmlText(text string) string { return xmlEscapes.Replace(printable(text)) }

// newSVG opens a document on blank paper. Without xml:space, librsvg drops the space after a subscript.
func newSVG(title, description string, size point) *sheet {
	s := new(sheet)
	width, height := math.Ceil(size.X), math.Ceil(size.Y)
	s.printf(`<svg xmlns="http://www.w3.org/2000/svg" class="figure" role="img" aria-label="%s" width="%v" height="%v" viewBox="0 0 %[2]v %[3]v" font-family="Helvetica, Arial, sans-serif" xml:space="preserve">`,
		xmlText(strings.TrimSpace(title+". "+description)), width, height)
	s.printf("<title>%s</title>\n<desc>%s</desc>", xmlText(title), xmlText(description))
	s.printf(`<rect class="backdrop" width="%v" height="%v" fill="%s"/>`, width, height, paper.hex)
	return s
}

func (s *sheet) end() []byte {
	s.printf("</svg>")
	return s.Bytes()
}

func (s *sheet) moved(class string, by point, scale float64, draw func()) {
	s.printf(`<g class="%s" transform="translate(%v %v) scale(%v)">`, class, by.X, by.Y, scale)
	draw()
	s.close()
}

// element writes no id, so that one page can hold any number of pictures.
func (s *sheet) element(kind string, look Look, draw func()) {
	opacity := ""
	if look.Dim {
		opacity = ` opacity="` + decimal(dimOpacity) + `"`
	}
	s.printf(`<g class="%s %s"%s>`, kind, xmlText(look.classes()), opacity)
	s.tooltip(look.Tooltip)
	draw()
	s.close()
}

func (s *sheet) tooltip(text string) {
	if text != "" {
		s.printf("<title>%s</title>", xmlText(text))
	}
}

func (s *sheet) close() { s.printf("</g>") }

func (p paint) attributes() string {
	classes, attributes := p.part, ` fill="none"`
	if p.fill != (colour{}) {
		classes += " fill-" + p.fill.name
		attributes = ` fill="` + p.fill.hex + `"`
	}
	if p.pen != (pen{}) {
		classes += " stroke-" + p.pen.colour.name
		attributes += ` stroke="` + p.pen.colour.hex + `" stroke-width="` + decimal(p.pen.width) + `"`
	}
	if on, off := p.pen.pattern(); off > 0 {
		attributes += ` stroke-dasharray="` + decimal(on) + " " + decimal(off) + `"`
	}
	if p.pen.dashes == dotted {
		attributes += ` stroke-linecap="round"`
	}
	return `class="` + classes + `"` + attributes
}

func (s *sheet) rectangle(centre point, width, height, radius float64, p paint) {
	s.printf(`<rect x="%v" y="%v" width="%v" height="%v" rx="%v" %s/>`,
		centre.X-width/2, centre.Y-height/2, width, height, radius, p.attributes())
}

func (s *sheet) triangle(a, b, c point, p paint) {
	s.printf(`<polygon points="%v,%v %v,%v %v,%v" %s/>`, a.X, a.Y, b.X, b.Y, c.X, c.Y, p.attributes())
}

func (s *sheet) stroke(c layout.Curve, p paint) {
	var path strings.Builder
	for _, at := range c[1:] {
		path.WriteString(" " + decimal(at.X) + "," + decimal(at.Y))
	}
	s.printf(`<path d="M%v,%v C%s" %s/>`, c[0].X, c[0].Y, path.String(), p.attributes())
}

func (s *sheet) text(at point, a anchor, size float64, c colour, text string) {
	if text != "" {
		s.printf(`<text x="%v" y="%v" text-anchor="%s" font-size="%v" %s>%s</text>`,
			at.X, at.Y+middleToBaseline*size, a, size, paint{part: "label", fill: c}.attributes(), spans(text, size))
	}
}

// spans writes text with its subscripts.
func spans(text string, size float64) string {
	var b strings.Builder
	for i, r := range runs(text) {
		switch drop := decimal(subscriptDrop * size); {
		case r.subscript:
			fmt.Fprintf(&b, `<tspan dy="%s" font-size="%s">%s</tspan>`, drop, decimal(subscriptSize*size), r.text)
		case i > 0:
			fmt.Fprintf(&b, `<tspan dy="-%s">%s</tspan>`, drop, xmlText(r.text))
		default:
			b.WriteString(xmlText(r.text))
		}
	}
	return b.String()
}
