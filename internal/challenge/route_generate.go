package challenge

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// margin is the percentage by which a generated task's answer beats every other, so that no sum needs many digits.
const margin = 5

// clearlyLess reports whether a time beats another by the margin.
func clearlyLess(time, other int) bool { return time*(100+margin) <= other*100 }

// generateRoute makes a network with one best route, which is neither a widest route, nor one with the fewest hops, nor the
// greedy one. At the top level a walk through a cycle looks better still.
func generateRoute(r *rand.Rand, level int) Task {
	for {
		l := newLattice(r, [Levels]shape{smallShape, mediumShape, largeShape}[level])
		if !l.tune(l.routeFaults) {
			continue
		}
		net, ends := l.build()
		greedy := routeOf(l.greedy())
		carries := func(route network.Route) string { return net.Measure().Label(algo.Capacity(net, route)) }
		shortest, _ := least(l.routes, func(route []int) int { return len(route)*timeUnit + l.time(route) })
		lesson := fmt.Sprintf("The obvious choices lose. The widest route, whose weakest link is fastest, carries %s. "+
			"The fewest hops give at most %s, and always taking the fastest link gives %s.",
			carries(algo.Widest(net, ends)), carries(routeOf(shortest)), carries(greedy))
		if walk, _ := least(l.walks, l.time); walk != nil {
			lesson += fmt.Sprintf(" The walk %s looks like %s, but it passes a relay twice, which cannot serve both passes at that rate.",
				inWords(net, routeOf(walk)), carries(routeOf(walk)))
		}
		return &routeTask{net: net, ends: ends, greedy: greedy, lesson: lesson}
	}
}

func (l *lattice) routeFaults() (faults int) {
	best, time := least(l.routes, l.time)
	for _, route := range l.routes {
		faults += oneIf(!clearlyLess(time, l.time(route)))
	}
	faults-- // That counted the best route itself.
	_, widest := least(l.routes, l.linkTime)
	_, fewest := least(l.routes, func(route []int) int { return len(route) })
	faults += 2 * (oneIf(l.linkTime(best) == widest) + oneIf(len(best) == fewest) + oneIf(slices.Equal(best, l.greedy())))
	// Two equal links from one node would leave the greedy route open.
	for a, link := range l.links {
		for b := range a {
			faults += oneIf(link[0] == l.links[b][0] && l.times[a] == l.times[b])
		}
	}
	if _, walk := least(l.walks, l.time); len(l.walks) > 0 && !clearlyLess(walk, time) {
		faults += 4 * walk / time
	}
	return faults
}

// greedy returns the route that always takes the fastest link from which D can still be reached.
func (l *lattice) greedy() []int {
	return slices.MinFunc(l.routes, func(a, b []int) int {
		return slices.CompareFunc(a, b, func(x, y int) int { return l.times[x] - l.times[y] })
	})
}
