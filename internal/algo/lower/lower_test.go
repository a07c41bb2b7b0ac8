package lower_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/algo/lower"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
)

// That the best route keeps its capacity is tested in package solve, with every algorithm.

func TestOnlyWhatNeedsItGrows(t *testing.T) {
	for text, want := range map[string][2]int{
		"a <-> b 1 on x\nb <-> c 1 on x y":             {3, 4},
		"a <-> b 1 cable":                              {3, 4},
		"a -> b 1 cable\nb -> a 2 cable":               {3, 4},
		"a <-> b 1 on x\nb <-> c 1 on y":               {5, 8},
		"a <-> b 1\nnode b full-duplex":                {3, 4},
		"a <-> b 1 cable\na <-> b 2\nb -> a 3 on \"\"": {5, 10},
	} {
		file, err := format.Read(strings.NewReader(text), format.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if plain := lower.Network(file.Network); [2]int{len(plain.Nodes()), len(plain.Links())} != want {
			t.Errorf("%q gives %d nodes and %d links, want %v", text, len(plain.Nodes()), len(plain.Links()), want)
		}
	}
}

func TestTheResultIsASoundNetworkWithTheSameIDs(t *testing.T) {
	for seed := range 2000 {
		net, _ := algotest.Mixed(seed)
		plain, seen := lower.Network(net), map[[2]network.NodeID]bool{}
		if net.Plain() && plain != net || len(plain.Links()) > 5*len(net.Links()) {
			t.Fatalf("seed %d: %d links became %d", seed, len(net.Links()), len(plain.Links()))
		}
		for id, link := range plain.Links() {
			ends, want := [2]network.NodeID{link.From, link.To}, network.Instant
			if id < len(net.Links()) {
				want = net.Links()[id].Capacity
			}
			if link.Capacity != want || link.From == link.To || seen[ends] {
				t.Fatalf("seed %d: link %d is %+v", seed, id, link)
			}
			seen[ends] = true
		}
	}
}

// BenchmarkNetwork lowers sites of eight routers that are joined by cables inside, and by radio to the next site.
func BenchmarkNetwork(b *testing.B) {
	const sites, routers = 2000, 8
	var builder network.Builder
	for i := range sites * routers {
		v := builder.AddNode(strconv.Itoa(i))
		for u := v - v%routers; u < v; u++ {
			builder.AddLinkOn(u, v, 100, network.Medium{Cable: true})
			builder.AddLinkOn(v, u, 100, network.Medium{Cable: true})
		}
		if v > 0 && v%routers == 0 {
			builder.AddLink(v-1, v, 10)
			builder.AddLink(v, v-1, 10)
		}
	}
	net := builder.Build()
	b.ReportAllocs()
	for b.Loop() {
		lower.Network(net.WithFullDuplex())
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*len(net.Links())), "ns/link")
}
