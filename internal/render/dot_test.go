package render_test

import (
	"fmt"
	"testing"

	"github.com/hdroute/hdroute/internal/render"
)

// dot takes many seconds over the splines of a dense graph that is within its limit of links.
func TestDotIsAskedForSplinesOnlyInASmallOrSparseGraph(t *testing.T) {
	for size, want := range map[[2]int]bool{{50, 150}: true, {200, 300}: true, {100, 151}: false, {100, 300}: false} {
		f := render.Figure{Layout: render.Dot, Nodes: make([]render.Node, size[0]), Edges: make([]render.Edge, size[1])}
		wantWords(t, f.DOT(), fmt.Sprint("splines=", want))
	}
}
