// Package layout chooses the places of nodes, links and labels, for every picture and for the canvas. It also cuts a network
// that is too large to draw down to what matters.
//
// Drawing.Route bends links and places labels, once the nodes stand. Digraph.Layers draws a small directed graph, and
// Grid.Place a series of graphs whose nodes must keep still. Place and Arrange draw any other graph, as follows.
//
// Each connected piece is laid out alone. Classical scaling from a few pivots gives its rough shape, and stress
// majorization then makes distances on paper match distances in the graph. Layered pieces are drawn in columns instead,
// and small ones are polished until no node sits on a link. The pieces are then packed to fill a landscape screen.
//
// The result is the same on every platform, in whole pixels, and takes time about linear in the network's size.
package layout

import "github.com/hdroute/hdroute/internal/network"

const (
	// nodeSize is a node's height, and its width if its title is short.
	nodeSize = 36
	// linkLength is the length that a link has when nothing prevents it.
	linkLength = 140
)

// Arrange lays a network out afresh, with the source on the left and the destination on the right.
// It ignores positions and coordinates. Either end may be NoNode.
func Arrange(net *network.Network, ends network.Ends) []Point {
	return graphOf(net, ends).Arrange()
}

// Arrange returns the centre of each node.
func (g Graph) Arrange() []Point {
	points := make([]Point, len(g.Widths))
	arrangeAll(g.pieces(), points, Point{})
	return points
}

// arrangeAll lays the pieces out, packs them below and right of a corner, and stores their places in points.
func arrangeAll(pieces []*piece, points []Point, corner Point) {
	drawings := make([][]Point, len(pieces))
	sizes := make([]Point, len(pieces))
	for i, p := range pieces {
		drawings[i] = p.arrange()
		sizes[i] = p.frame(drawings[i])
	}
	for i, offset := range pack(sizes) {
		for v, at := range drawings[i] {
			points[pieces[i].original[v]] = roundPoint(Plus(Plus(corner, offset), at))
		}
	}
}

func (p *piece) arrange() []Point {
	if p.size() == 1 {
		return []Point{{}}
	}
	model := p.stressModel()
	points := model.solve()
	if p.alignLattice(points) {
		p.flip(points)
	} else if columns := p.columns(); columns != nil {
		points = columns
	} else {
		if p.isSmall() {
			p.pullEndsApart(model, points)
			points = p.untangle(model, points)
			p.level(points)
			p.polish(points)
		}
		p.level(points)
		p.flip(points)
	}
	transform(points, roundPoint)
	p.separate(points, occupancy{}, p.nodes(everyNode))
	return points
}

// frame moves a drawing to the origin, and returns the size that it takes with a margin.
func (p *piece) frame(points []Point) Point {
	const margin = 30
	var corners []Point
	for v, at := range points {
		half := Point{X: mul(p.widths[v], 0.5) + margin, Y: nodeSize/2 + margin}
		corners = append(corners, Minus(at, half), Plus(at, half))
	}
	low, high := Bounds(corners)
	low, high = roundPoint(low), roundPoint(high)
	transform(points, func(at Point) Point { return Minus(at, low) })
	return Minus(high, low)
}
