package layout

import (
	"math"
	"slices"
)

// labelShares are the places that a label tries, as shares of its link's length.
var labelShares = []float64{0.5, 0.42, 0.58, 0.35, 0.65, 0.28, 0.72, 0.22, 0.78, 0.15, 0.85}

// farShares go on past the link's ends, for a label that stands so far aside that it gets a Leader anyway.
var farShares = append(slices.Clone(labelShares), 0, 1, -0.3, 1.3, -0.6, 1.6)

// labeller holds what labels should keep off.
type labeller struct {
	Drawing
	nodes, labels []Box
	// lines and their extents have an entry for each link, which is empty for one in the background.
	lines   [][]Point
	extents []Box
}

func (d Drawing) placeLabels(courses []Course) (names []*Point) {
	l := labeller{Drawing: d, lines: make([][]Point, len(courses)), extents: make([]Box, len(courses))}
	l.labels = slices.Concat(d.Texts, d.Covers)
	for _, node := range d.Nodes {
		if node.Size.Y > 0 {
			l.nodes = append(l.nodes, node)
		}
	}
	for i, course := range courses {
		if !d.Links[i].Background {
			l.lines[i] = course.Curve.Polyline(4)
			l.extents[i] = BoxAround(l.lines[i]...)
		}
	}
	placeNames := func(after int) {
		for len(names) < len(d.Names) && d.Names[len(names)].After <= after {
			names = append(names, l.placeName(d.Names[len(names)]))
		}
	}
	for i, link := range d.Links {
		switch placeNames(i); {
		case link.Label == Point{} || link.Background && link.OptionalLabel:
		case link.Background:
			courses[i].Label = new(courses[i].Curve.At(0.5))
		default:
			courses[i].Label = l.place(i, d.visiblePart(courses[i].Curve, l.lines[i]))
		}
	}
	placeNames(math.MaxInt)
	return names
}

// visiblePart returns the part of a curve that is in view, if that is only a part, and otherwise its whole line.
func (d Drawing) visiblePart(c Curve, line []Point) []Point {
	const pieces = 48
	if d.View.holds(BoxAround(line...)) {
		return line
	}
	seen := slices.DeleteFunc(c.Polyline(pieces), func(p Point) bool { return !d.View.Overlaps(Box{At: p}) })
	if len(seen) < 2 {
		return line
	}
	return seen
}

// Sides count in half labels from a line, upwards or to the right. The far ones are for a link that a crowd hides.
var (
	sidesOn     = []float64{0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 7, -7, 10, -10}
	sidesBeside = append([]float64{1, -1, 0}, sidesOn[3:]...)
)

// place takes the cheapest spot on a link's line or next to it. An optional label tries only the first choice of side.
func (l *labeller) place(i int, line []Point) (best *Point) {
	const lineRoom = 2
	link, least, sides := l.Links[i], math.Inf(1), sidesOn
	if l.LabelsBeside || !link.OptionalLabel && l.tooShort(i) {
		sides = sidesBeside
	}
	for choice, side := range sides {
		shares, far := labelShares, math.Abs(side) > 1
		if far {
			shares = farShares
		}
		for _, share := range shares {
			inside := min(max(share, 0.15), 0.85)
			// Going past an end costs as much as going that far aside.
			past := mul(math.Abs(share-inside), Distance(line[0], line[len(line)-1])) / max(link.Label.Y, 1)
			price := mul(beside, float64((choice+1)/2)+mul(2, past)) + mul(offMiddle, math.Abs(share-0.5))
			if price >= least || choice > 0 && link.OptionalLabel {
				break
			}
			foot, heading := along(line, share)
			normal := rotate(Point{Y: -1}, heading)
			if normal.X < 2*normal.Y {
				normal = Times(normal, -1)
			}
			at := Plus(foot, Times(normal, mul(side, mul(extentAlong(link.Label, normal), 0.5)+lineRoom)))
			label := Box{at, link.Label}
			covered := l.covering(label, !l.LabelsBeside)
			if price += covered; price >= least || covered > 0 && link.OptionalLabel {
				continue
			}
			crossed, hidden := l.crossing(label, i)
			if hidden && link.OptionalLabel {
				continue
			}
			if hidden {
				price += underThickLine
			}
			if side != 0 && !l.LabelsBeside && crossed > 0 {
				price += onWrongLine
			}
			if far {
				foot, _ = along(line, inside)
				price += l.beyond(foot, at, i)
			}
			// However many lines cross a label, it is better read at its first choice of side.
			if price += min(crossed, beside-onLine); price < least {
				best, least = &at, price
			}
		}
	}
	return l.take(best, link.Label)
}

