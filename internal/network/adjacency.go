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

func (a *adjacency) sortFastestFirst() {
	for v := range NodeID(len(a.start) - 1) {
		slices.SortFunc(a.of(v), func(x, y Arc) int {
			if x.Time != y.Time {
				return cmp.Compare(x.Time, y.Time)
			}
			return cmp.Compare(x.Link, y.Link)
		})
	}
}
