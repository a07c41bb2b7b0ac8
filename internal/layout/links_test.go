package layout_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
)

var nodeSize, labelSize = network.Point{X: 36, Y: 36}, network.Point{X: 22, Y: 17}

// randomLinks joins so many different ordered pairs of nodes.
func randomLinks(random *rand.Rand, nodes, count int) (pairs [][2]int) {
	for len(pairs) < count {
		if pair := [2]int{random.IntN(nodes), random.IntN(nodes)}; pair[0] != pair[1] && !slices.Contains(pairs, pair) {
			pairs = append(pairs, pair)
		}
	}
	return pairs
}

func wantClear(t *testing.T, seed uint64, nodes []layout.Box, link [2]int, curve layout.Curve) {
	t.Helper()
	for v, node := range nodes {
		if v != link[0] && v != link[1] && slices.ContainsFunc(curve.Polyline(60), node.Covers) {
			t.Errorf("seed %d: link %v runs through node %d", seed, link, v)
		}
	}
}

// randomDrawing puts up to 15 nodes in a row or on a grid with gaps. Some are pills, some have a name beside them, some labels
// have a unit, and some links run in parallel.
func randomDrawing(seed uint64) (d layout.Drawing) {
	random := rand.New(rand.NewPCG(seed, 1))
	nodes, columns := 3+random.IntN(13), []int{15, 4, 5}[seed%3]
	spacing := float64(80 + 10*random.IntN(8))
	for v, cell := range random.Perm(max(nodes, random.IntN(16)))[:nodes] {
		node := layout.Box{At: network.Point{X: float64(cell%columns) * spacing, Y: float64(cell/columns) * spacing}, Size: nodeSize}
		switch random.IntN(8) {
		case 0:
			node.Size.X = 60
		case 1:
			d.Names = append(d.Names, layout.Name{Node: v, Size: network.Point{X: 110, Y: 16}, After: 2})
		}
		d.Nodes = append(d.Nodes, node)
	}
	label := []network.Point{labelSize, labelSize, {X: 40, Y: 17}, {X: 36, Y: 26}}[random.IntN(4)]
	for _, pair := range randomLinks(random, nodes, 1+random.IntN(2*nodes)) {
		for range 1 + random.IntN(12)/11 {
			d.Links = append(d.Links, layout.Link{From: pair[0], To: pair[1], Lane: len(d.Links), Label: label})
		}
	}
	return d
}

func TestNoLinkRunsThroughANodeAndNoLabelIsHidden(t *testing.T) {
	for seed := range uint64(1500) {
		d := randomDrawing(seed)
		courses, names := d.Route()
		taken := slices.Clone(d.Nodes)
		wantFree := func(at *network.Point, size network.Point) {
			if slices.ContainsFunc(taken, layout.Box{At: *at, Size: size}.Overlaps) {
				t.Errorf("seed %d: the label at %v overlaps a node or a label", seed, *at)
			}
			taken = append(taken, layout.Box{At: *at, Size: size})
		}
		for i, link := range d.Links {
			wantClear(t, seed, d.Nodes, [2]int{link.From, link.To}, courses[i].Curve)
			wantFree(courses[i].Label, link.Label)
			for k, other := range d.Links[:i] {
				sameNodes := min(link.From, link.To) == min(other.From, other.To) && link.From+link.To == other.From+other.To
				if sameNodes && layout.Distance(courses[i].Curve.At(0.5), courses[k].Curve.At(0.5)) < 25 {
					t.Errorf("seed %d: link %d lies on link %d", seed, i, k)
				}
			}
		}
		for i, name := range d.Names {
			wantFree(names[i], name.Size)
		}
	}
}

