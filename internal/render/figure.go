// Package render makes pictures. A Figure says what to draw; DOT and TikZ write it down, and the sub-package graphviz
// turns it into SVG. Nothing here runs Graphviz, so this package also builds for WebAssembly.
//
// Every string in a Figure is plain text. Each output escapes it, so it may come straight from a user's file.
package render

import (
	"strconv"

	"github.com/hdroute/hdroute/internal/network"
)

// MaxLinks is the most edges that a picture may have.
const MaxLinks = 3000

// Layout says who chooses the places in a Figure.
type Layout string

const (
	// Layered lets Graphviz's dot rank the nodes from left to right. It takes seconds from about 300 edges on.
	// Places depend only on the nodes' and edges' order, labels and sizes and on Pin, Weight and Loose, so figures
	// that differ in roles, notes and what is hidden keep their nodes still.
	Layered Layout = ""
	// Fixed draws nodes, boxes and curves where the Figure puts them.
	Fixed Layout = "fixed"
)

// Figure is a picture of a graph. Lengths are CSS pixels, and Y grows downwards.
type Figure struct {
	// Title names the picture and Description says in words what it shows. Neither is drawn: they are its text equivalent.
	Title, Description string
	// Caption and Legend are drawn below the graph.
	Caption string
	Legend  []LegendEntry
	// FooterLines is the least number of lines kept free for them, so that a series of figures has one size.
	FooterLines int
	// Unproven says that the figure shows a search that was stopped before its proof.
	Unproven bool

	Layout Layout
	// Upright ranks a Layered figure from top to bottom, for narrow screens. Tight brings its ranks closer.
	Upright, Tight bool

	Nodes []Node
	// Edges are drawn in order, so later ones lie on top.
	Edges []Edge
	Boxes []Box
}

// Look is what nodes, edges and boxes have in common.
type Look struct {
	Role Role
	// Keys, made by Key, become CSS classes. A page lights all elements that share one.
	Keys []string
	// Tooltip is shown on pointing.
	Tooltip string
	// Dim fades the element. Hidden leaves it out, but keeps the room that it takes.
	Dim, Hidden bool
	// Zoom above 1 magnifies a node or an edge, so that it shows in a very large figure.
	Zoom float64
	// Raised nodes and edges are drawn over all others.
	Raised bool
}

func (l Look) zoom() float64 { return max(l.Zoom, 1) }

// Key returns the class by which a page finds an element: Key("link", 7) is "k-link-7".
func Key[N ~int | ~int32](kind string, number N) string {
	return "k-" + kind + "-" + strconv.Itoa(int(number))
}

// Pin holds a node of a Layered figure at one side.
type Pin string

// The sides, named as Graphviz names their ranks.
const (
	PinLeft  Pin = "source"
	PinRight Pin = "sink"
)

// Node is a circle with its label inside, or a pill if the label needs more room.
type Node struct {
	Look
	Label string
	// Note is small text above the node, such as a value. It does not move anything.
	Note string
	// Value is a second, smaller line inside the node. It does not stretch the node: MinWidth makes room for it.
	Value    string
	MinWidth float64
	// Ring, unless Plain, is a second outline around the node.
	Ring Role
	// Size is the node's height. Zero means NodeSize. The label shrinks with it, and is left out below 16.
	Size float64
	// At is the centre in a Fixed figure.
	At  network.Point
	Pin Pin
}

// Arrows says which ends of an edge have an arrowhead.
type Arrows string

// The choices, named as Graphviz names them.
const (
	Forward  Arrows = ""
	BothWays Arrows = "both"
	NoArrows Arrows = "none"
)

// Edge joins two nodes, given by their indices in Figure.Nodes.
type Edge struct {
	Look
	From, To int
	Label    string
	Arrows   Arrows
	// Small shrinks the label and the arrowheads.
	Small bool
	// Shy gives up the label where it would overlap a node or another label.
	Shy bool

	// In a Fixed figure the edge is a smooth curve through the points in Via. Without any, its middle lies Bend to the
	// left of the straight line, as seen when travelling along it. Opposite edges with neither are bent apart.
	Via  []network.Point
	Bend float64
	// Curve, if set, gives the course exactly: a start, then two control points and an end for each Bézier segment.
	// It is cut back at the nodes' borders and for the arrowheads.
	Curve []network.Point
	// LabelAt is how far along the edge of a Fixed figure its label sits, from 0 to 1. Zero means the middle.
	LabelAt float64

	// In a Layered figure a Weight above 1 keeps the edge short and straight, and a Loose edge has no say in the ranks.
	Weight int
	Loose  bool
}

// Box is a titled panel behind the nodes of a Fixed figure. Its title takes the top 24 pixels.
type Box struct {
	Look
	Title string
	// Min is the top left corner, and Max the bottom right.
	Min, Max network.Point
}

// Sample is the shape with which a legend shows a role.
type Sample int

// The samples.
const (
	LineSample Sample = iota
	NodeSample
	RingSample
)

// LegendEntry explains one role.
type LegendEntry struct {
	Role   Role
	Sample Sample
	Text   string
}

// AddNode adds a node and returns its index.
func (f *Figure) AddNode(node Node) int {
	f.Nodes = append(f.Nodes, node)
	return len(f.Nodes) - 1
}
