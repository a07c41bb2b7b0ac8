package solve

import (
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
)

// Hop is one step of a route that a person picks from the source on. It holds names, so it outlives edits of the network.
type Hop struct {
	To string `json:"to"`
	// Medium tells parallel links apart, in the native text's words, such as "cable" or "on 5GHz".
	Medium string `json:"medium,omitempty"`
}

// Trial judges the routes that a person tries between two distinct nodes.
type Trial struct {
	Network *network.Network
	Ends    network.Ends
	// Best is the capacity to compare with, or zero to keep it secret. BestUnproven says that a better route may exist.
	Best         float64
	BestUnproven bool
	// NoLookahead keeps a dead end secret until the route has no new node left to go to.
	NoLookahead bool
	// Text writes a capacity, and Title names a node. They default to the network's own.
	Text  func(float64) string
	Title func(network.NodeID) string
}

// TriedState says where a tried route stands.
type TriedState string

// The states.
const (
	TriedOpen    TriedState = "open"     // it can still become a route
	TriedArrived TriedState = "arrived"  // it is a route
	TriedDeadEnd TriedState = "dead-end" // it cannot reach the destination without passing a node again
	TriedWalk    TriedState = "walk"     // it passes a node twice. It may go on, so that one sees what that is worth
)

// Tried is a whole or partial route, judged.
type Tried struct {
	State TriedState `json:"state"`
	// Hops are those that could be followed. Nodes has the source, and then one node for each hop.
	Hops  []Hop       `json:"hops"`
	Nodes []TriedNode `json:"nodes"`
	// Next has the links that leave the last node, fastest first. It is empty at the destination.
	Next []NextHop `json:"next"`
	// Capacity is that of the links so far, and 0 without any. For a walk it is what its busiest relay can really serve.
	Capacity     float64 `json:"capacity"`
	CapacityText string  `json:"capacity_text"`
	// Heading goes beside the capacity, and Sentence below it.
	Heading  string `json:"heading"`
	Sentence string `json:"sentence"`
	// Comparison sets the capacity against the best, and IsBest says that a whole route equals it. Both need Trial.Best.
	Comparison string `json:"comparison,omitempty"`
	IsBest     bool   `json:"is_best,omitempty"`
	// Refusal says why a hop or a pick was not taken.
	Refusal string `json:"refusal,omitempty"`

	Route network.Route `json:"-"`
}

// TriedNode is a node that a route passes or may pass next, with the link that leads to it. The source's is NoLink.
type TriedNode struct {
	ID           network.NodeID `json:"id"`
	Name         string         `json:"name"`
	Title        string         `json:"title"`
	Link         network.LinkID `json:"link"`
	LinkCapacity string         `json:"link_capacity,omitempty"`
	// Limit is what a relay can carry between its two links. The first of the lowest is the Bottleneck.
	Limit      string `json:"limit,omitempty"`
	Bottleneck bool   `json:"bottleneck,omitempty"`
	// Again says that the route has been here before.
	Again bool `json:"again,omitempty"`
}

// NextHop is a way to go on.
type NextHop struct {
	TriedNode
	Hop Hop `json:"hop"`
}

// Judge follows the hops as far as the network has them, and then takes a pick, unless that is NoNode.
//
// A pick that a link leads to adds a hop. To pick the last node takes its hop back, and to pick an earlier node that no
// link leads to goes back to that node. It takes O(E) time.
func (t Trial) Judge(hops []Hop, pick network.NodeID) *Tried {
	if t.Text == nil {
		t.Text = t.Network.Measure().Label
	}
	if t.Title == nil {
		t.Title = func(id network.NodeID) string { return t.Network.Node(id).Title() }
	}
	route, refusal := t.follow(hops)
	if pick != network.NoNode {
		route, refusal = t.take(route, pick)
	}
	tried := t.describe(route)
	tried.Refusal = refusal
	return tried
}

// HopsOf returns the hops that Judge follows along a route.
func HopsOf(net *network.Network, route network.Route) []Hop {
	hops := make([]Hop, len(route))
	for i, id := range route {
		hops[i] = hopOver(net, id)
	}
	return hops
}

func hopOver(net *network.Network, id network.LinkID) Hop {
	return Hop{To: net.Node(net.Link(id).To).Name, Medium: net.Medium(id).String()}
}

