package editor

import (
	"fmt"
	"strings"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render/routes"
)

// Playback has the schedules of some routes, as they repeat in every frame. Times are fractions of the frame.
type Playback struct {
	Routes []PlayedRoute `json:"routes"`
}

// PlayedRoute is one route's schedule.
type PlayedRoute struct {
	// Share is its capacity as a fraction of the first route's. Outcome compares the two in words.
	Share   float64       `json:"share"`
	Outcome string        `json:"outcome"`
	Hops    []PlayedHop   `json:"hops"`
	States  []PlayedState `json:"states"`
}

// PlayedHop is a link's slot. Every link of a route passes the same load in its slot, at an even rate.
type PlayedHop struct {
	Start float64 `json:"start"`
	End   float64 `json:"end"`
	// Held is how much of that load the sender has when a frame starts: just enough never to run out.
	Held float64 `json:"held"`
}

// PlayedState says who sends from the end of the state before until End.
type PlayedState struct {
	End      float64 `json:"end"`
	Sentence string  `json:"sentence"`
}

// NewPlayback schedules each of the routes, the best first, as if it had the network to itself.
func NewPlayback(net *network.Network, named []NamedRoute) (*Playback, error) {
	playback, first := &Playback{Routes: []PlayedRoute{}}, 0.0
	for i, names := range named {
		route, err := names.links(net)
		if err != nil {
			return nil, err
		}
		if len(route) == 0 {
			return nil, fault.Invalidf("a route without a link has no schedule")
		}
		capacity, slots := algo.Capacity(net, route), algo.Schedule(net, route)
		if i == 0 {
			first = capacity
		}
		played := PlayedRoute{Share: capacity / first, Outcome: "delivers as much", Hops: playHops(slots)}
		if i == 0 {
			played.Outcome = "delivers in full"
		} else if !algo.Reaches(capacity, first) {
			played.Outcome = "delivers " + phrase.Percent(1-played.Share) + " less"
		}
		for _, state := range algo.States(slots) {
			played.States = append(played.States, PlayedState{state.End, whoSends(net, state.Links, len(route))})
		}
		playback.Routes = append(playback.Routes, played)
	}
	return playback, nil
}

func playHops(slots []algo.Slot) []PlayedHop {
	hops := make([]PlayedHop, len(slots))
	for i, out := range slots {
		hops[i] = PlayedHop{Start: out.Start, End: out.End, Held: 1}
		if i > 0 {
			// Sending is furthest ahead of receiving when the one ends or the other starts.
			in := slots[i-1]
			hops[i].Held = max(1-passed(in, out.End), passed(out, in.Start))
		}
	}
	return hops
}

// passed returns the fraction of its load that a link has passed at some time.
func passed(slot algo.Slot, time float64) float64 {
	if time <= slot.Start && time < slot.End {
		return 0
	}
	if time >= slot.End {
		return 1
	}
	return (time - slot.Start) / (slot.End - slot.Start)
}

func whoSends(net *network.Network, active []network.LinkID, hops int) string {
	const mostNamed = 3
	switch {
	case len(active) == 0:
		return "all links rest"
	case len(active) > mostNamed:
		return fmt.Sprintf("%d of %d links send", len(active), hops)
	}
	parts, verb, names := []string{}, " sends to ", routes.Routing{Network: net}
	for _, id := range active {
		parts, verb = append(parts, names.Title(net.Link(id).From)+verb+names.Title(net.Link(id).To)), " to "
	}
	return strings.Join(parts, ", ")
}
