package layout

import (
	"math"
	"slices"
)

// bend is how far a link swings to its left in its first and its second half. If both are equal, it is a parabola whose
// middle lies that far from the straight line.
type bend struct{ early, late float64 }

// bendStep, taken by each of two opposite links, parts them far enough for labels of one line.
const bendStep = 13

// bends lists the choices from the best on: straight, then parabolas, then lopsided curves and those shaped like an S.
var bends = func() []bend {
	all := []bend{{}}
	for size := float64(bendStep); size <= 12*bendStep; size += bendStep {
		all = append(all, bend{size, size}, bend{-size, -size})
	}
	for size := float64(3 * bendStep); size <= 18*bendStep; size += 1.5 * bendStep {
		for _, share := range []float64{0.5, 0, -0.5, -1} {
			other := mul(size, share)
			all = append(all, bend{size, other}, bend{other, size}, bend{-size, -other}, bend{-other, -size})
		}
	}
	return all
}()

// aside returns how far left of the straight line the link is, a share t of the way along.
func (b bend) aside(t float64) float64 { return mul(mul(4*t, 1-t), mul(b.early, 1-t)+mul(b.late, t)) }

func (b bend) size() float64 { return max(math.Abs(b.early), math.Abs(b.late)) }

// apart returns the choices whose middles keep a gap from that of b. When none is left, they are all used a second time.
func (b bend) apart(choices []bend, gap float64) []bend {
	left := slices.DeleteFunc(slices.Clone(choices), func(other bend) bool { return math.Abs(b.aside(0.5)-other.aside(0.5)) < gap })
	if len(left) == 0 {
		return bends
	}
	return left
}

func (b bend) curve(from, to Point) Curve {
	c, left := Line(from, to), rotate(Point{Y: -4.0 / 3}, unit(Minus(to, from)))
	c[1], c[2] = Plus(c[1], Times(left, b.early)), Plus(c[2], Times(left, b.late))
	return c
}

// linkGap is the room that a link should leave to what it passes.
const linkGap = 6

// disc is a part of what is in a link's way. X runs along the link from its start, and Y to its left.
type disc struct {
	at     Point
	radius float64
}

// clearest returns the first choice that touches nothing, or else the one that does best for its size.
func (d Drawing) clearest(ends [2]int, choices []bend) bend {
	const pricePerPixel, frameMargin, fewNodes = 0.25, 20, 20
	from, to := d.Nodes[ends[0]].At, d.Nodes[ends[1]].At
	// Beyond this a link would be a detour that the eye cannot follow, unless there are few others.
	span := Distance(from, to)
	widest := max(4*bendStep, span/2)
	if len(d.Nodes) <= fewNodes {
		widest = max(7*bendStep, span)
	}
	discs, best, least := d.discsNear(ends, widest), choices[0], math.Inf(1)
	allowed := func(b bend) bool {
		return b.size() <= widest &&
			(d.Frame == Box{} || b == bend{} || d.Frame.holds(BoxAround(b.curve(from, to).Polyline(4)...).Grown(frameMargin)))
	}
	if arch := d.arch(ends); arch != (bend{}) && slices.Contains(choices, arch) && allowed(arch) && arch.overlap(span, discs, 0) == 0 {
		return arch
	}
	for _, b := range choices {
		if !allowed(b) {
			continue
		}
		price := mul(pricePerPixel, b.size())
		depth := b.overlap(span, discs, least-price)
		if depth == 0 {
			return b
		}
		if price+depth < least {
			best, least = b, price+depth
		}
	}
	return best
}

// arch is the first choice for a link along a row of nodes. The least bends that clear such a row are all alike, and would
// run together. So links that pass an odd number of nodes go above it and the others below, and longer ones arch over shorter.
func (d Drawing) arch(ends [2]int) bend {
	const inLine, highest = 8, 12
	from, to, passed := d.Nodes[ends[0]].At, d.Nodes[ends[1]].At, 0
	for v, node := range d.Nodes {
		if v != ends[0] && v != ends[1] && node.Size.Y > 0 && Clearance(node.At, from, to) < inLine {
			passed++
		}
	}
	if passed == 0 {
		return bend{}
	}
	size := float64(bendStep * min(3+3*(passed-1)/2, highest))
	if backwards := to.X < from.X || to.X == from.X && to.Y < from.Y; backwards == (passed%2 == 1) {
		size = -size
	}
	return bend{size, size}
}

// holds reports whether a box lies inside this one. The zero box sets no bounds.
func (b Box) holds(inner Box) bool {
	low, high := inner.Corners()
	return b == Box{} || b.Overlaps(Box{At: low}) && b.Overlaps(Box{At: high})
}

// discsNear covers with discs the nodes and texts that lie within some reach of a link's straight line.
func (d Drawing) discsNear(ends [2]int, reach float64) (discs []disc) {
	const touching = 4
	from, to := d.Nodes[ends[0]], d.Nodes[ends[1]]
	along := unit(Minus(to.At, from.At))
	add := func(b Box) {
		if b.Size.Y <= 0 || Clearance(b.At, from.At, to.At) > reach+b.Size.X {
			return
		}
		straight := max(b.Size.X-b.Size.Y, 0)
		steps := math.Ceil(straight / max(b.Size.Y/2, linkGap))
		for i := 0.0; i <= steps; i++ {
			at := Minus(Plus(b.At, Point{X: mul(straight, i/max(steps, 1)-0.5)}), from.At)
			discs = append(discs, disc{Point{X: dot(at, along), Y: cross(at, along)}, mul(b.Size.Y, 0.5) + linkGap})
		}
	}
	for v, node := range d.Nodes {
		if v != ends[0] && v != ends[1] {
			add(node)
		}
	}
	for _, text := range d.Texts {
		if near := text.Grown(touching); !near.Overlaps(from) && !near.Overlaps(to) {
			add(text)
		}
	}
	return discs
}

// overlap adds up how deep a link of some length runs into discs, and counts much more what goes beyond their gap. It stops
// once that is more than enough.
func (b bend) overlap(span float64, discs []disc, enough float64) (depth float64) {
	const pieces, touchPrice = 4, 20
	at := func(x float64) Point { return Point{X: x, Y: b.aside(x / span)} }
	for _, c := range discs {
		first, last := max(c.at.X-c.radius, 0), min(c.at.X+c.radius, span)
		if first >= last || math.Abs(c.at.Y) > b.size()+c.radius {
			continue
		}
		nearest, start := c.radius, at(first)
		for i := 1.0; i <= pieces; i++ {
			end := at(first + mul(last-first, i/pieces))
			nearest, start = min(nearest, Clearance(c.at, start, end)), end
		}
		into := c.radius - nearest
		if depth += into + mul(touchPrice, max(into-linkGap+1, 0)); depth > max(enough, 0) {
			break
		}
	}
	return depth
}
