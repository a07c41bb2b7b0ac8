package paint

import (
	"bytes"
	"fmt"
	"math"
	"strings"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/phrase"
)

// svgWriter is the Surface for SVG. Colours are attributes, so that the file stands alone. Beside each goes a class
// such as "fill-ink" or "stroke-best", by which figure.css gives a page's theme the last word.
type svgWriter struct{ lineWriter }

// lineWriter collects lines of SVG or TeX.
type lineWriter struct{ bytes.Buffer }

// printf writes one line. It takes floats under %v, and rounds them.
func (s *lineWriter) printf(format string, args ...any) {
	for i, arg := range args {
		if x, ok := arg.(float64); ok {
			args[i] = phrase.Decimal(x)
		}
	}
	fmt.Fprintf(s, format+"\n", args...)
}

var xmlEscapes = strings.NewReplacer(`&`, "&amp;", `<`, "&lt;", `>`, "&gt;", `"`, "&quot;")

func xmlText(text string) string { return xmlEscapes.Replace(Printable(text)) }

// SVG returns a document of some size, with what draw paints on blank paper. Without xml:space, librsvg drops the space
// after a subscript.
func SVG(title, description string, size point, draw func(Surface)) []byte {
	s := new(svgWriter)
	width, height := math.Ceil(size.X), math.Ceil(size.Y)
	s.printf(`<svg xmlns="http://www.w3.org/2000/svg" class="figure" role="img" aria-label="%s" width="%v" height="%v" viewBox="0 0 %[2]v %[3]v" font-family="Helvetica, Arial, sans-serif" xml:space="preserve">`,
		xmlText(strings.TrimSpace(title+". "+description)), width, height)
	s.printf("<title>%s</title>\n<desc>%s</desc>", xmlText(title), xmlText(description))
	s.printf(`<rect class="backdrop" width="%v" height="%v" fill="%s"/>`, width, height, Paper.Hex)
	draw(s)
	s.printf("</svg>")
	return s.Bytes()
}

func (s *svgWriter) Moved(class string, by point, scale float64, draw func()) {
	s.printf(`<g class="%s" transform="translate(%v %v) scale(%v)">`, class, by.X, by.Y, scale)
	draw()
	s.printf("</g>")
}

// Group writes no id, so that one page can hold any number of pictures.
func (s *svgWriter) Group(classes, tooltip string, dim bool, draw func()) {
	opacity := ""
	if dim {
		opacity = ` opacity="` + phrase.Decimal(dimOpacity) + `"`
	}
	s.printf(`<g class="%s"%s>`, xmlText(classes), opacity)
	if tooltip != "" {
		s.printf("<title>%s</title>", xmlText(tooltip))
	}
	draw()
	s.printf("</g>")
}

func (p Style) attributes() string {
	classes, attributes := p.Part, ` fill="none"`
	if p.Fill != (Colour{}) {
		classes += " fill-" + p.Fill.name
		attributes = ` fill="` + p.Fill.Hex + `"`
	}
	if p.Pen != (Pen{}) {
		classes += " stroke-" + p.Pen.Colour.name
		attributes += ` stroke="` + p.Pen.Colour.Hex + `" stroke-width="` + phrase.Decimal(p.Pen.Width) + `"`
	}
	if on, off := p.Pen.pattern(); off > 0 {
		attributes += ` stroke-dasharray="` + phrase.Decimal(on) + " " + phrase.Decimal(off) + `"`
	}
	if p.Pen.Dashes == dotted {
		attributes += ` stroke-linecap="round"`
	}
	return `class="` + classes + `"` + attributes
}

func (s *svgWriter) Rectangle(centre point, width, height, radius float64, p Style) {
	s.printf(`<rect x="%v" y="%v" width="%v" height="%v" rx="%v" %s/>`,
		centre.X-width/2, centre.Y-height/2, width, height, radius, p.attributes())
}

func (s *svgWriter) Triangle(a, b, c point, p Style) {
	s.printf(`<polygon points="%v,%v %v,%v %v,%v" %s/>`, a.X, a.Y, b.X, b.Y, c.X, c.Y, p.attributes())
}

func (s *svgWriter) Stroke(c layout.Curve, p Style) {
	var path strings.Builder
	for _, at := range c[1:] {
		path.WriteString(" " + phrase.Decimal(at.X) + "," + phrase.Decimal(at.Y))
	}
	s.printf(`<path d="M%v,%v C%s" %s/>`, c[0].X, c[0].Y, path.String(), p.attributes())
}

func (s *svgWriter) Text(at point, a Anchor, size float64, c Colour, text string) {
	if text != "" {
		s.printf(`<text x="%v" y="%v" text-anchor="%s" font-size="%v" %s>%s</text>`,
			at.X, at.Y+MiddleToBaseline*size, a, size, Style{Part: "label", Fill: c}.attributes(), spans(text, size))
	}
}

// spans writes text with its subscripts.
func spans(text string, size float64) string {
	var b strings.Builder
	for i, r := range runs(text) {
		switch drop := phrase.Decimal(subscriptDrop * size); {
		case r.subscript:
			fmt.Fprintf(&b, `<tspan dy="%s" font-size="%s">%s</tspan>`, drop, phrase.Decimal(subscriptSize*size), r.text)
		case i > 0:
			fmt.Fprintf(&b, `<tspan dy="-%s">%s</tspan>`, drop, xmlText(r.text))
		default:
			b.WriteString(xmlText(r.text))
		}
	}
	return b.String()
}
