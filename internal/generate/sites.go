package generate

import (
	"cmp"
	"math"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
)

// Sites is a backhaul: a rectangle of sites, each a clique of routers with two-way links at 100 to 500. Neighbouring sites
// share one two-way link at 5 to 30, between masts drawn from their first routers. Its ends are in opposite corners.
type Sites struct {
	// Rows defaults to 2, Columns to 3, Routers a site to 4, and Masts among them to 2.
	Rows, Columns, Routers, Masts int
	// Cables makes the links within a site cables.
	Cables bool
	Seed   uint64
}

// Generate builds the sites.
func (g Sites) Generate() (*network.Network, network.Ends, error) {
	rows, columns, routers := cmp.Or(g.Rows, 2), cmp.Or(g.Columns, 3), cmp.Or(g.Routers, 4)
	masts := cmp.Or(g.Masts, min(2, routers))
	r, c, m := float64(rows), float64(columns), float64(routers)
	err := cmp.Or(
		checkSizes(size{"rows", rows, 1}, size{"columns", columns, 2}, size{"routers", routers, 1}, size{"masts", masts, 1}),
		checkLinks(r*c*(m*(m-1)+4)-2*(r+c)))
	if err == nil && masts > routers {
		err = fault.Invalidf("masts must be at most the %d routers of a site, not %d", routers, masts)
	}
	if err != nil {
		return nil, network.NoEnds(), err
	}
	var b network.Builder
	places := sitePlaces(rows, columns, routers)
	ends := network.Ends{Source: network.NodeID(routers - 1), Destination: network.NodeID(len(places) - 1)}
	addNodes(&b, places, ends)
	random := newRandom(g.Seed)
	mast := func(site int) network.NodeID { return network.NodeID(site*routers + random.IntN(masts)) }
	join := func(a, z int) { addTwoWay(&b, mast(a), mast(z), float64(500+random.IntN(2501))/100) }
	inner := network.Medium{Cable: g.Cables}
	for site := range rows * columns {
		first := network.NodeID(site * routers)
		for u := first; u < first+network.NodeID(routers); u++ {
			for v := first; v < u; v++ {
				capacity := float64(100 + random.IntN(401))
				b.AddLinkOn(u, v, capacity, inner)
				b.AddLinkOn(v, u, capacity, inner)
			}
		}
		if (site+1)%columns != 0 {
			join(site, site+1)
		}
		if site+columns < rows*columns {
			join(site, site+columns)
		}
	}
	return b.Build(), ends, nil
}

// sitePlaces puts each site's routers on a circle, to the nearest ten pixels so that all platforms agree.
func sitePlaces(rows, columns, routers int) []network.Point {
	radius := spacing * max(0.7, float64(routers)/6)
	pitch, places := 2*radius+spacing, make([]network.Point, rows*columns*routers)
	for i := range places {
		site := i / routers
		sin, cos := math.Sincos(2 * math.Pi * (float64(i%routers) + 0.5) / float64(routers))
		x, y := float64(site%columns)*pitch+radius*(1+cos), float64(site/columns)*pitch+radius*(1+sin)
		places[i] = network.Point{X: 10 * math.Round(x/10), Y: 10 * math.Round(y/10)}
	}
	return places
}
