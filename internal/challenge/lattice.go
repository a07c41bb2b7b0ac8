package challenge

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// notches are the capacities of generated links. Each, and its double, divides timeUnit, so that times are whole numbers.
var notches = []int{5, 6, 8, 10, 12, 15, 20, 24, 30, 40, 60, 120}

const timeUnit = 240

// lattice is a generated network, small enough to list its routes. Its nodes stand in columns from S to D, and links
// join only neighbours, so that none cross.
type lattice struct {
	random *rand.Rand
	places []network.Point
	links  [][2]int
	// times holds each link's time per bit, in 1/timeUnit.
	times []int
	// routes lists every route by its links, and walks every way to D that passes one node twice and no link.
	routes, walks [][]int
}

// shape is the number of nodes in each column. Rungs are links within a column, and with cycles links may run back.
type shape struct {
	columns       []int
	rungs, cycles bool
}

var (
	twoRoutes   = shape{columns: []int{1, 2, 1}}
	smallShape  = shape{columns: []int{1, 2, 2, 1}, rungs: true}
	mediumShape = shape{columns: []int{1, 2, 3, 2, 1}, rungs: true}
	largeShape  = shape{columns: []int{1, 3, 3, 3, 1}, rungs: true, cycles: true}
)

// newLattice draws directions until every link is of some use, and gives the links capacities at random.
func newLattice(r *rand.Rand, s shape) *lattice {
	for {
		l := &lattice{random: r}
		l.connect(s)
		l.explore(0, nil, make([]int, len(l.places)), false)
		used := make([]bool, len(l.links))
		for _, way := range slices.Concat(l.routes, l.walks) {
			for _, link := range way {
				used[link] = true
			}
		}
		if !slices.Contains(used, false) && s.cycles == (len(l.walks) > 0) {
			for range l.links {
				l.times = append(l.times, l.randomTime())
			}
			return l
		}
	}
}

func (l *lattice) connect(s shape) {
	const columnGap, rowGap = 130, 112
	link := func(from, to int, turn bool) {
		if turn {
			from, to = to, from
		}
		l.links = append(l.links, [2]int{from, to})
	}
	for column, size := range s.columns {
		first := len(l.places)
		for row := range size {
			l.places = append(l.places, network.Point{X: float64(column * columnGap), Y: float64((2*row - size + 3) * rowGap / 2)})
		}
		if column == 0 {
			continue
		}
		before := s.columns[column-1]
		onward := func(from, to int) {
			link(first-before+from, first+to, s.cycles && before > 1 && size > 1 && l.random.IntN(4) == 0)
		}
		for from := range before {
			for to := range size {
				// This is the difference in height, in half rows.
				if apart := 2*(from-to) - before + size; before == 1 || size == 1 || apart*apart <= 1 {
					onward(from, to)
				}
			}
		}
		for row := 1; s.rungs && row < size; row++ {
			if before == size {
				down := l.random.IntN(2)
				onward(row-down, row-1+down)
			}
			link(first+row-1, first+row, l.random.IntN(2) == 0)
		}
	}
}

func (l *lattice) explore(at int, way, passes []int, twice bool) {
	switch {
	case at == len(l.places)-1 && twice:
		l.walks = append(l.walks, slices.Clone(way))
	case at == len(l.places)-1:
		l.routes = append(l.routes, slices.Clone(way))
	}
	passes[at]++
	for id, link := range l.links {
		if again := passes[link[1]] > 0; link[0] == at && (!again || !twice) && !slices.Contains(way, id) {
			l.explore(link[1], append(way, id), passes, twice || again)
		}
	}
	passes[at]--
}

func (l *lattice) randomTime() int { return timeUnit / notches[l.random.IntN(len(notches))] }

// tune changes capacities until the lattice has no faults, and reports whether it got there.
func (l *lattice) tune(faults func() int) bool {
	return climb(func() func() {
		link := l.random.IntN(len(l.times))
		old := l.times[link]
		l.times[link] = l.randomTime()
		return func() { l.times[link] = old }
	}, faults)
}

// time is that of a way's slowest relay.
func (l *lattice) time(way []int) (slowest int) {
	for i := 1; i < len(way); i++ {
		slowest = max(slowest, l.times[way[i-1]]+l.times[way[i]])
	}
	return slowest
}

// linkTime is that of a way's slowest link.
func (l *lattice) linkTime(way []int) (slowest int) {
	for _, link := range way {
		slowest = max(slowest, l.times[link])
	}
	return slowest
}

// least returns the first of the ways that have the least cost, and that cost.
func least(ways [][]int, cost func([]int) int) (best []int, lowest int) {
	lowest = math.MaxInt32
	for _, way := range ways {
		if c := cost(way); c < lowest {
			best, lowest = way, c
		}
	}
	return best, lowest
}

// widestTimes returns the least and the greatest time of the widest routes.
func (l *lattice) widestTimes() (fastest, slowest int) {
	_, widest := least(l.routes, l.linkTime)
	fastest = math.MaxInt32
	for _, route := range l.routes {
		if l.linkTime(route) == widest {
			fastest, slowest = min(fastest, l.time(route)), max(slowest, l.time(route))
		}
	}
	return fastest, slowest
}

// build keeps the numbers of nodes and links as their ids. The relays are named a, b, c and so on.
func (l *lattice) build() (*network.Network, network.Ends) {
	var b network.Builder
	last := len(l.places) - 1
	// "d" would be mistaken for D.
	names := "S" + "abcefghjk"[:last-1] + "D"
	for i := range l.places {
		b.Node(b.AddNode(names[i : i+1])).Position = &l.places[i]
	}
	for id, link := range l.links {
		b.AddLink(network.NodeID(link[0]), network.NodeID(link[1]), float64(timeUnit/l.times[id]))
	}
	return b.Build(), network.Ends{Source: 0, Destination: network.NodeID(last)}
}

func routeOf(way []int) network.Route {
	route := make(network.Route, len(way))
	for i, link := range way {
		route[i] = network.LinkID(link)
	}
	return route
}
