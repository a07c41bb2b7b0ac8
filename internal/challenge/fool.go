package challenge

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render/routes"
	"github.com/hdroute/hdroute/internal/solve"
)

// foolTask asks for capacities at which the best route gains enough on the widest.
type foolTask struct {
	net  *network.Network
	ends network.Ends
	// goal is a gain: 0.3 means 30%.
	goal     float64
	dials    []network.LinkID
	solution []float64
}

// Gauge shows how near the dials are to their goal.
type Gauge struct {
	Gain string `json:"gain"`
	Goal string `json:"goal"`
	// Share is the part of the goal that is reached, from 0 to 1.
	Share  float64 `json:"share"`
	Best   string  `json:"best"`
	Widest string  `json:"widest"`
}

func (t *foolTask) Brief() Brief {
	brief := Brief{
		Title: foolTitle,
		Goal: fmt.Sprintf("The widest route is the one whose weakest link is fastest. "+
			"Set the %d marked links so that the best route carries at least %s more than it.", len(t.dials), phrase.Percent(t.goal)),
		Rules: []string{relayRule, "Of several widest routes, the one with the fewest hops counts.", "The ring marks the best route's slowest relay."},
	}
	for _, id := range t.dials {
		brief.Dials = append(brief.Dials, TaskDial{linkChoice(t.net, id), t.net.Link(id).Capacity})
	}
	for _, notch := range notches {
		brief.Notches = append(brief.Notches, float64(notch))
	}
	return brief
}

// solveAt solves the network with its first dials at these capacities, and the others as they start.
func (t *foolTask) solveAt(ctx context.Context, capacities []float64) (*solve.Result, error) {
	net := t.net
	for i, capacity := range capacities {
		if i >= len(t.dials) || !slices.ContainsFunc(notches, func(notch int) bool { return float64(notch) == capacity }) {
			return nil, fault.Invalidf("the task has no such setting")
		}
		net = net.WithCapacity(capacity, t.dials[i])
	}
	return solve.Network(ctx, net, t.ends, solve.Query{})
}

func (t *foolTask) reached(result *solve.Result) bool { return algo.Reaches(1+result.Gain(), 1+t.goal) }

// gainText rounds down, so that a gain which falls short never looks like the goal.
func gainText(result *solve.Result) string {
	return phrase.Percent(math.Floor(100*(result.Gain()+algo.Tolerance)) / 100)
}

func (t *foolTask) Draw(ctx context.Context, view TaskView) (*Scene, error) {
	result, err := t.solveAt(ctx, view.Attempt.Capacities)
	if err != nil {
		return nil, err
	}
	net := result.Network
	describe := func(route network.Route) string {
		return fmt.Sprintf("%s carries %s. Its weakest link is %s.",
			inWords(net, route), phrase.Number(algo.Capacity(net, route)), phrase.Number(algo.FDCapacity(net, route)))
	}
	scene := sceneOf(routes.Routing{Network: net, Ends: t.ends, Best: result.Route, Widest: result.Widest}, view.Narrow)
	// The gauge takes the legend's place, whose changing size would make the picture jump.
	scene.Figure.Legend = nil
	scene.Gauge = &Gauge{gainText(result), phrase.Percent(t.goal), min(1, result.Gain()/t.goal), describe(result.Route), describe(result.Widest)}
	if slices.Equal(result.Route, result.Widest) {
		scene.Gauge.Widest = "the same route."
	}
	return scene, nil
}

func (t *foolTask) Mark(ctx context.Context, attempt Attempt) (*Marking, error) {
	result, err := t.solveAt(ctx, attempt.Capacities)
	if err != nil {
		return nil, err
	}
	m, err := t.help(ctx)
	if err != nil {
		return nil, err
	}
	net := result.Network
	best, widest := phrase.Number(result.Capacity), phrase.Number(algo.Capacity(net, result.Widest))
	switch m.Grade = Wrong; {
	case t.reached(result):
		m.Grade, m.Reason = Right, fmt.Sprintf("The best route carries %s and the widest %s: a gain of %s.", best, widest, gainText(result))
	case result.Gain() == 0:
		m.Reason = fmt.Sprintf("The widest route, %s, is not fooled: it carries %s, and no route carries more. "+
			"It loses only where one of its relays sits between two slow links.", inWords(net, result.Widest), widest)
	default:
		m.Reason = fmt.Sprintf("The best route carries %s and the widest %s. That is a gain of %s, short of %s.", best, widest, gainText(result), phrase.Percent(t.goal))
	}
	return m, nil
}

func (t *foolTask) help(ctx context.Context) (*Marking, error) {
	result, err := t.solveAt(ctx, t.solution)
	if err != nil {
		return nil, err
	}
	net := result.Network
	settings := make([]string, len(t.dials))
	for i, id := range t.dials {
		settings[i] = linkChoice(net, id).Label + " to " + phrase.Number(t.solution[i])
	}
	slowRelay := net.Link(result.Widest[algo.Bottleneck(net, result.Widest)]).To
	return &Marking{
		Hint: fmt.Sprintf("Make %s the widest route, with two slow links at %s. Let %s have a link that is slower still, but only next to fast ones.",
			inWords(net, result.Widest), titleOf(net, slowRelay), inWords(net, result.Route)),
		Solution: fmt.Sprintf("Set %s. That gives a gain of %s.", strings.Join(settings, ", "), gainText(result)),
		Lesson: "Two equal links in a row carry half of one, while a slow link beside a fast one loses little. " +
			"So the gain can come near 100%, but never reach it.",
		Answer: Attempt{Capacities: t.solution},
	}, nil
}
