package report

import (
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/planning"
)

// Upgrades is a ranking. docs/planning.md describes its fields.
type Upgrades struct {
	Source      string      `json:"source"`
	Destination string      `json:"destination"`
	Status      algo.Status `json:"status"`
	Capacity    float64     `json:"capacity"`
	Route       []string    `json:"route"`
	Media       []string    `json:"media,omitempty"`
	Bottlenecks []Part      `json:"bottlenecks"`
	Factor      float64     `json:"factor"`
	Upgrades    []Upgrade   `json:"upgrades"`
	Summary     string      `json:"summary"`
	Reading
}

// Upgrade is a change, with the best capacity after it.
type Upgrade struct {
	Part
	TwoWay   bool    `json:"two_way,omitempty"`
	Capacity float64 `json:"capacity"`
	Rank     int     `json:"rank"`
}

// NewUpgrades describes a ranking of the file's network, for the ends as they were given.
func NewUpgrades(file *format.File, r *planning.Ranking, from, to string) *Upgrades {
	net := r.Network
	report := &Upgrades{
		Source: net.Node(r.Ends.Source).Name, Destination: net.Node(r.Ends.Destination).Name,
		Status: r.Today.Status, Capacity: r.Today.Capacity, Route: net.NamesOf(r.Today.Route), Media: net.MediaOf(r.Today.Route), Bottlenecks: []Part{},
		Factor: r.Factor, Upgrades: []Upgrade{}, Summary: wordsFor(net).Ranking(r), Reading: newReading(file, from, to),
	}
	if !r.Complete {
		report.Status = algo.Stopped
	}
	for _, limit := range r.Bottlenecks {
		report.Bottlenecks = append(report.Bottlenecks, limitPart(net, limit))
	}
	for _, u := range r.Upgrades {
		twoWay := u.Link != network.NoLink && net.Twin(u.Link) != network.NoLink
		report.Upgrades = append(report.Upgrades, Upgrade{newPart(net, u.Relay, u.Link), twoWay, u.Capacity, u.Rank})
	}
	return report
}

func wordsFor(net *network.Network) planning.Words {
	return planning.Words{Network: net, Name: func(node network.Node) string { return node.Name }}
}
