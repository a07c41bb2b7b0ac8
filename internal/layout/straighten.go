package layout

import (
	"math"
	"slices"
)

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
	type block struct {
		first       int
		sum, weight float64
	}
	var blocks []block
	offsets := make([]float64, len(layer))
	for i, v := range layer {
		s := l.slots[v]
		if i > 0 {
			offsets[i] = offsets[i-1] + mul(l.slots[layer[i-1]].Size.Y+s.Size.Y, 0.5) + slotGap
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

// align makes level the arcs that nearly are, those that come first before the others.
func (l *layering) align(arcs []Arc) {
	const near = 10
	aligned := make([]bool, l.nodes)
	for _, arc := range arcs {
		from, to := &l.slots[arc.From].At, &l.slots[arc.To].At
		if !aligned[arc.To] && math.Abs(from.Y-to.Y) < near {
			to.Y, aligned[arc.From], aligned[arc.To] = from.Y, true, true
		}
	}
}

// tighten pulls each arc taut between its nodes, as far as its neighbours in each layer let it.
func (l *layering) tighten() {
	const sweeps = 100
	for range sweeps {
		for _, layer := range l.layers {
			for i, v := range layer {
				if v < l.nodes {
					continue
				}
				s := &l.slots[v]
				a, b := l.slots[s.ties[0][0].slot].At, l.slots[s.ties[1][0].slot].At
				s.At.Y = Mix(a, b, (s.At.X-a.X)/(b.X-a.X)).Y
				if i > 0 {
					other := l.slots[layer[i-1]]
					s.At.Y = max(s.At.Y, other.At.Y+mul(other.Size.Y+s.Size.Y, 0.5)+slotGap)
				}
				if i+1 < len(layer) {
					other := l.slots[layer[i+1]]
					s.At.Y = min(s.At.Y, other.At.Y-mul(other.Size.Y+s.Size.Y, 0.5)-slotGap)
				}
			}
		}
	}
}

// curveOf runs through a chain's slots. Where that would touch a node, it runs level through that node's layer.
func (l *layering) curveOf(chain []int, depths []float64) Curve {
	const gap, pieces = 5, 12
	from, to := chain[0], chain[len(chain)-1]
	level := map[int]bool{}
	for {
		var points []Point
		for _, v := range chain {
			s := l.slots[v]
			if !level[s.layer] {
				points = append(points, s.At)
				continue
			}
			half := Point{X: math.Copysign(depths[s.layer]/2, l.slots[to].At.X-l.slots[from].At.X)}
			points = append(points, Minus(s.At, half), Plus(s.At, half))
		}
		points[0], points[len(points)-1] = l.slots[from].At, l.slots[to].At
		curve, before := curveThrough(simplified(points)), len(level)
		line := curve.Polyline(pieces)
		for v, node := range l.slots[:l.nodes] {
			if v != from && v != to && slices.ContainsFunc(line, func(p Point) bool { return node.Grown(gap).Overlaps(Box{At: p}) }) {
				level[node.layer] = true
			}
		}
		if len(level) == before {
			return curve
		}
	}
}

// simplified leaves out the points that a line hardly needs.
func simplified(all []Point) []Point {
	const tolerance = 8
	from, to := all[0], all[len(all)-1]
	kept := []Point{from}
	for last, i := 0, 1; i < len(all)-1; i++ {
		if slices.ContainsFunc(all[last+1:i+1], func(p Point) bool { return Clearance(p, all[last], all[i+1]) > tolerance }) {
			kept, last = append(kept, all[i]), i
		}
	}
	return append(kept, to)
}
