package editor

import (
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
)

// The canvas draws a network whole up to these sizes. Past them it draws excerptLinks links around the routes.
const (
	maxDrawnNodes = 4_000
	maxDrawnLinks = 12_000
	excerptLinks  = 1_000
)

// NamedNode is a node as an editor refers to it and shows it.
type NamedNode struct {
	Name  string `json:"name"`
	Title string `json:"title"`
}

func nameNode(node network.Node) NamedNode { return NamedNode{Name: node.Name, Title: node.Title()} }

// Drawing is a network as the canvas draws it.
type Drawing struct {
	Nodes []DrawnNode `json:"nodes"`
	Links []DrawnLink `json:"links"`
}

// DrawnNode is a node with its place.
type DrawnNode struct {
	NamedNode
	network.Point
}

// DrawnLink is one arrow. Its ends are indexes into the drawing's nodes.
type DrawnLink struct {
	From     network.NodeID `json:"from"`
	To       network.NodeID `json:"to"`
	Capacity float64        `json:"capacity"`
	Label    string         `json:"label"`
	TwoWay   bool           `json:"two_way,omitempty"`
}

func tooLargeToDraw(net *network.Network) bool {
	return len(net.Nodes()) > maxDrawnNodes || len(net.Links()) > maxDrawnLinks
}

func newDrawing(net *network.Network, places []network.Point) *Drawing {
	drawing := &Drawing{Nodes: []DrawnNode{}, Links: []DrawnLink{}}
	for id, node := range net.Nodes() {
		drawing.Nodes = append(drawing.Nodes, DrawnNode{nameNode(node), places[id]})
	}
	for id, link := range net.Links() {
		twin := net.Twin(network.LinkID(id))
		if twin == network.NoLink || int(twin) > id {
			drawing.Links = append(drawing.Links, DrawnLink{link.From, link.To, link.Capacity, net.Measure().Label(link.Capacity), twin != network.NoLink})
		}
	}
	return drawing
}

// linkNamed returns the link between two nodes that an editor names, or NoLink.
func linkNamed(net *network.Network, fromName, toName string) network.LinkID {
	from, to := net.Lookup(fromName), net.Lookup(toName)
	if from == network.NoNode || to == network.NoNode {
		return network.NoLink
	}
	return net.Between(from, to)
}

// Excerpt draws the ends, the given routes and their surroundings. A route is a list of node names.
func Excerpt(file *format.File, routes [][]string) *Drawing {
	net := file.Network
	var links network.Route
	for _, names := range routes {
		for i := 1; i < len(names); i++ {
			if link := linkNamed(net, names[i-1], names[i]); link != network.NoLink {
				links = append(links, link)
			}
		}
	}
	// The routes are drawn whole even where they alone pass the usual size.
	budget := min(maxDrawnLinks, max(excerptLinks, 2*len(links)))
	part := layout.Surroundings(net, file.Ends, budget, links).Network.WithMeasure(net.Measure())
	return newDrawing(part, layout.Place(part))
}
