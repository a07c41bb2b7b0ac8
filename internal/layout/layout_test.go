package layout_test

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/generate"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
)

// build makes a network from paths such as "S a D". A lone name is a node without links.
func build(paths ...string) *network.Network {
	var b network.Builder
	for _, path := range paths {
		names := strings.Fields(path)
		b.AddNode(names[0])
		for i := range names[1:] {
			b.Connect(names[i], names[i+1], 1)
		}
	}
	return b.Build()
}

func endsOf(net *network.Network) network.Ends {
	return network.Ends{Source: net.Lookup("S"), Destination: net.Lookup("D")}
}

type generator interface {
	Generate() (*network.Network, network.Ends, error)
}

func generated(tb testing.TB, generator generator) *network.Network {
	tb.Helper()
	net, _, err := generator.Generate()
	if err != nil {
		tb.Fatal(err)
	}
	return net
}

// randomNetwork is a tree from S to D with some more links.
func randomNetwork(random *rand.Rand, nodes, extraLinks int) *network.Network {
	name := func(v int) string { return cmp.Or(map[int]string{0: "S", nodes - 1: "D"}[v], strconv.Itoa(v)) }
	var paths []string
	for v := 1; v < nodes; v++ {
		paths = append(paths, name(random.IntN(v))+" "+name(v))
	}
	for range extraLinks {
		paths = append(paths, name(random.IntN(nodes))+" "+name(random.IntN(nodes)))
	}
	return build(paths...)
}

// starsAndScraps is like a community's map: big stars joined at their hubs, pairs, and lone nodes.
func starsAndScraps() *network.Network {
	var paths []string
	for v := range 1500 {
		paths = append(paths, fmt.Sprintf("hub%d leaf%d", v%4, v))
	}
	for v := range 200 {
		paths = append(paths, fmt.Sprintf("a%d b%[1]d", v), fmt.Sprintf("lone%d", v))
	}
	return build(append(paths, "hub0 hub1 hub2 hub3")...)
}

func apart(a, b network.Point) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }

func checkNoOverlap(t *testing.T, points []network.Point) {
	t.Helper()
	for i, a := range points {
		for j, b := range points[:i] {
			if !(apart(a, b) >= 50) {
				t.Fatalf("nodes %d and %d overlap, at %v and %v", j, i, b, a)
			}
		}
	}
}

func TestSmallNetworksLookLikeFigures(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	for round := range 300 {
		nodes := 3 + round%10
		net := randomNetwork(random, nodes, random.IntN(nodes))
		ends := endsOf(net)
		points := layout.Arrange(net, ends)
		checkNoOverlap(t, points)
		if points[ends.Source].X >= points[ends.Destination].X {
			t.Errorf("round %d: the source is not left of the destination", round)
		}
		for _, link := range net.Links() {
			for v, at := range points {
				if id := network.NodeID(v); id != link.From && id != link.To && layout.Clearance(at, points[link.From], points[link.To]) < 20 {
					t.Errorf("round %d: node %d sits on link %v", round, v, link)
				}
			}
		}
	}
}

func distinct(points []network.Point) (columns, rows int) {
	xs, ys := map[float64]bool{}, map[float64]bool{}
	for _, at := range points {
		xs[at.X], ys[at.Y] = true, true
	}
	return len(xs), len(ys)
}

func TestGridsAreSquareAndLayersAreColumns(t *testing.T) {
	for _, size := range [][2]int{{2, 3}, {3, 3}, {4, 5}, {3, 12}, {20, 30}} {
		net := generated(t, generate.Grid{Rows: size[0], Columns: size[1]})
		if columns, rows := distinct(layout.Arrange(net, endsOf(net))); rows != size[0] || columns != size[1] {
			t.Errorf("a %v grid has %d rows and %d columns", size, rows, columns)
		}
		net = generated(t, generate.Layered{Layers: size[0], Width: size[1]})
		if columns, _ := distinct(layout.Arrange(net, endsOf(net))); columns != size[0]+2 {
			t.Errorf("%v layers make %d columns", size, columns)
		}
	}
}

func TestManyPiecesFillALandscapeScreen(t *testing.T) {
	points := layout.Place(starsAndScraps())
	checkNoOverlap(t, points)
	low, high := layout.Bounds(points)
	width, height := high.X-low.X, high.Y-low.Y
	if width < height || width > 2.2*height || width*height > float64(len(points))*200*200 {
		t.Errorf("%d nodes take %v × %v", len(points), width, height)
	}
}

func TestOneMoreLinkKeepsThePictureInOrder(t *testing.T) {
	paths := []string{"S a c D", "S b d D"}
	before := layout.Place(build(paths...))
	for _, link := range []string{"a b", "a d", "c d", "c e", "S D"} {
		after := layout.Place(build(append(paths, link)...))
		for v := range before {
			for w := range v {
				was, is := before[v].Y-before[w].Y, after[v].Y-after[w].Y
				wasX, isX := before[v].X-before[w].X, after[v].X-after[w].X
				if math.Abs(was) > 100 && was*is < 0 || math.Abs(wasX) > 100 && wasX*isX < 0 {
					t.Errorf("adding %q swaps nodes %d and %d", link, w, v)
				}
			}
		}
	}
}

// A shared link must show what its author saw. A change to this digest moves every unplaced network in every old link.
func TestPlacesAreTheSameOnEveryPlatform(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	hash := sha256.New()
	for _, net := range []*network.Network{randomNetwork(random, 9, 8), randomNetwork(random, 30, 20), randomNetwork(random, 600, 200), starsAndScraps()} {
		fmt.Fprint(hash, layout.Place(net))
	}
	if got, want := fmt.Sprintf("%.8x", hash.Sum(nil)), "8d108295e757ee79"; got != want {
		t.Errorf("the digest of the places is %s, want %s", got, want)
	}
}

func TestOddNetworksArePlaced(t *testing.T) {
	for _, net := range []*network.Network{build(), build("S"), build("S", "D"), build("S D")} {
		for _, ends := range []network.Ends{endsOf(net), network.NoEnds(), {}} {
			points := layout.Arrange(net, ends)
			checkNoOverlap(t, points)
			if len(points) != len(net.Nodes()) || slices.ContainsFunc(points, func(p network.Point) bool { return math.IsNaN(p.X + p.Y) }) {
				t.Errorf("got %v", points)
			}
		}
	}
}

func BenchmarkArrange(b *testing.B) {
	for _, nodes := range []int{30, 300, 3000, 30_000} {
		net := generated(b, generate.Geometric{Nodes: nodes})
		b.Run(strconv.Itoa(nodes), func(b *testing.B) {
			for b.Loop() {
				layout.Arrange(net, endsOf(net))
			}
		})
	}
}
