package gadgets

import (
	"cmp"
	"slices"
)

// packer finds places along the x axis in a stack of rows, so that nothing in a row overlaps.
type packer struct {
	taken map[int][]span
	// right is the end of the rightmost claim.
	right float64
}

type span struct{ from, to float64 }

// claim is the room that something needs in one row, to either side of its centre.
type claim struct {
	row  int
	half float64
}

// fit returns the first centre, from least on, at which all claims have room.
func (p *packer) fit(least float64, claims []claim) float64 {
	var barred []span
	for _, c := range claims {
		for _, taken := range p.taken[c.row] {
			if taken.to+c.half > least {
				barred = append(barred, span{taken.from - c.half, taken.to + c.half})
			}
		}
	}
	slices.SortFunc(barred, func(a, b span) int { return cmp.Compare(a.from, b.from) })
	x := least
	for _, b := range barred {
		if b.from < x {
			x = max(x, b.to)
		}
	}
	return x
}

func (p *packer) reserve(x float64, claims []claim) {
	for _, c := range claims {
		p.taken[c.row] = append(p.taken[c.row], span{x - c.half, x + c.half})
		p.right = max(p.right, x+c.half)
	}
}
