package editor

import (
	"context"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/planning"
	"github.com/hdroute/hdroute/internal/solve"
)

// UpgradesRequest says what an upgrade multiplies a link's capacity by.
type UpgradesRequest struct {
	Factor float64 `json:"factor"`
}

// UpgradeList is a ranking as the playground shows it.
type UpgradeList struct {
	Summary string `json:"summary"`
	Caveats string `json:"caveats,omitempty"`
	// Decided is the share of the changes that the search has settled, of those that need the solver.
	Decided float64 `json:"decided,omitempty"`
	// Rows are the first of Count upgrades.
	Rows  []UpgradeRow `json:"rows"`
	Count int          `json:"count"`
	Fence *FenceView   `json:"fence,omitempty"`
}

// UpgradeRow is one upgrade, with the edit that makes it and the best route afterwards.
type UpgradeRow struct {
	Rank     int        `json:"rank"`
	What     string     `json:"what"`
	How      string     `json:"how"`
	Capacity string     `json:"capacity"`
	Gain     float64    `json:"gain"`
	Percent  string     `json:"percent"`
	Edit     hdnet.Edit `json:"edit"`
	Route    RouteRef   `json:"route"`
}

// FenceView says why nothing is better today. It has either the first of the exits or, where a fence is not the whole
// proof, the walk that gets through it, and the one turn that it avoids by a cycle.
type FenceView struct {
	Sentence string     `json:"sentence"`
	Reach    []string   `json:"reach"`
	Exits    []LimitRef `json:"exits"`
	Walk     *RouteRef  `json:"walk,omitempty"`
}

const maxUpgradeRows, maxFenceExits = 100, 500

func listUpgrades(file *format.File, request UpgradesRequest, progress func(*UpgradeList)) (*UpgradeList, error) {
	if err := planning.CheckFactor(request.Factor); err != nil {
		return nil, err
	}
	ends, err := solve.ChooseEnds(file.Network, file.Ends, "", "")
	if err != nil {
		return nil, err
	}
	open := 1
	report := sparingly(func(soFar *planning.Ranking) {
		list := newUpgradeList(soFar)
		open = max(open, soFar.Undecided)
		list.Decided = 1 - float64(soFar.Undecided)/float64(open)
		progress(list)
	})
	return newUpgradeList(planning.RankUpgrades(context.Background(), file.Network, ends, request.Factor, report)), nil
}

func newUpgradeList(r *planning.Ranking) *UpgradeList {
	net, words := r.Network, titled(r.Network)
	list := &UpgradeList{Summary: words.Ranking(r), Caveats: net.Caveats(), Rows: []UpgradeRow{}, Count: len(r.Upgrades)}
	for _, u := range r.Upgrades[:min(len(r.Upgrades), maxUpgradeRows)] {
		row := UpgradeRow{
			Rank: u.Rank, Capacity: net.Measure().Label(u.Capacity), Gain: u.Capacity/r.Today.Capacity - 1,
			Edit: upgradeEdit(net, u.Change, r.Factor), Route: newRouteRef(net, u.Route),
		}
		row.What, row.How = words.Change(u.Change, r.Factor)
		row.Percent = phrase.Percent(row.Gain)
		list.Rows = append(list.Rows, row)
	}
	if r.Fence != nil {
		list.Fence = newFenceView(r)
	}
	return list
}

func upgradeEdit(net *network.Network, change planning.Change, factor float64) hdnet.Edit {
	if change.Link == network.NoLink {
		return hdnet.Edit{Op: hdnet.SetFullDuplex, Name: net.Node(change.Relay).Name, On: true}
	}
	link := newLinkRef(net, change.Link)
	return hdnet.Edit{
		Op: hdnet.SetLink, From: link.From, To: link.To, Medium: link.Medium, TwoWay: net.Twin(change.Link) != network.NoLink,
		Capacity: planning.Multiplied(net.Link(change.Link).Capacity, factor),
	}
}

func newFenceView(r *planning.Ranking) *FenceView {
	net, words, exits := r.Network, titled(r.Network), r.Fence.Exits
	view := &FenceView{Sentence: words.Fence(r), Reach: []string{}, Exits: []LimitRef{}}
	if r.Fence.Walk != nil {
		view.Walk, exits = new(newRouteRef(net, r.Fence.Walk)), []planning.Limit{r.Fence.Shortcut}
	} else {
		for _, id := range r.Fence.Reach {
			view.Reach = append(view.Reach, net.Node(id).Name)
		}
	}
	for _, exit := range exits[:min(len(exits), maxFenceExits)] {
		view.Exits = append(view.Exits, newLimitRef(net, exit, words.Turn(exit)))
	}
	return view
}
