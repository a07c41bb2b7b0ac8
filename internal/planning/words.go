package planning

import (
	"fmt"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/solve"
)

// Words puts rankings and surveys of one network into sentences, the same for the playground and the command line.
type Words struct {
	Network *network.Network
	// Name shows a node.
	Name func(network.Node) string
}

// Node names a node.
func (w Words) Node(id network.NodeID) string { return w.Name(w.Network.Node(id)) }

func (w Words) capacity(value float64) string { return w.Network.Measure().Text(value) }

// Link names a link: "a → b", "a ↔ b (cable)".
func (w Words) Link(id network.LinkID) string {
	link, arrow := w.Network.Link(id), " → "
	if w.Network.Twin(id) != network.NoLink {
		arrow = " ↔ "
	}
	text := phrase.BeforeArrow(w.Node(link.From)) + arrow + w.Node(link.To)
	if medium := w.medium(id); medium != "" {
		text += " (" + medium + ")"
	}
	return text
}

// medium leaves out a pair of different radios, which on a map are addresses, unless they tell parallel links apart.
func (w Words) medium(id network.LinkID) string {
	if medium := w.Network.Medium(id); medium.From == medium.To || w.Network.HasParallel(id) {
		return medium.String()
	}
	return ""
}

// Limit names a limit's relay, or its link.
func (w Words) Limit(limit Limit) string {
	if relay := limit.Relay(w.Network); relay != network.NoNode {
		return w.Node(relay)
	}
	return w.Link(limit.Out)
}

// Turn names the nodes along a limit's links, with their media: "a → b (on 5GHz) → c (on 5GHz)".
func (w Words) Turn(limit Limit) string {
	if limit.In == network.NoLink {
		return w.Link(limit.Out)
	}
	in, out := w.Network.Link(limit.In), w.Network.Link(limit.Out)
	return solve.RouteText([]string{w.Node(in.From), w.Node(in.To), w.Node(out.To)}, []string{w.medium(limit.In), w.medium(limit.Out)})
}

// Change names what a change alters, and says how: "a ↔ b" and "from 20 to 40", or "c" and "full duplex".
func (w Words) Change(change Change, factor float64) (what, how string) {
	if change.Link == network.NoLink {
		return w.Node(change.Relay), "full duplex"
	}
	capacity := w.Network.Link(change.Link).Capacity
	return w.Link(change.Link), "from " + w.capacity(capacity) + " to " + w.capacity(Multiplied(capacity, factor))
}

// Ranking sums a ranking up: whether it is complete, how many changes help, and what ties.
func (w Words) Ranking(r *Ranking) string {
	today, count := w.capacity(r.Today.Capacity), len(r.Upgrades)
	switch {
	case r.Today.Status == algo.NoRoute:
		return fmt.Sprintf("There is no route from %s to %s, and no upgrade makes one.", w.Node(r.Ends.Source), w.Node(r.Ends.Destination))
	case r.Today.Status != algo.Optimal:
		return "This ranking is incomplete: nothing is ranked before today's best route is proven."
	case !r.Complete && r.Undecided == 0:
		return "This ranking is incomplete: changes that were not tried may rank higher."
	case !r.Complete:
		return fmt.Sprintf("This ranking is incomplete: %s not tried may rank higher.", phrase.Count(r.Undecided, "change"))
	case count == 0 && len(r.Bottlenecks) > 1:
		var tied []string
		for _, limit := range r.Bottlenecks {
			tied = append(tied, w.Limit(limit))
		}
		return fmt.Sprintf("No single change helps. On the best route, %s tie at %s, and no one change lifts them all.", listed(tied), today)
	case count == 0:
		return "No single change helps."
	case count == 1:
		return fmt.Sprintf("Only one change raises today's %s.", today)
	}
	sentence, first := fmt.Sprintf("%s raise today's %s.", phrase.Count(count, "single change"), today), 0
	for first < count && r.Upgrades[first].Rank == 1 {
		first++
	}
	switch first {
	case 1:
		return sentence
	case count:
		return sentence + " They tie."
	}
	return sentence + fmt.Sprintf(" The first %s tie.", phrase.Grouped(first))
}

// Fence says why nothing is better today. The ranking must have a fence.
func (w Words) Fence(r *Ranking) string {
	fence, above := r.Fence, "At any rate above "+w.capacity(r.Today.Capacity)
	source, destination := w.Node(r.Ends.Source), w.Node(r.Ends.Destination)
	if fence.Walk != nil {
		return fmt.Sprintf("Slow turns alone do not fence %s in: by going round a cycle, a walk to %s would carry %s. "+
			"But it passes %s twice, and without the cycle it carries %s. So the proof needed more: a search that ruled out every route like it.",
			source, destination, w.capacity(fence.WalkCapacity), w.Limit(fence.Shortcut), w.capacity(fence.Shortcut.Capacity))
	}
	exits := "The only way out is too slow."
	if len(fence.Exits) > 1 {
		exits = fmt.Sprintf("Each of the %s ways out is too slow.", phrase.Grouped(len(fence.Exits)))
	}
	if len(fence.Reach) == 1 {
		return fmt.Sprintf("%s, nothing can leave %s. %s", above, source, exits)
	}
	return fmt.Sprintf("%s, %s is fenced in with %s, and %s lies outside. %s",
		above, source, phrase.Count(len(fence.Reach)-1, "other node"), destination, exits)
}

// Survey sums a survey up: how many nodes have a route, and how many of those are not proven.
func (w Words) Survey(s *Survey) string {
	if len(s.Nodes) == 0 {
		return "Every node is a destination, so there is none to survey."
	}
	target, gateways := fmt.Sprintf("one of %s destinations", phrase.Grouped(len(s.Destinations))), 0
	for _, id := range s.Destinations {
		if w.Network.Node(id).Gateway {
			gateways++
		}
	}
	switch len(s.Destinations) {
	case 1:
		target = w.Node(s.Destinations[0])
	case gateways:
		target = fmt.Sprintf("one of %s gateways", phrase.Grouped(gateways))
	}
	routed := 0
	for _, node := range s.Nodes {
		if node.Hops > 0 {
			routed++
		}
	}
	share, verb := phrase.Grouped(routed)+" of", "have"
	if routed == 1 {
		verb = "has"
	} else if routed == len(s.Nodes) {
		share = "All"
	}
	sentence := fmt.Sprintf("%s %s %s a route to %s.", share, phrase.Count(len(s.Nodes), "other node"), verb, target)
	if open := s.Count(algo.Stopped); open > 0 {
		sentence += fmt.Sprintf(" The survey is incomplete: %s may have a better route than it shows.", phrase.Count(open, "node"))
	}
	return sentence
}

// listed joins two or more items with commas and "and". Past a few, it counts the rest.
func listed(items []string) string {
	const most = 5
	if len(items) > most {
		items = append(items[:most-1], phrase.Grouped(len(items)-most+1)+" more")
	}
	return phrase.List(items)
}