// nameSides are the places that a name tries round its node, from the best on.
var nameSides = []Point{{Y: 1}, {Y: -1}, {X: 1}, {X: -1}, {X: 1, Y: 1}, {X: -1, Y: 1}, {X: 1, Y: -1}, {X: -1, Y: -1}}

// placeName takes the cheapest spot next to a node. A name that must be shown moves further out if it has to.
func (l *labeller) placeName(name Name) (best *Point) {
	const gap, laterSide, rings, corner = 2, 0.2, 4, 0.36
	node, least := l.Nodes[name.Node], math.Inf(1)
	for ring := range rings {
		for choice, side := range nameSides {
			price := mul(onWrongLine, float64(ring)) + mul(laterSide, float64(choice))
			if price >= least || ring > 0 && name.Optional {
				break
			}
			reach := Plus(Times(Plus(node.Size, name.Size), 0.5), Point{X: gap, Y: gap + mul(float64(ring), name.Size.Y)})
			if side.X != 0 && side.Y != 0 {
				// Above or below, but with only its end over the node.
				reach.X = mul(name.Size.X, 0.5) - mul(corner, min(node.Size.X, name.Size.X))
			}
			at := Plus(node.At, Point{X: mul(side.X, reach.X), Y: mul(side.Y, reach.Y)})
			covered := l.covering(Box{at, name.Size}, false)
			if price += covered; price >= least || covered > 0 && name.Optional {
				continue
			}
			crossed, _ := l.crossing(Box{at, name.Size}, -1)
			if price += min(crossed, beside); price < least {
				best, least = &at, price
			}
		}
	}
	return l.take(best, name.Size)
}

// take makes later labels keep off this one, if it has a place.
func (l *labeller) take(at *Point, size Point) *Point {
	if at != nil {
		l.labels = append(l.labels, Box{*at, size})
	}
	return at
}

// tooShort reports whether a label would leave too little of its line to show the line's style and direction.
func (l *labeller) tooShort(i int) bool {
	const leastVisible = 30
	link := l.Links[i]
	from, to := l.Nodes[link.From], l.Nodes[link.To]
	heading := unit(Minus(to.At, from.At))
	// cut is how much of a line through its centre a box covers.
	cut := func(size Point) float64 {
		return min(size.X/max(math.Abs(heading.X), 1e-9), size.Y/max(math.Abs(heading.Y), 1e-9))
	}
	ends := min(cut(from.Size), from.Size.X) + min(cut(to.Size), to.Size.X)
	return Distance(from.At, to.At)-mul(ends, 0.5)-cut(link.Label) < leastVisible
}

func extentAlong(size, direction Point) float64 {
	return dot(size, Point{X: math.Abs(direction.X), Y: math.Abs(direction.Y)})
}

// along returns the point a share of the way along a line, and the line's direction there.
func along(line []Point, share float64) (at, heading Point) {
	left := 0.0
	for k := 1; k < len(line); k++ {
		left += mul(share, Distance(line[k-1], line[k]))
	}
	k := 1
	for ; k < len(line)-1 && left > Distance(line[k-1], line[k]); k++ {
		left -= Distance(line[k-1], line[k])
	}
	heading = unit(Minus(line[k], line[k-1]))
	return Plus(line[k-1], Times(heading, left)), heading
}
