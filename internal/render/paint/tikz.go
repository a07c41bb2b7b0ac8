package paint

import (
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/phrase"
)

const (
	pointsPerPixel = 0.75
	// maxTikZPoints keeps every length, and the page, well within what TeX can measure.
	maxTikZPoints = 4000
)

// tikzOpening puts the picture in a box, and tikzClosing makes the page that box's size. They need no class or package
// beyond a basic TeX installation with TikZ.
const (
	tikzOpening = `% Compile with pdflatex, or copy the tikzpicture into a document that loads tikz.
\documentclass{article}
\usepackage{tikz}
\newsavebox\figurebox
\begin{document}
\begin{lrbox}{\figurebox}
`
	tikzClosing = `\end{lrbox}
\ifdefined\pdfpagewidth\else\let\pdfpagewidth\pagewidth\let\pdfpageheight\pageheight\fi
\pdfpagewidth=\wd\figurebox \pdfpageheight=\ht\figurebox \hoffset=-1in \voffset=-1in
\shipout\box\figurebox
\end{document}
`
	tikzMacros = `% \fit shrinks text that is wider than its place. \glyph spells out a character that pdflatex has no font for.
\def\fit#1#2{\sbox0{#2}\ifdim\wd0>#1\resizebox{#1}{!}{\usebox0}\else\usebox0\fi}
\def\glyph#1#2{\ifdefined\Umathcode#1\else{\scriptsize[U+#2]}\fi}
`
)

// TikZ returns a LaTeX document of one page of some size, with what draw paints.
func TikZ(size point, draw func(Surface)) string {
	unit := min(pointsPerPixel, maxTikZPoints/max(size.X, size.Y))
	t := &tikzWriter{unit: unit, scale: unit, page: size.Y * unit}
	t.WriteString(tikzOpening + `\begin{tikzpicture}[x=1pt, y=1pt, every node/.style={inner sep=0pt, font=\sffamily\fontsize{10}{12}\selectfont}]` + "\n" + tikzMacros)
	for _, c := range palette {
		t.printf(`\definecolor{%s}{HTML}{%s}`, c.texName(), strings.ToUpper(c.Hex[1:]))
	}
	t.printf(`\useasboundingbox (0,0) rectangle (%v,%v);`, size.X*unit, size.Y*unit)
	draw(t)
	t.WriteString("\\end{tikzpicture}\n" + tikzClosing)
	return t.String()
}

// tikzWriter is the Surface for TikZ. It writes points.
type tikzWriter struct {
	lineWriter
	// A pixel p goes to origin + scale × p, measured down from the top of a page this high.
	origin      point
	scale, page float64
	// unit is the size of a pixel that is not magnified.
	unit float64
}

func (t *tikzWriter) Moved(_ string, by point, scale float64, draw func()) {
	t.origin, t.scale = layout.Times(by, t.unit), scale*t.unit
	draw()
}

func (t *tikzWriter) place(p point) string {
	p = layout.Plus(t.origin, layout.Times(p, t.scale))
	return "(" + phrase.Decimal(p.X) + "," + phrase.Decimal(t.page-p.Y) + ")"
}

func (t *tikzWriter) length(pixels float64) string {
	return phrase.Decimal(max(pixels*t.scale, 0.01)) + "pt"
}

func (c Colour) texName() string { return "hd-" + c.name }

func (t *tikzWriter) options(p Style) string {
	var options []string
	if p.Fill != (Colour{}) {
		options = append(options, "fill="+p.Fill.texName())
	}
	if p.Pen != (Pen{}) {
		options = append(options, "draw="+p.Pen.Colour.texName(), "line width="+t.length(p.Pen.Width))
	}
	if on, off := p.Pen.pattern(); off > 0 {
		options = append(options, "dash pattern=on "+t.length(on)+" off "+t.length(off))
	}
	if p.Pen.Dashes == dotted {
		options = append(options, "line cap=round")
	}
	return strings.Join(options, ", ")
}

func (t *tikzWriter) Group(_, _ string, dim bool, draw func()) {
	if dim {
		t.printf(`\begin{scope}[opacity=%v]`, dimOpacity)
		defer t.printf(`\end{scope}`)
	}
	draw()
}

func (t *tikzWriter) Triangle(a, b, c point, p Style) {
	t.printf(`\path[%s] %s -- %s -- %s -- cycle;`, t.options(p), t.place(a), t.place(b), t.place(c))
}

func (t *tikzWriter) Rectangle(centre point, width, height, radius float64, p Style) {
	if half := (point{X: width / 2, Y: height / 2}); width == height && radius == half.X {
		t.printf(`\path[%s] %s circle (%s);`, t.options(p), t.place(centre), t.length(radius))
	} else {
		t.printf(`\path[%s, rounded corners=%s] %s rectangle %s;`, t.options(p), t.length(radius), t.place(layout.Minus(centre, half)), t.place(layout.Plus(centre, half)))
	}
}

func (t *tikzWriter) Stroke(c layout.Curve, p Style) {
	if p.Pen == (Pen{}) {
		return
	}
	path := t.place(c[0])
	for i := 1; i+2 < len(c); i += 3 {
		path += " .. controls " + t.place(c[i]) + " and " + t.place(c[i+1]) + " .. " + t.place(c[i+2])
	}
	t.printf(`\path[%s] %s;`, t.options(p), path)
}

var tikzAnchors = map[Anchor]string{AtStart: "base west", AtMiddle: "base", AtEnd: "base east"}

func (t *tikzWriter) Text(at point, a Anchor, size float64, c Colour, text string) {
	const fontPoints, slack = 10, 1.08
	if text != "" {
		t.printf(`\node[anchor=%s, scale=%s, text=%s] at %s {\fit{%vpt}{%s}};`, tikzAnchors[a],
			strconv.FormatFloat(size*t.scale/fontPoints, 'f', 3, 64), c.texName(),
			t.place(point{X: at.X, Y: at.Y + MiddleToBaseline*size}), slack*TextWidth(text, fontPoints)+1, texText(text))
	}
}
