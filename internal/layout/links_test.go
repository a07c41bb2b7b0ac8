package layout_test

import (
	"math/rand/v2"
	"slices"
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

func TestNoLinkRunsThroughANodeAndNoLabelIsHidden(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 1))
		nodes, columns := 3+random.IntN(13), []int{15, 4}[seed%2]
		var d layout.Drawing
		for v := range nodes {
			d.Nodes = append(d.Nodes, layout.Box{At: network.Point{X: float64(v % columns * 120), Y: float64(v / columns * 120)}, Size: nodeSize})
		}
		pairs := randomLinks(random, nodes, 3*nodes/2)
		for _, pair := range pairs {
			d.Links = append(d.Links, layout.Link{From: pair[0], To: pair[1], Label: labelSize})
		}
		courses, taken := d.Route(), slices.Clone(d.Nodes)
		for i, course := range courses {
			wantClear(t, seed, d.Nodes, pairs[i], course.Curve)
			label := layout.Box{At: *course.Label, Size: labelSize}
			if slices.ContainsFunc(taken, label.Overlaps) {
				t.Errorf("seed %d: the label of link %v overlaps a node or a label", seed, pairs[i])
			}
			taken = append(taken, label)
			back := slices.Index(pairs, [2]int{pairs[i][1], pairs[i][0]})
			if back >= 0 && layout.Distance(course.Curve.At(0.5), courses[back].Curve.At(0.5)) < 25 {
				t.Errorf("seed %d: link %v lies on its opposite", seed, pairs[i])
			}
		}
	}
}

func TestOnlyAnOptionalLabelIsLeftOut(t *testing.T) {
	d := layout.Drawing{
		Nodes: []layout.Box{{Size: nodeSize}, {At: network.Point{X: 50}, Size: nodeSize}},
		Links: []layout.Link{{To: 1, Label: labelSize}},
	}
	if course := d.Route()[0]; !course.Straight || course.Label == nil || course.Label.Y >= 0 {
		t.Errorf("got %+v, want a straight link with its label above", course)
	}
	if d.Links[0].OptionalLabel = true; d.Route()[0].Label != nil {
		t.Error("an optional label without room is kept")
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
