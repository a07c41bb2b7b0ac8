package gadgets

import (
	"testing"

	"github.com/hdroute/hdroute/internal/algo/reduction"
)

// BenchmarkGesture is the work of the page's worker when a variable is flipped.
func BenchmarkGesture(b *testing.B) {
	r := reduce("(x | y) & (x | !y) & (!x | y) & (!x | !y)")
	for _, stage := range reduction.Stages() {
		b.Run(string(stage), func(b *testing.B) {
			for b.Loop() {
				must(Draw(r, View{Stage: stage, Route: &reduction.Path{Picks: []int{0, 0}}})).SVG()
			}
		})
	}
}
