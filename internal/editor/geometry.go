package editor

import (
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/routes"
)

// GeometryRequest is a layout.Drawing of what the canvas holds, at the sizes that its zoom calls for.
type GeometryRequest struct {
	Nodes  []SizedBox  `json:"nodes"`
	Links  []SizedLink `json:"links"`
	Names  []SizedName `json:"names"`
	View   SizedBox    `json:"view,omitzero"`
	Covers []SizedBox  `json:"covers,omitempty"`
}

// SizedBox is a layout.Box.
type SizedBox struct {
	At   network.Point `json:"at"`
	Size network.Point `json:"size"`
}

// SizedLink is a layout.Link.
type SizedLink struct {
	From       int           `json:"from"`
	To         int           `json:"to"`
	Lane       int           `json:"lane"`
	Label      network.Point `json:"label"`
	Thick      bool          `json:"thick"`
	Optional   bool          `json:"optional"`
	Background bool          `json:"background"`
}

// SizedName is a layout.Name.
type SizedName struct {
	Node     int           `json:"node"`
	Size     network.Point `json:"size"`
	Optional bool          `json:"optional"`
	After    int           `json:"after"`
}

// Geometry has a course for each link of a request, and a place for each name.
type Geometry struct {
	Links []DrawnCourse `json:"links"`
	Names []DrawnName   `json:"names"`
}

// DrawnCourse is measured from a link's nodes, so that it follows them while they are dragged.
type DrawnCourse struct {
	// Aside is how far the control points of a cubic curve lie to the left of the line between the nodes' centres, at a
	// third and two thirds of the way. A straight link has none.
	Aside *[2]float64 `json:"aside,omitempty"`
	// Label leads from the middle of that line to the middle of the label, if there is room for one.
	Label *network.Point `json:"label,omitempty"`
	// Leader, measured from the same point, ties a label that stands far off to its link: see layout.Leader.
	Leader *[2]network.Point `json:"leader,omitempty"`
}

// DrawnName says where a name stands.
type DrawnName struct {
	// By leads from the node's centre to the middle of the name, if there is room for it.
	By *network.Point `json:"by,omitempty"`
}

func (r GeometryRequest) route() Geometry {
	d := layout.Drawing{View: layout.Box(r.View)}
	for _, node := range r.Nodes {
		d.Nodes = append(d.Nodes, layout.Box(node))
	}
	for _, cover := range r.Covers {
		d.Covers = append(d.Covers, layout.Box(cover))
	}
	for _, l := range r.Links {
		d.Links = append(d.Links, layout.Link{
			From: l.From, To: l.To, Lane: l.Lane, Thick: l.Thick, Label: l.Label, OptionalLabel: l.Optional, Background: l.Background,
		})
	}
	for _, name := range r.Names {
		d.Names = append(d.Names, layout.Name(name))
	}
	courses, names := d.Route()
	geometry := Geometry{make([]DrawnCourse, len(courses)), make([]DrawnName, len(names))}
	for i, course := range courses {
		if !course.Straight {
			geometry.Links[i].Aside = new(course.Curve.Aside())
		}
		if course.Label == nil {
			continue
		}
		link, middle := d.Links[i], layout.Mix(course.Curve[0], course.Curve[3], 0.5)
		geometry.Links[i].Label = new(layout.Minus(*course.Label, middle))
		if leader := layout.Leader(course.Curve, d.Nodes[link.From], d.Nodes[link.To], layout.Box{At: *course.Label, Size: link.Label}); leader != nil {
			geometry.Links[i].Leader = &[2]network.Point{layout.Minus(leader[0], middle), layout.Minus(leader[1], middle)}
		}
	}
	for i, at := range names {
		if at != nil {
			geometry.Names[i].By = new(layout.Minus(*at, r.Nodes[r.Names[i].Node].At))
		}
	}
	return geometry
}

// addCourses routes a small drawing at a picture's sizes. A page then shows it truly before its WebAssembly has loaded.
func (d *Drawing) addCourses() {
	const maxElements = 150
	if len(d.Nodes)+len(d.Links) > maxElements {
		return
	}
	var request GeometryRequest
	for _, node := range d.Nodes {
		width := render.Node{Label: node.Title, LabelOutside: routes.IsLong(node.Title)}.Width()
		request.Nodes = append(request.Nodes, SizedBox{node.Point, network.Point{X: width, Y: render.NodeSize}})
	}
	for i, link := range d.Links {
		var edge render.Edge
		edge.Label, edge.Note = routes.Stack(link.Label, link.Radios)
		request.Links = append(request.Links, SizedLink{From: int(link.From), To: int(link.To), Lane: i, Label: edge.LabelSize()})
	}
	for i, course := range request.route().Links {
		d.Links[i].Course = &course
	}
}
