package planning

import (
	"context"
	"slices"
	"time"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/algo/exact"
	"github.com/hdroute/hdroute/internal/algo/lower"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/solve"
)

// Survey has every node's best route to any of some destinations.
type Survey struct {
	Network      *network.Network
	Destinations []network.NodeID
	// Nodes has every node but the destinations, in the network's order.
	Nodes []Surveyed
	// Solves counts the calls of the exact solver.
	Solves int
}

// Surveyed is one node's best route.
type Surveyed struct {
	Node network.NodeID
	// Status is Optimal, NoRoute or Stopped. No route exceeds UpperBound.
	Status     algo.Status
	UpperBound float64
	// These describe the best route found. Without one, Destination is NoNode and the others are zero.
	// Route is also nil if there was no room to keep it.
	Destination network.NodeID
	Capacity    float64
	Hops        int
	Bottleneck  Limit
	Route       network.Route
	// The half-duplex capacities of the other routes to any destination. They are 0 until they are known.
	Widest, Fewest, Airtime float64
}

// Count returns how many nodes have a status.
func (s *Survey) Count(status algo.Status) (count int) {
	for _, node := range s.Nodes {
		if node.Status == status {
			count++
		}
	}
	return count
}

// ChooseDestinations returns the nodes of those names or labels, each once, or for no names the gateways.
func ChooseDestinations(net *network.Network, names []string) ([]network.NodeID, error) {
	var chosen []network.NodeID
	for _, name := range names {
		ends, err := solve.NameEnds(net, network.NoEnds(), "", name)
		if err != nil {
			return nil, err
		}
		if ends.Destination == network.NoNode {
			return nil, fault.Invalidf("%v needs a node's name or label", fault.Flag("to"))
		}
		chosen = append(chosen, ends.Destination)
	}
	if len(names) == 0 {
		chosen = net.Gateways()
	}
	if len(chosen) == 0 {
		return nil, fault.Invalidf("a survey needs a destination, and the network marks no gateway: choose one or more with %v", fault.Flag("to"))
	}
	slices.Sort(chosen)
	return slices.Compact(chosen), nil
}

// SurveyNetwork finds every node's best route to any of the destinations, of which there must be at least one.
// A route ends at the first that it meets. If ctx ends, the nodes without a proof are Stopped. progress, unless nil, is
// given the survey so far before each solve. It must not keep it.
//
// One search backwards from the destinations bounds every node. Most reach their bound with their widest route, or with
// their walk once its cycles are cut out. Only the others are solved one by one.
func SurveyNetwork(ctx context.Context, net *network.Network, destinations []network.NodeID, progress func(*Survey)) *Survey {
	walks := findWalks(ctx, net.Reversed(), destinations, network.NoNode, 0)
	s := surveyor{Survey: &Survey{Network: net, Destinations: destinations}, isDestination: walks.root, byID: make([]*Surveyed, len(net.Nodes()))}
	s.list(walks, ctx.Err() == nil)
	s.compare(ctx)

	var open []*Surveyed
	for i := 0; i < len(s.Nodes) && ctx.Err() == nil; i++ {
		node := &s.Nodes[i]
		if node.Status == algo.Stopped {
			s.offer(node, algo.WithoutCycles(net, walks.backFrom(walks.arrivals[node.Node][0])))
		}
		if node.Status == algo.Stopped {
			open = append(open, node)
		}
	}
	s.solve(ctx, open, progress)
	return s.Survey
}

type surveyor struct {
	*Survey
	isDestination []bool
	byID          []*Surveyed
	kept          keptLinks
}

// list gives each node its bound.
func (s *surveyor) list(w *walks, complete bool) {
	s.Nodes = make([]Surveyed, 0, len(s.byID))
	for id := range network.NodeID(len(s.byID)) {
		if s.isDestination[id] {
			continue
		}
		node := Surveyed{Node: id, Status: algo.Stopped, Destination: network.NoNode}
		switch arrivals, out := w.arrivals[id], s.Network.Out(id); {
		case len(arrivals) > 0:
			node.UpperBound = 1 / w.labels[arrivals[0]].time
		case complete || len(out) == 0:
			node.Status = algo.NoRoute
		default:
			node.UpperBound = s.Network.Link(out[0].Link).Capacity
		}
		s.Nodes = append(s.Nodes, node)
		s.byID[id] = &s.Nodes[len(s.Nodes)-1]
	}
}

// offer takes a route if it is the node's best so far, and notes when that meets the bound. It returns the route's capacity.
func (s *surveyor) offer(node *Surveyed, route network.Route) float64 {
	const rounding = 1e-15 // 1/10 + 1/15 and 1/12 + 1/12 may differ in their last bit.
	capacity := algo.Capacity(s.Network, route)
	if capacity*(1-rounding) > node.Capacity {
		s.kept -= keptLinks(len(node.Route))
		node.Destination, node.Capacity, node.Hops = s.Network.Link(route[len(route)-1]).To, capacity, len(route)
		node.Bottleneck, node.Route = Bottleneck(s.Network, route), s.kept.keep(route)
	}
	if node.Capacity >= node.UpperBound*(1-rounding) {
		node.Status, node.UpperBound = algo.Optimal, node.Capacity
	}
	return capacity
}

// firstTimeSlice is what each node gets before any gets more, so that one hard node does not keep the others waiting.
const firstTimeSlice = 50 * time.Millisecond

// solve proves the open nodes, in a plain network where every destination leads to one more node at once.
func (s *surveyor) solve(ctx context.Context, open []*Surveyed, progress func(*Survey)) {
	if len(open) == 0 {
		return
	}
	plain := lower.Network(s.Network)
	sink, links := network.NodeID(len(plain.Nodes())), slices.Clone(plain.Links())
	for _, id := range s.Destinations {
		links = append(links, network.Link{From: id, To: sink, Capacity: network.Instant})
	}
	joined := network.Unnamed(int(sink)+1, links)

	for slice := firstTimeSlice; len(open) > 0 && ctx.Err() == nil; slice *= 8 {
		open = slices.DeleteFunc(open, func(node *Surveyed) bool {
			if ctx.Err() != nil {
				return false
			}
			if progress != nil {
				progress(s.Survey)
			}
			limited, cancel := context.WithTimeout(ctx, slice)
			defer cancel()
			s.Solves++
			found := exact.Solve(limited, joined, network.Ends{Source: node.Node, Destination: sink}, exact.Options{})
			route := lower.Lift(s.Network, found.Route[:len(found.Route)-1])
			end := slices.IndexFunc(route, func(id network.LinkID) bool { return s.isDestination[s.Network.Link(id).To] })
			node.UpperBound = min(node.UpperBound, found.UpperBound)
			s.offer(node, route[:end+1])
			return found.Status == algo.Optimal || node.Status == algo.Optimal
		})
	}
}
