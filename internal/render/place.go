package render

import (
	"slices"

	"github.com/hdroute/hdroute/internal/layout"
)

const (
	// maxRoutedEdges bounds the work of RouteEdges, which compares everything with everything.
	maxRoutedEdges = 400
	// Past maxLayeredEdges a drawing in layers sprawls.
	maxLayeredEdges = 80
)

// placed returns the figure as a Fixed one, without Graphviz, and leaves f as it is.
func (f *Figure) placed() *Figure {
	if f.Layout == Fixed {
		return f
	}
	flows := len(f.Boxes) == 0 && !slices.ContainsFunc(f.Edges, func(e Edge) bool { return e.Arrows != Forward })
	placed := f.copyToPlace()
	if f.Engine() == Dot && flows && max(len(f.Nodes), len(f.Edges)) <= maxLayeredEdges {
		placed.arrangeInLayers()
	} else {
		placed.Spread()
	}
	return placed
}

func (f *Figure) copyToPlace() *Figure {
	placed := *f
	placed.Layout, placed.Nodes, placed.Edges, placed.Boxes = Fixed, slices.Clone(f.Nodes), slices.Clone(f.Edges), slices.Clone(f.Boxes)
	return &placed
}

// pinned returns the node that has a pin, or -1.
func (f *Figure) pinned(pin Pin) int {
	return slices.IndexFunc(f.Nodes, func(n Node) bool { return n.Pin == pin })
}

func (f *Figure) arrangeInLayers() {
	graph := layout.Digraph{First: f.pinned(PinLeft), Last: f.pinned(PinRight), Upright: f.Upright, Gap: 28}
	if f.Tight {
		graph.Gap = 10
	}
	if f.Upright {
		graph.Gap += 8
	}
	for _, node := range f.Nodes {
		graph.Sizes = append(graph.Sizes, node.box().Size)
	}
	for _, e := range f.Edges {
		graph.Arcs = append(graph.Arcs, layout.Arc{From: e.From, To: e.To, Label: e.LabelSize(), Weight: float64(max(e.Weight, 1))})
	}
	centres, curves := graph.Layers()
	for i, at := range centres {
		f.Nodes[i].At = at
	}
	for i, curve := range curves {
		f.Edges[i].Curve = curve
	}
	f.RouteEdges(f.Edges, layout.Drawing{LabelsBeside: !f.Upright})
}

// Spread places the nodes so that distances match those in the graph, and makes the figure Fixed. It is quick at any size.
func (f *Figure) Spread() {
	graph := layout.Graph{Left: f.pinned(PinLeft), Right: f.pinned(PinRight)}
	for _, node := range f.Nodes {
		graph.Widths = append(graph.Widths, node.Width())
	}
	for _, edge := range f.Edges {
		graph.Links = append(graph.Links, [2]int{edge.From, edge.To})
	}
	for i, at := range graph.Arrange() {
		f.Nodes[i].At = at
	}
	f.Layout = Fixed
	f.titleBands()
	f.RouteEdges(f.Edges, layout.Drawing{})
}

// titleBands writes the title of each box that has no corners above its first member.
func (f *Figure) titleBands() {
	for _, box := range f.Boxes {
		if box.isBand() {
			f.Nodes[box.Members[0]].Note = box.Title
		}
	}
}

// routeRoles are drawn with the thick lines of routes.
var routeRoles = []Role{Best, Widest, Fewest}

// RouteEdges gives a stretch of a Fixed figure's edges their curves, where they have none, and places their labels. It adds
// the nodes, texts and links to the drawing, which may be zero. Among very many edges it minds only what is raised.
func (f *Figure) RouteEdges(edges []Edge, drawing layout.Drawing) {
	whole := len(edges) <= maxRoutedEdges
	for v, n := range f.Nodes {
		box := n.box()
		if n.LabelOutside {
			// The two topmost edges are the bottleneck's.
			drawing.Names = append(drawing.Names, layout.Name{Node: v, Size: n.outsideBox().Size, After: 2})
		}
		if !whole && !n.Raised {
			box.Size = point{}
		} else if n.Note != "" {
			drawing.Texts = append(drawing.Texts, n.noteBox())
		}
		drawing.Nodes = append(drawing.Nodes, box)
	}
	for _, box := range f.Boxes {
		if whole && !box.isBand() {
			drawing.Texts = append(drawing.Texts, box.titleBox())
		}
	}
	// The last edges get first choice, since they are drawn on top.
	for i, e := range slices.Backward(edges) {
		drawing.Links = append(drawing.Links, layout.Link{
			From: e.From, To: e.To, Lane: e.Lane, Curve: e.Curve, Label: e.LabelSize(), OptionalLabel: e.OptionalLabel,
			Thick:      !drawing.LabelsBeside && (e.Double || slices.Contains(routeRoles, e.Role)),
			Background: !whole && (!e.Raised || len(edges)-i > maxRoutedEdges),
		})
	}
	courses, names := drawing.Route()
	for i, at := range names {
		n := &f.Nodes[drawing.Names[i].Node]
		n.LabelBy = new(layout.Minus(*at, n.At))
	}
	for i, course := range courses {
		e := &edges[len(edges)-1-i]
		if !course.Straight {
			e.Curve = course.Curve
		}
		if e.LabelAt = course.Label; e.LabelAt == nil {
			e.Label = ""
		}
		e.Tied = e.Label != "" && !drawing.LabelsBeside
	}
}
