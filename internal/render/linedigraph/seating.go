package linedigraph

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// seating is one scene on the board. It knows vertices by their index in the scene.
type seating struct {
	grid
	cell, occupant []int
	at             []network.Point
	lines          [][2]int
	neighbours     [][]int
}

func newSeating(s *scene, shape grid) *seating {
	size := len(s.vertices)
	p := &seating{
		grid: shape, cell: slices.Repeat([]int{empty}, size), occupant: slices.Repeat([]int{empty}, shape.columns*shape.rows),
		at: make([]network.Point, size), neighbours: make([][]int, size),
	}
	turns := slices.Clone(s.turns)
	for _, g := range s.gaps {
		turns = append(turns, g.Turn)
	}
	for _, t := range turns {
		i, j := slices.Index(s.vertices, t.From), slices.Index(s.vertices, t.To)
		p.lines = append(p.lines, [2]int{i, j})
		p.neighbours[i], p.neighbours[j] = append(p.neighbours[i], j), append(p.neighbours[j], i)
	}
	return p
}

func (p *seating) put(i, cell int) {
	if p.occupant[cell] = i; i != empty {
		p.cell[i], p.at[i] = cell, p.centre(cell)
	}
}

// nearest returns the empty cell closest to a vertex's seated neighbours.
func (p *seating) nearest(i int, free []int) (best int) {
	least := math.Inf(1)
	for _, cell := range free {
		sum := 0.0
		for _, j := range p.neighbours[i] {
			if p.cell[j] != empty {
				sum += stretch(p.centre(cell), p.at[j])
			}
		}
		if p.occupant[cell] == empty && sum < least {
			best, least = cell, sum
		}
	}
	return best
}

// shuffle tries newcomers in other free cells. It keeps a swap unless that is worse by a margin that shrinks to nothing.
func (p *seating) shuffle(random *rand.Rand, newcomers, free []int, tries int) {
	const firstMargin = 5.0
	for left := tries; left > 0; left-- {
		i, to := newcomers[random.IntN(len(newcomers))], free[random.IntN(len(free))]
		from, j := p.cell[i], p.occupant[to]
		before := p.clutter(i) + p.clutter(j)
		p.put(i, to)
		p.put(j, from)
		if p.clutter(i)+p.clutter(j) > before+firstMargin*float64(left-1)/float64(tries) {
			p.put(i, from)
			p.put(j, to)
		}
	}
}

// clutter is the price of a vertex's seat: long turns, crossings, turns that run over a vertex, and crowding.
func (p *seating) clutter(i int) (price float64) {
	const length, crossing, covering, crowding = 0.6, 3, 4, 0.5
	if i == empty {
		return 0
	}
	here := p.at[i]
	for j, there := range p.at {
		if j != i && stretch(here, there) <= 1 {
			price += crowding
		}
	}
	for _, j := range p.neighbours[i] {
		price += length * stretch(here, p.at[j])
		for _, there := range p.at {
			if between(here, p.at[j], there) {
				price += covering
			}
		}
	}
	for _, line := range p.lines {
		m, n := p.at[line[0]], p.at[line[1]]
		if between(m, n, here) {
			price += covering
		}
		for _, j := range p.neighbours[i] {
			if there := p.at[j]; side(m, n, here)*side(m, n, there) < 0 && side(here, there, m)*side(here, there, n) < 0 {
				price += crossing
			}
		}
	}
	return price
}

// stretch is the square of a distance. A row is about two thirds as high as a column is wide.
func stretch(p, q network.Point) float64 { return (p.X-q.X)*(p.X-q.X) + (p.Y-q.Y)*(p.Y-q.Y)/2 }

// side is positive on one side of the line through p and q, and negative on the other.
func side(p, q, r network.Point) float64 { return (q.X-p.X)*(r.Y-p.Y) - (q.Y-p.Y)*(r.X-p.X) }

// between reports whether the line from p to q runs over a vertex at r.
func between(p, q, r network.Point) bool {
	const halfWidthSquared = 0.16
	aside := side(p, q, r)
	return aside*aside < halfWidthSquared*stretch(p, q) && (r.X-p.X)*(r.X-q.X)+(r.Y-p.Y)*(r.Y-q.Y) < 0
}
