package algo

import (
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// FewestHops returns a route with the fewest links, or nil if there is none. It takes O(E) time.
func FewestHops(net *network.Network, ends network.Ends) network.Route {
	return fewestHopsWithin(net, ends, math.Inf(1))
}

// Reachable returns the nodes that the source can reach, in breadth-first order and so with the source first.
func Reachable(net *network.Network, source network.NodeID) []network.NodeID {
	t := newTree(net, source)
	defer t.release()
	t.growBreadthFirst(net, network.NoNode, math.Inf(1))
	return slices.Clone(t.reached)
}

// fewestHopsWithin uses only links whose time is at most slowest.
func fewestHopsWithin(net *network.Network, ends network.Ends, slowest float64) network.Route {
	t := newTree(net, ends.Source)
	defer t.release()
	t.growBreadthFirst(net, ends.Destination, slowest)
	return t.routeTo(net, ends.Destination)
}

func (t *tree) growBreadthFirst(net *network.Network, goal network.NodeID, slowest float64) {
	for expanded := 0; expanded < len(t.reached); {
		at := t.reached[expanded]
		expanded++
		for _, arc := range net.Out(at) {
			if arc.Time > slowest {
				break
			}
			if t.has(arc.Node) {
				continue
			}
			t.reach(arc, 0)
			if arc.Node == goal {
				return
			}
		}
	}
}
