package layout

import (
	"math"
	"math/rand/v2"
	"slices"
)

const empty = -1

// Grid is a frame of cells, numbered by rows, in which a series of small graphs is drawn. Odd rows are shifted by half a
// cell. It must have more cells than any of the graphs has nodes.
type Grid struct {
	Columns, Rows int
	// Ends are the cells of the first two nodes, which every graph of the series shares.
	Ends [2]int
}

// Subgraph is one graph of a series. Nodes hold numbers that last through the series, and Links indices into Nodes.
type Subgraph struct {
	Nodes []int
	Links [][2]int
}

// Place returns each graph's places, in columns across and rows down. A node keeps its cell for as long as it stays in the
// series, which no layout of each graph on its own could promise.
func (g Grid) Place(series ...Subgraph) (places [][]Point) {
	const firstTries, laterTries = 400, 20
	random, tries := rand.New(rand.NewPCG(1, 1)), firstTries
	cellOf := map[int]int{series[0].Nodes[0]: g.Ends[0], series[0].Nodes[1]: g.Ends[1]}
	for _, graph := range series {
		p := g.newAssignment(graph)
		var newcomers, free []int
		for i, v := range graph.Nodes {
			if cell, placed := cellOf[v]; placed {
				p.put(i, cell)
			} else {
				newcomers = append(newcomers, i)
			}
		}
		for cell, occupant := range p.occupant {
			if occupant == empty {
				free = append(free, cell)
			}
		}
		for _, i := range newcomers {
			p.put(i, p.nearest(i, free))
		}
		p.anneal(random, newcomers, free, tries*len(newcomers))
		clear(cellOf)
		for i, v := range graph.Nodes {
			cellOf[v] = p.cell[i]
		}
		places, tries = append(places, p.at), laterTries
	}
	return places
}

func (g Grid) centre(cell int) Point {
	row := cell / g.Columns
	return Point{X: float64(cell%g.Columns) + float64(row%2)/2, Y: float64(row)}
}

// assignment gives one graph's nodes their cells.
type assignment struct {
	Grid
	cell, occupant []int
	at             []Point
	lines          [][2]int
	neighbours     [][]int
}

func (g Grid) newAssignment(graph Subgraph) *assignment {
	size := len(graph.Nodes)
	p := &assignment{
		Grid: g, cell: slices.Repeat([]int{empty}, size), occupant: slices.Repeat([]int{empty}, g.Columns*g.Rows),
		at: make([]Point, size), lines: graph.Links, neighbours: make([][]int, size),
	}
	for _, link := range graph.Links {
		i, j := link[0], link[1]
		p.neighbours[i], p.neighbours[j] = append(p.neighbours[i], j), append(p.neighbours[j], i)
	}
	return p
}

func (p *assignment) put(i, cell int) {
	if p.occupant[cell] = i; i != empty {
		p.cell[i], p.at[i] = cell, p.centre(cell)
	}
}

// nearest returns the empty cell closest to a node's placed neighbours.
func (p *assignment) nearest(i int, free []int) (best int) {
	least := math.Inf(1)
	for _, cell := range free {
		sum := 0.0
		for _, j := range p.neighbours[i] {
			if p.cell[j] != empty {
				sum += squaredDistance(p.centre(cell), p.at[j])
			}
		}
		if p.occupant[cell] == empty && sum < least {
			best, least = cell, sum
		}
	}
	return best
}

// anneal tries newcomers in other free cells. It keeps a swap unless that is worse by a margin that shrinks to nothing.
func (p *assignment) anneal(random *rand.Rand, newcomers, free []int, tries int) {
	const firstMargin = 5.0
	for left := tries; left > 0; left-- {
		i, to := newcomers[random.IntN(len(newcomers))], free[random.IntN(len(free))]
		from, j := p.cell[i], p.occupant[to]
		before := p.cost(i) + p.cost(j)
		p.put(i, to)
		p.put(j, from)
		if p.cost(i)+p.cost(j) > before+firstMargin*float64(left-1)/float64(tries) {
			p.put(i, from)
			p.put(j, to)
		}
	}
}

// cost adds up what is bad about a node's cell: long links, crossings, links that run over a node, and crowding.
func (p *assignment) cost(i int) (price float64) {
	const long, crossing, covering, crowding = 0.6, 3, 4, 0.5
	if i == empty {
		return 0
	}
	here := p.at[i]
	for j, there := range p.at {
		if j != i && squaredDistance(here, there) <= 1 {
			price += crowding
		}
	}
	for _, j := range p.neighbours[i] {
		price += long * squaredDistance(here, p.at[j])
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
		along := Minus(n, m)
		side := cross(along, Minus(here, m))
		for _, j := range p.neighbours[i] {
			// Most pairs fail the first test, which is half of the second.
			if there := p.at[j]; side*cross(along, Minus(there, m)) < 0 && crosses(m, n, here, there) {
				price += crossing
			}
		}
	}
	return price
}

// squaredDistance takes a row to be about two thirds as high as a column is wide.
func squaredDistance(p, q Point) float64 { return (p.X-q.X)*(p.X-q.X) + (p.Y-q.Y)*(p.Y-q.Y)/2 }

// between reports whether the line from p to q runs over a node at r.
func between(p, q, r Point) bool {
	const halfWidthSquared = 0.16
	aside := cross(Minus(q, p), Minus(r, p))
	return aside*aside < halfWidthSquared*squaredDistance(p, q) && dot(Minus(r, p), Minus(r, q)) < 0
}
