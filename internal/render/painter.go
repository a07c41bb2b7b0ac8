package render

import (
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/render/paint"
)

// painter draws a figure's elements, so that they look the same in every format.
type painter struct{ paint.Surface }

var plateStyle = paint.Style{Part: "plate", Fill: paint.Paper}

// plate writes centred text on a patch of paper, which keeps it readable among lines.
func (p painter) plate(centre point, size float64, c paint.Colour, text string) {
	if text != "" {
		p.Rectangle(centre, paint.TextWidth(text, size)+0.4*size, 1.15*size, size/3, plateStyle)
		p.Text(centre, paint.AtMiddle, size, c, text)
	}
}

// node draws a node's ring, shape, label and note.
func (p painter) node(n Node) {
	centre, height, zoom := n.At, n.Height(), n.zoom()
	_, text := n.Role.nodeColours()
	p.shape(n)
	switch {
	case n.LabelOutside:
		p.plate(n.outsideBox().At, zoom*outsideFontSize, paint.Ink, n.text())
	case n.Value == "":
		p.Text(centre, paint.AtMiddle, n.fontSize(), text, n.text())
	default:
		p.Text(point{X: centre.X, Y: centre.Y - 0.2*height}, paint.AtMiddle, n.fontSize(), text, n.text())
		p.Text(point{X: centre.X, Y: centre.Y + 0.24*height}, paint.AtMiddle, 13.0/15*n.fontSize(), text, n.Value)
	}
	noteColour := paint.Ink
	if n.Ring == Bottleneck {
		noteColour = paint.Bottleneck
	}
	p.plate(n.noteBox().At, zoom*noteFontSize, noteColour, n.Note)
}

func (p painter) shape(n Node) {
	const doubleGap = 3.5
	outline := func(outside float64, how paint.Style) {
		p.Rectangle(n.At, n.Width()+2*outside, n.Height()+2*outside, n.radius(outside), how)
	}
	fill, text := n.Role.nodeColours()
	pen := n.Role.outline().Times(n.zoom())
	if n.Ring != Plain {
		outline(n.zoom()*ringGap, paint.Style{Part: "ring " + string(n.Ring), Fill: paint.Paper, Pen: n.Ring.pen().Times(n.zoom())})
	}
	if n.Role != Text {
		outline(0, paint.Style{Part: "shape", Fill: fill, Pen: pen})
	}
	if n.Double {
		if fill != paint.Paper {
			pen.Colour = text
		}
		outline(-n.zoom()*doubleGap, paint.Style{Part: "inner", Pen: paint.Solid(pen.Colour, 1.25*n.zoom())})
	}
}

// line strokes a curve. A double line is a wider one with a strip of paper down its middle.
func (p painter) line(c layout.Curve, part string, pen paint.Pen, double bool) {
	if !double {
		p.Stroke(c, paint.Style{Part: part, Pen: pen})
		return
	}
	gap := max(1.75, 0.4*pen.Width)
	pen.Width = max(1.2*pen.Width, 2.5) + gap
	p.Stroke(c, paint.Style{Part: part, Pen: pen})
	p.Stroke(c, paint.Style{Part: "inner", Pen: paint.Solid(paint.Paper, gap)})
}

func (p painter) edge(e Edge, course track) {
	// figure.css gives this a wide, clear stroke, which makes a thin edge easy to point at.
	p.Stroke(course.line, paint.Style{Part: "hit"})
	if leader := course.leader; leader != nil {
		const dot = 7
		p.Stroke(layout.Line(leader[0], leader[1]), paint.Style{Part: "leader", Pen: paint.Solid(paint.Muted, 0.75)})
		p.Rectangle(leader[0], dot, dot, dot/2.0, paint.Style{Part: "leader", Fill: paint.Muted})
	}
	pen := e.pen()
	p.line(course.line, "line", pen, e.Double)
	head := paint.Style{Part: "arrow", Fill: pen.Colour, Pen: paint.Solid(pen.Colour, 1)}
	spread := 0.35
	if e.Double {
		spread = 0.5
	}
	arrow := func(base point, tip *point) {
		if tip != nil {
			wing := layout.Times(point{X: tip.Y - base.Y, Y: base.X - tip.X}, spread)
			p.Triangle(layout.Plus(base, wing), *tip, layout.Minus(base, wing), head)
		}
	}
	arrow(course.line[0], course.tailTip)
	arrow(course.line[len(course.line)-1], course.headTip)
	p.label(e, course.label)
}

// label gives both lines of an edge's label one plate, so that no sliver of the edge shows between them.
func (p painter) label(e Edge, centre point) {
	size, noteSize := e.fontSize(), e.noteSize()
	if e.Label == "" || e.Note == "" {
		p.plate(centre, size, e.Role.labelColour(), e.Label)
		return
	}
	width := max(paint.TextWidth(e.Label, size), paint.TextWidth(e.Note, noteSize))
	p.Rectangle(centre, width+0.4*size, 1.1*size+noteSize, 0.7*size, plateStyle)
	p.Text(layout.Plus(centre, point{Y: size / 2}), paint.AtMiddle, noteSize, paint.Muted, e.Note)
	p.Text(layout.Minus(centre, point{Y: noteSize / 2}), paint.AtMiddle, size, e.Role.labelColour(), e.Label)
}

func (p painter) box(b Box) {
	outline := layout.BoxAround(b.Min, b.Max)
	p.Rectangle(outline.At, outline.Size.X, outline.Size.Y, 8, paint.Style{Part: "shape", Fill: paint.Panel, Pen: b.border()})
	p.Text(b.titleBox().At, paint.AtMiddle, boxFontSize, paint.Ink, b.Title)
}

// band shades a box's members and the edges between them.
func (p painter) band(b Box, f *Figure) {
	const margin, width = 9, 26
	member := map[int]bool{}
	for _, v := range b.Members {
		member[v] = true
	}
	border := b.border()
	// The inside is painted over a wider copy, which leaves one outline round all of it.
	for _, pen := range []paint.Pen{border, {Colour: paint.Panel}} {
		for _, e := range f.Edges {
			if member[e.From] && member[e.To] {
				p.Stroke(f.course(e), paint.Style{Part: "band", Pen: paint.Solid(pen.Colour, width+2*pen.Width)})
			}
		}
		for _, v := range b.Members {
			size := f.Nodes[v].box().Grown(margin + pen.Width).Size
			p.Rectangle(f.Nodes[v].At, size.X, size.Y, size.Y/2, paint.Style{Part: "band", Fill: pen.Colour})
		}
	}
}

func (b Box) border() paint.Pen {
	switch {
	case b.Role != Plain:
		return b.Role.outline()
	case b.isBand():
		return paint.Solid(paint.Line, 0.75)
	}
	return paint.Solid(paint.Rule, 1)
}
