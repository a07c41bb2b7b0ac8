package exact

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/algo/internal/work"
	"github.com/hdroute/hdroute/internal/network"
)

// lopsided is a sparse two-way network whose links differ in their two directions, so that U-turns matter.
func lopsided(random *rand.Rand) algotest.Case {
	var b network.Builder
	nodes := 4 + random.IntN(8)
	for i := range nodes {
		b.AddNode([]string{"S", "D", strconv.Itoa(i)}[min(i, 2)])
	}
	for range nodes + random.IntN(nodes) {
		u, v := network.NodeID(random.IntN(nodes)), network.NodeID(random.IntN(nodes))
		b.AddLink(u, v, 1/float64(1+random.IntN(9)))
		b.AddLink(v, u, 1/float64(1+random.IntN(9)))
	}
	return algotest.Case{Name: "lopsided", Net: b.Build(), Ends: network.Ends{Source: 0, Destination: 1}}
}

// randomLimits returns limits that branching could have set: no turn within the ceiling breaks two of them.
func randomLimits(random *rand.Rand, relays int, ceiling float64) (limits []limit) {
	for range random.IntN(2 * relays) {
		l := limit{network.NodeID(2 + random.IntN(relays)), random.IntN(2) == 0, float64(3+random.IntN(7)) - 0.5}
		if !slices.ContainsFunc(limits, func(m limit) bool {
			return m.relay == l.relay && m.leaving != l.leaving && m.below+l.below <= ceiling
		}) {
			limits = append(limits, l)
		}
	}
	return limits
}

// bestWalk is the time of the best walk without U-turns that keeps to some limits, by relaxing every turn in turn.
func bestWalk(c algotest.Case, limits []limit) float64 {
	allowed := func(link network.Link) bool {
		return !slices.ContainsFunc(limits, func(l limit) bool {
			return link.Time() >= l.below && (l.leaving && l.relay == link.From || !l.leaving && l.relay == link.To)
		})
	}
	best, times := math.Inf(1), slices.Repeat([]float64{math.Inf(1)}, len(c.Net.Links()))
	for changed := true; changed; {
		changed = false
		for id, link := range c.Net.Links() {
			time := link.Time()
			if link.From != c.Ends.Source {
				time = math.Inf(1)
				for _, in := range c.Net.In(link.From) {
					if in.Node != link.To {
						time = min(time, max(times[in.Link], in.Time+link.Time()))
					}
				}
			}
			if time < times[id] && allowed(link) {
				times[id], changed = time, true
			}
			if link.To == c.Ends.Destination {
				best = min(best, times[id])
			}
		}
	}
	return best
}

func TestAPassFindsTheBestWalkOrBlamesLimitsThatSuffice(t *testing.T) {
	const networks = 30_000
	var w walker
	var met, acquitted int
	for seed := range uint64(networks) {
		random := rand.New(rand.NewPCG(seed, 0))
		c, ceiling := lopsided(random), float64(7+random.IntN(7))+0.5
		limits := randomLimits(random, len(c.Net.Nodes())-2, ceiling)
		w.aim(c.Net)
		w.start(c.Ends, 0)
		for _, l := range limits {
			w.forward.impose(l)
			w.backward.impose(l)
		}
		cutOff := w.next(ceiling, new(work.Meter))
		if cutOff == nil {
			met++
			if want := bestWalk(c, limits); w.level() != want {
				t.Fatalf("%v\nwithin %v the sides met at %v, want %v", c, limits, w.level(), want)
			}
			continue
		}
		blamed := slices.DeleteFunc(slices.Clone(limits), func(l limit) bool { return !cutOff.heldBack(l, ceiling) })
		if best := bestWalk(c, blamed); best <= ceiling {
			t.Fatalf("%v\nof %v, %v are blamed for the cut at %v, but they allow %v", c, limits, blamed, ceiling, best)
		}
		if len(blamed) > 0 && len(blamed) < len(limits) {
			acquitted++
		}
	}
	if min(met, acquitted) < networks/10 {
		t.Errorf("too little variety: the sides met %d times, and %d cuts blamed only some limits", met, acquitted)
	}
}

// The link from v to u starts as a U-turn. When y gives v a faster way in, it is none any more, but the level is still too
// low for it. The best walk, S w u v x y v u w D, needs it later.
func TestAFormerUTurnIsKeptUntilTheLevelAllowsIt(t *testing.T) {
	c := algotest.Parse("former U-turn", "S > w 0.1, w = u 1, u > v 0.25, v > u 0.08, v > x 1, x > y 1, y > v 1, w > D 0.08")
	var w walker
	w.aim(c.Net)
	w.start(c.Ends, 0)
	if cutOff := w.next(20, new(work.Meter)); cutOff != nil || w.level() != 13.5 {
		t.Errorf("got level %v (cut off: %v), want 13.5", w.level(), cutOff != nil)
	}
}
