// Package network is the model that every other package shares: nodes, directed links with capacities, and routes.
//
// A Network is immutable and safe for concurrent use. A Builder makes one.
package network

// NodeID counts nodes from 0 in order of first mention. Algorithms break ties by ids, so that one file gives one answer
// on every platform.
type NodeID int32

// LinkID counts links in the same way.
type LinkID int32

// NoNode and NoLink stand for "none".
const (
	NoNode NodeID = -1
	NoLink LinkID = -1
)

// Point is a place in a drawing, in CSS pixels at 100% zoom. Y grows downwards.
type Point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

// Coordinates are a place on Earth, in degrees.
type Coordinates struct {
	Latitude  float64 `json:"latitude"`
	Longitude float64 `json:"longitude"`
}

// Node is a source, a destination or a relay. Only its name is required.
type Node struct {
	// Name is the node's id in files and reports. It is unique in its network.
	Name string
	// Label is what a picture shows in place of the name.
	Label       string
	Position    *Point
	Coordinates *Coordinates
	// FullDuplex says that the node can send while it receives, on any of its links.
	FullDuplex bool
	// Gateway marks a way out of the network, which a survey takes as its destination. No route depends on it.
	Gateway bool
}

// Title returns the label, or the name of a node that has none.
func (n Node) Title() string {
	if n.Label != "" {
		return n.Label
	}
	return n.Name
}

// Link carries data one way. A two-way link is two Links.
type Link struct {
	From, To NodeID
	Capacity float64
}

// Time returns the link's time per bit.
func (l Link) Time() float64 { return 1 / l.Capacity }

// Arc is a link as seen from one of its ends, packed so that a search need not look the link up.
type Arc struct {
	Time float64
	// Node is the link's other end.
	Node NodeID
	Link LinkID
}

// Network is a directed graph with no self-loops, and capacities that pass CheckCapacity. Parallel links differ in their Medium.
// The slices that its methods return are its own: callers must not change them.
type Network struct {
	nodes  []Node
	links  []Link
	byName map[string]NodeID
	// byLabel is nil if no node has a label.
	byLabel map[string][]NodeID
	out, in adjacency
	measure Measure
	origin  Origin
	media   media
	// lowered is nil for a plain network.
	lowered *lowered
}

// Nodes returns every node, indexed by NodeID.
func (n *Network) Nodes() []Node { return n.nodes }

// Links returns every link, indexed by LinkID.
func (n *Network) Links() []Link { return n.links }

// Node returns one node.
func (n *Network) Node(id NodeID) Node { return n.nodes[id] }

// Link returns one link.
func (n *Network) Link(id LinkID) Link { return n.links[id] }

// Lookup finds a node by its exact name, or returns NoNode.
func (n *Network) Lookup(name string) NodeID {
	if id, ok := n.byName[name]; ok {
		return id
	}
	return NoNode
}

// Labelled returns the nodes that have exactly this label, in order.
func (n *Network) Labelled(label string) []NodeID { return n.byLabel[label] }

// Out returns the links that leave a node, fastest first and then by LinkID.
func (n *Network) Out(id NodeID) []Arc { return n.out.of(id) }

// In returns the links that enter a node, fastest first and then by LinkID.
func (n *Network) In(id NodeID) []Arc { return n.in.of(id) }

// Between returns the fastest link from one node to another, or NoLink. It takes time linear in the smaller degree.
func (n *Network) Between(from, to NodeID) LinkID {
	return n.firstBetween(from, to, func(LinkID) bool { return true })
}

func (n *Network) firstBetween(from, to NodeID, accept func(LinkID) bool) LinkID {
	arcs, want := n.Out(from), to
	if in := n.In(to); len(in) < len(arcs) {
		arcs, want = in, from
	}
	for _, arc := range arcs {
		if arc.Node == want && accept(arc.Link) {
			return arc.Link
		}
	}
	return NoLink
}

// Twin returns the opposite link if it has the same medium and capacity, or NoLink. Twins are written and drawn as one
// two-way link.
func (n *Network) Twin(id LinkID) LinkID {
	if back := n.Back(id); back != NoLink && n.links[back].Capacity == n.links[id].Capacity {
		return back
	}
	return NoLink
}
