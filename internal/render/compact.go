package render

import (
	"cmp"
	"math"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/render/paint"
)

// Compact moves the nodes together to fit a size, as far as each link still has room for its label and its arrowheads.
func (f *Figure) Compact(width, height float64) {
	const nodeSize, arrowRoom, nodeGap, fontSize = 30, 24, 12, 13
	if f.Layout != Fixed {
		f.Spread()
	}
	for i := range f.Nodes {
		f.Nodes[i].Size = min(cmp.Or(f.Nodes[i].Size, nodeSize), nodeSize)
	}
	size := f.Extent().Size
	scale := min(width/size.X, height/size.Y)
	keepApart := func(a, b Node, across, down float64) {
		gap := layout.Minus(a.At, b.At)
		scale = max(scale, 1/math.Hypot(gap.X/((a.Width()+b.Width())/2+across), gap.Y/(nodeSize+down)))
	}
	for i, a := range f.Nodes {
		for _, b := range f.Nodes[:i] {
			keepApart(a, b, nodeGap, nodeGap)
		}
	}
	for _, e := range f.Edges {
		keepApart(f.Nodes[e.From], f.Nodes[e.To], arrowRoom+paint.TextWidth(e.Label, fontSize), arrowRoom+fontSize)
	}
	for i := range f.Nodes {
		f.Nodes[i].At = layout.Times(f.Nodes[i].At, min(scale, 1))
	}
	for i := range f.Edges {
		f.Edges[i].Curve, f.Edges[i].LabelAt = nil, nil
	}
	f.Upright = true
	f.RouteEdges(f.Edges, layout.Drawing{})
}
