package render

import (
	"encoding/xml"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/layout"
)

const (
	// margin leaves room for rings and notes, which Graphviz does not know of.
	margin = 24
	// minFooterWidth keeps the caption of a narrow graph from becoming a column.
	minFooterWidth = 440
	// footerScaleSpan is the size of graph beyond which the footer grows with it, to stay readable when all is in view.
	footerScaleSpan = 1000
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
	graph := corners[1]
	scale := max(1, graph.X/footerScaleSpan, 1.5*graph.Y/footerScaleSpan)
	width := graph.X
	if f.Caption != "" || len(f.Legend) > 0 || f.FooterLines > 0 {
		width = max(width, minFooterWidth*scale)
	}
	foot := f.footer(width / scale)
	height := graph.Y + 2*margin
	if lines := max(foot.lines(), f.FooterLines); lines > 0 {
		height += scale * (float64(lines) + 0.5) * footerLine
	}

	var s sheet
	s.begin(f.Title, f.Description, math.Ceil(width+2*margin), math.Ceil(height))
	s.printf(`<g class="graph" transform="translate(%v %v) %s">`, margin+(width-graph.X)/2, margin, xmlText(d.Graph.Transform))
	if err := s.graph(f, d.Graph.Groups); err != nil {
		return nil, err
	}
	s.close()
	s.printf(`<g class="footer" transform="translate(%v %v) scale(%v)">`, margin+width/2, graph.Y+2*margin, scale)
	s.footer(foot)
	s.close()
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
		g, ok := byID[id]
		if !ok {
			missing = fmt.Errorf("reading Graphviz's SVG: %s %s is missing", kind, id)
		} else if !look.Hidden {
			s.open(id, kind, look)
			parts(g)
			s.close()
		}
	}
	for i, box := range f.Boxes {
		draw(boxID(i), "box", box.Look, func(g group) { s.box(box, g.centre()) })
	}
	for i, edge := range f.Edges {
		draw(edgeID(i), "edge", edge.Look, func(g group) { s.edge(edge, g, f.Layout) })
	}
	for i, node := range f.Nodes {
		draw(nodeID(i), "node", node.Look, func(g group) { s.node(node, g.centre()) })
	}
	return missing
}

func (s *sheet) box(b Box, centre point) {
	size := minus(b.Max, b.Min)
	s.rectangle(centre, size.X, size.Y, 8, paint("shape", panel, b.border()))
	s.text(point{X: centre.X, Y: centre.Y - size.Y/2 + boxTitleHeight/2 + 2}, "middle", boxFontSize, ink, b.Title)
}

func (b Box) border() pen {
	if b.Role == Plain {
		return pen{rule, 1, solid}
	}
	return b.Role.outline()
}

func (s *sheet) edge(e Edge, g group, placed Layout) {
	const baselineToMiddle = 0.3
	p := e.Role.pen()
	// figure.css gives the first path a wide, clear stroke, which makes a thin edge easy to point at.
	s.printf(`<path d="%[1]s" class="hit" fill="none"/><path d="%[1]s" %s/>`, xmlText(g.Path.Data), paint("line", colour{}, p))
	for _, arrow := range g.Polygons {
		s.printf(`<polygon points="%s" %s/>`, xmlText(arrow.Points), paint("arrow", p.colour, pen{p.colour, 1, solid}))
	}
	label := point{X: g.Text.X, Y: g.Text.Y - baselineToMiddle*e.fontSize()}
	if placed == Fixed {
		s.plate(label, e.fontSize(), e.Role.labelColour(), e.Label)
		return
	}
	// dot puts a label just above its line, where a plate would bite into that line.
	label.Y -= 1 + p.width/2
	s.text(label, "middle", e.fontSize(), e.Role.labelColour(), e.Label)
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
