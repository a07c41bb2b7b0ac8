package engine

import (
	"strings"

	"github.com/hdroute/hdroute/internal/algo"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/network"
)

// SearchRequest looks for a node to use as one end.
type SearchRequest struct {
	Query string `json:"query"`
	// End is "source" or "destination".
	End string `json:"end"`
}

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
	if request.End == "destination" {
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
	for _, id := range rankNodes(net, request.Query, maxMatches, demoted) {
		match := NodeMatch{NamedNode: nameNode(net.Node(id)), Links: len(links(id))}
		if reached != nil {
			match.Reachable = &reached[id]
		}
		matches = append(matches, match)
	}
	return matches
}

func matchNodes(net *network.Network, query string, limit int) []network.NodeID {
	return rankNodes(net, query, limit, func(network.NodeID) bool { return false })
}

// The ways in which a text can match a query, best first.
const (
	matchesExactly = iota
	matchesButForCase
	matchesAtStart
	matchesInside
	noMatch
)

func rankNodes(net *network.Network, query string, limit int, demoted func(network.NodeID) bool) []network.NodeID {
	folded := strings.ToLower(strings.TrimSpace(query))
	quality := func(text string) int {
		switch lower := strings.ToLower(text); {
		case text == query:
			return matchesExactly
		case lower == folded:
			return matchesButForCase
		case strings.HasPrefix(lower, folded):
			return matchesAtStart
		case strings.Contains(lower, folded):
			return matchesInside
		}
		return noMatch
	}

	var ranks [2 * noMatch][]network.NodeID
	for i, node := range net.Nodes() {
		id, rank := network.NodeID(i), 2*min(quality(node.Name), quality(node.Title()))
		if demoted(id) {
			rank++
		}
		if rank < len(ranks) && len(ranks[rank]) < limit {
			ranks[rank] = append(ranks[rank], id)
		}
	}
	var best []network.NodeID
	for _, rank := range ranks {
		best = append(best, rank...)
	}
	return best[:min(len(best), limit)]
}
