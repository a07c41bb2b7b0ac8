// Package paint writes shapes and text as SVG or TikZ. It knows nothing of graphs. Lengths are CSS pixels, Y grows
// downwards, and all text is escaped.
package paint

import (
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
)

type point = network.Point

// Surface is an output format, reduced to the marks that all pictures are made of.
type Surface interface {
	// Moved groups the marks that draw makes under a class, magnified and then moved. It cannot be nested.
	Moved(class string, by point, scale float64, draw func())
	// Group makes them one element, which may have a tooltip and be faded.
	Group(classes, tooltip string, dim bool, draw func())
	// Rectangle draws a rectangle with rounded corners around a centre.
	Rectangle(centre point, width, height, radius float64, p Style)
	Triangle(a, b, c point, p Style)
	Stroke(c layout.Curve, p Style)
	// Text writes one line whose middle is at the height of at.
	Text(at point, a Anchor, size float64, c Colour, text string)
}

const dimOpacity = 0.25

// Style says how one part of an element is drawn. The zero Colour and the zero Pen draw nothing.
type Style struct {
	// Part is its CSS class.
	Part string
	Fill Colour
	Pen  Pen
}

// Anchor says which part of a text lies at its place.
type Anchor string

// The anchors, in SVG's words.
const (
	AtStart  Anchor = "start"
	AtMiddle Anchor = "middle"
	AtEnd    Anchor = "end"
)

// MiddleToBaseline is how far a line's baseline lies below its middle, in font sizes.
const MiddleToBaseline = 0.35

// Colour is a light theme's colour. The name is the custom property in tokens.css that replaces it on a page.
type Colour struct{ name, Hex string }

// The colours.
var (
	Paper = Colour{"paper", "#ffffff"}
	Panel = Colour{"panel", "#f6f7f9"}
	Rule  = Colour{"border", "#dde1e8"}
	Ink   = Colour{"ink", "#1f2733"}
	Muted = Colour{"muted", "#5b6675"}
	Line  = Colour{"line", "#8a94a3"}

	Best       = Colour{"best", "#0072b2"}
	Widest     = Colour{"widest", "#b87400"}
	Fewest     = Colour{"fewest", "#00805c"}
	Bottleneck = Colour{"bottleneck", "#b8327f"}
	Replica    = Colour{"replica", "#cc3311"}
	Forbidden  = Colour{"forbidden", "#6a4fc9"}
	BestWash   = Colour{"accent-wash", "#e3f0f8"}
)

var palette = []Colour{Paper, Panel, Rule, Ink, Muted, Line, Best, Widest, Fewest, Bottleneck, Replica, Forbidden, BestWash}

// Pen is how a line is drawn. Dashes is the style's name in DOT.
type Pen struct {
	Colour Colour
	Width  float64
	Dashes string
}

// Solid returns a pen for an unbroken line.
func Solid(c Colour, width float64) Pen { return Pen{c, width, "solid"} }

// Dashed returns a pen for dashes.
func Dashed(c Colour, width float64) Pen { return Pen{c, width, dashed} }

// Dotted returns a pen for round dots.
func Dotted(c Colour, width float64) Pen { return Pen{c, width, dotted} }

const dashed, dotted = "dashed", "dotted"

// Times returns the pen magnified.
func (p Pen) Times(zoom float64) Pen {
	p.Width *= zoom
	return p
}

// pattern returns the lengths of a dash and of the gap after it. A solid line has no gap.
func (p Pen) pattern() (on, off float64) {
	switch p.Dashes {
	case dashed:
		return 2 + 2*p.Width, 2 + p.Width
	case dotted:
		return 0.1, 1 + 2*p.Width
	default:
		return 0, 0
	}
}
