package linedigraph

import (
	"math"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
)

// bendRoundNodes gives each edge of a Fixed figure the least bend that keeps it off the other nodes, and within the
// rectangle that the nodes span. An edge's curve does not depend on the other edges, so it stays still as they come and go.
func bendRoundNodes(f *render.Figure) {
	const step, most = 16, 112
	var o obstacles
	for _, n := range f.Nodes {
		o.centres, o.widths = append(o.centres, n.At), append(o.widths, n.Width())
	}
	o.low, o.high = layout.Bounds(o.centres)
	for i := range f.Edges {
		e, least := &f.Edges[i], math.MaxInt
		e.LabelAt = labelAt
		for size := 0.0; size <= most && least > 0; size += step {
			for _, bend := range []float64{size, -size} {
				if hits := o.hits(e.From, e.To, bend); hits < least {
					e.Bend, least = bend, hits
				}
			}
		}
	}
}

type obstacles struct {
	centres   []network.Point
	widths    []float64
	low, high network.Point
}

// hits counts the points along a bent edge that lie on another node or at the frame.
func (o obstacles) hits(from, to int, bend float64) (hits int) {
	const samples, clearance, labelRoom = 24, 6, 30
	a, b := o.centres[from], o.centres[to]
	dx, dy := b.X-a.X, b.Y-a.Y
	for i := 1.0; i < samples; i++ {
		t := i / samples
		aside := 4 * t * (1 - t) * bend / math.Hypot(dx, dy)
		x, y := a.X+t*dx+aside*dy, a.Y+t*dy-aside*dx
		if bend != 0 && min(x-o.low.X, y-o.low.Y, o.high.X-x, o.high.Y-y) < labelRoom {
			hits += samples
		}
		for j, at := range o.centres {
			if j != from && j != to && math.Abs(y-at.Y) < valuedHeight/2+clearance && math.Abs(x-at.X) < o.widths[j]/2+clearance {
				hits++
			}
		}
	}
	return hits
}
