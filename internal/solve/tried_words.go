package solve

import (
	"fmt"
	"math"
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
)

// word adds the heading and the sentences.
func (t Trial) word(tried *Tried) {
	destination := t.Title(t.Ends.Destination)
	switch tried.State {
	case TriedWalk:
		tried.Heading = "at most: not a route"
		tried.Capacity, tried.Sentence = t.twice(tried)
	case TriedDeadEnd:
		tried.Heading, tried.Sentence = "so far: a dead end", t.deadEnd(tried)
	case TriedArrived:
		tried.Heading, tried.Sentence = "from "+tried.Nodes[0].Title+" to "+destination, t.limitedBy(tried.Route)
		tried.IsBest = t.Best > 0 && algo.Reaches(tried.Capacity, t.Best)
		tried.Comparison = t.compare(tried)
	case TriedOpen:
		tried.Heading = "so far"
		switch last := tried.Nodes[len(tried.Route)]; len(tried.Route) {
		case 0:
			tried.Sentence = fmt.Sprintf("Start at %s, and pick nodes in turn until you reach %s.", last.Title, destination)
		case 1:
			tried.Sentence = fmt.Sprintf("Relay %s receives at %s. The link that you pick next sets its limit.", last.Title, last.LinkCapacity)
		default:
			tried.Sentence = t.limitedBy(tried.Route)
		}
		tried.Comparison = t.compare(tried)
	}
	if len(tried.Route) == 0 {
		tried.Heading = ""
	} else {
		tried.CapacityText = t.Text(tried.Capacity)
	}
}

// limitedBy explains a route's capacity.
func (t Trial) limitedBy(route network.Route) string {
	i := algo.Bottleneck(t.Network, route)
	if i < 0 {
		return "A direct link has no relay, so it carries all of its capacity."
	}
	in, out := t.Network.Link(route[i]), t.Network.Link(route[i+1])
	how := "but never both at once"
	if !t.Network.Shares(route[i], route[i+1]) {
		how = "both at once, so only the slower link counts"
	}
	return fmt.Sprintf("Relay %s sets the limit: it receives at %s and sends at %s, %s.", t.Title(in.To), t.Text(in.Capacity), t.Text(out.Capacity), how)
}

func (t Trial) compare(tried *Tried) string {
	if t.Best == 0 || len(tried.Route) == 0 {
		return ""
	}
	name := "the best route"
	if t.BestUnproven {
		name = "the best route found so far"
	}
	switch reaches := algo.Reaches(tried.Capacity, t.Best); {
	case tried.State == TriedOpen && reaches:
		return fmt.Sprintf("No relay so far is slower than %s, which carries %s.", name, t.Text(t.Best))
	case tried.State == TriedOpen:
		return fmt.Sprintf("That is already less than %s, which carries %s.", name, t.Text(t.Best))
	case !reaches:
		return fmt.Sprintf("That is %s of %s, which carries %s.", phrase.Percent(tried.Capacity/t.Best), name, t.Text(t.Best))
	case !t.BestUnproven:
		return "No route carries more."
	case Gain(tried.Capacity, t.Best) > 0:
		return "That is more than " + name + "."
	}
	return "That equals " + name + "."
}

func (t Trial) deadEnd(tried *Tried) string {
	at, destination := tried.Nodes[len(tried.Route)].Title, t.Title(t.Ends.Destination)
	switch {
	case len(tried.Route) == 0 && !t.NoLookahead:
		return fmt.Sprintf("No route leads from %s to %s.", at, destination)
	case len(tried.Route) == 0:
		return "No link leaves " + at + "."
	case len(tried.Next) == 0:
		return fmt.Sprintf("No link leaves %s. Go back and try another way.", at)
	case !slices.ContainsFunc(tried.Next, isNew):
		return fmt.Sprintf("Every link from %s leads to a node that the route has passed. Go back and try another way.", at)
	}
	return fmt.Sprintf("From %s, no way leads to %s without passing a node twice. Go back and try another way.", at, destination)
}

// twice returns the most that a walk can carry, and explains it at the first node that the walk passes twice.
func (t Trial) twice(tried *Tried) (capacity float64, sentence string) {
	net, route := t.Network, tried.Route
	second := slices.IndexFunc(tried.Nodes, func(n TriedNode) bool { return n.Again })
	node := tried.Nodes[second]
	first := slices.IndexFunc(tried.Nodes, func(n TriedNode) bool { return n.ID == node.ID })

	capacity, served := tried.Capacity, math.Inf(1)
	for radio, time := range radioTimes(net, route) {
		if capacity = min(capacity, 1/time); radio.node == node.ID {
			served = min(served, 1/time)
		}
	}
	if second == len(route) {
		return capacity, fmt.Sprintf("This passes %[1]s twice. The same data would go through %[1]s again, and it would have to serve "+
			"both passes. Go on to see what that is worth, or go back.", node.Title)
	}
	into, onward := route[max(0, first-1):first], route[second:second+1]
	direct := t.Text(algo.Capacity(net, slices.Concat(into, onward)))
	alone := min(algo.Capacity(net, route[max(0, first-1):first+1]), algo.Capacity(net, route[second-1:second+1]))
	if !net.Plain() && algo.Reaches(served, alone) {
		return capacity, fmt.Sprintf("This passes %[1]s twice. It can serve both passes, but the loop gains nothing: without it, %[1]s could carry %[2]s.",
			node.Title, direct)
	}
	sentence = fmt.Sprintf("This passes %[1]s twice, and %[1]s must find time for both passes: that leaves it %[2]s. Without the loop, %[1]s could carry %[3]s.",
		node.Title, t.Text(served), direct)
	if Gain(tried.Capacity, served) > 0 {
		sentence = fmt.Sprintf("Relay by relay this looks like %s, but that is not real. %s", t.Text(tried.Capacity), sentence)
	}
	return capacity, sentence
}

// radio does one thing at a time. A cable's end, and any link's at a full-duplex node, counts as a radio of that link alone.
type radio struct {
	node network.NodeID
	name string
	link network.LinkID
}

// radioTimes returns the time per bit that each radio needs for all of a walk's passes.
func radioTimes(net *network.Network, walk network.Route) map[radio]float64 {
	times := map[radio]float64{}
	for _, id := range walk {
		link, medium := net.Link(id), net.Medium(id)
		for _, end := range []radio{{link.From, medium.From, network.NoLink}, {link.To, medium.To, network.NoLink}} {
			if medium.Cable || net.Node(end.node).FullDuplex {
				end.link = id
			}
			times[end] += link.Time()
		}
	}
	return times
}

func (t Trial) noLink(from, to network.NodeID) string {
	switch {
	case from == t.Ends.Destination:
		return "The route has reached " + t.Title(from) + ". Pick one of its nodes to go back there, or start again."
	case t.Network.Between(to, from) != network.NoLink:
		return fmt.Sprintf("The link between %[1]s and %[2]s runs only the other way, from %[2]s to %[1]s.", t.Title(from), t.Title(to))
	}
	return fmt.Sprintf("No link leads from %s to %s.", t.Title(from), t.Title(to))
}

// cutShort explains a stored hop that the network does not have, as after an edit.
func (t Trial) cutShort(at network.NodeID, hop Hop) string {
	if at == t.Ends.Destination {
		return "The tried route ends at " + t.Title(at) + ", which is the destination."
	}
	return fmt.Sprintf("The tried route ends at %s: no link leads from there to %.80s.", t.Title(at), hop.To)
}
