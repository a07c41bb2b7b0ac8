package challenge

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/planning"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/routes"
	"github.com/hdroute/hdroute/internal/solve"
)

// upgradeTask asks which one change raises the best capacity most.
type upgradeTask struct {
	net  *network.Network
	ends network.Ends
	// changes are those on offer: every link, and then every relay or none.
	changes []planning.Change
}

func (t *upgradeTask) Brief() Brief {
	brief := Brief{
		Title: upgradeTitle, Goal: "You may double the capacity of one link. Which one lets the best route carry the most?",
		Rules: []string{relayRule, "The picture shows today's best route. After the upgrade, another route may be the best."},
	}
	if len(t.changes) > len(t.net.Links()) {
		brief.Goal = "You may double one link's capacity, or make one relay full duplex. Which lets the best route carry the most?"
		brief.Rules = slices.Insert(brief.Rules, 1, "A full-duplex relay sends while it receives, so it carries the smaller of p and q.")
	}
	for _, change := range t.changes {
		if change.Link != network.NoLink {
			brief.Choices = append(brief.Choices, linkChoice(t.net, change.Link))
		} else {
			brief.Choices = append(brief.Choices, TaskChoice{titleOf(t.net, change.Relay), render.Key("node", change.Relay), true})
		}
	}
	return brief
}

func (t *upgradeTask) chosen(attempt Attempt) (change planning.Change, ok bool) {
	if attempt.Choice == nil || *attempt.Choice < 0 || *attempt.Choice >= len(t.changes) {
		return change, false
	}
	return t.changes[*attempt.Choice], true
}

// Draw applies the choice only once the task is over: to see each upgrade's effect would be to see the answer.
func (t *upgradeTask) Draw(ctx context.Context, view TaskView) (*Scene, error) {
	net := t.net
	if change, ok := t.chosen(view.Attempt); ok && view.Revealed {
		net = change.Apply(net, planning.DefaultFactor)
	}
	result, err := solve.Network(ctx, net, t.ends, solve.Query{})
	if err != nil {
		return nil, err
	}
	return sceneOf(routes.Routing{Network: net, Ends: t.ends, Best: result.Route}, view.Narrow), nil
}

func (t *upgradeTask) Mark(ctx context.Context, attempt Attempt) (*Marking, error) {
	ranking := planning.RankUpgrades(ctx, t.net, t.ends, planning.DefaultFactor, nil)
	offered := slices.DeleteFunc(ranking.Upgrades, func(u planning.Upgrade) bool { return !slices.Contains(t.changes, u.Change) })
	if !ranking.Complete {
		return nil, errors.New("the solver ran out of time: try again")
	}
	today, best := ranking.Today, offered[0]
	effect := func(u planning.Upgrade) string {
		return fmt.Sprintf("%s raises the best route from %s to %s", t.doing(u.Change), phrase.Number(today.Capacity), phrase.Number(u.Capacity))
	}
	m := &Marking{
		Hint:     fmt.Sprintf("The best upgrade lets %s carry %s. Which relays hold that route back today?", inWords(t.net, best.Route), phrase.Number(best.Capacity)),
		Solution: effect(best) + ", along " + inWords(t.net, best.Route) + ".",
		Lesson:   "An upgrade helps only until the next slowest relay takes over. It pays most on a route that has one slow spot, and is fast elsewhere.",
		Answer:   Attempt{Choice: new(slices.Index(t.changes, best.Change))},
	}
	change, ok := t.chosen(attempt)
	i := slices.IndexFunc(offered, func(u planning.Upgrade) bool { return u.Change == change })
	switch m.Grade = Wrong; {
	case !ok:
		m.Grade, m.Reason = Ungraded, "Choose an upgrade first."
	case i < 0:
		m.Reason = fmt.Sprintf("%s changes nothing: the best route still carries %s%s.", t.doing(change), phrase.Number(today.Capacity), t.heldBack(change, today.Route))
	case algo.Reaches(offered[i].Capacity, best.Capacity):
		m.Grade, m.Reason = Right, effect(offered[i])+". No other upgrade does as much."
	default:
		m.Reason = effect(offered[i]) + t.heldBack(change, offered[i].Route) + ". Another upgrade does more."
	}
	return m, nil
}

func (t *upgradeTask) doing(change planning.Change) string {
	if change.Link == network.NoLink {
		return "Making " + titleOf(t.net, change.Relay) + " full duplex"
	}
	return "Doubling " + linkChoice(t.net, change.Link).Label
}

// heldBack names the relay that limits a route after a change.
func (t *upgradeTask) heldBack(change planning.Change, route network.Route) string {
	net := change.Apply(t.net, planning.DefaultFactor)
	return ", held back by relay " + titleOf(net, net.Link(route[algo.Bottleneck(net, route)]).To)
}
