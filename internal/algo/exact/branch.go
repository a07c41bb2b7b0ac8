package exact

import (
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// choice is one fork of the search tree. A turn was too slow, so a better route enters its relay faster (the first
// branch) or leaves it faster (the second).
type choice struct {
	turn
	second bool
	// floor is a time that no walk beats in either branch.
	floor float64
	// culprits are the earlier choices, by depth, that had a part in the failure of the first branch.
	culprits []int
}

func (c choice) limit() limit {
	if c.second {
		return limit{c.relay, true, c.out}
	}
	return limit{c.relay, false, c.in}
}

// tree is the state of a depth-first branch and bound: the path to the present branch, and that branch's floor.
type tree struct {
	choices []choice
	floor   float64
	// mostCheats is the most turns that were too slow in the route from one walk.
	mostCheats int
}

// meetingsPerPass is how many walks a pass tries before it forks. Where the two sides first touch they often cross
// each other, and the next few meetings cost far less than another pass.
const meetingsPerPass = 4

// pass searches the present branch once, and then forks it or leaves it for the next.
func (s *search) pass() {
	s.passes++
	w, ceiling := &s.walker, s.ceiling()
	w.start(s.ends, earlier(later(s.tree.floor, s.bound), ceiling))
	for _, c := range s.tree.choices {
		w.forward.impose(c.limit())
		w.backward.impose(c.limit())
	}
	s.meter.Add(len(s.tree.choices))
	if cutOff := w.next(ceiling, &s.meter); cutOff != nil {
		s.backjump(s.blame(cutOff, ceiling))
		return
	}
	route, conflict := s.offer(w.walk)
	s.tree.floor = w.level()
	if s.prove(s.tree.bound()); s.bound == s.time {
		return
	}
	s.tree.mostCheats = max(s.tree.mostCheats, s.turnsSlowerThan(s.tree.floor, route))
	for try := 1; try < meetingsPerPass && s.branchOpen() && w.next(s.tree.floor, &s.meter) == nil; try++ {
		s.offer(w.walk)
	}
	if !s.branchOpen() {
		return // If the search goes on, the next pass is cut off and finds out which choices are to blame.
	}
	s.branches++
	s.tree.choices = append(s.tree.choices, choice{turn: conflict, floor: s.tree.floor})
}

func (s *search) turnsSlowerThan(time float64, route network.Route) (count int) {
	for i, id := range route[1:] {
		if s.net.Link(route[i]).Time()+s.net.Link(id).Time() > time {
			count++
		}
	}
	return count
}

// branchOpen reports whether the present branch may still hold a route of use.
func (s *search) branchOpen() bool { return !s.decided() && s.tree.floor <= s.ceiling() }

// blame returns the depths of the choices that cut a side off, in increasing order.
func (s *search) blame(cutOff *side, ceiling float64) []int {
	var culprits []int
	for depth, c := range s.tree.choices {
		if cutOff.heldBack(c.limit(), ceiling) {
			culprits = append(culprits, depth)
		}
	}
	return culprits
}

// backjump moves to the second branch of the deepest culprit, skipping the choices that had no part in a failure.
// When both of a choice's branches have failed, their other culprits together are to blame.
func (s *search) backjump(culprits []int) {
	for len(culprits) > 0 {
		depth, rest := culprits[len(culprits)-1], culprits[:len(culprits)-1]
		s.tree.choices = s.tree.choices[:depth+1]
		c := &s.tree.choices[depth]
		if !c.second {
			c.second, c.culprits, s.tree.floor = true, rest, c.floor
			s.prove(s.tree.bound())
			return
		}
		culprits = slices.Concat(rest, c.culprits)
		slices.Sort(culprits)
		culprits = slices.Compact(culprits)
	}
	s.refute(s.ceiling())
}

// bound returns the least floor of the branches that are still open. Floors only rise with depth.
func (t *tree) bound() float64 {
	for _, c := range t.choices {
		if !c.second {
			return c.floor
		}
	}
	return t.floor
}
