// Package report writes rankings and surveys for programs: as the JSON of the command line and the API, and as CSV.
package report

import (
	"slices"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/planning"
	"github.com/hdroute/hdroute/internal/solve"
)

// Reading says what the capacities are, and what was assumed in reading them.
type Reading struct {
	network.Measure
	// Guessed lists what the file gave no evidence for, such as "metric". Notes has a sentence on each.
	Guessed []string `json:"guessed,omitempty"`
	Notes   []string `json:"notes,omitempty"`
}

// newReading takes the ends as they were given, by name or label.
func newReading(file *format.File, from string, to ...string) Reading {
	net := file.Network
	reading := Reading{Measure: net.Measure(), Guessed: net.Guessed(), Notes: slices.Clone(file.Summary.Notes)}
	for _, guess := range file.Summary.Guesses {
		reading.Notes = append(reading.Notes, guess.Warning)
	}
	reading.Notes = append(reading.Notes, solve.EndWarnings(net, from, "")...)
	for _, name := range to {
		reading.Notes = append(reading.Notes, solve.EndWarnings(net, "", name)...)
	}
	if caveat := reading.Caveat(); caveat != "" {
		reading.Notes = append(reading.Notes, caveat)
	}
	return reading
}

// Part is a link, or a relay.
type Part struct {
	// Kind is "link", with From, To and perhaps Medium, or "relay", with Node.
	Kind   string `json:"kind"`
	From   string `json:"from,omitempty"`
	To     string `json:"to,omitempty"`
	Medium string `json:"medium,omitempty"`
	Node   string `json:"node,omitempty"`
}

// newPart describes the relay or, if that is NoNode, the link.
func newPart(net *network.Network, relay network.NodeID, id network.LinkID) Part {
	if relay != network.NoNode {
		return Part{Kind: "relay", Node: net.Node(relay).Name}
	}
	link := net.Link(id)
	return Part{Kind: "link", From: net.Node(link.From).Name, To: net.Node(link.To).Name, Medium: net.Medium(id).String()}
}

func limitPart(net *network.Network, limit planning.Limit) Part {
	return newPart(net, limit.Relay(net), limit.Out)
}
