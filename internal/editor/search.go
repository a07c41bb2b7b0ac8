package editor

import (
	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
)

// SearchRequest looks for a node to use as one end.
type SearchRequest struct {
	Query string `json:"query"`
	End   End    `json:"end"`
}

// End is one end of a route.
type End string

// The two ends.
const (
	Source      End = "source"
	Destination End = "destination"
)

// NodeMatch is a node that a search found.
type NodeMatch struct {
	NamedNode
	// Links counts the links that leave a would-be source, or enter a would-be destination.
	Links int `json:"links"`
	// Reachable says whether the source reaches a would-be destination.
	Reachable *bool `json:"reachable,omitempty"`
}

const maxMatches = 8

// Search finds nodes by a part of their name or label, in any case. Of equally good matches for a destination, those that
// the source reaches come first.
func Search(file *format.File, request SearchRequest) []NodeMatch {
	net, links := file.Network, file.Network.Out
	var reached []bool
	if request.End == Destination {
		links = net.In
		if source := file.Ends.Source; source != network.NoNode {
			reached = make([]bool, len(net.Nodes()))
			for _, id := range algo.Reachable(net, source) {
				reached[id] = true
			}
		}
	}

	matches := []NodeMatch{}
	demoted := func(id network.NodeID) bool { return reached != nil && (!reached[id] || id == file.Ends.Source) }
	for _, id := range net.Match(request.Query, maxMatches, demoted) {
		match := NodeMatch{NamedNode: nameNode(net.Node(id)), Links: len(links(id))}
		if reached != nil {
			match.Reachable = &reached[id]
		}
		matches = append(matches, match)
	}
	return matches
}
