package layout

import "math"

// What it costs a label to lie on something, on a side of its line that is not the first choice, or away from that line's middle.
// Off its own line and on another, it would be read as the other's.
const onNode, onLabel, onWrongLine, onArrow, beside, onLine, offMiddle = 50, 40, 10, 6, 4, 1, 0.5

// labelShares are the places that a label tries, as shares of its link's length.
var labelShares = []float64{0.5, 0.42, 0.58, 0.35, 0.65, 0.28, 0.72, 0.22, 0.78, 0.15, 0.85}

// labeller holds what labels should keep off.
type labeller struct {
	Drawing
	nodes, labels []Box
	// lines and their extents have an entry for each link, which is empty for one in the background.
	lines   [][]Point
	extents []Box
}

func (d Drawing) placeLabels(courses []Course) {
	l := labeller{Drawing: d, lines: make([][]Point, len(courses)), extents: make([]Box, len(courses))}
	l.labels = append(l.labels, d.Texts...)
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
	for i, link := range d.Links {
		switch {
		case link.Label == Point{}:
		case link.Background:
			courses[i].Label = new(courses[i].Curve.At(0.5))
		default:
			courses[i].Label = l.place(i)
		}
	}
}

// place takes the cheapest spot on a link's line or next to it. An optional label tries only the first choice of side.
func (l *labeller) place(i int) (best *Point) {
	const lineRoom = 2
	link, least := l.Links[i], math.Inf(1)
	// Sides count in half labels, upwards or to the right.
	sides := []float64{0, 1, -1, 2, -2}
	if l.LabelsBeside || !link.OptionalLabel && l.tooShort(i) {
		sides = []float64{1, -1, 0, 2, -2}
	}
	for choice, side := range sides {
		for _, share := range labelShares {
			price := mul(beside, float64((choice+1)/2)) + mul(offMiddle, math.Abs(share-0.5))
			if price >= least || choice > 0 && link.OptionalLabel {
				break
			}
			at, heading := along(l.lines[i], share)
			normal := rotate(Point{Y: -1}, heading)
			if normal.X < 2*normal.Y {
				normal = Times(normal, -1)
			}
			at = Plus(at, Times(normal, mul(side, mul(extentAlong(link.Label, normal), 0.5)+lineRoom)))
			covered, crossed := l.price(Box{at, link.Label}, i)
			if side != 0 && !l.LabelsBeside && crossed > 0 {
				price += onWrongLine
			}
			if price += covered + crossed; price < least && (covered == 0 || !link.OptionalLabel) {
				best, least = &at, price
			}
		}
	}
	if best != nil {
		l.labels = append(l.labels, Box{*best, link.Label})
	}
	return best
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

// price says what it costs that a label is covered or covers another, and that other links cross it.
func (l *labeller) price(label Box, own int) (covered, crossed float64) {
	const arrowRoom = 8
	withRoom := label.Grown(arrowRoom)
	for _, node := range l.nodes {
		switch {
		case !withRoom.Overlaps(node):
		case label.Overlaps(node):
			covered += onNode
		case !l.LabelsBeside:
			covered += onArrow
		}
	}
	for _, other := range l.labels {
		if label.Overlaps(other) {
			covered += onLabel
		}
	}
	if !l.inFrame(label) {
		covered += onNode
	}
	// In these units the label is a circle of radius 1.
	scaled := func(p Point) Point {
		return Point{X: 2 * (p.X - label.At.X) / label.Size.X, Y: 2 * (p.Y - label.At.Y) / label.Size.Y}
	}
	for i, line := range l.lines {
		if i == own || !label.Overlaps(l.extents[i]) {
			continue
		}
		for k := 1; k < len(line); k++ {
			if Clearance(Point{}, scaled(line[k-1]), scaled(line[k])) < 1.2 {
				crossed += onLine
				break
			}
		}
	}
	// However many lines cross a label, it is better read at its first choice of side.
	return covered, min(crossed, beside-onLine)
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
