package exact

import "github.com/hdroute/hdroute/internal/network"

// straighten looks for a route that is as good with fewer hops, because people see the route and expect no detour.
// It is worth little time, so it does not look for the fewest.
func (s *search) straighten() {
	const plainlyShort = 3
	if len(s.route) <= plainlyShort {
		return
	}
	w := &s.walker
	// While the level rises, a pass follows fast links wherever they lead. Only at one level is it breadth-first.
	// Where walks had to remember, such a pass would only cheat again.
	if w.wandered() && s.remembered.passes == 0 {
		w.start(s.ends, s.time)
		for try := 0; try < meetingsPerPass && w.next(s.time, &s.meter) == nil; try++ {
			if route, slowest := w.shortcut(s.net, w.walk); slowest.time() <= s.time {
				s.adopt(route, slowest)
				break
			}
		}
	}
	if w.walk = w.cutCorners(s.net, append(w.walk[:0], s.route...), s.time); len(w.walk) < len(s.route) {
		s.adopt(w.shortcut(s.net, w.walk))
	}
}

// adopt keeps a route that is no slower than the one in hand, if it is shorter.
func (s *search) adopt(route network.Route, slowest turn) {
	if len(route) < len(s.route) {
		s.route, s.time = append(s.route[:0], route...), slowest.time()
	}
}

// cutCorners shortens a simple route in place, by taking any link that skips ahead on it and keeps every turn within the
// ceiling. It takes time linear in the links of the route's nodes.
func (s *shortcutter) cutCorners(net *network.Network, route network.Route, ceiling float64) network.Route {
	for i, id := range route {
		s.positions[net.Link(id).To] = int32(i)
	}
	kept, in := 0, 0.0
	for i := 0; i < len(route); i++ {
		var best network.Arc
		for _, arc := range net.Out(net.Link(route[i]).From) {
			if in+arc.Time > ceiling {
				break
			}
			// A position left over from another route does not lead back to its node.
			j := int(s.positions[arc.Node])
			if j >= i && j < len(route) && net.Link(route[j]).To == arc.Node &&
				(j+1 == len(route) || arc.Time+net.Link(route[j+1]).Time() <= ceiling) {
				i, best = j, arc
			}
		}
		route[kept], in = best.Link, best.Time
		kept++
	}
	return route[:kept]
}
