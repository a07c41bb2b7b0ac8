package editor_test

import (
	"math"
	"testing"

	"github.com/hdroute/hdroute/internal/editor"
	"github.com/hdroute/hdroute/internal/network"
)

func TestGeometryIsMeasuredFromTheNodes(t *testing.T) {
	var request editor.GeometryRequest
	for _, x := range []float64{1000, 1150, 1300} {
		request.Nodes = append(request.Nodes, editor.SizedBox{At: network.Point{X: x, Y: 500}, Size: network.Point{X: 36, Y: 36}})
	}
	request.Links = []editor.SizedLink{{To: 2, Label: network.Point{X: 20, Y: 17}}, {To: 1, Label: network.Point{X: 200, Y: 17}, Optional: true}}
	request.Names = []editor.SizedName{{Node: 1, Size: network.Point{X: 80, Y: 16}}}
	got := call[editor.Geometry](t, new(editor.Session), "geometry", request, "")
	if over := got.Links[0]; over.Aside == nil || over.Aside[0] < 36 || math.Abs(over.Label.Y+0.75*over.Aside[0]) > 1 || math.Abs(over.Label.X) > 1 {
		t.Errorf("the link over the middle node is %v with its label at %v", over.Aside, over.Label)
	}
	if short := got.Links[1]; short.Aside != nil || short.Label != nil {
		t.Errorf("the short link is %+v, want it straight and without its label", short)
	}
	if by := *got.Names[0].By; by != (network.Point{Y: 28}) {
		t.Errorf("the name is at %v, want it beneath its node", by)
	}
}

func TestASmallDrawingComesWithItsCoursesAndMedia(t *testing.T) {
	const text = "S <-> D 5 on a b\nS <-> D 9 cable\nnode S gateway\nnode D full-duplex\n"
	drawing := new(editor.Session).Read(text, "").Reading.Drawing
	radio, cable := drawing.Links[0], drawing.Links[1]
	if radio.Medium != "on a b" || radio.MediumBack != "on b a" || radio.Radios != "a / b" || cable.Medium != "cable" || cable.MediumBack != "" {
		t.Errorf("the links are %+v", drawing.Links)
	}
	if radio.Course.Aside[0]*cable.Course.Aside[0] >= 0 {
		t.Errorf("the links bend by %v and %v, want them on either side", radio.Course.Aside, cable.Course.Aside)
	}
	if s, d := drawing.Nodes[0], drawing.Nodes[1]; !s.Gateway || s.FullDuplex || d.Gateway || !d.FullDuplex {
		t.Errorf("the nodes are %+v", drawing.Nodes)
	}
}
