package generate

import (
	"math"
	"reflect"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

type generator interface {
	Generate() (*network.Network, network.Ends, error)
}

func mustGenerate(t *testing.T, g generator) *network.Network {
	t.Helper()
	net, ends, err := g.Generate()
	if err != nil {
		t.Fatalf("%+v: %v", g, err)
	}
	if net.Node(ends.Source).Name != "S" || net.Node(ends.Destination).Name != "D" || algo.FewestHops(net, ends) == nil {
		t.Fatalf("%+v: no route from S to D", g)
	}
	return net
}

func TestSizes(t *testing.T) {
	for _, want := range []struct {
		generator
		nodes, leastLinks, mostLinks int
	}{
		{Grid{}, 20, 62, 62},
		{Grid{Rows: 1, Columns: 2}, 2, 2, 2},
		{Layered{}, 11, 24, 24},
		{Layered{Layers: 20, Width: 50}, 1002, 47_600, 47_600},
		{Sites{}, 24, 86, 86},
		{Sites{Rows: 20, Columns: 20, Routers: 8, Masts: 3, Cables: true}, 3200, 23_920, 23_920},
		{Sites{Rows: 1, Columns: 2, Routers: 1}, 2, 2, 2},
		{Geometric{}, 16, 40, 80},
		{Geometric{Nodes: 10_000}, 10_000, 96_000, 100_000},
		{Geometric{Nodes: 5, Degree: math.MaxInt}, 5, 20, 20},
	} {
		net := mustGenerate(t, want.generator)
		if links := len(net.Links()); len(net.Nodes()) != want.nodes || links < want.leastLinks || links > want.mostLinks {
			t.Errorf("%+v: got %d nodes and %d links", want, len(net.Nodes()), links)
		}
	}
}

func TestTheSeedDecidesTheNetwork(t *testing.T) {
	for _, seeds := range [][2]generator{{Grid{}, Grid{Seed: 1}}, {Sites{}, Sites{Seed: 1}}, {Layered{}, Layered{Seed: 1}}, {Geometric{}, Geometric{Seed: 1}}} {
		first := mustGenerate(t, seeds[0])
		if !reflect.DeepEqual(first, mustGenerate(t, seeds[0])) || reflect.DeepEqual(first, mustGenerate(t, seeds[1])) {
			t.Errorf("%T does not follow its seed", seeds[0])
		}
	}
}

func TestSmallMeshesAreConnectedAndCanBeDrawn(t *testing.T) {
	for seed := range uint64(500) {
		net := mustGenerate(t, Geometric{Nodes: 2 + int(seed%30), Degree: int(seed % 7), Seed: seed})
		var places []network.Point
		for _, node := range net.Nodes() {
			if gap := math.Sqrt(clearance(*node.Position, places)); gap < 40 {
				t.Fatalf("seed %d: %s is %.0f pixels from another node", seed, node.Name, gap)
			}
			places = append(places, *node.Position)
		}
	}
}

func TestSizesOutOfRangeAreRefused(t *testing.T) {
	for g, want := range map[generator]fault.Kind{
		Grid{Rows: -1}:      fault.Invalid,
		Grid{Columns: 1}:    fault.Invalid,
		Layered{Width: -3}:  fault.Invalid,
		Geometric{Nodes: 1}: fault.Invalid,
		Sites{Masts: 5}:     fault.Invalid,

		Grid{Rows: 1, Columns: maxLinks/2 + 2}:        fault.TooLarge,
		Grid{Rows: math.MaxInt, Columns: math.MaxInt}: fault.TooLarge,
		Sites{Routers: math.MaxInt}:                   fault.TooLarge,
		Layered{Layers: maxLinks, Width: 1}:           fault.TooLarge,
		Geometric{Nodes: maxLinks/10 + 1}:             fault.TooLarge,
	} {
		_, _, err := g.Generate()
		if got, ok := fault.From(err); !ok || got.Kind != want {
			t.Errorf("%+v: got %v, want a fault of kind %s", g, err, want)
		}
	}
}

func TestASeedKeepsItsSites(t *testing.T) {
	net := mustGenerate(t, Sites{Seed: 1})
	for _, want := range []struct {
		from, to string
		capacity float64
	}{{"S", "v1", 109}, {"v1", "v4", 12.65}, {"v8", "v20", 24.87}, {"v20", "D", 187}} {
		if id := net.Between(net.Lookup(want.from), net.Lookup(want.to)); id == network.NoLink || net.Link(id).Capacity != want.capacity {
			t.Errorf("the link %v is missing", want)
		}
	}
}
