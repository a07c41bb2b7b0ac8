package render

import (
	"slices"

	"github.com/hdroute/hdroute/internal/layout"
)

// track is the part of an edge's course that is drawn.
type track struct {
	// line ends where the arrowheads begin. They reach from there to the tips.
	line             layout.Curve
	tailTip, headTip *point
	label            point
	leader           *[2]point
}

// course returns the curve of a Fixed figure's edge, before it is cut back.
func (f *Figure) course(e Edge) layout.Curve {
	if e.Curve == nil {
		return layout.Line(f.Nodes[e.From].At, f.Nodes[e.To].At)
	}
	return e.Curve
}

func (f *Figure) track(e Edge) track {
	c := f.course(e)
	t := track{label: c.At(0.5)}
	if e.LabelAt != nil {
		t.label = *e.LabelAt
	}
	if e.Tied {
		t.leader = layout.Leader(c, f.Nodes[e.From].box(), f.Nodes[e.To].box(), layout.Box{At: t.label, Size: e.LabelSize()})
	}
	c, t.tailTip = startAt(c, f.Nodes[e.From], e.Arrows == BothWays, e.arrowLength())
	slices.Reverse(c)
	t.line, t.headTip = startAt(c, f.Nodes[e.To], e.Arrows != NoArrows, e.arrowLength())
	slices.Reverse(t.line)
	return t
}

// startAt cuts a curve's start back to just outside a node and its ring, and further if an arrowhead goes there.
func startAt(c layout.Curve, node Node, arrow bool, arrowLength float64) (layout.Curve, *point) {
	gap := 1.5
	if node.Ring != Plain {
		gap += (ringGap + 1) * node.zoom()
	}
	room := node.box().Grown(gap)
	inside := room.Covers
	if node.Square {
		inside = func(p point) bool { return room.Overlaps(layout.Box{At: p}) }
	}
	if c = c.Leave(inside); !arrow {
		return c, nil
	}
	tip := c[0]
	return c.Leave(func(p point) bool { return layout.Distance(p, tip) < arrowLength }), &tip
}
