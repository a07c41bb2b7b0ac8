package layout

import "github.com/hdroute/hdroute/internal/network"

// farthestAnchor keeps the arithmetic finite: a node that is given a place beyond it attracts no others.
const farthestAnchor = 1e9

// Place returns a place for every node. Given positions are kept, unless they are in pixels and put one node on another,
// and the other nodes go near their neighbours. Without positions, a network in which most nodes have coordinates becomes a
// map. Any other is arranged with the nodes named S and D as its ends, so that choosing other ends does not move it.
func Place(net *network.Network) []Point {
	points := placeMissing(net)
	if Scale(net) == 1 {
		unstack(net, points)
	}
	return points
}

func placeMissing(net *network.Network) []Point {
	s := partial{points: make([]Point, len(net.Nodes())), known: make([]bool, len(net.Nodes())), taken: occupancy{}}
	given := 0
	for v, node := range net.Nodes() {
		if node.Position != nil {
			s.points[v], s.known[v] = *node.Position, length(*node.Position) < farthestAnchor
			given++
		}
	}
	if given == len(net.Nodes()) {
		return s.points
	}
	g := graphOf(net, network.Ends{Source: net.Lookup("S"), Destination: net.Lookup("D")})
	onMap := given == 0 && project(net, s.points, s.known)
	for v, at := range s.points {
		if onMap && s.known[v] {
			s.points[v] = s.taken.takeNear(at, g.Widths[v])
		} else if s.known[v] {
			s.taken.take(at, g.Widths[v])
		}
	}

	var loose []*piece
	var settled []Point
	for _, p := range g.pieces() {
		if points := s.complete(p); points != nil {
			settled = append(settled, points...)
		} else {
			loose = append(loose, p)
		}
	}
	var corner Point
	if low, high := Bounds(settled); len(settled) > 0 {
		corner = roundPoint(Point{X: low.X - nodeSize, Y: high.Y + 2*nodeSize})
	}
	arrangeAll(loose, s.points, corner)
	for v, node := range net.Nodes() {
		if node.Position != nil {
			s.points[v] = *node.Position
		}
	}
	return s.points
}

// partial is a drawing in which some nodes already have their places.
type partial struct {
	points []Point
	known  []bool
	taken  occupancy
}

// complete places the rest of a piece and returns all its places, or nil if none of them was known.
func (s partial) complete(p *piece) []Point {
	// Beyond this many nodes, and beyond as many as are known, adding them one by one makes a tangle.
	const fewToAdd = 6
	anchors := p.nodes(func(v int) bool { return s.known[p.original[v]] })
	if len(anchors) == 0 {
		return nil
	}
	points := make([]Point, p.size())
	for _, v := range anchors {
		points[v] = s.points[p.original[v]]
	}
	if missing := p.size() - len(anchors); missing <= max(fewToAdd, len(anchors)) {
		p.grow(points, anchors, s.taken)
	} else {
		points = fit(p.arrange(), points, anchors)
		p.separate(points, s.taken, p.nodes(func(v int) bool { return !s.known[p.original[v]] }))
	}
	for v, at := range points {
		s.points[p.original[v]] = at
	}
	return points
}

// fit turns and shifts a drawing to match the anchors' places as well as it can, and then puts the anchors there.
func fit(drawing, places []Point, anchors []int) []Point {
	var from, to []Point
	for _, v := range anchors {
		from, to = append(from, drawing[v]), append(to, places[v])
	}
	fromCentre, toCentre := centroid(from), centroid(to)
	var turn Point
	for i := range anchors {
		turn = Plus(turn, rotate(Minus(to[i], toCentre), mirror(Minus(from[i], fromCentre))))
	}
	transform(drawing, func(at Point) Point { return Plus(toCentre, rotate(Minus(at, fromCentre), unit(turn))) })
	for _, v := range anchors {
		drawing[v] = places[v]
	}
	return drawing
}
