package network

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Capacities lie in this range, so that link times, their sums and their reciprocals stay finite.
const (
	MinCapacity = 1e-100
	MaxCapacity = 1e100
)

// CheckCapacity says why c cannot be a link's capacity, or returns nil.
func CheckCapacity(c float64) error {
	switch {
	case math.IsNaN(c):
		return errors.New("capacity NaN is not a number")
	case c <= 0:
		return fmt.Errorf("capacity %v must be greater than zero", c)
	case c < MinCapacity || c > MaxCapacity:
		return fmt.Errorf("capacity %v must lie between %v and %v", c, MinCapacity, MaxCapacity)
	}
	return nil
}

// Builder collects nodes and links. Its zero value is ready to use.
type Builder struct {
	nodes   []Node
	links   []Link
	byName  map[string]NodeID
	dropped Dropped
	media   media
	// places is the inverse of media.distinct.
	places map[Medium]int32
}

// Dropped counts the links that were added to a Builder but are not in its Network.
type Dropped struct {
	SelfLoops int
	// Parallel links gave way to the strongest link with the same ends and medium. Unequal counts those whose capacity differed.
	Parallel, Unequal int
}

// AddNode returns the node of that name, adding it if it is new.
func (b *Builder) AddNode(name string) NodeID {
	if id, ok := b.byName[name]; ok {
		return id
	}
	if b.byName == nil {
		b.byName = map[string]NodeID{}
	}
	// A copy keeps the names close together in memory, and lets the file's text that they were cut from be freed.
	name = strings.Clone(name)
	id := NodeID(len(b.nodes))
	b.byName[name] = id
	b.nodes = append(b.nodes, Node{Name: name})
	return id
}

// Has reports whether a node of that name has been added.
func (b *Builder) Has(name string) bool {
	_, ok := b.byName[name]
	return ok
}

// Node gives access to a node's details, until the next AddNode. Its name must not change.
func (b *Builder) Node(id NodeID) *Node { return &b.nodes[id] }

// Grow makes room for that many more links.
func (b *Builder) Grow(links int) { b.links = slices.Grow(b.links, links) }

// AddLink adds a plain one-way link. It panics if the capacity fails CheckCapacity, which a reader of input calls first.
func (b *Builder) AddLink(from, to NodeID, capacity float64) {
	if err := CheckCapacity(capacity); err != nil {
		panic("network: " + err.Error())
	}
	if from == to {
		b.dropped.SelfLoops++
		return
	}
	b.links = append(b.links, Link{From: from, To: to, Capacity: capacity})
}

// Connect adds a one-way link between named nodes.
func (b *Builder) Connect(from, to string, capacity float64) {
	b.AddLink(b.AddNode(from), b.AddNode(to), capacity)
}

// Build returns the network, in O(E log V) time. The Builder must not be used afterwards, except for Dropped.
func (b *Builder) Build() *Network {
	out := groupLinks(len(b.nodes), b.links, outgoing)
	if b.mergeParallel(out) {
		out = groupLinks(len(b.nodes), b.links, outgoing)
	}
	n := &Network{nodes: b.nodes, links: b.links, byName: b.byName, byLabel: b.groupByLabel(), media: b.media}
	n.index(out)
	n.resetLowered()
	return n
}

func (b *Builder) groupByLabel() (groups map[string][]NodeID) {
	for id := range b.nodes {
		if label := b.nodes[id].Label; label != "" {
			if groups == nil {
				groups = map[string][]NodeID{}
			}
			groups[label] = append(groups[label], NodeID(id))
		}
	}
	return groups
}

// Dropped reports what Build left out.
func (b *Builder) Dropped() Dropped { return b.dropped }

// mergeParallel gives the first of each group of parallel links on one medium the group's greatest capacity and removes
// the others. It reports whether there were any.
func (b *Builder) mergeParallel(out adjacency) bool {
	type group struct {
		from, to NodeID
		medium   int32
	}
	firstInto := slices.Repeat([]LinkID{NoLink}, len(b.nodes))
	// Only a link on another medium than the first between its nodes needs the map.
	firstOn := map[group]LinkID{}
	for from := range NodeID(len(b.nodes)) {
		for _, arc := range out.of(from) {
			first := firstInto[arc.Node]
			if first == NoLink || b.links[first].From != from {
				firstInto[arc.Node] = arc.Link
				continue
			}
			if g := (group{from, arc.Node, b.media.place(arc.Link)}); g.medium != b.media.place(first) {
				var seen bool
				if first, seen = firstOn[g]; !seen {
					firstOn[g] = arc.Link
					continue
				}
			}
			b.merge(first, arc.Link)
		}
	}
	if b.dropped.Parallel > 0 {
		b.removeMerged()
	}
	return b.dropped.Parallel > 0
}

func (b *Builder) merge(first, later LinkID) {
	if b.links[first].Capacity != b.links[later].Capacity {
		b.dropped.Unequal++
	}
	b.links[first].Capacity = max(b.links[first].Capacity, b.links[later].Capacity)
	b.links[later].To = NoNode
	b.dropped.Parallel++
}

func (b *Builder) removeMerged() {
	places := b.media.ofLink[:0]
	for id, place := range b.media.ofLink {
		if b.links[id].To != NoNode {
			places = append(places, place)
		}
	}
	b.media.ofLink = places
	b.links = slices.DeleteFunc(b.links, func(l Link) bool { return l.To == NoNode })
}
