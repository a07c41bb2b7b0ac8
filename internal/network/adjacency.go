package network

import (
	"cmp"
	"slices"
)

// adjacency holds every node's arcs in one array: node v owns arcs[start[v]:start[v+1]].
type adjacency struct {
	start []int32
	arcs  []Arc
}

func (a *adjacency) of(id NodeID) []Arc { return a.arcs[a.start[id]:a.start[id+1]] }

func outgoing(l Link) (near, far NodeID) { return l.From, l.To }
func incoming(l Link) (near, far NodeID) { return l.To, l.From }

// groupLinks lists each link under its near end, in LinkID order.
func groupLinks(nodes int, links []Link, ends func(Link) (near, far NodeID)) adjacency {
	start := make([]int32, nodes+1)
	for _, link := range links {
		near, _ := ends(link)
		start[near+1]++
	}
	for v := range nodes {
		start[v+1] += start[v]
	}
	arcs := make([]Arc, len(links))
	next := slices.Clone(start)
	for id, link := range links {
		near, far := ends(link)
		arcs[next[near]] = Arc{Time: link.Time(), Node: far, Link: LinkID(id)}
		next[near]++
	}
	return adjacency{start, arcs}
}

// index sets the network's adjacency, given its links grouped by sender.
func (n *Network) index(out adjacency) {
	n.out, n.in = out, groupLinks(len(n.nodes), n.links, incoming)
	for _, a := range [...]*adjacency{&n.out, &n.in} {
		for v := range NodeID(len(n.nodes)) {
			a.sortFastestFirst(v)
		}
	}
}

func (a *adjacency) sortFastestFirst(v NodeID) {
	slices.SortFunc(a.of(v), func(x, y Arc) int {
		if x.Time != y.Time {
			return cmp.Compare(x.Time, y.Time)
		}
		return cmp.Compare(x.Link, y.Link)
	})
}

// retime changes the time of one of a node's links.
func (a *adjacency) retime(v NodeID, id LinkID, time float64) {
	arcs := a.of(v)
	arcs[slices.IndexFunc(arcs, func(arc Arc) bool { return arc.Link == id })].Time = time
	a.sortFastestFirst(v)
}
