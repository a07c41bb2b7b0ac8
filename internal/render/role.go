package render

import (
	"cmp"
	"strings"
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

// colour is a light theme's colour. The name is the custom property in tokens.css that replaces it on a page.
type colour struct{ name, hex string }

var (
	paper = colour{"paper", "#ffffff"}
	panel = colour{"panel", "#f6f7f9"}
	rule  = colour{"border", "#dde1e8"}
	ink   = colour{"ink", "#1f2733"}
	muted = colour{"muted", "#5b6675"}
	line  = colour{"line", "#8a94a3"}

	bestColour       = colour{"best", "#0072b2"}
	widestColour     = colour{"widest", "#b87400"}
	fewestColour     = colour{"fewest", "#00805c"}
	bottleneckColour = colour{"bottleneck", "#b8327f"}
	replicaColour    = colour{"replica", "#cc3311"}
	forbiddenColour  = colour{"forbidden", "#6a4fc9"}
	bestWash         = colour{"accent-wash", "#e3f0f8"}
)

var palette = []colour{
	paper, panel, rule, ink, muted, line, bestColour, widestColour, fewestColour, bottleneckColour, replicaColour, forbiddenColour,
}

type dashes string

const (
	solid  dashes = "solid"
	dashed dashes = "dashed"
	dotted dashes = "dotted"
)

// pen is how a line is drawn.
type pen struct {
	colour colour
	width  float64
	dashes dashes
}

func (p pen) times(zoom float64) pen {
	p.width *= zoom
	return p
}

// pattern returns the lengths of a dash and of the gap after it. A solid line has no gap.
func (p pen) pattern() (on, off float64) {
	switch p.dashes {
	case dashed:
		return 2 + 2*p.width, 2 + p.width
	case dotted:
		return 0.1, 1 + 2*p.width
	default:
		return 0, 0
	}
}

var pens = map[Role]pen{
	End:        {ink, 1.5, solid},
	Best:       {bestColour, 4, solid},
	Walk:       {bestColour, 3, dashed},
	Widest:     {widestColour, 2.5, dashed},
	Fewest:     {fewestColour, 2.5, dotted},
	Bottleneck: {bottleneckColour, 3.5, solid},
	Replica:    {replicaColour, 1.75, solid},
	Subpath:    {forbiddenColour, 4, solid},
	Forbidden:  {forbiddenColour, 2, dotted},
	Tree:       {ink, 2, solid},
	Removed:    {ink, 1.5, dashed},
	Redo:       {ink, 1.5, dashed},
	Weak:       {forbiddenColour, 1.75, dashed},
	Elided:     {line, 1, dashed},
	Faint:      {rule, 1.25, solid},
}

// pen returns the pen for edges and rings.
func (r Role) pen() pen { return cmp.Or(pens[r], pen{line, 1.25, solid}) }

// outline returns the pen for a node's own border.
func (r Role) outline() pen {
	switch r {
	case Plain:
		return pens[End]
	case Faint:
		return Plain.pen()
	}
	p := r.pen()
	p.width = min(p.width, 2.5)
	if r != Redo && r != Removed {
		p.dashes = solid
	}
	return p
}

// nodeColours returns the colours of a node's inside and of its label.
func (r Role) nodeColours() (fill, text colour) {
	switch r {
	case End:
		return ink, paper
	case Replica, Forbidden:
		return paper, r.pen().colour
	case Text, Faint:
		return paper, muted
	default:
		return paper, ink
	}
}

// labelColour returns the colour of an edge's label, which needs more contrast than its line.
func (r Role) labelColour() colour {
	switch c := r.pen().colour; c {
	case line, rule:
		return muted
	case widestColour, fewestColour:
		return ink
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
