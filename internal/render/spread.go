package render

import "github.com/hdroute/hdroute/internal/layout"

// Spread places the nodes by package layout and makes the figure Fixed. It is quick at any size, which Layered is not.
// Places depend only on the nodes' widths and pins, and on the edges that are not Loose.
func (f *Figure) Spread() {
	graph := layout.Graph{Left: -1, Right: -1}
	for i, node := range f.Nodes {
		graph.Widths = append(graph.Widths, node.Width())
		switch node.Pin {
		case PinLeft:
			graph.Left = i
		case PinRight:
			graph.Right = i
		}
	}
	for _, edge := range f.Edges {
		if !edge.Loose {
			graph.Links = append(graph.Links, [2]int{edge.From, edge.To})
		}
	}
	for i, at := range graph.Arrange() {
		f.Nodes[i].At = at
	}
	f.Layout = Fixed
	f.tidy()
}
