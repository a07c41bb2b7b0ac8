package layout

import (
	"math/rand/v2"
	"slices"
)

// spring pulls or pushes its node towards a distance from another.
type spring struct {
	other          int
	length, weight float64
}

// stressModel is the sparse stress model (Ortmann, Klimenta and Brandes). Where every node is a pivot, it is full stress.
type stressModel struct {
	pivots  pivots
	springs [][]spring
	random  *rand.Rand
}

func (p *piece) stressModel() *stressModel {
	m := &stressModel{pivots: p.choosePivots(), springs: make([][]spring, p.size()), random: rand.New(rand.NewPCG(1, 2))}
	regions := m.pivots.regions()
	for v, neighbours := range p.neighbours {
		m.springs[v] = make([]spring, 0, len(neighbours)+len(regions))
		for _, w := range neighbours {
			m.add(v, w, p.idealLength(v, w), 1)
		}
		for k, pivot := range m.pivots.nodes {
			if _, adjacent := slices.BinarySearch(neighbours, pivot); pivot != v && !adjacent {
				// A pivot speaks for those in its region that are much nearer to it than v is.
				d := m.pivots.distances[k][v]
				near, _ := slices.BinarySearch(regions[k], d/2)
				m.add(v, pivot, d, float64(near))
			}
		}
	}
	if len(regions) < p.size() {
		m.partSiblings(p)
	}
	return m
}

func (m *stressModel) add(v, other int, length, count float64) {
	m.springs[v] = append(m.springs[v], spring{other, length, count / (length * length)})
}

// regions returns, for each pivot, the sorted distances of the nodes that are nearest to it.
func (s pivots) regions() [][]float64 {
	regions := make([][]float64, len(s.nodes))
	for v := range s.distances[0] {
		nearest := 0
		for k := range s.nodes {
			if s.distances[k][v] < s.distances[nearest][v] {
				nearest = k
			}
		}
		regions[nearest] = append(regions[nearest], s.distances[nearest][v])
	}
	for _, region := range regions {
		slices.Sort(region)
	}
	return regions
}

// partSiblings adds springs between some neighbours of each node. The pivots cannot tell them apart, and would heap them.
func (m *stressModel) partSiblings(p *piece) {
	const tries = 6
	for v, neighbours := range p.neighbours {
		for range tries {
			parent := neighbours[m.random.IntN(len(neighbours))]
			sibling := p.neighbours[parent][m.random.IntN(len(p.neighbours[parent]))]
			if _, adjacent := slices.BinarySearch(neighbours, sibling); sibling != v && !adjacent {
				d := p.idealLength(v, parent) + p.idealLength(parent, sibling)
				m.add(v, sibling, mul(d, 0.85), 1)
				m.add(sibling, v, mul(d, 0.85), 1)
			}
		}
	}
}

// solve returns a drawing of low stress.
func (m *stressModel) solve() []Point {
	points := m.pivots.scale(m.random)
	var drawn, wanted float64
	for v, d := range m.pivots.distances[0] {
		drawn, wanted = drawn+Distance(points[v], points[m.pivots.nodes[0]]), wanted+d
	}
	// Nodes with the same neighbours have landed on one spot, and need a nudge to part.
	transform(points, func(at Point) Point { return Plus(Times(at, wanted/max(drawn, 1e-9)), Times(jitter(m.random), 4)) })
	m.relax(points)
	return points
}

// relax moves one node after another to where its springs would have it, until nothing moves or the work is spent.
func (m *stressModel) relax(points []Point) {
	const work, fewest, most, still = 1 << 16, 12, 150, 0.02
	for range min(max(work/len(points), fewest), most) {
		moved := 0.0
		for v, springs := range m.springs {
			var sum Point
			weight := 0.0
			for _, s := range springs {
				away := Minus(points[v], points[s.other])
				sum = Plus(sum, Times(Plus(points[s.other], Times(away, s.length/(length(away)+1e-9))), s.weight))
				weight += s.weight
			}
			next := Times(sum, 1/weight)
			moved, points[v] = moved+Distance(next, points[v]), next
		}
		if moved < still*float64(len(points)) {
			return
		}
	}
}

// stress returns the weighted sum of the springs' squared errors.
func (m *stressModel) stress(points []Point) float64 {
	sum := 0.0
	for v, springs := range m.springs {
		for _, s := range springs {
			off := Distance(points[v], points[s.other]) - s.length
			sum += mul(s.weight, off*off)
		}
	}
	return sum
}
