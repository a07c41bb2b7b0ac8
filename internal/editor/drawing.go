package editor

import (
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render/routes"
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
	FullDuplex bool `json:"full_duplex,omitempty"`
	Gateway    bool `json:"gateway,omitempty"`
}

// DrawnLink is one arrow. Its ends are indexes into the drawing's nodes.
type DrawnLink struct {
	From     network.NodeID `json:"from"`
	To       network.NodeID `json:"to"`
	Capacity float64        `json:"capacity"`
	Label    string         `json:"label"`
	TwoWay   bool           `json:"two_way,omitempty"`
	// Medium is its words in the native text. MediumBack is those of the other direction, if they differ.
	Medium     string `json:"medium,omitempty"`
	MediumBack string `json:"medium_back,omitempty"`
	// Radios goes beneath the label.
	Radios string `json:"radios,omitempty"`
	// Course, which only a small drawing has, serves until the page has asked for its own.
	Course *DrawnCourse `json:"course,omitempty"`
}

func tooLargeToDraw(net *network.Network) bool {
	return len(net.Nodes()) > maxDrawnNodes || len(net.Links()) > maxDrawnLinks
}

func newDrawing(net *network.Network, places []network.Point) *Drawing {
	drawing := &Drawing{Nodes: []DrawnNode{}, Links: []DrawnLink{}}
	for id, node := range net.Nodes() {
		drawing.Nodes = append(drawing.Nodes, DrawnNode{nameNode(node), places[id], node.FullDuplex, node.Gateway})
	}
	for id := range network.LinkID(len(net.Links())) {
		if twin := net.Twin(id); twin == network.NoLink || twin > id {
			drawing.Links = append(drawing.Links, drawLink(net, id, twin != network.NoLink))
		}
	}
	drawing.addCourses()
	return drawing
}

func drawLink(net *network.Network, id network.LinkID, twoWay bool) DrawnLink {
	link, medium := net.Link(id), net.Medium(id)
	drawn := DrawnLink{
		From: link.From, To: link.To, Capacity: link.Capacity, Label: net.Measure().Label(link.Capacity), TwoWay: twoWay,
		Medium: medium.String(), Radios: routes.Radios(medium),
	}
	if back := medium.Reversed(); back != medium {
		drawn.MediumBack = back.String()
	}
	return drawn
}

// NamedRoute is a route by its nodes' names and the words for each link's medium. Without those, it takes the fastest links.
type NamedRoute struct {
	Nodes []string `json:"nodes"`
	Media []string `json:"media,omitempty"`
}

func (r NamedRoute) links(net *network.Network) (route network.Route, _ error) {
	for i := 1; i < len(r.Nodes); i++ {
		link := linkNamed(net, r.Nodes[i-1], r.Nodes[i])
		if link != network.NoLink && i <= len(r.Media) {
			link = net.FindByWords(net.Link(link).From, net.Link(link).To, r.Media[i-1])
		}
		if link == network.NoLink {
			return nil, fault.Invalidf("the network has no link from %q to %q", r.Nodes[i-1], r.Nodes[i])
		}
		route = append(route, link)
	}
	return route, nil
}

// linkNamed returns the link between two nodes that an editor names, or NoLink.
func linkNamed(net *network.Network, fromName, toName string) network.LinkID {
	from, to := net.Lookup(fromName), net.Lookup(toName)
	if from == network.NoNode || to == network.NoNode {
		return network.NoLink
	}
	return net.Between(from, to)
}

// Excerpt draws the ends, the given routes and their surroundings. It passes over a route that the network lacks.
func Excerpt(file *format.File, named []NamedRoute) *Drawing {
	net := file.Network
	var links network.Route
	for _, route := range named {
		if own, err := route.links(net); err == nil {
			links = append(links, own...)
		}
	}
	// The routes are drawn whole even where they alone pass the usual size.
	budget := min(maxDrawnLinks, max(excerptLinks, 2*len(links)))
	part := layout.Surroundings(net, file.Ends, budget, links).Network.WithMeasure(net.Measure())
	return newDrawing(part, layout.Place(part))
}