func TestEveryLabelIsAtItsLinkOrTiedToIt(t *testing.T) {
	labels, tied := 0, 0
	for seed := range uint64(300) {
		d := randomDrawing(seed)
		for i := range d.Links {
			d.Links[i].Label, d.Links[i].Thick = network.Point{X: 52, Y: 28}, i < 5
		}
		courses, _ := d.Route()
		for i, link := range d.Links {
			label, line := layout.Box{At: *courses[i].Label, Size: link.Label}, courses[i].Curve.Polyline(320)
			atLabel := func(margin float64) func(network.Point) bool {
				return func(p network.Point) bool { return label.Grown(margin).Overlaps(layout.Box{At: p}) }
			}
			labels++
			leader := layout.Leader(courses[i].Curve, d.Nodes[link.From], d.Nodes[link.To], label)
			if leader == nil {
				if !slices.ContainsFunc(line, atLabel(12)) {
					t.Errorf("seed %d: label %d stands far off without a leader", seed, i)
				}
				continue
			}
			tied++
			onLink := slices.ContainsFunc(line, func(p network.Point) bool { return layout.Distance(p, leader[0]) < 0.01 })
			if !onLink || !atLabel(0.01)(leader[1]) || slices.ContainsFunc(line, atLabel(0)) {
				t.Errorf("seed %d: label %d has the leader %v", seed, i, *leader)
			}
		}
	}
	if tied == 0 || tied > labels/5 {
		t.Errorf("%d of %d labels have a leader", tied, labels)
	}
}

func TestALabelPrefersTheSideWithoutOtherLinks(t *testing.T) {
	// Texts take the places on the link and next to it, and another link runs just above.
	d := layout.Drawing{
		Nodes: []layout.Box{{}, {At: network.Point{X: 300}}, {At: network.Point{Y: -5}}, {At: network.Point{X: 300, Y: -5}}},
		Texts: []layout.Box{{At: network.Point{X: 150}, Size: network.Point{X: 400, Y: 8}}},
		Links: []layout.Link{{From: 2, To: 3, Curve: layout.Line(network.Point{Y: -5}, network.Point{X: 300, Y: -5})}, {To: 1, Label: labelSize}},
	}
	if courses, _ := d.Route(); courses[1].Label.Y < 0 {
		t.Errorf("the label is at %v, beyond the other link", *courses[1].Label)
	}
}

func TestCurvesDoNotDependOnTheLinksOrder(t *testing.T) {
	for seed := range uint64(100) {
		d := randomDrawing(seed)
		before, _ := d.Route()
		slices.Reverse(d.Links)
		after, _ := d.Route()
		slices.Reverse(after)
		if !slices.EqualFunc(before, after, func(a, b layout.Course) bool { return slices.Equal(a.Curve, b.Curve) }) {
			t.Errorf("seed %d: the curves moved", seed)
		}
	}
}

func TestOnlyAnOptionalLabelIsLeftOut(t *testing.T) {
	d := layout.Drawing{
		Nodes: []layout.Box{{Size: nodeSize}, {At: network.Point{X: 50}, Size: nodeSize}},
		Links: []layout.Link{{To: 1, Label: labelSize}},
	}
	if courses, _ := d.Route(); !courses[0].Straight || courses[0].Label == nil || courses[0].Label.Y >= 0 {
		t.Errorf("got %+v, want a straight link with its label above", courses[0])
	}
	d.Links[0].OptionalLabel = true
	if courses, _ := d.Route(); courses[0].Label != nil {
		t.Error("an optional label without room is kept")
	}
}

func TestALabelLeavesAThickLine(t *testing.T) {
	// The thick link runs so close along the other that every place on that one lies under it.
	d := layout.Drawing{
		Nodes: []layout.Box{{At: network.Point{Y: -4}}, {At: network.Point{X: 300, Y: -4}}, {}, {At: network.Point{X: 300}}},
		Links: []layout.Link{{To: 1, Thick: true}, {From: 2, To: 3, Label: labelSize}},
	}
	if courses, _ := d.Route(); courses[1].Label.Y < labelSize.Y/2 {
		t.Errorf("the label is at %v, want it on the far side of its line", *courses[1].Label)
	}
	d.Links[1].OptionalLabel = true
	if courses, _ := d.Route(); courses[1].Label != nil {
		t.Error("an optional label is kept under a thick line")
	}
}

