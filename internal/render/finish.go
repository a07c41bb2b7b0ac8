package render

import (
	"fmt"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/render/paint"
)

// Finish turns the SVG that Graphviz made of f.DOT() into the final picture. It takes Graphviz's places and curves, and no
// text or link, and paints them as any other figure.
func Finish(f *Figure, graphvizSVG []byte) ([]byte, error) {
	groups, err := readGroups(graphvizSVG)
	if err != nil {
		return nil, err
	}
	placed, byID := f.copyToPlace(), map[string]group{}
	for _, g := range groups {
		byID[g.id] = g
	}
	// What is hidden keeps its room.
	for kind, count := range map[string]int{boxKind: len(f.Boxes), edgeKind: len(f.Edges), nodeKind: len(f.Nodes)} {
		for i := range count {
			if g, drawn := byID[elementID(kind, i)]; drawn {
				placed.take(kind, i, g)
			} else if kind != boxKind || f.Layout == Fixed && !f.Boxes[i].isBand() {
				return nil, fmt.Errorf("reading Graphviz's SVG: %s %d is missing", kind, i)
			}
		}
	}
	if f.Layout != Fixed {
		placed.titleBands()
		placed.dropCurves(f.wantsSplines(), f.Engine() == Dot)
		// Only dot keeps room for labels, beside the lines.
		placed.RouteEdges(placed.Edges, layout.Drawing{LabelsBeside: f.Engine() == Dot})
	}
	return placed.SVG(), nil
}

// dropCurves leaves to RouteEdges the edges that Graphviz has not routed, and those between the same two nodes, which
// only dot keeps apart.
func (f *Figure) dropCurves(routed, keptApart bool) {
	pair := func(e Edge) [2]int { return [2]int{min(e.From, e.To), max(e.From, e.To)} }
	between := map[[2]int]int{}
	for _, e := range f.Edges {
		between[pair(e)]++
	}
	for i, e := range f.Edges {
		if !routed || !keptApart && between[pair(e)] > 1 {
			f.Edges[i].Curve = nil
		}
	}
}

// AsFinished returns the Fixed figure that Finish painted for f, from that picture.
func (f *Figure) AsFinished(svg []byte) (*Figure, error) {
	groups, err := readGroups(svg)
	if err != nil {
		return nil, err
	}
	placed, elements := f.copyToPlace(), f.elements()
	if len(groups) != len(elements) {
		return nil, fmt.Errorf("the picture has %d elements, and its figure %d", len(groups), len(elements))
	}
	for i, e := range elements {
		if e.kind != boxKind || f.Layout == Dot || !f.Boxes[e.index].isBand() {
			placed.take(e.kind, e.index, groups[i])
		}
	}
	placed.titleBands()
	return placed, nil
}

// take gives an element the place that it has in an SVG.
func (f *Figure) take(kind string, index int, g group) {
	switch kind {
	case nodeKind:
		f.Nodes[index].At = g.outline().At
	case boxKind:
		f.Boxes[index].Min, f.Boxes[index].Max = g.outline().Corners()
	default:
		e := &f.Edges[index]
		if e.Curve, e.LabelAt = g.curve(e.Arrows), nil; g.texts == nil {
			e.Label = ""
		} else {
			e.LabelAt = new(layout.Minus(layout.BoxAround(g.texts...).At, point{Y: paint.MiddleToBaseline * e.fontSize()}))
		}
	}
}
