package challenge_test

import (
	"slices"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/challenge"
	"github.com/hdroute/hdroute/internal/network"
)

func TestTheBestUpgradeIsNotTheObviousOne(t *testing.T) {
	relayWins := 0
	eachTask(t, "upgrade", 40, func(t *testing.T, g generated) {
		net, links := g.Network, len(g.Network.Links())
		today := algo.Exhaustive(t.Context(), net, g.Ends)
		var after []float64
		for i := range g.Brief().Choices {
			changed := net.WithFullDuplex(network.NodeID(max(0, i-links+1)))
			if i < links {
				changed = net.WithCapacity(2*net.Links()[i].Capacity, network.LinkID(i))
			}
			after = append(after, algo.Exhaustive(t.Context(), changed, g.Ends).Capacity)
		}
		best, helping := slices.Index(after, slices.Max(after)), 0
		for i, capacity := range after {
			g.expect(challenge.Attempt{Choice: &i}, i == best)
			if i != best && !algo.Reaches(after[best], 1.05*capacity) {
				t.Errorf("choice %d comes too close", i)
			}
			if !algo.Reaches(today.Capacity, capacity) {
				helping++
			}
		}
		onRoute := slices.Contains(net.NodesOf(today.Route), network.NodeID(best-links+1))
		if best < links {
			onRoute = slices.Contains(today.Route, network.LinkID(best))
			capacity := net.Links()[best].Capacity
			slower := slices.ContainsFunc(net.Links(), func(l network.Link) bool { return l.Capacity < capacity })
			if !slower || onRoute && capacity == algo.FDCapacity(net, today.Route) {
				t.Error("the weakest link wins")
			}
		} else {
			relayWins++
		}
		if helping < 2 || onRoute && g.level > 1 || len(after) > links != (g.level == challenge.Levels) {
			t.Errorf("%d of %d upgrades help; the best is on today's route: %v", helping, len(after), onRoute)
		}
	})
	if relayWins < 10 || relayWins > 30 {
		t.Errorf("a relay wins %d of 40 tasks", relayWins)
	}
}
