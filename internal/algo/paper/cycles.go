package paper

import (
	"slices"

	"github.com/hdroute/hdroute/internal/network"
)

// CountCycles returns the number of simple cycles in a network, the paper's K. A two-way link is one. There can be
// exponentially many, so it stops at limit, or after a fixed number of steps, and then reports that the count is not
// complete.
//
// It is Johnson's algorithm (1975): find the cycles through one node of a strongly connected part, take that node out,
// and split the rest into such parts again.
func CountCycles(net *network.Network, limit int) (count int, complete bool) {
	const maxSteps = 5_000_000
	size := len(net.Nodes())
	c := &cycleCounter{
		net: net, limit: limit, stepsLeft: maxSteps + 4*len(net.Links()),
		part: make([]int, size), blocked: make([]bool, size), waiting: make([][]network.NodeID, size),
	}
	all := make([]network.NodeID, size)
	for i := range all {
		all[i] = network.NodeID(i)
	}
	for parts := c.split(all); len(parts) > 0 && !c.exhausted(); {
		nodes := parts[len(parts)-1]
		c.unblockAll(nodes)
		c.countThrough(nodes[0])
		c.part[nodes[0]] = noPart
		parts = append(parts[:len(parts)-1], c.split(nodes[1:])...)
	}
	return c.count, !c.exhausted()
}

const noPart = -1

type cycleCounter struct {
	net                     *network.Network
	count, limit, stepsLeft int
	// part numbers each node's strongly connected part. No cycle leaves its part.
	part  []int
	parts int
	// A blocked node cannot lead back to the start for now. It is waiting for one of its successors to be unblocked.
	blocked []bool
	waiting [][]network.NodeID
}

func (c *cycleCounter) exhausted() bool { return c.count >= c.limit || c.stepsLeft <= 0 }

// visit is a node on a depth-first path. The searches keep their own stacks, since a browser's is short.
type visit struct {
	node   network.NodeID
	ahead  []network.Arc
	closes bool // a cycle has been found through it
}

// enter blocks a node and adds it to a path.
func (c *cycleCounter) enter(path []visit, node network.NodeID, arcs []network.Arc) []visit {
	c.blocked[node] = true
	c.stepsLeft -= 1 + len(arcs)
	return append(path, visit{node: node, ahead: arcs})
}

func (v *visit) next() network.NodeID {
	node := v.ahead[0].Node
	v.ahead = v.ahead[1:]
	return node
}

// countThrough counts the cycles through a node.
func (c *cycleCounter) countThrough(start network.NodeID) {
	for path := c.enter(nil, start, c.net.Out(start)); len(path) > 0 && !c.exhausted(); {
		top := &path[len(path)-1]
		if len(top.ahead) == 0 {
			c.leave(top)
			if path = path[:len(path)-1]; top.closes && len(path) > 0 {
				path[len(path)-1].closes = true
			}
		} else if next := top.next(); next == start {
			c.count++
			top.closes = true
		} else if c.part[next] == c.part[start] && !c.blocked[next] {
			path = c.enter(path, next, c.net.Out(next))
		}
	}
}

// leave unblocks a node that led back to the start, with all that wait for it. Any other waits for its successors.
func (c *cycleCounter) leave(v *visit) {
	if !v.closes {
		for _, arc := range c.net.Out(v.node) {
			c.waiting[arc.Node] = append(c.waiting[arc.Node], v.node)
		}
		return
	}
	for free := []network.NodeID{v.node}; len(free) > 0; free = free[1:] {
		if node := free[0]; c.blocked[node] {
			free = append(free, c.waiting[node]...)
			c.blocked[node], c.waiting[node] = false, nil
		}
	}
}

func (c *cycleCounter) unblockAll(nodes []network.NodeID) {
	for _, node := range nodes {
		c.blocked[node], c.waiting[node] = false, nil
	}
}

// split divides the nodes of one part into strongly connected parts, by Kosaraju's algorithm, and returns those that
// have a cycle. It uses blocked to mark the nodes that it has seen.
func (c *cycleCounter) split(nodes []network.NodeID) (parts [][]network.NodeID) {
	c.unblockAll(nodes)
	var finished []network.NodeID
	for _, node := range nodes {
		finished = c.explore(node, c.net.Out, finished)
	}
	c.unblockAll(nodes)
	for _, node := range slices.Backward(finished) {
		members := c.explore(node, c.net.In, nil)
		c.parts++
		for _, member := range members {
			c.part[member] = c.parts
		}
		if len(members) > 1 {
			parts = append(parts, members)
		}
	}
	return parts
}

// explore appends the unseen nodes that can be reached within a node's part, each after all that it leads to.
func (c *cycleCounter) explore(node network.NodeID, arcs func(network.NodeID) []network.Arc, finished []network.NodeID) []network.NodeID {
	if c.blocked[node] {
		return finished
	}
	for path := c.enter(nil, node, arcs(node)); len(path) > 0; {
		if top := &path[len(path)-1]; len(top.ahead) == 0 {
			finished, path = append(finished, top.node), path[:len(path)-1]
		} else if next := top.next(); c.part[next] == c.part[node] && !c.blocked[next] {
			path = c.enter(path, next, arcs(next))
		}
	}
	return finished
}
