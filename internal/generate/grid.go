package generate

import (
	"cmp"

	"github.com/hdroute/hdroute/internal/network"
)

// Grid is a rectangle of nodes with two-way links between neighbours, each at a random 802.11a rate in Mbit/s.
// Its ends are opposite corners.
type Grid struct {
	// Rows defaults to 4 and Columns to 5.
	Rows, Columns int
	Seed          uint64
}

// Generate builds the grid.
func (g Grid) Generate() (*network.Network, network.Ends, error) {
	rows, columns := cmp.Or(g.Rows, 4), cmp.Or(g.Columns, 5)
	r, c := float64(rows), float64(columns)
	if err := cmp.Or(checkSizes(size{"rows", rows, 1}, size{"columns", columns, 2}), checkLinks(4*r*c-2*(r+c))); err != nil {
		return nil, network.NoEnds(), err
	}
	places := make([]network.Point, rows*columns)
	for i := range places {
		places[i] = network.Point{X: float64(i % columns * spacing), Y: float64(i / columns * spacing)}
	}
	var b network.Builder
	ends := firstToLast(places)
	addNodes(&b, places, ends)
	random, rates := newRandom(g.Seed), []float64{6, 9, 12, 18, 24, 36, 48, 54}
	link := func(u, v int) { addTwoWay(&b, network.NodeID(u), network.NodeID(v), rates[random.IntN(len(rates))]) }
	for i := range places {
		if (i+1)%columns != 0 {
			link(i, i+1)
		}
		if i+columns < len(places) {
			link(i, i+columns)
		}
	}
	return b.Build(), ends, nil
}
