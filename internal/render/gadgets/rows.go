package gadgets

import (
	"cmp"
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/algo/reduction"
)

// Distances in a clause's box: from its side to t or r, from there to where the lanes run level, and a literal's name.
const (
	hubInset  = 32
	fanReach  = 56
	nameWidth = 44
	laneStart = hubInset + fanReach + nameWidth
)

// rows are lanes for slots and gutters for f-nodes, one below the other, across which pairs are given their columns.
type rows struct {
	packer
	dimensions
	heights []float64
	gutters []int
	lanes   map[reduction.Place]int
	// tops and bottoms hold the heights of the clauses' boxes, which group the lanes.
	tops, bottoms map[int]float64
	// columns holds each pair's x, and gutterOf the row of its f-node.
	columns  map[int]float64
	gutterOf map[int]int
	// lastShared holds the x of the latest f-node in each gutter.
	lastShared map[int]float64
}

func newRows(g dimensions) *rows {
	return &rows{
		packer: packer{taken: map[int][]span{}}, dimensions: g, lanes: map[reduction.Place]int{},
		tops: map[int]float64{}, bottoms: map[int]float64{},
		columns: map[int]float64{}, gutterOf: map[int]int{}, lastShared: map[int]float64{},
	}
}

func (b *rows) addLane(y float64, literals ...reduction.Place) {
	for _, literal := range literals {
		b.lanes[literal] = len(b.heights)
	}
	b.heights = append(b.heights, y)
}

func (b *rows) addGutter(y float64) {
	b.gutters, b.heights = append(b.gutters, len(b.heights)), append(b.heights, y)
}

func (b *rows) isGutter(row int) bool {
	_, found := slices.BinarySearch(b.gutters, row)
	return found
}

func (b *rows) laneHeight(literal reduction.Place) float64 { return b.heights[b.lanes[literal]] }

// placePairs gives each pair a column in which its slots follow their chains' earlier ones, and its wire passes no node.
// It is list scheduling: of the pairs that are next on both their chains, it places the one that fits furthest left,
// counting in the slots that must still come after it. slotHalf gives the room for a slot.
func (b *rows) placePairs(r *reduction.Reduction, pairs []int, slotHalf func(reduction.Place) float64) {
	waiting, following := chainOrder(r, pairs)
	filled := map[reduction.Place]float64{}
	for range pairs {
		next, nextX, lowest := 0, 0.0, math.Inf(1)
		for _, index := range pairs {
			pair := r.Pairs[index]
			if _, placed := b.columns[index]; placed || waiting[pair.First][0] != index || waiting[pair.Second][0] != index {
				continue
			}
			claims := b.claimsOf(pair, slotHalf)
			x := b.fit(max(laneStart+max(claims[0].half, claims[1].half), filled[pair.First], filled[pair.Second]), claims)
			if rank := x - 2*b.slotHalf*float64(following[index]); rank < lowest {
				next, nextX, lowest = index, x, rank
			}
		}
		pair := r.Pairs[next]
		claims := b.claimsOf(pair, slotHalf)
		b.reserve(nextX, claims)
		b.columns[next], b.gutterOf[next], b.lastShared[claims[2].row] = nextX, claims[2].row, nextX
		for _, literal := range []reduction.Place{pair.First, pair.Second} {
			waiting[literal], filled[literal] = waiting[literal][1:], nextX
		}
	}
}

// chainOrder lists each literal's pairs in chain order, which is the order of their indexes. It also gives, for each pair,
// the length of the longest sequence of pairs that starts with it and must stand from left to right.
func chainOrder(r *reduction.Reduction, pairs []int) (waiting map[reduction.Place][]int, following map[int]int) {
	waiting, following = map[reduction.Place][]int{}, map[int]int{}
	longest := map[reduction.Place]int{}
	for _, index := range slices.Backward(pairs) {
		pair := r.Pairs[index]
		following[index] = 1 + max(longest[pair.First], longest[pair.Second])
		for _, literal := range []reduction.Place{pair.First, pair.Second} {
			waiting[literal], longest[literal] = slices.Insert(waiting[literal], 0, index), following[index]
		}
	}
	return waiting, following
}

// claimsOf lists the room for a pair's two slots, its f-node, and its wire, in that order.
func (b *rows) claimsOf(pair reduction.Pair, slotHalf func(reduction.Place) float64) []claim {
	top, bottom := b.lanes[pair.First], b.lanes[pair.Second]
	claims := []claim{{top, slotHalf(pair.First)}, {bottom, slotHalf(pair.Second)}, {b.gutterBetween(top, bottom), b.sharedHalf}}
	for row := top + 1; row < bottom; row++ {
		half := b.wireHalf
		if b.isGutter(row) {
			half *= 0.7 // There the links of a wire have drawn together.
		}
		claims = append(claims, claim{row, half})
	}
	return claims
}

// gutterBetween returns the gutter about midway between two lanes that has been free of f-nodes the longest.
func (b *rows) gutterBetween(top, bottom int) int {
	first, _ := slices.BinarySearch(b.gutters, top)
	end, _ := slices.BinarySearch(b.gutters, bottom)
	spare := (end - first - 1) / 3
	return slices.MinFunc(b.gutters[first+spare:end-spare], func(x, y int) int { return cmp.Compare(b.lastShared[x], b.lastShared[y]) })
}

// betweenLanes returns how far along a link from one height to another its label is furthest from lanes and nodes.
func (b *rows) betweenLanes(from, to float64) float64 {
	best, most := 0.5, 0.0
	for percent := 30; percent <= 70; percent += 2 {
		t := float64(percent) / 100
		y := from + t*(to-from)
		room := min(math.Abs(y-from), math.Abs(y-to)) - b.size/2
		for row, height := range b.heights {
			if b.isGutter(row) {
				height += (sweepDrop - b.gutter) / 2
			}
			room = min(room, math.Abs(y-height))
		}
		if room > most {
			best, most = t, room
		}
	}
	return best
}
