package challenge

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render/routes"
	"github.com/hdroute/hdroute/internal/solve"
)

// routeTask asks for the best route.
type routeTask struct {
	net  *network.Network
	ends network.Ends
	// Only a generated task has these. Any other may have no route at all.
	greedy network.Route
	lesson string

	result *solve.Result
}

// OfNetwork sets the task of finding the best route of any network.
func OfNetwork(net *network.Network, ends network.Ends) (Task, error) {
	if !ends.Chosen() || ends.Source == ends.Destination {
		return nil, fault.Invalidf("the network needs a source and a destination before it can be a challenge")
	}
	return &routeTask{net: net, ends: ends}, nil
}

func (t *routeTask) title(id network.NodeID) string { return titleOf(t.net, id) }

func (t *routeTask) Brief() Brief {
	brief := Brief{
		Title: routeTitle, Local: !drawnWhole(t.net), Rules: []string{relayRule, "A route follows the arrows, and passes no node twice."},
		Goal: fmt.Sprintf("Pick the route from %s to %s that carries the most. The numbers are the links' capacities, but a relay cannot send while it receives.",
			t.title(t.ends.Source), t.title(t.ends.Destination)),
	}
	if t.greedy == nil {
		brief.Impossible = "There is no route"
	}
	if !t.net.Plain() {
		brief.Rules = append(brief.Rules, "A relay that has a cable on one side, uses two radios or is full duplex carries the smaller of p and q.")
	}
	if caveats := t.net.Caveats(); caveats != "" {
		brief.Rules = append(brief.Rules, caveats)
	}
	return brief
}

func (t *routeTask) Follow(hops []solve.Hop, pick network.NodeID) *solve.TriedFormula {
	return &solve.TriedFormula{Tried: *t.judge(hops, pick)}
}

func (t *routeTask) judge(hops []solve.Hop, pick network.NodeID) *solve.Tried {
	if int(pick) >= len(t.net.Nodes()) {
		pick = network.NoNode
	}
	return solve.Trial{Network: t.net, Ends: t.ends, NoLookahead: true}.Judge(hops, pick)
}

func (t *routeTask) solved(ctx context.Context) (_ *solve.Result, err error) {
	if t.result == nil {
		t.result, err = solve.Network(ctx, t.net, t.ends, solve.Query{Compare: true})
	}
	return t.result, err
}

func (t *routeTask) Draw(ctx context.Context, view TaskView) (*Scene, error) {
	routing := routes.Routing{Network: t.net, Ends: t.ends}
	if view.Revealed {
		result, err := t.solved(ctx)
		if err != nil {
			return nil, err
		}
		routing.Best, routing.Widest, routing.Unproven = result.Route, result.Widest, result.Status == algo.Stopped
	}
	if routing.CloseUp = !drawnWhole(t.net); routing.CloseUp && routing.Best == nil {
		figure := localFigure(t.net, t.ends, t.judge(view.Attempt.Hops, network.NoNode), view.Narrow)
		return &Scene{Figure: figure, Network: t.net, Ends: t.ends}, nil
	}
	return sceneOf(routing, view.Narrow), nil
}

func (t *routeTask) Mark(ctx context.Context, attempt Attempt) (*Marking, error) {
	result, err := t.solved(ctx)
	if err != nil {
		return nil, err
	}
	m := t.help(result)
	tried, destination := t.judge(attempt.Hops, network.NoNode), t.title(t.ends.Destination)
	switch {
	case attempt.Impossible && result.Route == nil:
		m.Grade, m.Reason = Right, m.Solution
	case attempt.Impossible:
		m.Grade, m.Reason = Wrong, "Some route does lead to "+destination+"."
	case tried.State == solve.TriedWalk:
		m.Grade, m.Reason = Wrong, "That passes a node twice, so it is no route. A loop never makes a route carry more."
	case tried.State != solve.TriedArrived:
		m.Grade, m.Reason = Ungraded, "Your route has not reached "+destination+" yet."
	case !algo.Reaches(tried.Capacity, result.Capacity):
		m.Grade, m.Reason = Wrong, t.whyNot(tried, result)
	case result.Status == algo.Optimal:
		m.Grade, m.Reason = Right, "Your route carries "+tried.CapacityText+", and the solver has proved that none carries more."
	default:
		m.Grade, m.Reason = Right, "Your route carries "+tried.CapacityText+". The solver found none better, but ran out of time before it had a proof."
	}
	return m, nil
}

// whyNot names the rule of thumb that a losing route follows, if any, and the relay that holds it back.
func (t *routeTask) whyNot(tried *solve.Tried, result *solve.Result) string {
	var rule string
	switch weakest := algo.FDCapacity(t.net, tried.Route); {
	case len(tried.Route) == 1:
		return "This direct link carries " + tried.CapacityText + ". Another route carries more."
	case weakest == algo.FDCapacity(t.net, result.Widest):
		rule = "That is a widest route: its weakest link, " + t.net.Measure().Label(weakest) + ", is as good as any route's. But links count in pairs. "
	case slices.Equal(tried.Route, t.greedy):
		rule = "That always takes the fastest link, but a fast link may lead to slow ones. "
	case len(tried.Route) == len(result.Fewest):
		rule = "That has the fewest hops, but hops cost nothing: only the slowest relay counts. "
	}
	i := algo.Bottleneck(t.net, tried.Route)
	relay, next := tried.Nodes[i+1], tried.Nodes[i+2]
	return fmt.Sprintf("%sBetween its links of %s and %s, relay %s carries only %s. Another route does better.",
		rule, relay.LinkCapacity, next.LinkCapacity, t.title(relay.ID), tried.CapacityText)
}

func (t *routeTask) help(result *solve.Result) *Marking {
	if result.Route == nil {
		return &Marking{
			Hint:     "Start at " + t.title(t.ends.Destination) + ", and follow the arrows backwards. How far do you get?",
			Solution: result.Verdict().Sentence(), Answer: Attempt{Impossible: true},
		}
	}
	name, carries := "The best route", t.net.Measure().Label(result.Capacity)
	if result.Status != algo.Optimal {
		name = "The best route that the solver found in time"
	}
	m := &Marking{
		Solution: fmt.Sprintf("%s is %s. It carries %s.", name, inWords(t.net, result.Route), carries),
		Hint:     fmt.Sprintf("%s carries %s, over %s.", name, carries, phrase.Count(len(result.Route), "link")),
		Lesson:   t.lesson, Answer: Attempt{Hops: solve.HopsOf(t.net, result.Route)},
	}
	if i := algo.Bottleneck(t.net, result.Route); i >= 0 {
		m.Hint += " Its slowest relay is " + t.title(t.net.Link(result.Route[i]).To) + "."
	}
	if m.Lesson == "" {
		_, m.Lesson = result.Verdict().Card()
		if result.Gain() > 0 && result.Status == algo.Optimal {
			m.Lesson = "That is " + strings.ToLower(m.Lesson[:1]) + m.Lesson[1:]
		}
	}
	return m
}
