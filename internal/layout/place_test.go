package layout_test

import (
	"math"
	"os"
	"slices"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/corpus"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/generate"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
)

// edited returns a copy of a network whose nodes have been changed.
func edited(net *network.Network, change func(v int, node *network.Node)) *network.Network {
	var b network.Builder
	for v, node := range net.Nodes() {
		change(v, &node)
		*b.Node(b.AddNode(node.Name)) = node
	}
	for _, link := range net.Links() {
		b.AddLink(link.From, link.To, link.Capacity)
	}
	return b.Build()
}

func TestGivenPositionsStayAndOtherNodesJoinTheirNeighbours(t *testing.T) {
	grid := generated(t, generate.Grid{Rows: 5, Columns: 6})
	for name, keep := range map[string]func(int) bool{
		"most": func(v int) bool { return v%4 != 1 },
		"two":  func(v int) bool { return v == 0 || v == 5 },
		"one":  func(v int) bool { return v == 8 },
	} {
		net := edited(grid, func(v int, node *network.Node) {
			node.Position = nil
			if keep(v) {
				node.Position = &network.Point{X: 5000.5 + 140*float64(v%6), Y: 140 * float64(v/6)}
			}
		})
		points := layout.Place(net)
		checkNoOverlap(t, points)
		for v, node := range net.Nodes() {
			if keep(v) && points[v] != *node.Position {
				t.Errorf("%s given: node %d moved to %v", name, v, points[v])
			}
		}
		for _, link := range net.Links() {
			if d := apart(points[link.From], points[link.To]); d > 280 {
				t.Errorf("%s given: link %v is %v long", name, link, d)
			}
		}
	}
}

func TestANodeOnAnotherStepsAside(t *testing.T) {
	given := []network.Point{{}, {X: 200}, {X: 200}, {X: 205, Y: -10}, {X: 400}, {X: 430}}
	net := edited(build("S a b c D e", "S D", "S b", "S e", "a D"), func(v int, node *network.Node) { node.Position = &given[v] })
	points := layout.Place(net)
	checkNoOverlap(t, points[:5])
	for v, at := range points {
		if moved := apart(at, given[v]); (moved > 0) != (v == 2 || v == 3) || moved > 100 {
			t.Errorf("node %d is at %v", v, at)
		}
	}
}

func TestANodeUnderTheEndOfAPillStepsAside(t *testing.T) {
	given := []network.Point{{}, {X: 200}, {X: 235}}
	net := edited(build("S Marketplace c", "S c"), func(v int, node *network.Node) { node.Position = &given[v] })
	if points := layout.Place(net); points[1] != given[1] || points[2] == given[2] {
		t.Errorf("the nodes are at %v", points)
	}
}

func TestPositionsOfAnySizeAreSurvived(t *testing.T) {
	for _, far := range []float64{1e-300, 1e12, 1e30, math.MaxFloat64} {
		net := edited(build("S a D", "b c"), func(_ int, node *network.Node) {
			node.Position = map[string]*network.Point{"S": {X: -far, Y: far}, "D": {X: far, Y: far}}[node.Name]
		})
		for v, at := range layout.Place(net) {
			if math.IsNaN(at.X-at.X) || math.IsNaN(at.Y-at.Y) {
				t.Errorf("with ends at %v, node %d is at %v", far, v, at)
			}
		}
	}
}

func TestCoordinatesMakeAMapWithNorthUp(t *testing.T) {
	places := map[string]*network.Coordinates{
		"west": {Latitude: 60, Longitude: 10}, "east": {Latitude: 60, Longitude: 10.02}, "north": {Latitude: 60.01, Longitude: 10},
	}
	net := edited(build("west east", "west north unknown"), func(_ int, node *network.Node) { node.Coordinates = places[node.Name] })
	points := layout.Place(net)
	checkNoOverlap(t, points)
	// At 60° a degree of longitude is half as long as one of latitude.
	west, east, north := points[0], points[1], points[2]
	if east.X-west.X != 140 || east.Y != west.Y || west.Y-north.Y != 140 || north.X != west.X || apart(points[3], north) > 200 {
		t.Errorf("got %v", points)
	}
}

func TestScaleMendsOnlySillyPositions(t *testing.T) {
	for step, want := range map[float64]float64{0: 1, 0.5: 280, 100: 1, 14_000: 0.01} {
		net := edited(build("S a D"), func(v int, node *network.Node) { node.Position = &network.Point{X: step * float64(v)} })
		if got := layout.Scale(net); got != want {
			t.Errorf("links of %v: got %v, want %v", step, got, want)
		}
	}
}

func TestSurroundingsKeepTheRouteWithinTheBudget(t *testing.T) {
	net := generated(t, generate.Grid{Rows: 30, Columns: 30})
	route := algo.FewestHops(net, endsOf(net))
	part := layout.Surroundings(net, endsOf(net), 501, route)
	if len(part.Links) != 500 {
		t.Errorf("kept %d links, want 250 two-way ones", len(part.Links))
	}
	for _, id := range route {
		if !slices.Contains(part.Links, id) {
			t.Errorf("link %d of the route is missing", id)
		}
	}
	for i, link := range part.Network.Links() {
		if (network.Link{From: part.Nodes[link.From], To: part.Nodes[link.To], Capacity: link.Capacity}) != net.Link(part.Links[i]) {
			t.Errorf("link %d does not map back", i)
		}
	}
	if short := layout.Surroundings(net, endsOf(net), 10, route); len(short.Links) != 10 {
		t.Errorf("kept %d links of a route longer than the budget of 10", len(short.Links))
	}
	if blind := layout.Surroundings(net, network.NoEnds(), 40); len(blind.Links) != 40 {
		t.Errorf("kept %d links without ends, want 40", len(blind.Links))
	}
}

func BenchmarkPlaceRealMaps(b *testing.B) {
	for _, name := range []string{"aachen", "stuttgart", "leipzig"} {
		b.Run(name, func(b *testing.B) {
			in, err := os.Open(corpus.Path(b, "networks/"+name+".meshviewer.json"))
			if err != nil {
				b.Fatal(err)
			}
			defer in.Close()
			file, err := format.Read(in, format.Options{})
			if err != nil {
				b.Fatal(err)
			}
			for b.Loop() {
				layout.Place(file.Network)
			}
		})
	}
}
