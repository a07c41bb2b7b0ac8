package linedigraph

import (
	"math/rand/v2"

	"github.com/hdroute/hdroute/internal/algo/paper"
	"github.com/hdroute/hdroute/internal/network"
)

const empty = -1

// grid is the shape of a board, with the cells of the entry and the exit. Odd rows are shifted by half a cell.
type grid struct{ columns, rows, entry, exit int }

// The wide and the upright grid have cells to spare for the largest scene.
var (
	smallGrid   = grid{columns: 5, rows: 5, entry: 10, exit: 14}
	wideGrid    = grid{columns: 7, rows: 7, entry: 21, exit: 27}
	uprightGrid = grid{columns: 4, rows: 10, entry: 1, exit: 38}
)

// board seats a changing set of vertices in the cells of a frame that never changes. A vertex keeps its cell for as
// long as it stays in the scenes, which no layout of each scene on its own could promise.
type board struct {
	grid
	cellOf map[paper.Vertex]int
	random *rand.Rand
}

// centre returns a cell's place, in columns across and rows down.
func (g grid) centre(cell int) network.Point {
	row := cell / g.columns
	return network.Point{X: float64(cell%g.columns) + float64(row%2)/2, Y: float64(row)}
}

// newBoard seats the entry and the exit, which never leave.
func newBoard(g *paper.Digraph, shape grid) *board {
	return &board{shape, map[paper.Vertex]int{g.Entry: shape.entry, g.Exit: shape.exit}, rand.New(rand.NewPCG(1, 1))}
}

// seat frees the cells of the vertices that have left, and finds cells for the newcomers, with so many tries for each.
func (b *board) seat(s *scene, tries int) {
	p := newSeating(s, b.grid)
	var newcomers, free []int
	for i, v := range s.vertices {
		if cell, seated := b.cellOf[v]; seated {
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
	p.shuffle(b.random, newcomers, free, tries*len(newcomers))
	clear(b.cellOf)
	for i, v := range s.vertices {
		b.cellOf[v] = p.cell[i]
	}
}
