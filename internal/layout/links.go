package layout

import (
	"math"
	"slices"
)

// Drawing is a graph whose nodes have their places. Pictures get their links' geometry from it.
type Drawing struct {
	// Nodes are kept clear of links and labels, unless their size is zero.
	Nodes []Box
	// Texts are kept clear too, except by the links of a node that they touch.
	Texts []Box
	// Links get their choice in order, so the important ones should come first.
	Links []Link
	// Frame, unless it is zero, is what bent links and their labels stay inside.
	Frame Box
	// LabelsBeside puts labels above their lines or to the right. Otherwise they lie on them, unless those are too short.
	LabelsBeside bool
}

// Link joins two nodes, given by their indices.
type Link struct {
	From, To int
	// Curve, if set, is a course that is already chosen.
	Curve Curve
	// Label is the size of the label, or zero. An OptionalLabel is left out rather than laid on a node or another label.
	Label         Point
	OptionalLabel bool
	// A Background link is only parted from its opposite, and has its label in the middle. It takes constant time.
	Background bool
}

// Course is where a link runs, from centre to centre, and where the middle of its label is.
type Course struct {
	Curve    Curve
	Straight bool
	// Label is nil for a link that has none, or whose optional one found no room.
	Label *Point
}

// Route bends each link as little as keeps it off the nodes that it does not join and apart from its opposite, and moves
// the labels clear of nodes and of each other. A link's curve depends on no other link than its opposite, so it stays
// still as others come and go. The time is O(L(N + L)) for N nodes and L links that are not background.
func (d Drawing) Route() []Course {
	courses, joined, taken := make([]Course, len(d.Links)), map[[2]int]bool{}, map[[2]int]bend{}
	for _, link := range d.Links {
		joined[[2]int{link.From, link.To}] = true
	}
	for i, link := range d.Links {
		if courses[i].Curve = link.Curve; link.Curve != nil {
			continue
		}
		back, choices := [2]int{link.To, link.From}, bends
		if opposite, chosen := taken[back]; chosen {
			choices = slices.DeleteFunc(slices.Clone(bends), opposite.crowds)
		} else if joined[back] {
			choices = bends[1:]
		}
		b := choices[0]
		if !link.Background {
			b = d.clearest(link, choices)
		}
		taken[[2]int{link.From, link.To}] = b
		courses[i] = Course{Curve: b.curve(d.Nodes[link.From].At, d.Nodes[link.To].At), Straight: b == bend{}}
	}
	d.placeLabels(courses)
	return courses
}

// bend is how far a link swings to its left in its first and its second half. If both are equal, it is a parabola whose
// middle lies that far from the straight line.
type bend struct{ early, late float64 }

// bendStep, taken by each of two opposite links, parts them far enough for their labels.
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

// crowds reports whether the opposite link would run too close with its bend.
func (b bend) crowds(opposite bend) bool {
	return math.Abs(b.aside(0.5)+opposite.aside(0.5)) < 2*bendStep
}

func (b bend) curve(from, to Point) Curve {
	c, left := Line(from, to), rotate(Point{Y: -4.0 / 3}, unit(Minus(to, from)))
	c[1], c[2] = Plus(c[1], Times(left, b.early)), Plus(c[2], Times(left, b.late))
	return c
}

// disc is a part of what is in a link's way. X runs along the link from its start, and Y to its left.
type disc struct {
	at     Point
	radius float64
}

// clearest returns the first choice that touches nothing, or else the one that does best for its size.
func (d Drawing) clearest(link Link, choices []bend) bend {
	const pricePerPixel, frameMargin = 0.25, 20
	from, to := d.Nodes[link.From].At, d.Nodes[link.To].At
	// Beyond this a link would be a detour that the eye cannot follow.
	span := Distance(from, to)
	widest := max(4*bendStep, span/2)
	discs, best, least := d.discsNear(link, widest), choices[0], math.Inf(1)
	for _, b := range choices {
		if b.size() > widest {
			continue
		}
		if d.Frame != (Box{}) && b != (bend{}) && !d.inFrame(BoxAround(b.curve(from, to).Polyline(4)...).Grown(frameMargin)) {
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

func (d Drawing) inFrame(b Box) bool {
	low, high := b.Corners()
	return d.Frame == Box{} || d.Frame.Overlaps(Box{At: low}) && d.Frame.Overlaps(Box{At: high})
}

// discsNear covers with discs the nodes and texts that lie within some reach of a link's straight line.
func (d Drawing) discsNear(link Link, reach float64) (discs []disc) {
	const gap, touching = 6, 4
	from, to := d.Nodes[link.From], d.Nodes[link.To]
	along := unit(Minus(to.At, from.At))
	add := func(b Box) {
		if b.Size.Y <= 0 || Clearance(b.At, from.At, to.At) > reach+b.Size.X {
			return
		}
		straight := max(b.Size.X-b.Size.Y, 0)
		steps := math.Ceil(straight / max(b.Size.Y/2, gap))
		for i := 0.0; i <= steps; i++ {
			at := Minus(Plus(b.At, Point{X: mul(straight, i/max(steps, 1)-0.5)}), from.At)
			discs = append(discs, disc{Point{X: dot(at, along), Y: cross(at, along)}, mul(b.Size.Y, 0.5) + gap})
		}
	}
	for v, node := range d.Nodes {
		if v != link.From && v != link.To {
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

// overlap adds up how deep a link of some length runs into discs. It stops once that is more than enough.
func (b bend) overlap(span float64, discs []disc, enough float64) (depth float64) {
	const pieces = 4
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
		if depth += c.radius - nearest; depth > max(enough, 0) {
			break
		}
	}
	return depth
}
