package network

import "strings"

// The ways in which a text can match a query, best first.
const (
	matchesExactly = iota
	matchesButForCase
	matchesAtStart
	matchesInside
	noMatch
)

// Match returns the nodes whose name or label is most like a query, best first. Of equal matches, the demoted come last.
func (n *Network) Match(query string, limit int, demoted func(NodeID) bool) []NodeID {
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

	var ranks [2 * noMatch][]NodeID
	for i, node := range n.nodes {
		id, rank := NodeID(i), 2*min(quality(node.Name), quality(node.Title()))
		if demoted != nil && demoted(id) {
			rank++
		}
		if rank < len(ranks) && len(ranks[rank]) < limit {
			ranks[rank] = append(ranks[rank], id)
		}
	}
	var best []NodeID
	for _, rank := range ranks {
		best = append(best, rank...)
	}
	return best[:min(len(best), limit)]
}
