package gadgets

import (
	"slices"

	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
)

type point = network.Point

// builder is a figure under construction. It gives nodes, edges and boxes their look, and leaves places to the layouts.
type builder struct {
	*render.Figure
	View
	r     *reduction.Reduction
	nodes map[reduction.Vertex]int
	// taken holds the route's stretches, and jumps the pairs at which it changes chains.
	taken map[reduction.Stretch]bool
	jumps map[int]bool
	// These say which nodes are drawn as dots, without their names.
	padDots, middleDots bool
}

func newBuilder(r *reduction.Reduction, view View) (*builder, error) {
	s := &builder{
		Figure: &render.Figure{Layout: render.Fixed}, View: view, r: r,
		nodes: map[reduction.Vertex]int{}, taken: map[reduction.Stretch]bool{}, jumps: map[int]bool{},
	}
	if view.Route == nil {
		return s, nil
	}
	stretches, err := r.Follow(*view.Route)
	for _, stretch := range stretches {
		s.taken[stretch] = true
	}
	for _, pair := range view.Route.Jumps {
		s.jumps[pair] = true
	}
	return s, err
}

// put adds a vertex. The pointer is good until the next node is added.
func (s *builder) put(v reduction.Vertex, at point, size float64) *render.Node {
	node := render.Node{Label: s.r.Label(v), At: at, Size: size}
	node.Keys, node.Tooltip = append(s.vertexKeys(v), s.numberKey(v)), s.tooltip(v)
	switch v.Kind {
	case reduction.Source, reduction.Destination:
		node.Role = render.End
	case reduction.Shared:
		node.Role = render.Forbidden
		if s.jumps[v.Pair] {
			node.Ring = render.Bottleneck
		}
	}
	s.nodes[v] = s.AddNode(node)
	return &s.Nodes[s.nodes[v]]
}

func (s *builder) has(v reduction.Vertex) bool {
	_, ok := s.nodes[v]
	return ok
}

func (s *builder) at(v reduction.Vertex) point { return s.Nodes[s.nodes[v]].At }

// write adds text that starts at a point.
func (s *builder) write(text string, start point, keys []string) {
	node := render.Node{Look: render.Look{Role: render.Text, Keys: keys}, Label: text, At: start, Size: namedSize}
	node.At.X += (node.Width() - node.Height()/2) / 2
	s.AddNode(node)
}

// writeLiteral adds a literal's name, by which it can also be picked.
func (s *builder) writeLiteral(literal reduction.Place, longest int, start point) {
	whole := s.r.Middle(reduction.Gadgets, literal, reduction.NoPair)
	s.write(s.literalText(literal, longest), start, append(s.wholeLiteralKeys(literal), s.numberKey(whole)))
}

// link adds a link between two vertices that are in place. The pointer is good until the next edge is added.
func (s *builder) link(e reduction.Edge) *render.Edge {
	edge := render.Edge{From: s.nodes[e.From], To: s.nodes[e.To], Small: true}
	edge.Keys = append(s.edgeKeys(e), render.Key("edge", s.r.LinkNumber(e.From, e.To)))
	if s.Stage == reduction.Merged {
		edge.Tooltip = s.r.Label(e.From) + " → " + s.r.Label(e.To) + ": " + s.r.InZ(s.r.Capacity(e))
		if e.Weak {
			edge.Role = render.Weak
		}
	}
	if s.taken[e.Stretch] {
		if edge.Role = render.Best; s.inJump(e) {
			edge.Role = render.Bottleneck
		}
		for _, end := range []int{edge.From, edge.To} {
			if s.Nodes[end].Role == render.Plain {
				s.Nodes[end].Role = render.Best
			}
		}
	}
	s.Edges = append(s.Edges, edge)
	return &s.Edges[len(s.Edges)-1]
}

// inJump reports whether a link is one of the two weak ones by which the route changes chains at an f-node.
func (s *builder) inJump(e reduction.Edge) bool {
	return s.Stage == reduction.Merged && e.Weak && s.jumps[e.From.Pair]
}

// forbid joins the two sides of a pair, at a stage where they are still two vertices.
func (s *builder) forbid(index int) *render.Edge {
	pair := s.r.Pairs[index]
	first, second := s.r.Middle(s.Stage, pair.First, index), s.r.Middle(s.Stage, pair.Second, index)
	edge := render.Edge{From: s.nodes[first], To: s.nodes[second], Arrows: render.NoArrows}
	edge.Look = render.Look{Role: render.Forbidden, Keys: s.pairKeys(index), Tooltip: s.pairSentence(index)}
	if s.jumps[index] {
		edge.Role = render.Bottleneck
	}
	s.Edges = append(s.Edges, edge)
	return &s.Edges[len(s.Edges)-1]
}

// box adds a clause's box.
func (s *builder) box(clause int, low, high point) *render.Box {
	box := render.Box{Min: low, Max: high}
	box.Keys, box.Tooltip = clauseKeys(clause), s.clauseTitle(clause)
	if _, blocked := slices.BinarySearch(s.Blocked, clause); blocked {
		box.Role = render.Bottleneck
	}
	s.Boxes = append(s.Boxes, box)
	return &s.Boxes[len(s.Boxes)-1]
}

// approach adds the link into a clause, if both of its ends are in the figure. Between two rows it sweeps back along
// the height sweep, having left its own row at x = right and entering the next at x = left.
func (s *builder) approach(clause int, left, right, sweep float64) {
	e := s.r.ApproachEdge(clause)
	if !s.has(e.From) || !s.has(e.To) {
		return
	}
	edge, from, to := s.link(e), s.at(e.From), s.at(e.To)
	if to.X < from.X {
		edge.Curve = layout.Rounded(from, point{X: right, Y: from.Y}, point{X: right, Y: sweep}, point{X: left, Y: sweep}, point{X: left, Y: to.Y}, to)
	}
}

// raiseRoute moves the route's edges on top of the others.
func (s *builder) raiseRoute() {
	height := map[render.Role]int{render.Best: 1, render.Bottleneck: 2}
	slices.SortStableFunc(s.Edges, func(a, b render.Edge) int { return height[a.Role] - height[b.Role] })
}
