package generate

import (
	"cmp"
	"math"
	"math/rand/v2"

	"github.com/hdroute/hdroute/internal/network"
)

// drawable is the most nodes that a mesh may have and still be made for the eye.
const drawable = 100

// Geometric is a radio mesh. Nodes lie at random in a square, and two of them at a distance d within the radio range R
// have a two-way link of capacity log2(1 + (d/R)^-3 · 10^(0.4g)), where the shadowing g is standard normal. The ends are
// the leftmost and rightmost nodes of the largest connected piece.
//
// Up to 100 nodes are spread so that they do not overlap in a drawing. More are uniform.
type Geometric struct {
	// Nodes defaults to 16.
	Nodes int
	// Degree sets R, as the mean number of neighbours away from the border. It defaults to 10, or 7 up to 100 nodes.
	Degree int
	Seed   uint64
}

// Generate builds the mesh.
func (g Geometric) Generate() (*network.Network, network.Ends, error) {
	nodes, degree := cmp.Or(g.Nodes, 16), cmp.Or(g.Degree, 10)
	if nodes <= drawable {
		degree = cmp.Or(g.Degree, 7)
	}
	links := float64(nodes) * float64(min(degree, nodes-1))
	if err := cmp.Or(checkSizes(size{"nodes", nodes, 2}, size{"degree", degree, 1}), checkLinks(links)); err != nil {
		return nil, network.NoEnds(), err
	}
	random := newRandom(g.Seed)
	places := scatter(random, nodes)
	reach := spacing * math.Sqrt(float64(degree)/math.Pi)
	pairs := pairsWithin(places, reach)
	for len(pairs) == 0 { // Only a handful of nodes can all be out of each other's range.
		reach *= 1.25
		pairs = pairsWithin(places, reach)
	}
	if err := checkLinks(float64(2 * len(pairs))); err != nil {
		return nil, network.NoEnds(), err
	}
	var b network.Builder
	ends := acrossLargestPiece(places, pairs)
	addNodes(&b, places, ends)
	for _, p := range pairs {
		distance := math.Sqrt(max(1, squaredDistance(places[p.u], places[p.v])))
		addTwoWay(&b, p.u, p.v, radioCapacity(distance/reach, random.NormFloat64()))
	}
	return b.Build(), ends, nil
}

// radioCapacity is rounded to thousandths. That keeps files short, and hides the last bits of the logarithm, in which
// platforms differ.
func radioCapacity(distance, shadowing float64) float64 {
	snr := math.Pow(distance, -3) * math.Pow(10, 0.4*shadowing)
	return max(1, math.Round(1000*math.Log2(1+snr))) / 1000
}

// scatter places nodes on whole pixels, one to each spacing² of area. In a drawable mesh each node takes the loneliest
// of several random places.
func scatter(random *rand.Rand, nodes int) []network.Point {
	const candidates = 12
	side := int(spacing * math.Sqrt(float64(nodes)))
	anywhere := func() network.Point {
		return network.Point{X: float64(random.IntN(side)), Y: float64(random.IntN(side))}
	}
	places := make([]network.Point, nodes)
	for i := range places {
		places[i] = anywhere()
		for try := 1; nodes <= drawable && try < candidates; try++ {
			if other := anywhere(); clearance(other, places[:i]) > clearance(places[i], places[:i]) {
				places[i] = other
			}
		}
	}
	return places
}

func clearance(p network.Point, others []network.Point) float64 {
	nearest := math.Inf(1)
	for _, other := range others {
		nearest = min(nearest, squaredDistance(p, other))
	}
	return nearest
}

// squaredDistance is exact for whole pixels.
func squaredDistance(a, b network.Point) float64 { return (a.X-b.X)*(a.X-b.X) + (a.Y-b.Y)*(a.Y-b.Y) }
