package layout

import (
	"slices"
	"unicode/utf8"

	"github.com/hdroute/hdroute/internal/network"
)

// Graph is what a layout needs to know: how wide the nodes are, and which are joined.
type Graph struct {
	Widths []float64
	// Links hold indices into Widths. Their direction and repeats do not matter.
	Links [][2]int
	// Left and Right are the nodes to put at the sides, or -1.
	Left, Right int
}

func graphOf(net *network.Network, ends network.Ends) Graph {
	g := Graph{Left: int(ends.Source), Right: int(ends.Destination), Widths: widthsOf(net), Links: make([][2]int, len(net.Links()))}
	for i, link := range net.Links() {
		g.Links[i] = [2]int{int(link.From), int(link.To)}
	}
	return g
}

// widthsOf estimates the pill around each node's title, which pictures cut off when it is long.
func widthsOf(net *network.Network) (widths []float64) {
	const perCharacter, padding, maxCharacters = 7, 14, 32
	for _, node := range net.Nodes() {
		characters := min(utf8.RuneCountInString(node.Title()), maxCharacters)
		widths = append(widths, float64(max(nodeSize, padding+perCharacter*characters)))
	}
	return widths
}

// piece is a connected part of a Graph, with its nodes numbered from 0 in their original order.
type piece struct {
	original    []int
	widths      []float64
	neighbours  [][]int
	links       [][2]int
	left, right int
}

func (p *piece) size() int { return len(p.original) }

func (p *piece) hasEnds() bool { return p.left >= 0 && p.right >= 0 && p.left != p.right }

func (g Graph) neighbours() [][]int {
	neighbours := make([][]int, len(g.Widths))
	for _, link := range g.Links {
		if a, b := link[0], link[1]; a != b {
			neighbours[a], neighbours[b] = append(neighbours[a], b), append(neighbours[b], a)
		}
	}
	for v := range neighbours {
		slices.Sort(neighbours[v])
		neighbours[v] = slices.Compact(neighbours[v])
	}
	return neighbours
}

// pieces splits the graph into its connected parts, largest first.
func (g Graph) pieces() []*piece {
	neighbours := g.neighbours()
	depth := unvisited(len(neighbours))
	local := make([]int, len(neighbours))
	var pieces []*piece
	for first := range neighbours {
		if depth[first] >= 0 {
			continue
		}
		p := &piece{original: visit(neighbours, depth, first)}
		slices.Sort(p.original)
		for i, v := range p.original {
			local[v] = i
		}
		for i, v := range p.original {
			for k, w := range neighbours[v] {
				neighbours[v][k] = local[w]
				if v < w {
					p.links = append(p.links, [2]int{i, local[w]})
				}
			}
			p.neighbours, p.widths = append(p.neighbours, neighbours[v]), append(p.widths, g.Widths[v])
		}
		p.left, p.right = slices.Index(p.original, g.Left), slices.Index(p.original, g.Right)
		pieces = append(pieces, p)
	}
	slices.SortStableFunc(pieces, func(a, b *piece) int { return b.size() - a.size() })
	return pieces
}

func unvisited(nodes int) []int { return slices.Repeat([]int{-1}, nodes) }

// visit searches breadth first. It fills in the depths, which are -1 where not yet visited, and returns the order.
func visit(neighbours [][]int, depth []int, starts ...int) []int {
	order := slices.Clone(starts)
	for _, v := range starts {
		depth[v] = 0
	}
	for i := 0; i < len(order); i++ {
		for _, w := range neighbours[order[i]] {
			if depth[w] < 0 {
				depth[w] = depth[order[i]] + 1
				order = append(order, w)
			}
		}
	}
	return order
}
