package planning

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// helpful tries every change, and returns the best capacity after each one that helps. A two-way link has both its ids.
func (c seeded) helpful(factor float64) map[Change]float64 {
	today, found := c.best(c.net, c.ends), map[Change]float64{}
	try := func(change Change, capacity float64) {
		if after := c.best(rebuilt(c.net, change, capacity), c.ends); exceeds(after, today) {
			found[change] = after
		}
	}
	for id, link := range c.net.Links() {
		try(Faster(network.LinkID(id)), min(link.Capacity*factor, network.MaxCapacity))
	}
	for id := range c.net.Nodes() {
		try(FullDuplex(network.NodeID(id)), 0)
	}
	return found
}

// check ends the test unless every upgrade listed is true, and a complete ranking lacks none.
func (c seeded) check(t *testing.T, r *Ranking, helpful map[Change]float64) {
	t.Helper()
	listed := map[Change]bool{}
	for i, u := range r.Upgrades {
		if listed[u.Change] || !near(u.Capacity, helpful[u.Change]) {
			t.Fatalf("%s: got %+v, want it once with capacity %v", c.name, u, helpful[u.Change])
		}
		if !c.net.IsSimple(u.Route, c.ends) || !near(algo.Capacity(u.Apply(c.net, r.Factor), u.Route), u.Capacity) {
			t.Fatalf("%s: the route of %+v does not carry its capacity", c.name, u)
		}
		better := slices.IndexFunc(r.Upgrades, func(other Upgrade) bool { return !exceeds(other.Capacity, u.Capacity) })
		if u.Rank != better+1 || i > 0 && r.Upgrades[i-1].Capacity < u.Capacity {
			t.Fatalf("%s: out of order: %+v", c.name, r.Upgrades)
		}
		if listed[u.Change] = true; u.Link != network.NoLink {
			listed[Faster(c.net.Twin(u.Link))] = true
		}
	}
	for change, capacity := range helpful {
		if r.Complete && !listed[change] {
			t.Fatalf("%s: %+v gives %v, but is not among %+v", c.name, change, capacity, r.Upgrades)
		}
	}
}

func TestUpgradesAgreeWithExhaustiveSearch(t *testing.T) {
	kinds, i := map[string]int{}, 0
	for c := range cases(t, 1500) {
		i++
		r := RankUpgrades(t.Context(), c.net, c.ends, []float64{2, 1.25, 10}[i%3], nil)
		if !r.Complete || !near(r.Today.Capacity, c.best(c.net, c.ends)) {
			t.Fatalf("%s: got %+v", c.name, r)
		}
		c.check(t, r, c.helpful(r.Factor))
		if r.Fence != nil {
			c.checkFence(t, r)
			kinds[fmt.Sprintf("helps %t, walk cheats %t", len(r.Upgrades) > 0, r.Fence.Walk != nil)]++
		}
	}
	if len(kinds) < 3 {
		t.Errorf("the cases lack a kind: %v", kinds)
	}
}

func (c seeded) checkFence(t *testing.T, r *Ranking) {
	t.Helper()
	fence, today := r.Fence, r.Today.Capacity
	for id := range network.NodeID(len(c.net.Nodes())) {
		outside := !slices.Contains(fence.Reach, id)
		// The fence says nothing of what lies beyond the destination.
		if outside && fence.Walk == nil && exceeds(c.best(c.net, network.Ends{Source: c.ends.Source, Destination: id}), today) {
			t.Fatalf("%s: node %d is reached above %v, but lies outside %v", c.name, id, today, fence.Reach)
		}
	}
	for i, link := range c.net.Links() {
		leaves := slices.Contains(fence.Reach, link.From) && !slices.Contains(fence.Reach, link.To) && link.From != c.ends.Destination
		exit := slices.IndexFunc(fence.Exits, func(l Limit) bool { return l.Out == network.LinkID(i) })
		if leaves != (exit >= 0) || leaves && exceeds(fence.Exits[exit].Capacity, today) {
			t.Fatalf("%s: link %d is wrong in %+v", c.name, i, fence)
		}
	}
	if slices.Contains(fence.Reach, c.ends.Destination) != (fence.Walk != nil) {
		t.Fatalf("%s: got %+v", c.name, fence)
	}
	if fence.Walk != nil {
		passes := slices.DeleteFunc(c.net.NodesOf(fence.Walk), func(id network.NodeID) bool { return id != fence.Shortcut.Relay(c.net) })
		if len(passes) < 2 || !near(algo.Capacity(c.net, fence.Walk), fence.WalkCapacity) || !exceeds(fence.WalkCapacity, today) {
			t.Fatalf("%s: the walk of %+v does not cheat at its shortcut", c.name, fence)
		}
	}
}

