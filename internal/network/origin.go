package network

import "strings"

// Origin is what a network keeps of how its file was read. No algorithm depends on it.
type Origin struct {
	// Aliases gives the node for each other name that the file has for it, such as a router's second interface.
	Aliases map[string]NodeID
	// Guessed lists what the file gave no evidence for, such as "metric".
	Guessed []string
}

// WithOrigin returns the same nodes and links with another origin.
func (n *Network) WithOrigin(o Origin) *Network {
	changed := *n
	changed.origin = o
	return &changed
}

// LookupAlias finds a node by one of its other names, or returns NoNode.
func (n *Network) LookupAlias(alias string) NodeID {
	if id, ok := n.origin.Aliases[alias]; ok {
		return id
	}
	return NoNode
}

// Doubt is a sentence for a picture's caption on what was guessed, or is empty.
func (n *Network) Doubt() string {
	switch last := len(n.origin.Guessed) - 1; last {
	case -1:
		return ""
	case 0:
		return "This rests on a guess about the file's " + n.origin.Guessed[0] + "."
	default:
		return "This rests on guesses about the file's " + strings.Join(n.origin.Guessed[:last], ", ") + " and " + n.origin.Guessed[last] + "."
	}
}
