package render

import (
	"slices"

	"github.com/hdroute/hdroute/internal/layout"
)

// sketch is a figure that is ready to be drawn without Graphviz.
type sketch struct {
	*Figure
	tracks []track
	// Adding shift to a place in the figure gives its place on a page of this size.
	size, shift point
	foot        footer
}

// sketch places a Layered figure as Spread does, and leaves f as it is.
func (f *Figure) sketch() sketch {
	if f.Layout != Fixed {
		spread := *f
		spread.Nodes, spread.Edges = slices.Clone(f.Nodes), slices.Clone(f.Edges)
		spread.Spread()
		f = &spread
	}
	tracks := f.tracks()
	low, high := f.bounds(tracks)
	size, corner, foot := f.frame(minus(high, low))
	return sketch{f, tracks, size, minus(corner, low), foot}
}

// bounds returns the corners of everything in a Fixed figure.
func (f *Figure) bounds(tracks []track) (low, high point) {
	var points []point
	for _, node := range f.Nodes {
		half := point{X: node.Width() / 2, Y: node.Height() / 2}
		points = append(points, minus(node.At, half), plus(node.At, half))
	}
	for _, box := range f.Boxes {
		points = append(points, box.Min, box.Max)
	}
	for _, t := range tracks {
		points = append(points, polyline(t.line)...)
	}
	return layout.Bounds(points)
}

// graph draws boxes, then edges, then nodes.
func (k sketch) graph(p painter) {
	for _, box := range k.Boxes {
		p.element("box", box.Look, func() { p.box(box, mix(box.Min, box.Max, 0.5)) })
	}
	k.inOrder(func(i int) {
		p.element("edge", k.Edges[i].Look, func() { p.edge(k.Edges[i], k.tracks[i]) })
	}, func(i int) {
		p.element("node", k.Nodes[i].Look, func() { p.node(k.Nodes[i], k.Nodes[i].At) })
	})
}

// SVG draws the figure at once, without Graphviz and its process, which suits a page of many pictures.
// A Fixed figure looks as Graphviz draws it. A Layered one is placed as by Spread.
func (f *Figure) SVG() []byte {
	k := f.sketch()
	var s sheet
	s.begin(f.Title, f.Description, k.size)
	s.printf(`<g class="graph" transform="translate(%v %v)">`, k.shift.X, k.shift.Y)
	k.graph(painter{&s})
	s.close()
	s.footer(k.foot)
	return s.end()
}
