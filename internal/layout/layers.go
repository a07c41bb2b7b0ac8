package layout

import (
	"cmp"
	"math"
	"slices"
)

// Digraph is a small directed graph to be drawn in layers.
type Digraph struct {
	Sizes []point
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
	Label    point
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

type layering struct {
	// slots start with the nodes.
	slots  []slot
	layers [][]int
}

// Layers draws the graph by Sugiyama's method, and returns each node's centre and each arc's curve. Nodes get every other
// layer, so that those between have room for labels. It takes a few milliseconds for a hundred arcs.
func (g Digraph) Layers() (centres []point, curves []Curve) {
	turn := func(p point) point {
		if g.Upright {
			return point{X: p.Y, Y: p.X}
		}
		return p
	}
	var l layering
	ranks, order := g.ranks()
	for v, size := range g.Sizes {
		l.slots = append(l.slots, slot{Box: Box{Size: turn(size)}, layer: 2 * ranks[v]})
	}
	chains := make([][]int, len(g.Arcs))
	for i, arc := range g.Arcs {
		chains[i] = l.addChain(arc, turn(arc.Label))
	}
	l.fill(order)
	l.reduceCrossings()
	l.straighten()
	depths := l.spaceLayers(g.Gap)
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
func (l *layering) addChain(arc Arc, label point) []int {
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

// straighten moves the slots across their layers until the ties are as level as their order allows. Dividing a tie's
// weight by its slant turns least squares into least distances, which leaves many ties exactly level.
func (l *layering) straighten() {
	const sweeps, firstSlack, shrink = 60, 80, 0.92
	for sweep, slack := 0, float64(firstSlack); sweep < sweeps; sweep, slack = sweep+1, mul(slack, shrink) {
		for i := range l.layers {
			if sweep%2 == 1 {
				i = len(l.layers) - 1 - i
			}
			l.settle(l.layers[i], slack)
		}
	}
}

// settle puts each slot of a layer as near to its ties as it can be. Neighbours that would overlap move as one block.
func (l *layering) settle(layer []int, slack float64) {
	const gap = 22
	type block struct {
		first       int
		sum, weight float64
	}
	var blocks []block
	offsets := make([]float64, len(layer))
	for i, v := range layer {
		s := l.slots[v]
		if i > 0 {
			offsets[i] = offsets[i-1] + mul(l.slots[layer[i-1]].Size.Y+s.Size.Y, 0.5) + gap
		}
		b := block{first: i, weight: 1e-6}
		for _, t := range slices.Concat(s.ties[:]...) {
			y := l.slots[t.slot].At.Y
			weight := t.weight / max(math.Abs(y-s.At.Y), slack)
			b.sum, b.weight = b.sum+mul(weight, y-offsets[i]), b.weight+weight
		}
		for n := len(blocks); n > 0 && blocks[n-1].sum/blocks[n-1].weight > b.sum/b.weight; n-- {
			b, blocks = block{blocks[n-1].first, blocks[n-1].sum + b.sum, blocks[n-1].weight + b.weight}, blocks[:n-1]
		}
		blocks = append(blocks, b)
	}
	end := len(layer)
	for _, b := range slices.Backward(blocks) {
		for i := b.first; i < end; i++ {
			l.slots[layer[i]].At.Y = b.sum/b.weight + offsets[i]
		}
		end = b.first
	}
}

// spaceLayers sets the layers one after the other, and returns how deep each is.
func (l *layering) spaceLayers(gap float64) (depths []float64) {
	x := 0.0
	for _, layer := range l.layers {
		depth := 0.0
		for _, v := range layer {
			depth = max(depth, l.slots[v].Size.X)
		}
		for _, v := range layer {
			l.slots[v].At = whole(point{X: x + mul(depth, 0.5), Y: l.slots[v].At.Y})
		}
		x, depths = x+depth+gap, append(depths, depth)
	}
	return depths
}

// curveOf runs through a chain's slots, level past the nodes of a layer, and then does without each point that it can.
func (l *layering) curveOf(chain []int, depths []float64) Curve {
	const tolerance = 8
	from, to := l.slots[chain[0]].At, l.slots[chain[len(chain)-1]].At
	all := []point{from}
	for _, v := range chain[1 : len(chain)-1] {
		if s := l.slots[v]; s.layer%2 == 0 {
			half := point{X: math.Copysign(depths[s.layer]/2, to.X-from.X)}
			all = append(all, Minus(s.At, half), Plus(s.At, half))
		} else {
			all = append(all, s.At)
		}
	}
	all = append(all, to)
	kept := []point{from}
	for last, i := 0, 1; i < len(all)-1; i++ {
		if slices.ContainsFunc(all[last+1:i+1], func(p point) bool { return Clearance(p, all[last], all[i+1]) > tolerance }) {
			kept, last = append(kept, all[i]), i
		}
	}
	return curveThrough(append(kept, to))
}
