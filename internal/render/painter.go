package render

import (
	"cmp"
	"slices"
)

// surface is an output format, reduced to the marks that all pictures are made of.
type surface interface {
	// element groups the marks that draw makes as one node, edge or box, unless that is hidden.
	element(kind string, look Look, draw func())
	// rectangle draws a rectangle with rounded corners around a centre.
	rectangle(centre point, width, height, radius float64, p paint)
	triangle(a, b, c point, p paint)
	stroke(c curve, p paint)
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
func (p painter) node(n Node, centre point) {
	width, height, zoom := n.Width(), n.Height(), n.zoom()
	fill, text := n.Role.nodeColours()
	above := height/2 + zoom*(noteFontSize/2+3)
	if n.Ring != Plain {
		gap := zoom * ringGap
		p.rectangle(centre, width+2*gap, height+2*gap, height/2+gap, paint{"ring " + string(n.Ring), paper, n.Ring.pen().times(zoom)})
		above += gap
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
	p.plate(point{X: centre.X, Y: centre.Y - above}, zoom*noteFontSize, noteColour, n.Note)
}

func (p painter) edge(e Edge, course track) {
	p.stroke(course.line, paint{part: "line", pen: e.pen()})
	arrow := func(base point, tip *point) {
		if tip != nil {
			wing := times(point{X: tip.Y - base.Y, Y: base.X - tip.X}, 0.35)
			p.triangle(plus(base, wing), *tip, minus(base, wing), e.arrowPaint())
		}
	}
	arrow(course.line[0], course.tailTip)
	arrow(course.line[len(course.line)-1], course.headTip)
	p.plate(course.label, e.fontSize(), e.Role.labelColour(), e.Label)
}

func (p painter) box(b Box, centre point) {
	border := pen{rule, 1, solid}
	if b.Role != Plain {
		border = b.Role.outline()
	}
	size := minus(b.Max, b.Min)
	p.rectangle(centre, size.X, size.Y, 8, paint{"shape", panel, border})
	p.text(point{X: centre.X, Y: centre.Y - size.Y/2 + boxTitleDrop}, atMiddle, boxFontSize, ink, b.Title)
}

func (p painter) line(from, to point, how paint) { p.stroke(arc(from, to, 0), how) }

func (e Edge) arrowPaint() paint {
	c := e.pen().colour
	return paint{"arrow", c, pen{c, 1, solid}}
}

// inOrder goes through a figure's edges and nodes from the lowest to the topmost.
func (f *Figure) inOrder(edge, node func(index int)) {
	// Magnified nodes come last, so that nothing covers them.
	order := make([]int, len(f.Nodes))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(f.Nodes[a].zoom(), f.Nodes[b].zoom()) })
	for _, raised := range []bool{false, true} {
		for i := range f.Edges {
			if f.Edges[i].Raised == raised {
				edge(i)
			}
		}
		for _, i := range order {
			if f.Nodes[i].Raised == raised {
				node(i)
			}
		}
	}
}