func TestLinksAlongARowArchOverEachOther(t *testing.T) {
	var d layout.Drawing
	for v := range 6 {
		d.Nodes = append(d.Nodes, layout.Box{At: network.Point{X: float64(120 * v)}, Size: nodeSize})
	}
	d.Links = []layout.Link{{From: 1, To: 3}, {From: 4, To: 1}, {From: 0, To: 4}, {From: 5, To: 0}}
	courses, _ := d.Route()
	height := func(i int) float64 { return -courses[i].Curve.At(0.5).Y }
	if height(0) < 0 || height(2) < height(0)+25 || height(1) > 0 || height(3) > height(1)-25 {
		t.Errorf("the links' heights are %v, %v, %v and %v", height(0), height(1), height(2), height(3))
	}
}

func TestLabelsAndNamesStayInView(t *testing.T) {
	name := network.Point{X: 90, Y: 16}
	d := layout.Drawing{
		Nodes: []layout.Box{{Size: nodeSize}, {At: network.Point{X: 3000}, Size: nodeSize}},
		Links: []layout.Link{{To: 1, Label: labelSize}},
		Names: []layout.Name{{Size: name}},
		View:  layout.BoxAround(network.Point{X: -100, Y: -200}, network.Point{X: 400, Y: 25}),
	}
	courses, names := d.Route()
	if at := *courses[0].Label; at.X > 380 || at.Y != 0 || names[0].Y >= 0 {
		t.Errorf("the label is at %v and the name at %v", at, *names[0])
	}
}

func TestLayersKeepNodesApartAndArcsOffThem(t *testing.T) {
	for seed := range uint64(100) {
		random := rand.New(rand.NewPCG(seed, 2))
		g := layout.Digraph{First: 0, Last: 1, Upright: seed%2 == 0, Gap: 12}
		for range 4 + random.IntN(12) {
			g.Sizes = append(g.Sizes, network.Point{X: float64(42 + random.IntN(50)), Y: 42})
		}
		pairs := randomLinks(random, len(g.Sizes), 3*len(g.Sizes)/2)
		for _, pair := range pairs {
			g.Arcs = append(g.Arcs, layout.Arc{From: pair[0], To: pair[1], Label: labelSize, Weight: 1})
		}
		centres, curves := g.Layers()
		var nodes []layout.Box
		for v, at := range centres {
			node, depth := layout.Box{At: at, Size: g.Sizes[v]}, func(p network.Point) float64 { return []float64{p.Y, p.X}[seed%2] }
			if slices.ContainsFunc(nodes, node.Overlaps) || v > 1 && (depth(at) <= depth(centres[0]) || depth(at) >= depth(centres[1])) {
				t.Errorf("seed %d: node %d lies on another, or not between the ends", seed, v)
			}
			nodes = append(nodes, node)
		}
		for i, curve := range curves {
			wantClear(t, seed, nodes, pairs[i], curve)
		}
	}
}

// BenchmarkRoute covers what the canvas asks for at each move of a drag: a small drawing, and the densest that it holds whole.
func BenchmarkRoute(b *testing.B) {
	for _, size := range [][2]int{{15, 30}, {100, 500}} {
		var d layout.Drawing
		for v := range size[0] {
			d.Nodes = append(d.Nodes, layout.Box{At: network.Point{X: float64(v % 10 * 140), Y: float64(v / 10 * 140)}, Size: nodeSize})
		}
		for _, pair := range randomLinks(rand.New(rand.NewPCG(1, 3)), size[0], size[1]) {
			d.Links = append(d.Links, layout.Link{From: pair[0], To: pair[1], Label: labelSize, OptionalLabel: size[1] > 60})
		}
		b.Run(strconv.Itoa(size[1])+" links", func(b *testing.B) {
			for b.Loop() {
				d.Route()
			}
		})
	}
}
