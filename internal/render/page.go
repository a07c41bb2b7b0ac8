package render

import (
	"cmp"
	"slices"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/render/paint"
)

// SVG draws the figure at once, without Graphviz and its process. Package layout places one that is not Fixed.
func (f *Figure) SVG() []byte {
	p := f.placed().page()
	return paint.SVG(f.Title, f.Description, p.size, p.draw)
}

// TikZ writes what SVG draws as a LaTeX document of one page.
func (f *Figure) TikZ() string {
	p := f.placed().page()
	return paint.TikZ(p.size, p.draw)
}

// page is a Fixed figure with its margins and its footer.
type page struct {
	*Figure
	tracks []track
	// Adding shift to a place in the figure gives its place on a page of this size.
	size, shift point
	foot        footer
}

func (f *Figure) page() page {
	p := page{Figure: f}
	var points []point
	include := func(box layout.Box) {
		low, high := box.Corners()
		points = append(points, low, high)
	}
	// Text may reach into the margin.
	includeText := func(text layout.Box) {
		include(layout.Box{At: text.At, Size: point{X: max(text.Size.X-1.5*baseMargin, 0)}})
	}
	for _, node := range f.Nodes {
		if include(node.box()); node.Note != "" {
			includeText(node.noteBox())
		}
		if node.LabelOutside {
			include(node.outsideBox())
		}
	}
	for _, box := range f.Boxes {
		if !box.isBand() {
			points = append(points, box.Min, box.Max)
		}
	}
	for _, e := range f.Edges {
		t := f.track(e)
		// The whole course counts, since where it is cut depends on the roles.
		p.tracks, points = append(p.tracks, t), append(points, f.course(e).Polyline(4)...)
		includeText(layout.Box{At: t.label, Size: e.LabelSize()})
	}
	low, high := layout.Bounds(points)
	p.size, p.shift, p.foot = f.frame(layout.Minus(high, low))
	p.shift = layout.Minus(p.shift, low)
	return p
}

func (p page) draw(surface paint.Surface) {
	on := painter{surface}
	on.Moved("graph", p.shift, 1, func() {
		for _, e := range p.elements() {
			on.Group(e.kind+" "+e.classes(), e.Tooltip, e.Dim, func() {
				switch {
				case e.kind == nodeKind:
					on.node(p.Nodes[e.index])
				case e.kind == edgeKind:
					on.edge(p.Edges[e.index], p.tracks[e.index])
				case p.Boxes[e.index].isBand():
					on.band(p.Boxes[e.index], p.Figure)
				default:
					on.box(p.Boxes[e.index])
				}
			})
		}
	})
	on.Moved("footer", p.foot.top, p.foot.scale, func() { on.footer(p.foot) })
}

// The kinds of element are their CSS classes too.
const boxKind, edgeKind, nodeKind = "box", "edge", "node"

// element is a box, an edge or a node.
type element struct {
	Look
	kind  string
	index int
}

// elements lists what is not hidden, from the lowest to the topmost.
func (f *Figure) elements() []element {
	var all, nodes []element
	for i, box := range f.Boxes {
		all = append(all, element{box.Look, boxKind, i})
	}
	for i, edge := range f.Edges {
		all = append(all, element{edge.Look, edgeKind, i})
	}
	for i, node := range f.Nodes {
		nodes = append(nodes, element{node.Look, nodeKind, i})
	}
	// Magnified nodes come last, so that nothing covers them.
	slices.SortStableFunc(nodes, func(a, b element) int { return cmp.Compare(a.zoom(), b.zoom()) })
	all = append(all, nodes...)
	return append(slices.DeleteFunc(slices.Clone(all), func(e element) bool { return e.Hidden || e.Raised }),
		slices.DeleteFunc(all, func(e element) bool { return e.Hidden || !e.Raised })...)
}
