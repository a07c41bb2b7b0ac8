package render

import (
	"encoding/xml"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/render/paint"
)

// Finish turns the SVG that Graphviz made of f.DOT() into the final picture. It takes Graphviz's places and curves, and no
// text or link, and paints them as any other figure.
func Finish(f *Figure, graphvizSVG []byte) ([]byte, error) {
	groups, err := readGroups(graphvizSVG)
	if err != nil {
		return nil, err
	}
	placed, byID := f.copyToPlace(), map[string]group{}
	for _, g := range groups {
		byID[g.ID] = g
	}
	// What is hidden keeps its room.
	for kind, count := range map[string]int{boxKind: len(f.Boxes), edgeKind: len(f.Edges), nodeKind: len(f.Nodes)} {
		for i := range count {
			if g, drawn := byID[elementID(kind, i)]; drawn {
				placed.take(kind, i, g)
			} else if kind != boxKind || f.Layout == Fixed && !f.Boxes[i].isBand() {
				return nil, fmt.Errorf("reading Graphviz's SVG: %s %d is missing", kind, i)
			}
		}
	}
	if f.Layout != Fixed {
		placed.titleBands()
		if !f.wantsSplines() {
			for i := range placed.Edges {
				placed.Edges[i].Curve = nil
			}
		}
		// Only dot keeps room for labels, beside the lines.
		placed.route(placed.Edges, layout.Drawing{LabelsBeside: f.Engine() == Dot})
	}
	return placed.SVG(), nil
}

// AsFinished returns the Fixed figure that Finish painted for f, from that picture.
func (f *Figure) AsFinished(svg []byte) (*Figure, error) {
	groups, err := readGroups(svg)
	if err != nil {
		return nil, err
	}
	placed, elements := f.copyToPlace(), f.elements()
	if len(groups) != len(elements) {
		return nil, fmt.Errorf("the picture has %d elements, and its figure %d", len(groups), len(elements))
	}
	for i, e := range elements {
		if e.kind != boxKind || f.Layout == Dot || !f.Boxes[e.index].isBand() {
			placed.take(e.kind, e.index, groups[i])
		}
	}
	placed.titleBands()
	return placed, nil
}

// group is the geometry of one element, in Graphviz's SVG or in ours.
type group struct {
	ID      string `xml:"id,attr"`
	Ellipse *struct {
		X float64 `xml:"cx,attr"`
		Y float64 `xml:"cy,attr"`
	} `xml:"ellipse"`
	Rects []struct {
		X      float64 `xml:"x,attr"`
		Y      float64 `xml:"y,attr"`
		Width  float64 `xml:"width,attr"`
		Height float64 `xml:"height,attr"`
	} `xml:"rect"`
	Path struct {
		Data string `xml:"d,attr"`
	} `xml:"path"`
	Polygons []struct {
		Points string `xml:"points,attr"`
	} `xml:"polygon"`
	Text *struct {
		X float64 `xml:"x,attr"`
		Y float64 `xml:"y,attr"`
	} `xml:"text"`
}

// readGroups reads the elements of the graph, which is the first group of an SVG.
func readGroups(svg []byte) ([]group, error) {
	var root struct {
		Parts []struct {
			Groups []group `xml:"g"`
		} `xml:"g"`
	}
	if err := xml.Unmarshal(svg, &root); err != nil {
		return nil, fmt.Errorf("reading Graphviz's SVG: %w", err)
	}
	if len(root.Parts) == 0 {
		return nil, nil
	}
	return root.Parts[0].Groups, nil
}

// take gives an element the place that it has in an SVG.
func (f *Figure) take(kind string, index int, g group) {
	switch kind {
	case nodeKind:
		f.Nodes[index].At = g.outline().At
	case boxKind:
		f.Boxes[index].Min, f.Boxes[index].Max = g.outline().Corners()
	default:
		e := &f.Edges[index]
		if e.Curve, e.LabelAt = g.curve(e.Arrows), nil; g.Text == nil {
			e.Label = ""
		} else {
			e.LabelAt = &point{X: g.Text.X, Y: g.Text.Y - paint.MiddleToBaseline*e.fontSize()}
		}
	}
}

func (g group) outline() layout.Box {
	if g.Ellipse != nil {
		return layout.Box{At: point{X: g.Ellipse.X, Y: g.Ellipse.Y}}
	}
	if len(g.Rects) > 0 {
		r := g.Rects[0]
		return layout.BoxAround(point{X: r.X, Y: r.Y}, point{X: r.X + r.Width, Y: r.Y + r.Height})
	}
	outline := points(g.Path.Data)
	for _, polygon := range g.Polygons {
		outline = append(outline, points(polygon.Points)...)
	}
	return layout.BoxAround(outline...)
}

// curve returns an edge's line, drawn on to the tips of its arrowheads. It is nil where Graphviz found no room for one.
func (g group) curve(arrows Arrows) layout.Curve {
	c := layout.Curve(points(g.Path.Data))
	if len(c) < 4 || len(c)%3 != 1 {
		return nil
	}
	for i, polygon := range g.Polygons {
		switch corners := points(polygon.Points); {
		case len(corners) < 3:
		case i == 0 && arrows == BothWays:
			c = slices.Concat(layout.Line(corners[1], c[0]), c[1:])
		default:
			c = c.LineTo(corners[1])
		}
	}
	return c
}

// points reads the pairs of numbers in an SVG attribute.
func points(attribute string) []point {
	fields := strings.FieldsFunc(attribute, func(r rune) bool { return !strings.ContainsRune("0123456789.-", r) })
	pairs := make([]point, len(fields)/2)
	for i := range pairs {
		pairs[i].X, _ = strconv.ParseFloat(fields[2*i], 64)
		pairs[i].Y, _ = strconv.ParseFloat(fields[2*i+1], 64)
	}
	return pairs
}
