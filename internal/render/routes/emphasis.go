package routes

import (
	"math"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/render"
)

// visibleSpan is the size of picture beyond which routes are magnified, to show when all of it is in view.
const visibleSpan = 1400

// emphasise brings the routes of a network figure to the front, and the more so the larger it is.
func emphasise(f *render.Figure) {
	for i := range f.Edges {
		if e := &f.Edges[i]; e.Role != render.Plain {
			e.Raised, f.Nodes[e.From].Raised, f.Nodes[e.To].Raised = true, true, true
		}
	}
	fadeBackground(f)
	magnifyRoutes(f)
}

// fadeBackground makes nodes faint where there are many, and edges where they would merge into a grey mass.
func fadeBackground(f *render.Figure) {
	const manyNodes, manyEdges, denseDegree = 60, 200, 3
	dense := len(f.Edges) > max(manyEdges, denseDegree*len(f.Nodes))
	for i := range f.Edges {
		if e := &f.Edges[i]; dense && !e.Raised {
			e.Role = render.Faint
		}
	}
	for i := range f.Nodes {
		if n := &f.Nodes[i]; (dense || len(f.Nodes) > manyNodes) && !n.Raised && n.Role == render.Plain {
			n.Role = render.Faint
		}
	}
}

func magnifyRoutes(f *render.Figure) {
	// From lineOnly on, arrowheads and labels would cut a route into crumbs.
	const lineOnly = 3.5
	var all, raised []point
	for _, n := range f.Nodes {
		if all = append(all, n.At); n.Raised {
			raised = append(raised, n.At)
		}
	}
	// A short route in a huge map is magnified less, or its lines would be wider than long.
	zoom := min(span(all), 2*span(raised)+visibleSpan) / visibleSpan
	if f.Layout != render.Fixed {
		// An engine's picture takes about this much room for each node.
		const cell = 130
		zoom = cell * math.Sqrt(float64(len(f.Nodes))) / visibleSpan
	}
	if zoom <= 1 {
		return
	}
	for i := range f.Edges {
		if e := &f.Edges[i]; e.Raised {
			if e.Zoom = zoom; zoom > lineOnly {
				e.Arrows = render.NoArrows
			}
			if zoom > lineOnly && !limits(f, *e) {
				e.Label = ""
			}
		}
	}
	for i := range f.Nodes {
		switch n := &f.Nodes[i]; {
		case !isMagnified(*n):
		case f.Layout != render.Fixed:
			n.Zoom = zoom
		case zoom <= lineOnly:
			n.Zoom = min(zoom, roomAround(f, i, func(other render.Node) bool { return other.Raised }))
		default:
			n.Zoom = min(zoom, roomAround(f, i, isMagnified))
		}
	}
}

func isMagnified(n render.Node) bool { return n.Role == render.End || n.Ring != render.Plain }

// span measures places by the width of the landscape screen that holds them.
func span(places []point) float64 {
	low, high := layout.Bounds(places)
	return max(high.X-low.X, 1.5*(high.Y-low.Y))
}

// roomAround returns how much a node can grow and still leave room for a link to each node that counts, should that grow too.
func roomAround(f *render.Figure, v int, counts func(render.Node) bool) float64 {
	const linkRoom = 50
	room, node := math.Inf(1), f.Nodes[v]
	for u, other := range f.Nodes {
		if other.Zoom = 1; u != v && counts(other) {
			across := (math.Abs(other.At.X-node.At.X) - linkRoom) / ((node.Width() + other.Width()) / 2)
			down := (math.Abs(other.At.Y-node.At.Y) - linkRoom) / node.Height()
			room = min(room, max(across, down))
		}
	}
	return room
}
