package network

import "strings"

// Origin is what a network keeps of how its file was read. No algorithm depends on it.
type Origin struct {
	// Aliases gives the node for each other name that the file has for it, such as a router's second interface.
	Aliases map[string]NodeID
	// Guessed lists what the file gave no evidence for, as Assumed takes it.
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

// Guessed lists what the network's file gave no evidence for.
func (n *Network) Guessed() []string { return n.origin.Guessed }

// Doubt is a sentence for a picture's caption on what was guessed, or is empty.
func (n *Network) Doubt() string {
	if len(n.origin.Guessed) == 0 {
		return ""
	}
	return "This holds only if " + Assumed(n.origin.Guessed) + "."
}

// assumptions completes "only if …" for each thing that reading a file may have to guess.
var assumptions = map[string]string{
	"ends":      "each link's sender and receiver were read correctly",
	"direction": "the links work only in the direction listed",
	"column":    "the right column was taken as the capacity",
	"metric":    "larger numbers mean better links",
	"unit":      "the numbers' units were read correctly",
	"merge":     "the strongest of a link's repeated rows is the one that counts",
}

// Assumed says what must be true for some guesses to be right: "larger numbers mean better links" for "metric".
func Assumed(guessed []string) string {
	clauses := make([]string, len(guessed))
	for i, about := range guessed {
		clauses[i] = assumptions[about]
	}
	return strings.Join(clauses, ", and ")
}
