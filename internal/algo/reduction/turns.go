package reduction

import "github.com/hdroute/hdroute/internal/algo"

// Ruling says whether a route that reaches Z can take a turn.
type Ruling string

const (
	// Allowed turns stay on their literal's chain, between a weak link and a strong one.
	Allowed Ruling = "allowed"
	// TooSlow is the jump ahead to the later clause, between two weak links.
	TooSlow Ruling = "too-slow"
	// Revisits is the jump back to the earlier clause. It is fast, but leads to an r that the route has already passed.
	Revisits Ruling = "revisits"
)

// Turn is a way through an f-node.
type Turn struct {
	In, Out  Edge
	Capacity float64
	Ruling   Ruling
}

// Turns returns the four ways through a pair's f-node: along the first chain, along the second, ahead, and back.
func (r *Reduction) Turns(pair int) [4]Turn {
	firstIn, firstOut := r.edgesAt(pair, r.Pairs[pair].First)
	secondIn, secondOut := r.edgesAt(pair, r.Pairs[pair].Second)
	turn := func(in, out Edge, ruling Ruling) Turn {
		return Turn{in, out, algo.TurnCapacity(r.Capacity(in), r.Capacity(out)), ruling}
	}
	return [4]Turn{
		turn(firstIn, firstOut, Allowed),
		turn(secondIn, secondOut, Allowed),
		turn(firstIn, secondOut, TooSlow),
		turn(secondIn, firstOut, Revisits),
	}
}

// edgesAt returns the links by which one literal's chain enters and leaves a pair's f-node.
func (r *Reduction) edgesAt(pair int, literal Place) (in, out Edge) {
	node := r.SharedNode(pair)
	for _, edge := range r.ChainEdges(Merged, literal) {
		switch node {
		case edge.To:
			in = edge
		case edge.From:
			out = edge
		}
	}
	return in, out
}
