package render

import (
	"cmp"
	"strings"

	"github.com/hdroute/hdroute/internal/render/paint"
)

// Role is what an element means. It settles colour and line style, and is the element's CSS class.
type Role string

// The roles. Any of them suits a node, a ring or an edge.
const (
	Plain      Role = ""
	End        Role = "end"        // the source or the destination, filled with ink
	Best       Role = "best"       // the best route, or the chosen path
	Walk       Role = "walk"       // a chosen path that is no route, because it repeats a node
	Widest     Role = "widest"     // the widest route
	Fewest     Role = "fewest"     // the route with the fewest hops
	Bottleneck Role = "bottleneck" // the slowest relay, or a turn that is too slow
	Replica    Role = "replica"    // a copy made by the paper's algorithm
	Subpath    Role = "subpath"    // the part of a path that is about to be copied
	Forbidden  Role = "forbidden"  // a forbidden pair, an f-node or a chord
	Tree       Role = "tree"       // an edge of Dijkstra's tree
	Removed    Role = "removed"    // an edge that was taken out
	Redo       Role = "redo"       // a vertex whose value is computed again
	Weak       Role = "weak"       // a slow link of the reduction
	Elided     Role = "elided"     // stands for nodes and links that are not drawn
	Faint      Role = "faint"      // the background to a route, in a crowded picture
	Text       Role = "text"       // a node that is only its label
)

var pens = map[Role]paint.Pen{
	End:        paint.Solid(paint.Ink, 1.5),
	Best:       paint.Solid(paint.Best, 4),
	Walk:       paint.Dashed(paint.Best, 3),
	Widest:     paint.Dashed(paint.Widest, 2.5),
	Fewest:     paint.Dotted(paint.Fewest, 2.5),
	Bottleneck: paint.Solid(paint.Bottleneck, 3.5),
	Replica:    paint.Solid(paint.Replica, 1.75),
	Subpath:    paint.Solid(paint.Forbidden, 4),
	Forbidden:  paint.Dotted(paint.Forbidden, 2),
	Tree:       paint.Solid(paint.Ink, 2),
	Removed:    paint.Dashed(paint.Ink, 1.5),
	Redo:       paint.Dashed(paint.Ink, 1.5),
	Weak:       paint.Dashed(paint.Forbidden, 1.75),
	Elided:     paint.Dashed(paint.Line, 1),
	Faint:      paint.Solid(paint.Rule, 1.25),
}

// pen returns the pen for edges and rings.
func (r Role) pen() paint.Pen { return cmp.Or(pens[r], paint.Solid(paint.Line, 1.25)) }

// outline returns the pen for a node's own border.
func (r Role) outline() paint.Pen {
	switch r {
	case Plain:
		return pens[End]
	case Faint:
		return Plain.pen()
	}
	p := r.pen()
	p.Width = min(p.Width, 2.5)
	if r != Redo && r != Removed {
		p = paint.Solid(p.Colour, p.Width)
	}
	return p
}

// nodeColours returns the colours of a node's inside and of its label.
func (r Role) nodeColours() (fill, text paint.Colour) {
	switch r {
	case End:
		return paint.Ink, paint.Paper
	case Replica, Forbidden:
		return paint.Paper, r.pen().Colour
	case Text, Faint:
		return paint.Paper, paint.Muted
	default:
		return paint.Paper, paint.Ink
	}
}

// labelColour returns the colour of an edge's label, which needs more contrast than its line.
func (r Role) labelColour() paint.Colour {
	switch c := r.pen().Colour; c {
	case paint.Line, paint.Rule:
		return paint.Muted
	case paint.Widest, paint.Fewest:
		return paint.Ink
	default:
		return c
	}
}

// classes returns an element's CSS classes.
func (l Look) classes() string {
	classes := []string{string(cmp.Or(l.Role, "plain"))}
	if l.Dim {
		classes = append(classes, "dim")
	}
	return strings.Join(append(classes, l.Keys...), " ")
}
