package challenge

import (
	"math/rand/v2"
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

var foolLevels = [Levels]struct {
	shape shape
	// The gain to reach is a multiple of 5% between these.
	dials, leastGain, mostGain int
}{{twoRoutes, 2, 20, 30}, {smallShape, 3, 30, 40}, {mediumShape, 4, 40, 50}}

// generateFool makes a network with a high gain, and then turns some of its links until the widest route is the best.
// No one dial reaches the goal from there, nor do all at one capacity. Each claim holds whichever widest route wins a tie.
func generateFool(r *rand.Rand, level int) Task {
	rules := foolLevels[level]
	goal := rules.leastGain + 5*r.IntN((rules.mostGain-rules.leastGain)/5+1)
	for {
		l := newLattice(r, rules.shape)
		shortOfGoal := func() int {
			_, best := least(l.routes, l.time)
			widest, _ := l.widestTimes()
			return max(0, 100+goal-100*widest/best)
		}
		if !l.tune(shortOfGoal) {
			continue
		}
		solved := slices.Clone(l.times)
		for range 20 {
			dials := r.Perm(len(l.links))[:rules.dials]
			slices.Sort(dials)
			copy(l.times, solved)
			for _, link := range dials {
				l.times[link] = l.randomTime()
			}
			if l.mayGain(1) || slices.ContainsFunc(dials, func(link int) bool { return l.times[link] == solved[link] || l.gainsBy(goal, link) }) || l.gainsBy(goal, dials...) {
				continue
			}
			task := &foolTask{goal: float64(goal) / 100}
			task.net, task.ends = l.build()
			for _, link := range dials {
				task.dials, task.solution = append(task.dials, network.LinkID(link)), append(task.solution, float64(timeUnit/solved[link]))
			}
			return task
		}
	}
}

// mayGain reports whether the best route carries that percentage more than some widest route.
func (l *lattice) mayGain(percent int) bool {
	_, best := least(l.routes, l.time)
	_, widest := l.widestTimes()
	return 100*widest >= (100+percent)*best
}

// gainsBy reports whether one capacity for all of these links may reach a gain.
func (l *lattice) gainsBy(percent int, links ...int) bool {
	defer copy(l.times, slices.Clone(l.times))
	return slices.ContainsFunc(notches, func(capacity int) bool {
		for _, link := range links {
			l.times[link] = timeUnit / capacity
		}
		return l.mayGain(percent)
	})
}
