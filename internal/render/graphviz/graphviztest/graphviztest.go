// Package graphviztest helps to test what happens when Graphviz does not finish.
package graphviztest

import (
	"math/rand/v2"

	"github.com/hdroute/hdroute/internal/render"
)

// StuckOn returns a graphviz.Options.Intercept. Every figure with a node of that label keeps a real Graphviz busy for
// minutes, and all others are drawn as usual.
func StuckOn(label string) func(*render.Figure) *render.Figure {
	return func(figure *render.Figure) *render.Figure {
		for _, node := range figure.Nodes {
			if node.Label == label {
				return tangle()
			}
		}
		return figure
	}
}

// tangle returns a dense random graph with labelled edges, which is dot's worst case.
func tangle() *render.Figure {
	const nodes, edges = 200, 2000
	random := rand.New(rand.NewPCG(1, 1))
	figure := &render.Figure{Nodes: make([]render.Node, nodes)}
	for range edges {
		figure.Edges = append(figure.Edges, render.Edge{From: random.IntN(nodes), To: random.IntN(nodes), Label: "1"})
	}
	return figure
}
