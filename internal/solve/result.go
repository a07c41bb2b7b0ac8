package solve

import (
	"slices"
	"time"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
)

// Result is a network with what is known of its routes. Of one that has not been solved, only Network and Ends are set.
type Result struct {
	Network *network.Network
	Ends    network.Ends
	algo.Result
	// Widest, Fewest and Airtime are the routes to compare with. The last two need Query.Compare.
	Widest, Fewest, Airtime network.Route
	// Elapsed is the time of the chosen algorithm alone.
	Elapsed time.Duration
}

// Gain is how much more the route carries than the widest one: 0.3 means 30%.
func (r *Result) Gain() float64 { return Gain(r.Capacity, algo.Capacity(r.Network, r.Widest)) }

// Gain compares a capacity with that of the widest route. It is 0 for a difference that is only rounding, and
// without a widest route.
func Gain(capacity, widest float64) float64 {
	if widest == 0 || algo.Reaches(widest, capacity) {
		return 0
	}
	return capacity/widest - 1
}

// AirtimeDiffers reports whether the route of least air time is none of the others, and so worth showing.
func (r *Result) AirtimeDiffers() bool {
	return r.Airtime != nil && !slices.Equal(r.Airtime, r.Route) && !slices.Equal(r.Airtime, r.Widest) && !slices.Equal(r.Airtime, r.Fewest)
}

// RouteText writes "S → a → D (cable)": after each node, the medium of the link into it. media may be nil.
func RouteText(nodes, media []string) string {
	nodes = slices.Clone(nodes)
	for i, medium := range media {
		if medium != "" {
			nodes[i+1] += " (" + medium + ")"
		}
	}
	return phrase.InOrder(nodes, " → ")
}

// WhySimultaneous completes "The relay …" for one whose two links share no radio: "receives by cable and sends on 5GHz".
func WhySimultaneous(net *network.Network, in, out network.LinkID) string {
	way := func(cable bool, radio string) string {
		switch {
		case cable:
			return "by cable"
		case radio == "":
			return "on its unnamed radio"
		}
		return "on " + radio
	}
	switch a, b := net.Medium(in), net.Medium(out); {
	case a.Cable && b.Cable:
		return "receives and sends by cable"
	case net.Node(net.Link(in).To).FullDuplex:
		return "is full duplex"
	case a.Cable && b.From == "":
		return "receives by cable and sends by radio"
	case b.Cable && a.To == "":
		return "receives by radio and sends by cable"
	default:
		return "receives " + way(a.Cable, a.To) + " and sends " + way(b.Cable, b.From)
	}
}

// Relay is a node on a route, with the capacities of the links into and out of it.
type Relay struct {
	Node    string
	In, Out float64
	// Simultaneous says that the two links share no half-duplex radio, so that the slower one alone is the limit.
	Simultaneous bool
}

// Bottleneck returns the relay that limits the route, or nil if there is no relay.
func (r *Result) Bottleneck() *Relay {
	i := algo.Bottleneck(r.Network, r.Route)
	if i < 0 {
		return nil
	}
	in, out := r.Network.Link(r.Route[i]), r.Network.Link(r.Route[i+1])
	return &Relay{r.Network.Node(in.To).Name, in.Capacity, out.Capacity, !r.Network.Shares(r.Route[i], r.Route[i+1])}
}

// Slot is when one link of a route sends, in fractions of the frame.
type Slot struct {
	From, To             string
	Capacity, Start, End float64
	// Medium is in the words of the native text. Simultaneous is as for the Relay that sends.
	Medium       string
	Simultaneous bool
}

// Schedule says when each link of the route sends.
func (r *Result) Schedule() []Slot {
	slots, names := make([]Slot, len(r.Route)), r.Network.NamesOf(r.Route)
	for i, slot := range algo.Schedule(r.Network, r.Route) {
		simultaneous := i > 0 && !r.Network.Shares(r.Route[i-1], slot.Link)
		slots[i] = Slot{names[i], names[i+1], r.Network.Link(slot.Link).Capacity, slot.Start, slot.End, r.Network.Medium(slot.Link).String(), simultaneous}
	}
	return slots
}

// Reach counts the other nodes that a source can reach, and names the nearest.
type Reach struct {
	Count   int      `json:"count"`
	Nearest []string `json:"nearest"`
}

// NewReach sums up what algo.Reachable returns.
func NewReach(net *network.Network, reached []network.NodeID, name func(network.Node) string) Reach {
	const nearestNamed = 6
	others := reached[1:]
	reach := Reach{Count: len(others), Nearest: []string{}}
	for _, id := range others[:min(len(others), nearestNamed)] {
		reach.Nearest = append(reach.Nearest, name(net.Node(id)))
	}
	return reach
}
