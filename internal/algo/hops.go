package algo

import (
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// FewestHops returns a route with the fewest links, or nil if there is none. Of several, it takes at each node the first
// link of Network.Out that still allows so few. It takes O(E) time.
func FewestHops(net *network.Network, ends network.Ends) network.Route {
	return (&Finder{Net: net, Ends: ends}).fewestHopsWithin(math.MaxFloat64)
}

// Reachable returns the nodes that the source can reach, in breadth-first order and so with the source first.
func Reachable(net *network.Network, source network.NodeID) []network.NodeID {
	t := newTree(net, source, 0)
	defer t.release()
	f := Finder{Net: net}
	for layer := t.reached; len(layer) > 0; {
		layer = f.growLayer(t, layer, math.MaxFloat64)
	}
	return slices.Clone(t.reached)
}

// fewestHopsWithin uses only links whose time is at most slowest. Its trees count hops, and grow by whole layers.
func (f *Finder) fewestHopsWithin(slowest float64) network.Route {
	forward, backward := f.plant(0)
	defer forward.release()
	defer backward.release()
	ahead, behind := forward.reached, backward.reached
	for newest, far := ahead, backward; !slices.ContainsFunc(newest, far.has); {
		switch {
		case len(ahead) == 0 || len(behind) == 0:
			return nil
		case len(ahead) <= len(behind):
			ahead = f.growLayer(forward, ahead, slowest)
			newest, far = ahead, backward
		default:
			behind = f.growLayer(backward, behind, slowest)
			newest, far = behind, forward
		}
	}
	// A forward layer is in the order of the routes to its nodes.
	at := ahead[slices.IndexFunc(ahead, backward.has)]
	route := forward.routeTo(f.Net, at)
	for at != f.Ends.Destination {
		exits, nearer := f.Net.Out(at), backward.labels[at].time-1
		next := exits[slices.IndexFunc(exits, func(arc network.Arc) bool { return backward.labels[arc.Node].time == nearer && arc.Time <= slowest })]
		route, at = append(route, next.Link), next.Node
	}
	return route
}

// growLayer returns the nodes that are one hop beyond a tree's last layer, or none if the search is stopped.
func (f *Finder) growLayer(near *tree, layer []network.NodeID, slowest float64) (next []network.NodeID) {
	labels, reached := near.labels, near.reached
	hops := labels[layer[0]].time + 1
	for i, at := range layer {
		if i%prefetched == 0 && len(f.Net.Nodes()) > cachedNodes {
			near.prefetch(f.Net, layer[i:min(i+prefetched, len(layer))])
		}
		arcs := near.exits(f.Net, at)
		if f.spend(len(arcs)) {
			break
		}
		for _, arc := range arcs {
			if arc.Time > slowest {
				break
			}
			if l := &labels[arc.Node]; l.time > hops {
				*l, reached = label{hops, arc.Link}, append(reached, arc.Node)
			}
		}
	}
	next, near.reached = reached[len(near.reached):], reached
	if f.ended {
		return nil
	}
	return next
}
