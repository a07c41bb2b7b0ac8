package layout

import "slices"

// What it costs a label to lie on something, on a side of its line that is not the first choice, or away from that line's middle.
// Off its own line and on another, it would be read as the other's. Under a thick line, it would be misread.
const onNode, onLabel, underThickLine, onWrongLine, onArrow, beside, onLine, offMiddle = 100, 80, 20, 10, 6, 4, 1, 0.5

// beyond says what it costs that other links, or nodes and labels, lie between a label's link and the label.
func (l *labeller) beyond(from, to Point, own int) (price float64) {
	way := BoxAround(from, to).Grown(1)
	for i, line := range l.lines {
		if i == own || !way.Overlaps(l.extents[i]) {
			continue
		}
		for k := 1; k < len(line); k++ {
			if crosses(from, to, line[k-1], line[k]) || Clearance(line[k], from, to) < 1 {
				price = onWrongLine
			}
		}
	}
	between := func(b Box) bool { return way.Overlaps(b) && b.gapTo(from, to) == 0 }
	if slices.ContainsFunc(l.nodes, between) || slices.ContainsFunc(l.labels, between) {
		price += beside
	}
	return price
}

// covering says what it costs that a label is covered, covers another or is out of sight. One on a line leaves room for arrowheads.
func (l *labeller) covering(label Box, onItsLine bool) (covered float64) {
	const arrowRoom = 8
	withRoom := label.Grown(arrowRoom)
	for _, node := range l.nodes {
		switch {
		case !withRoom.Overlaps(node):
		case label.Overlaps(node):
			covered += onNode
		case onItsLine:
			covered += onArrow
		}
	}
	for _, other := range l.labels {
		if label.Overlaps(other) {
			covered += onLabel
		}
	}
	if !l.Frame.holds(label) || !l.View.holds(label) {
		covered += onNode
	}
	return covered
}

// crossing says what it costs that other links than its own cross a label, and whether a thick one is drawn over it.
func (l *labeller) crossing(label Box, own int) (crossed float64, hidden bool) {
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
				crossed, hidden = crossed+onLine, hidden || i < own && l.Links[i].Thick
				break
			}
		}
	}
	return crossed, hidden
}