func TestAStoppedRankingIsTrueAndSaysSo(t *testing.T) {
	partial := 0
	for c := range cases(t, 70) {
		helpful := c.helpful(2)
		for checks := 0; ; checks += 1 + checks/16 {
			r := RankUpgrades(endingAfter(t, checks), c.net, c.ends, 2, func(soFar *Ranking) { c.check(t, soFar, helpful) })
			c.check(t, r, helpful)
			if said := (Words{c.net, network.Node.Title}).Ranking(r); strings.Contains(said, "incomplete") == r.Complete {
				t.Fatalf("%s: complete is %t, but it says %q", c.name, r.Complete, said)
			}
			if r.Complete {
				break
			}
			partial += min(1, len(r.Upgrades))
		}
	}
	if partial == 0 {
		t.Error("no ranking was stopped halfway")
	}
}

// Between two slow links at one hub, a walk can take any of the hub's cycles, so that the bounds rule out none of their links.
func TestRankingDoesNotSolveForEveryLink(t *testing.T) {
	text := "S hub 10\nhub D 10\n"
	for i := range 300 {
		text += fmt.Sprintf("hub <-> a%d 100\na%[1]d <-> b%[1]d 100\nb%[1]d <-> hub 100\n", i)
	}
	net, ends := parse(t, text)
	if r := RankUpgrades(t.Context(), net, ends, 2, nil); len(r.Upgrades) != 3 || !r.Complete || r.Solves > 8 {
		t.Errorf("got %d upgrades in %d solves, want 3 in a few", len(r.Upgrades), r.Solves)
	}
}

func TestRankingInWords(t *testing.T) {
	for _, test := range []struct{ text, ranking, fence string }{
		{"S a 20\na D 20\n", "3 single changes raise today's 10.", "At any rate above 10, S is fenced in with 1 other node, and D lies outside. The only way out is too slow."},
		{"S a 20\na b 20\nb c 20\nc D 20\n", "No single change helps. On the best route, a, b and c tie at 10, and no one change lifts them all.", "fenced in"},
		{"S D 5\nS a 4\na D 100\n", "2 single changes raise today's 5.", "nothing can leave S. Each of the 2 ways out is too slow."},
		{"S a 20\na b 20\nb D 20\n", "Only one change raises today's 10.", "fenced in"},
		{"S a 10\na D 10\na b 90\nb c 90\nc a 90\n", "raise today's 5.", "a walk to D would carry 9. But it passes a twice, and without the cycle it carries 5."},
		{
			"S a 10\na b 10\nb c 10\nc D 10\na x 90\nx y 90\ny a 90\nb p 90\np q 90\nq b 90\nc u 90\nu v 90\nv c 90\n",
			"No single change helps. On the best route, a, b and c tie at 5", "the proof needed more",
		},
		{"S a 1\nD a 1\n", "There is no route from S to D", ""},
	} {
		net, ends := parse(t, test.text)
		r, words := RankUpgrades(t.Context(), net, ends, 2, nil), Words{net, network.Node.Title}
		if got := words.Ranking(r); !strings.Contains(got, test.ranking) {
			t.Errorf("%q: got %q, want %q", test.text, got, test.ranking)
		}
		if test.fence != "" && !strings.Contains(words.Fence(r), test.fence) {
			t.Errorf("%q: got %q, want %q", test.text, words.Fence(r), test.fence)
		}
	}
}
