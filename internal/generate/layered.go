package generate

import (
	"cmp"

	"github.com/hdroute/hdroute/internal/network"
)

// Layered has layers of relays between its ends, and a one-way link from each node to every node of the next layer,
// with a random whole capacity from 1 to 100. It has no cycles.
type Layered struct {
	// Layers defaults to 3, and Width, the number of relays in a layer, to 3.
	Layers, Width int
	Seed          uint64
}

// Generate builds the layered network.
func (l Layered) Generate() (*network.Network, network.Ends, error) {
	layers, width := cmp.Or(l.Layers, 3), cmp.Or(l.Width, 3)
	links := float64(width) * (2 + float64(layers-1)*float64(width))
	if err := cmp.Or(checkSizes(size{"layers", layers, 1}, size{"width", width, 1}), checkLinks(links)); err != nil {
		return nil, network.NoEnds(), err
	}
	const layerSpacing = spacing * 3 / 2
	var places []network.Point
	columns := make([][]network.NodeID, layers+2)
	for x := range columns {
		count := width
		if x == 0 || x == layers+1 {
			count = 1
		}
		for y := range count {
			columns[x] = append(columns[x], network.NodeID(len(places)))
			places = append(places, network.Point{X: float64(x * layerSpacing), Y: float64((2*y + width - count) * spacing / 2)})
		}
	}
	var b network.Builder
	ends := firstToLast(places)
	addNodes(&b, places, ends)
	random := newRandom(l.Seed)
	for x, receivers := range columns[1:] {
		for _, from := range columns[x] {
			for _, to := range receivers {
				b.AddLink(from, to, float64(1+random.IntN(100)))
			}
		}
	}
	return b.Build(), ends, nil
}
