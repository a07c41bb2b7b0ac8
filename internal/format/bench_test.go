package format

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/network"
)

// randomFile has ten links a node, each between two random nodes, which is the worst order for a reader's caches.
func randomFile(links int) *File {
	random := rand.New(rand.NewPCG(1, 2))
	var b network.Builder
	name := func() string { return "n" + strconv.Itoa(random.IntN(links/10)) }
	for range links {
		b.Connect(name(), name(), float64(1+random.IntN(99999))/100)
	}
	return &File{Network: b.Build(), Ends: network.NoEnds()}
}

// BenchmarkRead shows linear growth: the time a link should be about the same at both sizes.
func BenchmarkRead(b *testing.B) {
	for _, name := range Writable() {
		for _, links := range []int{100_000, 1_000_000} {
			b.Run(fmt.Sprintf("%s/%d", name, links), func(b *testing.B) {
				text := written(b, randomFile(links), name)
				b.ReportAllocs()
				for b.Loop() {
					mustRead(b, text, Options{})
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*links), "ns/link")
			})
		}
	}
}

// BenchmarkEditor measures what runs on each edit of a map of 10,000 lines.
func BenchmarkEditor(b *testing.B) {
	f := randomFile(9000)
	var moves []Edit
	for i, node := range f.Network.Nodes() {
		moves = append(moves, Edit{Op: "move-node", Name: node.Name, At: &network.Point{X: float64(i)}})
	}
	text, err := Apply(written(b, f, "hdnet"), moves)
	if err != nil || strings.Count(text, "\n") < 9800 {
		b.Fatal(err)
	}
	b.Run("ReadNative", func(b *testing.B) {
		for b.Loop() {
			if _, errs := ReadNative(text); errs != nil {
				b.Fatal(errs)
			}
		}
	})
	b.Run("Reread", func(b *testing.B) {
		before, _ := ReadNative(text)
		changed := "source " + f.Network.Node(0).Name + "\n" + text
		for b.Loop() {
			if file, _ := Reread(before, text, changed); file.Network != before.Network {
				b.Fatal("the text was parsed again")
			}
		}
	})
	b.Run("Apply", func(b *testing.B) {
		for b.Loop() {
			if _, err := Apply(text, moves); err != nil {
				b.Fatal(err)
			}
		}
	})
}
