package challenge

import (
	"math/rand/v2"
	"slices"

	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/planning"
)

// generateUpgrade makes a network with one best route and one best upgrade, which is not the weakest link of the network
// or of that route. Some other upgrade helps too. From the second level on the best one lies off today's route, and at
// the top level it is a relay about every other time.
func generateUpgrade(r *rand.Rand, level int) Task {
	withRelays := level == Levels-1
	relayWins := withRelays && r.IntN(2) == 0
	for {
		l := newLattice(r, [Levels]shape{smallShape, mediumShape, mediumShape}[level])
		var changes []planning.Change
		for link := range l.links {
			changes = append(changes, planning.Faster(network.LinkID(link)))
		}
		for relay := 1; withRelays && relay < len(l.places)-1; relay++ {
			changes = append(changes, planning.FullDuplex(network.NodeID(relay)))
		}
		if l.tune(func() int { return l.upgradeFaults(changes, level > 0, relayWins) }) {
			net, ends := l.build()
			return &upgradeTask{net: net, ends: ends, changes: changes}
		}
	}
}

func (l *lattice) upgradeFaults(changes []planning.Change, offRoute, relayWins bool) (faults int) {
	today, time := least(l.routes, l.time)
	for _, route := range l.routes {
		faults += oneIf(l.time(route) == time)
	}
	after := make([]int, len(changes))
	for i, change := range changes {
		_, after[i] = least(l.routes, func(route []int) int { return l.timeAfter(change, route) })
	}
	best, helping := slices.Min(after), 0
	for _, other := range after {
		faults += oneIf(!clearlyLess(best, other))
		helping += oneIf(other < time)
	}
	// Those counted today's route and the best upgrade themselves.
	faults += oneIf(helping < 2) - 2

	winner := changes[slices.Index(after, best)]
	onRoute := slices.ContainsFunc(today, func(link int) bool { return link == int(winner.Link) || l.links[link][1] == int(winner.Relay) })
	faults += oneIf(offRoute && onRoute) + oneIf(relayWins != (winner.Link == network.NoLink))
	if winner.Link != network.NoLink {
		faults += oneIf(l.times[winner.Link] == slices.Max(l.times)) + oneIf(onRoute && l.times[winner.Link] == l.linkTime(today))
	}
	return faults
}

// timeAfter is the time of a route's slowest relay once a link is doubled or a relay is full duplex.
func (l *lattice) timeAfter(change planning.Change, route []int) (slowest int) {
	time := func(link int) int { return l.times[link] >> oneIf(link == int(change.Link)) }
	for i := 1; i < len(route); i++ {
		if in, out := time(route[i-1]), time(route[i]); l.links[route[i]][0] == int(change.Relay) {
			slowest = max(slowest, in, out)
		} else {
			slowest = max(slowest, in+out)
		}
	}
	return slowest
}