func (t Trial) last(route network.Route) network.NodeID {
	if len(route) == 0 {
		return t.Ends.Source
	}
	return t.Network.Link(route[len(route)-1]).To
}

// onward returns the links by which a route may go on.
func (t Trial) onward(route network.Route) []network.Arc {
	if at := t.last(route); at != t.Ends.Destination {
		return t.Network.Out(at)
	}
	return nil
}

func (t Trial) follow(hops []Hop) (route network.Route, refusal string) {
	for _, hop := range hops {
		arcs := t.onward(route)
		i := slices.IndexFunc(arcs, func(arc network.Arc) bool { return hopOver(t.Network, arc.Link) == hop })
		if i < 0 {
			// An edit may have changed the link's medium.
			i = slices.IndexFunc(arcs, func(arc network.Arc) bool { return t.Network.Node(arc.Node).Name == hop.To })
		}
		if i < 0 {
			return route, t.cutShort(t.last(route), hop)
		}
		route = append(route, arcs[i].Link)
	}
	return route, ""
}

func (t Trial) take(route network.Route, pick network.NodeID) (_ network.Route, refusal string) {
	if pick == t.last(route) {
		return route[:max(0, len(route)-1)], ""
	}
	// Of parallel links it takes the one that suits the relay best.
	best, carried := network.NoLink, 0.0
	for _, arc := range t.onward(route) {
		if arc.Node != pick {
			continue
		}
		turn := append(slices.Clone(route[max(0, len(route)-1):]), arc.Link)
		if capacity := algo.Capacity(t.Network, turn); capacity > carried {
			best, carried = arc.Link, capacity
		}
	}
	if best != network.NoLink {
		return append(route, best), ""
	}
	if passed := slices.Index(t.Network.NodesOf(route), pick); passed >= 0 {
		return route[:passed], ""
	}
	return route, t.noLink(t.last(route), pick)
}

func (t Trial) describe(route network.Route) *Tried {
	net := t.Network
	passed := make([]bool, len(net.Nodes()))
	reached := func(id network.NodeID, link network.LinkID) TriedNode {
		node := TriedNode{ID: id, Name: net.Node(id).Name, Title: t.Title(id), Link: link, Again: passed[id]}
		if link != network.NoLink {
			node.LinkCapacity = t.Text(net.Link(link).Capacity)
		}
		return node
	}
	tried := &Tried{
		Route: route, Hops: HopsOf(net, route), Capacity: algo.Capacity(net, route),
		Nodes: []TriedNode{reached(t.Ends.Source, network.NoLink)}, Next: []NextHop{},
	}
	passed[t.Ends.Source] = true
	bottleneck := algo.Bottleneck(net, route)
	for i, id := range route {
		node := reached(net.Link(id).To, id)
		if i+1 < len(route) {
			node.Limit, node.Bottleneck = t.Text(algo.Capacity(net, route[i:i+2])), i == bottleneck
		}
		tried.Nodes, passed[node.ID] = append(tried.Nodes, node), true
	}
	for _, arc := range t.onward(route) {
		tried.Next = append(tried.Next, NextHop{reached(arc.Node, arc.Link), hopOver(net, arc.Link)})
	}

	switch at := t.last(route); {
	case slices.ContainsFunc(tried.Nodes, func(n TriedNode) bool { return n.Again }):
		tried.State = TriedWalk
	case at == t.Ends.Destination:
		tried.State = TriedArrived
	case t.NoLookahead && slices.ContainsFunc(tried.Next, isNew), !t.NoLookahead && t.canArrive(at, passed):
		tried.State = TriedOpen
	default:
		tried.State = TriedDeadEnd
	}
	t.word(tried)
	return tried
}

func isNew(next NextHop) bool { return !next.Again }

// canArrive reports whether the destination can be reached without entering a passed node. It marks those that it tries.
func (t Trial) canArrive(from network.NodeID, passed []bool) bool {
	for queue := []network.NodeID{from}; len(queue) > 0; queue = queue[1:] {
		for _, arc := range t.Network.Out(queue[0]) {
			if arc.Node == t.Ends.Destination {
				return true
			}
			if !passed[arc.Node] {
				queue, passed[arc.Node] = append(queue, arc.Node), true
			}
		}
	}
	return false
}
