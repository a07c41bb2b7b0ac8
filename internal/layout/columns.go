package layout

import (
	"cmp"
	"slices"
)

// rowHeight parts the nodes of one column.
const rowHeight = 110

// columns draws a layered piece with one layer to a column. It returns nil for any other piece.
func (p *piece) columns() []Point {
	depth, layers := p.layers()
	if layers == nil {
		return nil
	}
	points := make([]Point, p.size())
	x := 0.0
	for i, layer := range layers {
		// Each node faces its neighbours in the column before.
		pull := map[int]float64{}
		for _, v := range layer {
			var before []Point
			for _, w := range p.neighbours[v] {
				if depth[w] < i {
					before = append(before, points[w])
				}
			}
			pull[v] = centroid(before).Y
		}
		slices.SortFunc(layer, func(a, b int) int { return cmp.Or(cmp.Compare(pull[a], pull[b]), a-b) })
		if i > 0 {
			x += p.columnGap(layers[i-1], layer)
		}
		for row, v := range layer {
			points[v] = Point{X: x, Y: float64((2*row - len(layer) + 1) * rowHeight / 2)}
		}
	}
	return points
}

// columnGap grows with the columns' height, so that steep links clear the nodes that they pass.
func (p *piece) columnGap(before, after []int) float64 {
	widest := 0.0
	for _, v := range slices.Concat(before, after) {
		widest = max(widest, p.widths[v])
	}
	return widest + float64(max(linkLength-nodeSize, 18*(len(before)+len(after))+10*min(len(before), len(after))))
}

// layers groups the nodes by their distance from the left end. It returns nil unless the right end is alone in the last
// layer, and every relay leads on to the next layer, and hardly any link stays within one.
func (p *piece) layers() (depth []int, layers [][]int) {
	if !p.hasEnds() {
		return nil, nil
	}
	depth = unvisited(p.size())
	for _, v := range visit(p.neighbours, depth, p.left) {
		if depth[v] == len(layers) {
			layers = append(layers, nil)
		}
		layers[depth[v]] = append(layers[depth[v]], v)
	}
	within := 0
	for v, neighbours := range p.neighbours {
		if v != p.right && !slices.ContainsFunc(neighbours, func(w int) bool { return depth[w] > depth[v] }) {
			return nil, nil
		}
		for _, w := range neighbours {
			if w > v && depth[w] == depth[v] {
				within++
			}
		}
	}
	if depth[p.right] != len(layers)-1 || within > len(p.links)/5 {
		return nil, nil
	}
	return depth, layers
}
