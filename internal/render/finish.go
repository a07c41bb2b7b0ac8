package render

import (
	"encoding/xml"
	"fmt"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/layout"
)

// drawing is the part of Graphviz's SVG that Finish keeps: geometry, and no text or links.
type drawing struct {
	ViewBox string `xml:"viewBox,attr"`
	Graph   struct {
		Transform string  `xml:"transform,attr"`
		Groups    []group `xml:"g"`
	} `xml:"g"`
}

type group struct {
	ID      string `xml:"id,attr"`
	Ellipse *struct {
		X float64 `xml:"cx,attr"`
		Y float64 `xml:"cy,attr"`
	} `xml:"ellipse"`
	Path struct {
		Data string `xml:"d,attr"`
	} `xml:"path"`
	Polygons []struct {
		Points string `xml:"points,attr"`
	} `xml:"polygon"`
	Text struct {
		X float64 `xml:"x,attr"`
		Y float64 `xml:"y,attr"`
	} `xml:"text"`
}

// Finish turns the SVG that Graphviz made of f.DOT() into the final picture. It keeps Graphviz's places, curves and
// arrowheads, and adds what DOT cannot say: pills, rings, notes, the footer, the text equivalent and the theme's classes.
func Finish(f *Figure, graphvizSVG []byte) ([]byte, error) {
	var d drawing
	if err := xml.Unmarshal(graphvizSVG, &d); err != nil {
		return nil, fmt.Errorf("reading Graphviz's SVG: %w", err)
	}
	corners := points(d.ViewBox)
	if len(corners) != 2 {
		return nil, fmt.Errorf("reading Graphviz's SVG: bad viewBox %q", d.ViewBox)
	}
	size, corner, foot := f.frame(corners[1])

	var s sheet
	s.begin(f.Title, f.Description, size)
	s.printf(`<g class="graph" transform="translate(%v %v) %s">`, corner.X, corner.Y, xmlText(d.Graph.Transform))
	if err := s.graph(f, d.Graph.Groups); err != nil {
		return nil, err
	}
	s.close()
	s.footer(foot)
	return s.end(), nil
}

// graph draws boxes, then edges, then nodes.
func (s *sheet) graph(f *Figure, groups []group) error {
	byID := make(map[string]group, len(groups))
	for _, g := range groups {
		byID[g.ID] = g
	}
	var missing error
	draw := func(id, kind string, look Look, parts func(group)) {
		if g, ok := byID[id]; ok {
			s.element(kind, look, func() { parts(g) })
		} else {
			missing = fmt.Errorf("reading Graphviz's SVG: %s %s is missing", kind, id)
		}
	}
	for i, box := range f.Boxes {
		draw(boxID(i), "box", box.Look, func(g group) { painter{s}.box(box, g.centre()) })
	}
	f.inOrder(func(i int) {
		draw(edgeID(i), "edge", f.Edges[i].Look, func(g group) { s.edge(f, f.Edges[i], g) })
	}, func(i int) {
		draw(nodeID(i), "node", f.Nodes[i].Look, func(g group) { painter{s}.node(f.Nodes[i], g.centre()) })
	})
	return missing
}

func (s *sheet) edge(f *Figure, e Edge, g group) {
	const baselineToMiddle = 0.3
	p := e.pen()
	// figure.css gives the first path a wide, clear stroke, which makes a thin edge easy to point at.
	s.printf(`<path d="%[1]s" class="hit" fill="none"/><path d="%[1]s" %s/>`, xmlText(g.Path.Data), paint{part: "line", pen: p}.attributes())
	for _, arrow := range g.Polygons {
		s.printf(`<polygon points="%s" %s/>`, xmlText(arrow.Points), e.arrowPaint().attributes())
	}
	label := point{X: g.Text.X, Y: g.Text.Y - baselineToMiddle*e.fontSize()}
	if f.Layout == Fixed {
		painter{s}.plate(label, e.fontSize(), e.Role.labelColour(), e.Label)
		return
	}
	// dot puts a label just above its line, or just to the right of it, where a plate would bite into that line.
	if f.Upright {
		label.X += 4 + p.width/2
	} else {
		label.Y -= 1 + p.width/2
	}
	s.text(label, atMiddle, e.fontSize(), e.Role.labelColour(), e.Label)
}

// centre returns the middle of a node's or box's outline.
func (g group) centre() point {
	if g.Ellipse != nil {
		return point{X: g.Ellipse.X, Y: g.Ellipse.Y}
	}
	outline := points(g.Path.Data)
	for _, polygon := range g.Polygons {
		outline = append(outline, points(polygon.Points)...)
	}
	low, high := layout.Bounds(outline)
	return mix(low, high, 0.5)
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
