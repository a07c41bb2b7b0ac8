package network

// Ends are where a route starts and finishes. An end that has not been chosen is NoNode.
type Ends struct {
	Source, Destination NodeID
}

// NoEnds has neither end chosen.
func NoEnds() Ends { return Ends{NoNode, NoNode} }

// Chosen reports whether both ends are set.
func (e Ends) Chosen() bool { return e.Source != NoNode && e.Destination != NoNode }

// Route is a chain of links, each starting where the one before it ends. Nil means no route.
type Route []LinkID

// NodesOf returns the nodes that a route passes, both ends included.
func (n *Network) NodesOf(route Route) []NodeID {
	if len(route) == 0 {
		return nil
	}
	nodes := append(make([]NodeID, 0, len(route)+1), n.links[route[0]].From)
	for _, id := range route {
		nodes = append(nodes, n.links[id].To)
	}
	return nodes
}

// NamesOf returns the names of the nodes that a route passes. It is never nil.
func (n *Network) NamesOf(route Route) []string {
	names := make([]string, 0, len(route)+1)
	for _, id := range n.NodesOf(route) {
		names = append(names, n.nodes[id].Name)
	}
	return names
}

// MediaOf returns the words for each link's medium, which with NamesOf identify a route. It is nil unless HasMedia.
func (n *Network) MediaOf(route Route) (words []string) {
	if n.HasMedia() {
		for _, id := range route {
			words = append(words, n.Medium(id).String())
		}
	}
	return words
}

// IsSimple reports whether route is a chain between the ends that passes no node twice.
func (n *Network) IsSimple(route Route, ends Ends) bool {
	at := ends.Source
	seen := map[NodeID]bool{at: true}
	for _, id := range route {
		link := n.links[id]
		if link.From != at || seen[link.To] {
			return false
		}
		at = link.To
		seen[at] = true
	}
	return len(route) > 0 && at == ends.Destination
}
