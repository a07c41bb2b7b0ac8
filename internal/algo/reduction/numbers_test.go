package reduction

import (
	"testing"

	"github.com/hdroute/hdroute/internal/formula"
)

func TestNumbersTellVerticesAndLinksApart(t *testing.T) {
	f, _ := formula.Parse("(a | a | !b) & () & (!a | b | c) & !a")
	r, _ := New(f, Options{})
	vertices := map[int]Vertex{}
	for _, stage := range Stages() {
		g, links := r.Build(stage, nil), map[int]bool{}
		for _, v := range g.Vertices {
			if other, taken := vertices[r.Number(v)]; taken && other != v {
				t.Errorf("%s and %s share a number", r.Name(v), r.Name(other))
			}
			vertices[r.Number(v)] = v
		}
		for _, link := range g.Network.Links() {
			links[r.LinkNumber(g.Vertices[link.From], g.Vertices[link.To])] = true
		}
		if len(links) != r.Size(stage).Links {
			t.Errorf("%s has %d numbers for %d links", stage, len(links), r.Size(stage).Links)
		}
	}
}
