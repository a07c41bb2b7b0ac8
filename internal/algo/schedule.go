package algo

import (
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// instant is the share of a frame below which two times differ only by rounding.
const instant = 1e-12

// Slot is when a link is active, in fractions of the frame.
type Slot struct {
	Link       network.LinkID
	Start, End float64
}

// State is a stretch of the frame during which the same links, in route order, are active.
type State struct {
	Start, End float64
	Links      []network.LinkID
}

// Schedule returns one slot for each link of a route, such that the route carries its half-duplex capacity C and no
// radio sends while it receives. A link of capacity c needs C/c of the frame. It takes that from the start of the frame,
// unless it shares a radio with a link before it that does: then from the end.
func Schedule(net *network.Network, r network.Route) []Slot {
	rate := Capacity(net, r)
	slots := make([]Slot, len(r))
	late := false
	for i, id := range r {
		share := min(1, rate/net.Link(id).Capacity)
		slots[i] = Slot{Link: id, End: share}
		shares := i > 0 && net.Shares(r[i-1], id)
		// At a bottleneck relay two slots touch, and rounding must not make them overlap.
		if late = shares && !late; late {
			slots[i] = Slot{Link: id, Start: max(1-share, slots[i-1].End), End: 1}
		} else if shares {
			slots[i-1].Start = max(slots[i-1].Start, share)
		}
	}
	return slots
}

// States cuts the frame wherever a slot starts or ends, and says who sends in each part. A schedule with N relays has
// at most N+1 states.
func States(slots []Slot) []State {
	var cuts []float64
	for _, slot := range slots {
		cuts = append(cuts, slot.Start, slot.End)
	}
	slices.Sort(cuts)
	var states []State
	start := 0.0
	for _, cut := range cuts {
		if cut-start <= instant {
			continue
		}
		state := State{Start: start, End: cut}
		for _, slot := range slots {
			if slot.Start < cut && slot.End >= cut {
				state.Links = append(state.Links, slot.Link)
			}
		}
		states, start = append(states, state), cut
	}
	if len(states) > 0 {
		states[len(states)-1].End = 1
	}
	return states
}
