// Package render describes pictures of graphs. Its sub-packages routes, linedigraph and gadgets make a Figure from a
// result, one for each view. A Figure becomes SVG or TikZ through package paint, or DOT for the sub-package graphviz.
// Nothing here runs Graphviz, so this package also builds for WebAssembly.
//
// Every string in a Figure is plain text. Each output escapes it, so it may come straight from a user's file.
package render

import (
	"strconv"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
)

// MaxLinks is the most edges that a picture may have.
const MaxLinks = 3000

type point = network.Point

// Figure is a picture of a graph. Lengths are CSS pixels, and Y grows downwards.
type Figure struct {
	// Title names the picture and Description says in words what it shows. Neither is drawn: they are its text equivalent.
	Title, Description string `json:",omitzero"`
	// Caption and Legend are drawn below the graph.
	Caption string        `json:",omitzero"`
	Legend  []LegendEntry `json:",omitzero"`
	// FooterLines is the least number of lines kept free for them, so that a series of figures has one size.
	FooterLines int `json:",omitzero"`
	// Unproven says that the figure shows a search that was stopped before its proof.
	Unproven bool `json:",omitzero"`

	Layout Layout `json:",omitzero"`
	// Upright ranks a Layered figure from top to bottom, for narrow screens. Tight brings its ranks closer.
	Upright, Tight bool `json:",omitzero"`

	Nodes []Node `json:",omitzero"`
	// Edges are drawn in order, so later ones lie on top.
	Edges []Edge `json:",omitzero"`
	Boxes []Box  `json:",omitzero"`
}

// Look is what nodes, edges and boxes have in common.
type Look struct {
	Role Role `json:",omitzero"`
	// Keys, made by Key, become CSS classes. A page lights all elements that share one.
	Keys []string `json:",omitzero"`
	// Tooltip is shown on pointing.
	Tooltip string `json:",omitzero"`
	// Dim fades the element. Hidden leaves it out, but keeps the room that it takes.
	Dim, Hidden bool `json:",omitzero"`
	// Zoom above 1 magnifies a node or an edge, so that it shows in a very large figure.
	Zoom float64 `json:",omitzero"`
	// Raised nodes and edges are drawn over all others.
	Raised bool `json:",omitzero"`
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
	Label string `json:",omitzero"`
	// LabelOutside leaves the node round. LabelBy leads from its centre to the label, which is otherwise beneath it.
	LabelOutside bool   `json:",omitzero"`
	LabelBy      *point `json:",omitzero"`
	// Double adds a second outline within the first. Square leaves the node its corners.
	Double, Square bool `json:",omitzero"`
	// Note is small text above the node, such as a value. It does not move anything.
	Note string `json:",omitzero"`
	// Value is a second, smaller line inside the node. It does not stretch the node: MinWidth makes room for it.
	Value    string  `json:",omitzero"`
	MinWidth float64 `json:",omitzero"`
	// Ring, unless Plain, is a second outline around the node.
	Ring Role `json:",omitzero"`
	// Size is the node's height. Zero means NodeSize. The label shrinks with it, and is left out below 16.
	Size float64 `json:",omitzero"`
	// At is the centre in a Fixed figure.
	At  network.Point `json:",omitzero"`
	Pin Pin           `json:",omitzero"`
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
	From, To int    `json:",omitzero"`
	Label    string `json:",omitzero"`
	Arrows   Arrows `json:",omitzero"`
	// Note is a second, smaller line of the label.
	Note string `json:",omitzero"`
	// Double draws two lines side by side.
	Double bool `json:",omitzero"`
	// Lane orders the edges between the same two nodes.
	Lane int `json:",omitzero"`
	// Small shrinks the label and the arrowheads.
	Small bool `json:",omitzero"`
	// An OptionalLabel is left out where it would overlap a node or another label.
	OptionalLabel bool `json:",omitzero"`

	// In a Fixed figure the edge follows its Curve, or else is straight. It is cut back at the nodes' borders.
	Curve layout.Curve `json:",omitzero"`
	// LabelAt is the middle of the label there, if that is not the middle of the edge.
	LabelAt *point `json:",omitzero"`
	// Tied draws a line from the edge to its label, if that stands far off.
	Tied bool `json:",omitzero"`

	// Otherwise a Weight above 1 keeps the edge short and straight, and a Loose edge has little say in the places.
	Weight int  `json:",omitzero"`
	Loose  bool `json:",omitzero"`
}

// Box is a titled panel behind the nodes. Its title takes the top 24 pixels.
type Box struct {
	Look
	Title string `json:",omitzero"`
	// Min is the top left corner, and Max the bottom right.
	Min, Max network.Point `json:",omitzero"`
	// Members are the nodes of a box that has no corners yet. dot finds a rectangle for them. In any other layout they
	// may be far apart, and the box is a band under them and the edges between them.
	Members []int `json:",omitzero"`
}

func (b Box) isBand() bool { return b.Min == b.Max && len(b.Members) > 0 }

// Sample is the shape with which a legend shows a role.
type Sample int

// The samples.
const (
	LineSample Sample = iota
	NodeSample
	RingSample
	DoubleLineSample
	DoubleNodeSample
	SquareNodeSample
)

// LegendEntry explains one role.
type LegendEntry struct {
	Role   Role   `json:",omitzero"`
	Sample Sample `json:",omitzero"`
	Text   string `json:",omitzero"`
}

// Extent returns the smallest box around the nodes' centres.
func (f *Figure) Extent() layout.Box {
	centres := make([]point, len(f.Nodes))
	for i, n := range f.Nodes {
		centres[i] = n.At
	}
	return layout.BoxAround(centres...)
}

// AddNode adds a node and returns its index.
func (f *Figure) AddNode(node Node) int {
	f.Nodes = append(f.Nodes, node)
	return len(f.Nodes) - 1
}
