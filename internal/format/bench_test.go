package format_test

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
)

// randomFile has ten links a node, each between two random nodes, which is the worst order for a reader's caches.
func randomFile(links int) *format.File {
	random := rand.New(rand.NewPCG(1, 2))
	var b network.Builder
	name := func() string { return "n" + strconv.Itoa(random.IntN(links/10)) }
	for range links {
		b.Connect(name(), name(), float64(1+random.IntN(99999))/100)
	}
	return &format.File{Network: b.Build(), Ends: network.NoEnds()}
}

// BenchmarkRead shows linear growth: the time a link should be about the same at both sizes.
func BenchmarkRead(b *testing.B) {
	for _, name := range format.Writable() {
		for _, links := range []int{100_000, 1_000_000} {
			b.Run(fmt.Sprintf("%s/%d", name, links), func(b *testing.B) {
				text := formattest.Written(b, randomFile(links), name)
				b.ReportAllocs()
				for b.Loop() {
					formattest.MustRead(b, text, format.Options{})
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*links), "ns/link")
			})
		}
	}
}

// BenchmarkEditor measures what runs on each edit of a map of 10,000 lines.
func BenchmarkEditor(b *testing.B) {
	f := randomFile(9000)
	var moves []hdnet.Edit
	for i, node := range f.Network.Nodes() {
		moves = append(moves, hdnet.Edit{Op: "move-node", Name: node.Name, At: &network.Point{X: float64(i)}})
	}
	text, err := hdnet.Apply(formattest.Written(b, f, "hdnet"), moves)
	if err != nil || strings.Count(text, "\n") < 9800 {
		b.Fatal(err)
	}
	b.Run("ReadNative", func(b *testing.B) {
		for b.Loop() {
			if _, errs := format.ReadNative(text); errs != nil {
				b.Fatal(errs)
			}
		}
	})
	b.Run("Reread", func(b *testing.B) {
		before, _ := format.ReadNative(text)
		changed := "source " + f.Network.Node(0).Name + "\n" + text
		for b.Loop() {
			if file, _ := format.Reread(before, text, changed); file.Network != before.Network {
				b.Fatal("the text was parsed again")
			}
		}
	})
	b.Run("Apply", func(b *testing.B) {
		for b.Loop() {
			if _, err := hdnet.Apply(text, moves); err != nil {
				b.Fatal(err)
			}
		}
	})
}
