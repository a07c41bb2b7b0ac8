package planning

import (
	"context"
	"fmt"
	"iter"
	"math"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
)

// seeded is a small network, with an independent way to find the best capacity in it and its variants.
type seeded struct {
	name string
	net  *network.Network
	ends network.Ends
	best func(*network.Network, network.Ends) float64
}

func exhaustive(t *testing.T) func(*network.Network, network.Ends) float64 {
	return func(net *network.Network, ends network.Ends) float64 {
		return algo.Exhaustive(t.Context(), net, ends).Capacity
	}
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-12*max(a, b) }

// cases yields that many networks with mixed media and parallel links, and as many plain ones, in which walks cheat.
func cases(t *testing.T, count int) iter.Seq[seeded] {
	if testing.Short() {
		count /= 10
	}
	return func(yield func(seeded) bool) {
		families := algotest.Families()
		for seed := range count {
			net, ends := algotest.Mixed(seed)
			c := families[seed%len(families)].Case(seed)
			if !yield(seeded{fmt.Sprint("mixed, seed ", seed), net, ends, algotest.BestByDefinition}) ||
				!yield(seeded{c.Name, c.Net, c.Ends, exhaustive(t)}) {
				return
			}
		}
	}
}

// rebuilt copies a network link by link, so that a test does not rest on the way in which the package changes one.
func rebuilt(net *network.Network, change Change, capacity float64) *network.Network {
	var b network.Builder
	for i, node := range net.Nodes() {
		b.Node(b.AddNode(node.Name)).FullDuplex = node.FullDuplex || network.NodeID(i) == change.Relay
	}
	for i, link := range net.Links() {
		id := network.LinkID(i)
		if change.Link != network.NoLink && (id == change.Link || id == net.Twin(change.Link)) {
			link.Capacity = capacity
		}
		b.AddLinkOn(link.From, link.To, link.Capacity, net.Medium(id))
	}
	return b.Build()
}

func parse(tb testing.TB, text string) (*network.Network, network.Ends) {
	tb.Helper()
	file, err := format.Read(strings.NewReader(text), format.Options{})
	if err != nil {
		tb.Fatal(err)
	}
	return file.Network, file.Ends
}

// endingContext ends once it has been asked a number of times, so that a test can stop a search at every point.
type endingContext struct {
	context.Context
	left *int
}

func endingAfter(t *testing.T, checks int) endingContext { return endingContext{t.Context(), &checks} }

func (c endingContext) Err() error {
	if *c.left--; *c.left < 0 {
		return context.Canceled
	}
	return nil
}

// Done is nil so that the contexts derived from this one do not watch it.
func (endingContext) Done() <-chan struct{} { return nil }
