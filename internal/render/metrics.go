package render

import (
	"cmp"
	"math"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/render/paint"
)

const (
	// NodeSize is the usual height of a node.
	NodeSize = 36
	// MaxLabelLength keeps one long name from taking over a picture.
	MaxLabelLength = 32
)

const (
	minLabelledSize = 16
	ringGap         = 4
	// boxTitleDrop is how far the middle of a box's title lies below its top.
	boxTitleDrop = 14
	boxFontSize  = 13
	noteFontSize = 13
	// outsideFontSize is that of a label outside its node.
	outsideFontSize = 12
)

// Height returns the node's height.
func (n Node) Height() float64 { return n.size() * n.zoom() }

// Width returns the node's width, which its label may stretch.
func (n Node) Width() float64 {
	text := paint.TextWidth(n.text(), n.fontSize())
	if n.LabelOutside || text <= 0.8*n.Height() {
		return max(n.Height(), n.MinWidth)
	}
	return max(text+0.45*n.Height(), n.MinWidth)
}

func (n Node) size() float64     { return cmp.Or(n.Size, NodeSize) }
func (n Node) fontSize() float64 { return min(15, max(9, n.size()/2.3)) * n.zoom() }

func (n Node) text() string {
	if n.size() < minLabelledSize {
		return ""
	}
	return paint.Shorten(n.Label, MaxLabelLength)
}

func (e Edge) pen() paint.Pen { return e.Role.pen().Times(e.zoom()) }

// labelZoom magnifies a label and arrowheads less than their line, since the edge gets no longer.
func (e Edge) labelZoom() float64 { return math.Sqrt(e.zoom()) }

func (e Edge) fontSize() float64 {
	if e.Small {
		return 11 * e.labelZoom()
	}
	return 13 * e.labelZoom()
}

func (e Edge) arrowLength() float64 {
	length := (7 + 1.25*e.Role.pen().Width) * e.labelZoom()
	if e.Small {
		return 0.75 * length
	}
	return length
}

func (n Node) box() layout.Box { return layout.Box{At: n.At, Size: point{X: n.Width(), Y: n.Height()}} }

// textSize returns the room that a line of text takes.
func textSize(text string, fontSize float64) point {
	if text == "" {
		return point{}
	}
	return point{X: paint.TextWidth(text, fontSize) + 6, Y: fontSize + 4}
}

// LabelSize returns the room that the edge's label takes, with its note.
func (e Edge) LabelSize() layout.Point {
	size := textSize(e.Label, e.fontSize())
	if e.Label != "" && e.Note != "" {
		size = point{X: max(size.X, textSize(e.Note, e.noteSize()).X), Y: size.Y + e.noteSize()}
	}
	return size
}

func (e Edge) noteSize() float64 { return 11 * e.labelZoom() }

// outsideBox returns the room of a label that is outside its node.
func (n Node) outsideBox() layout.Box {
	size := textSize(n.text(), outsideFontSize*n.zoom())
	by := cmp.Or(n.LabelBy, &point{Y: (n.Height()+size.Y)/2 + 2})
	return layout.Box{At: layout.Plus(n.At, *by), Size: size}
}

// radius returns that of the corners of an outline which runs some way outside the node's own.
func (n Node) radius(outside float64) float64 {
	if n.Square {
		return n.Height()/6 + outside
	}
	return n.Height()/2 + outside
}

func (n Node) noteBox() layout.Box {
	above := n.Height()/2 + n.zoom()*(noteFontSize/2+3)
	if n.Ring != Plain {
		above += n.zoom() * ringGap
	}
	return layout.Box{At: point{X: n.At.X, Y: n.At.Y - above}, Size: textSize(n.Note, n.zoom()*noteFontSize)}
}

func (b Box) titleBox() layout.Box {
	return layout.Box{At: point{X: (b.Min.X + b.Max.X) / 2, Y: b.Min.Y + boxTitleDrop}, Size: textSize(b.Title, boxFontSize)}
}
