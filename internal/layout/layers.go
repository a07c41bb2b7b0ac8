package layout

import (
	"cmp"
	"math"
)

// Digraph is a small directed graph to be drawn in layers.
type Digraph struct {
	Sizes []Point
	Arcs  []Arc
	// First and Last are the nodes that get the outer layers to themselves, or -1.
	First, Last int
	// Upright stacks the layers from top to bottom, and not from left to right.
	Upright bool
	// Gap is the room between a layer of nodes and one of labels.
	Gap float64
}

// Arc is a link of a Digraph. A greater weight keeps it shorter and straighter.
type Arc struct {
	From, To int
	Label    Point
	Weight   float64
}

// slot is a place in a layer: a node, or where an arc passes. Its X runs along the layers' sequence and its Y across.
type slot struct {
	Box
	layer int
	// ties lead to the layer before and to the one after.
	ties [2][]tie
}

type tie struct {
	slot   int
	weight float64
}

// slotGap parts the slots of one layer.
const slotGap = 24

type layering struct {
	// slots start with so many nodes.
	slots  []slot
	nodes  int
	layers [][]int
}

// Layers draws the graph by Sugiyama's method, and returns each node's centre and each arc's curve. Nodes get every other
// layer, so that those between have room for labels. It takes a few milliseconds for a hundred arcs.
func (g Digraph) Layers() (centres []Point, curves []Curve) {
	turn := func(p Point) Point {
		if g.Upright {
			return Point{X: p.Y, Y: p.X}
		}
		return p
	}
	l := layering{nodes: len(g.Sizes)}
	ranks, order := g.ranks()
	for v, size := range g.Sizes {
		l.slots = append(l.slots, slot{Box: Box{Size: turn(size)}, layer: 2 * ranks[v]})
	}
	chains := make([][]int, len(g.Arcs))
	for i, arc := range g.Arcs {
		chains[i] = l.addChain(arc, turn(arc.Label))
	}
	l.reduceCrossings(order)
	l.straighten()
	l.align(g.Arcs)
	depths := l.spaceLayers(g.Gap)
	l.tighten()
	for _, s := range l.slots[:len(g.Sizes)] {
		centres = append(centres, turn(s.At))
	}
	for _, chain := range chains {
		curve := l.curveOf(chain, depths)
		transform(curve, turn)
		curves = append(curves, curve)
	}
	return centres, curves
}

// addChain gives an arc a slot in each layer that it passes, and returns them with its ends.
func (l *layering) addChain(arc Arc, label Point) []int {
	from, to := l.slots[arc.From].layer, l.slots[arc.To].layer
	step, chain := cmp.Compare(to, from), []int{arc.From}
	for layer := from + step; layer != to; layer += step {
		s := slot{layer: layer}
		if layer == (from+to)/2|1 {
			s.Size = label
		}
		chain, l.slots = append(chain, len(l.slots)), append(l.slots, s)
	}
	chain = append(chain, arc.To)
	for i := 1; i < len(chain) && step != 0; i++ {
		a, b, weight := chain[i-1], chain[i], arc.Weight
		if i > 1 && i < len(chain)-1 {
			weight *= 2 // A long arc should turn at its ends.
		}
		if step < 0 {
			a, b = b, a
		}
		l.slots[a].ties[1], l.slots[b].ties[0] = append(l.slots[a].ties[1], tie{b, weight}), append(l.slots[b].ties[0], tie{a, weight})
	}
	return chain
}

// spaceLayers sets the layers one after the other, further apart where ties are steep, and returns how deep each is.
func (l *layering) spaceLayers(gap float64) (depths []float64) {
	const gapPerRise = 0.25
	x := 0.0
	for _, layer := range l.layers {
		depth, rise := 0.0, 0.0
		for _, v := range layer {
			depth = max(depth, l.slots[v].Size.X)
			for _, t := range l.slots[v].ties[1] {
				rise = max(rise, math.Abs(l.slots[t.slot].At.Y-l.slots[v].At.Y))
			}
		}
		for _, v := range layer {
			l.slots[v].At = roundPoint(Point{X: x + mul(depth, 0.5), Y: l.slots[v].At.Y})
		}
		x, depths = x+depth+max(gap, mul(gapPerRise, rise)), append(depths, depth)
	}
	return depths
}
