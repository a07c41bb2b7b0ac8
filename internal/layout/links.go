package layout

import (
	"cmp"
	"slices"
)

// Drawing is a graph whose nodes have their places. Pictures and the canvas get their links' geometry from it.
type Drawing struct {
	// Nodes are kept clear of links and labels, unless their size is zero.
	Nodes []Box
	// Texts are kept clear too, except by the links of a node that they touch.
	Texts []Box
	// Links choose their labels' places in order, so the important ones should come first.
	Links []Link
	// Names choose theirs in order too, which must be that of their After.
	Names []Name
	// Frame, unless it is zero, is what bent links and their labels stay inside.
	Frame Box
	// View, unless it is zero, is what can be seen of the drawing, and Covers hide parts of that. Labels keep in sight where
	// their link or node is. Curves ignore both.
	View   Box
	Covers []Box
	// LabelsBeside puts labels above their lines or to the right. Otherwise they lie on them, unless those are too short.
	LabelsBeside bool
}

// Link joins two nodes, given by their indices.
type Link struct {
	From, To int
	// Lane orders the links between the same two nodes, whatever their importance.
	Lane int
	// Thick says that its line would hide a part of a later link's label.
	Thick bool
	// Curve, if set, is a course that is already chosen.
	Curve Curve
	// Label is the size of the label, or zero. An OptionalLabel is left out rather than laid on a node or another label.
	Label         Point
	OptionalLabel bool
	// A Background link is only parted from others between its nodes, and has its label in the middle, or none if that is
	// optional. It takes constant time.
	Background bool
}

// Name is a text that stands next to its node.
type Name struct {
	Node int
	Size Point
	// An Optional name is left out rather than laid on a node or a label.
	Optional bool
	// After is the number of links whose labels choose before it.
	After int
}

// Course is where a link runs, from centre to centre, and where the middle of its label is.
type Course struct {
	Curve    Curve
	Straight bool
	// Label is nil for a link that has none, or whose optional one found no room.
	Label *Point
}

// Route bends each link as little as keeps it off the nodes that it does not join and apart from the other links between
// its own, and moves labels and names clear of nodes and of each other. It returns a course for each link, and the middle
// of each name, or nil.
//
// A curve depends only on the nodes and on the links between the same two, so it stays still as other links come and go
// or change their order. The time is O((L + T)(N + L + T)) for N nodes, T names and L links that are not background.
func (d Drawing) Route() (courses []Course, names []*Point) {
	courses = make([]Course, len(d.Links))
	bundles := map[[2]int][]int{}
	for i, link := range d.Links {
		ends := [2]int{min(link.From, link.To), max(link.From, link.To)}
		bundles[ends] = append(bundles[ends], i)
	}
	for ends, bundle := range bundles {
		d.bendBundle(ends, bundle, courses)
	}
	return courses, d.placeLabels(courses)
}

// bendBundle chooses the curves of the links between two nodes. All bends are as seen from the first node.
func (d Drawing) bendBundle(ends [2]int, bundle []int, courses []Course) {
	const labelGap = 6
	slices.SortStableFunc(bundle, func(a, b int) int {
		return cmp.Or(d.Links[a].Lane-d.Links[b].Lane, d.Links[a].From-d.Links[b].From)
	})
	gap, choices := float64(2*bendStep), bends
	for _, i := range bundle {
		gap = min(max(gap, d.Links[i].Label.Y+labelGap), 4*bendStep)
	}
	// An even number of links leaves the middle free.
	if len(bundle)%2 == 0 {
		choices = bend{}.apart(choices, gap/2)
	}
	for _, i := range bundle {
		link := d.Links[i]
		if courses[i].Curve = link.Curve; link.Curve != nil {
			continue
		}
		b := choices[0]
		if !link.Background {
			b = d.clearest(ends, choices)
		}
		courses[i] = Course{Curve: b.curve(d.Nodes[ends[0]].At, d.Nodes[ends[1]].At), Straight: b == bend{}}
		if link.From != ends[0] {
			slices.Reverse(courses[i].Curve)
		}
		if len(bundle) > 1 {
			choices = b.apart(choices, gap)
		}
	}
}
