package render

import "github.com/hdroute/hdroute/internal/layout"

// surface is an output format, reduced to the marks that all pictures are made of.
type surface interface {
	// moved groups the marks that draw makes under a class, magnified and then moved. It cannot be nested.
	moved(class string, by point, scale float64, draw func())
	// element groups the marks that draw makes as one node, edge or box.
	element(kind string, look Look, draw func())
	// rectangle draws a rectangle with rounded corners around a centre.
	rectangle(centre point, width, height, radius float64, p paint)
	triangle(a, b, c point, p paint)
	stroke(c layout.Curve, p paint)
	// text writes one line whose middle is at the height of at.
	text(at point, a anchor, size float64, c colour, text string)
}

// paint says how one part of an element is drawn. The zero colour and the zero pen draw nothing.
type paint struct {
	part string
	fill colour
	pen  pen
}

// anchor says which part of a text lies at its place, in SVG's words.
type anchor string

const (
	atStart  anchor = "start"
	atMiddle anchor = "middle"
	atEnd    anchor = "end"
)

// middleToBaseline is how far a line's baseline lies below its middle, in font sizes.
const middleToBaseline = 0.35

// painter draws a figure's elements, so that they look the same in every format.
type painter struct{ surface }

// plate writes centred text on a patch of paper, which keeps it readable among lines.
func (p painter) plate(centre point, size float64, c colour, text string) {
	if text != "" {
		p.rectangle(centre, textWidth(text, size)+0.4*size, 1.15*size, size/3, paint{part: "plate", fill: paper})
		p.text(centre, atMiddle, size, c, text)
	}
}

// node draws a node's ring, shape, label and note.
func (p painter) node(n Node) {
	centre, width, height, zoom := n.At, n.Width(), n.Height(), n.zoom()
	fill, text := n.Role.nodeColours()
	if n.Ring != Plain {
		gap := zoom * ringGap
		p.rectangle(centre, width+2*gap, height+2*gap, height/2+gap, paint{"ring " + string(n.Ring), paper, n.Ring.pen().times(zoom)})
	}
	if n.Role != Text {
		p.rectangle(centre, width, height, height/2, paint{"shape", fill, n.Role.outline().times(zoom)})
	}
	if n.Value == "" {
		p.text(centre, atMiddle, n.fontSize(), text, n.text())
	} else {
		p.text(point{X: centre.X, Y: centre.Y - 0.2*height}, atMiddle, n.fontSize(), text, n.text())
		p.text(point{X: centre.X, Y: centre.Y + 0.24*height}, atMiddle, 0.8*n.fontSize(), text, n.Value)
	}
	noteColour := ink
	if n.Ring == Bottleneck {
		noteColour = bottleneckColour
	}
	p.plate(n.noteBox().At, zoom*noteFontSize, noteColour, n.Note)
}

func (p painter) edge(e Edge, course track) {
	// figure.css gives this a wide, clear stroke, which makes a thin edge easy to point at.
	p.stroke(course.line, paint{part: "hit"})
	p.stroke(course.line, paint{part: "line", pen: e.pen()})
	arrow := func(base point, tip *point) {
		if tip != nil {
			wing := layout.Times(point{X: tip.Y - base.Y, Y: base.X - tip.X}, 0.35)
			p.triangle(layout.Plus(base, wing), *tip, layout.Minus(base, wing), e.arrowPaint())
		}
	}
	arrow(course.line[0], course.tailTip)
	arrow(course.line[len(course.line)-1], course.headTip)
	p.plate(course.label, e.fontSize(), e.Role.labelColour(), e.Label)
}

func (p painter) box(b Box) {
	outline := layout.BoxAround(b.Min, b.Max)
	p.rectangle(outline.At, outline.Size.X, outline.Size.Y, 8, paint{"shape", panel, b.border()})
	p.text(b.titleBox().At, atMiddle, boxFontSize, ink, b.Title)
}

// band shades a box's members and the edges between them.
func (p painter) band(b Box, f *Figure) {
	const margin, width = 9, 26
	member := map[int]bool{}
	for _, v := range b.Members {
		member[v] = true
	}
	border := b.border()
	// The inside is painted over a wider coat, which leaves one outline round all of it.
	for _, coat := range []pen{{colour: border.colour, width: border.width}, {colour: panel}} {
		for _, e := range f.Edges {
			if member[e.From] && member[e.To] {
				p.stroke(f.course(e), paint{part: "band", pen: pen{coat.colour, width + 2*coat.width, solid}})
			}
		}
		for _, v := range b.Members {
			size := f.Nodes[v].box().Grown(margin + coat.width).Size
			p.rectangle(f.Nodes[v].At, size.X, size.Y, size.Y/2, paint{part: "band", fill: coat.colour})
		}
	}
}

func (b Box) border() pen {
	switch {
	case b.Role != Plain:
		return b.Role.outline()
	case b.isBand():
		return pen{line, 0.75, solid}
	}
	return pen{rule, 1, solid}
}

func (p painter) line(from, to point, how paint) { p.stroke(layout.Line(from, to), how) }

func (e Edge) arrowPaint() paint {
	c := e.pen().colour
	return paint{"arrow", c, pen{c, 1, solid}}
}
