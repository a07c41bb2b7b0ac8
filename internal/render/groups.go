package render

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/hdroute/hdroute/internal/layout"
)

// group is the geometry of one element, in Graphviz's SVG or in ours.
type group struct {
	id string
	// shape holds the centre of an ellipse, or two corners of the first rectangle.
	shape, path []point
	polygons    [][]point
	// texts holds the start of each line of text.
	texts []point
}

// readGroups reads the elements of the graph, which is the first group of an SVG. It goes by tokens, since xml.Unmarshal
// would be in the WebAssembly for this alone.
func readGroups(svg []byte) (groups []group, err error) {
	decoder := xml.NewDecoder(bytes.NewReader(svg))
	// depth counts the open groups: the graph, and one of its elements.
	for depth := 0; ; {
		token, err := decoder.Token()
		if err != nil {
			return nil, fmt.Errorf("reading Graphviz's SVG: %w", err)
		}
		switch e := token.(type) {
		case xml.StartElement:
			if e.Name.Local == "g" {
				if depth++; depth == 2 {
					groups = append(groups, group{})
				}
			}
			if depth == 2 {
				groups[len(groups)-1].add(e)
			}
		case xml.EndElement:
			if e.Name.Local == "g" {
				if depth--; depth == 0 {
					return groups, nil
				}
			}
		}
	}
}

func (g *group) add(e xml.StartElement) {
	values := map[string]string{}
	for _, a := range e.Attr {
		values[a.Name.Local] = a.Value
	}
	at := func(x, y string) point { return parsePoint(values[x], values[y]) }
	switch e.Name.Local {
	case "g":
		g.id = values["id"]
	case "ellipse":
		g.shape = []point{at("cx", "cy")}
	case "rect":
		if g.shape == nil {
			g.shape = []point{at("x", "y"), layout.Plus(at("x", "y"), at("width", "height"))}
		}
	case "path":
		g.path = parsePoints(values["d"])
	case "polygon":
		g.polygons = append(g.polygons, parsePoints(values["points"]))
	case "text":
		g.texts = append(g.texts, at("x", "y"))
	}
}

func (g group) outline() layout.Box {
	if g.shape != nil {
		return layout.BoxAround(g.shape...)
	}
	return layout.BoxAround(append(slices.Concat(g.polygons...), g.path...)...)
}

// curve returns an edge's line, drawn on to the tips of its arrowheads. It is nil where Graphviz found no room for one.
func (g group) curve(arrows Arrows) layout.Curve {
	c := layout.Curve(g.path)
	if len(c) < 4 || len(c)%3 != 1 {
		return nil
	}
	for i, corners := range g.polygons {
		switch {
		case len(corners) < 3:
		case i == 0 && arrows == BothWays:
			c = slices.Concat(layout.Line(corners[1], c[0]), c[1:])
		default:
			c = c.LineTo(corners[1])
		}
	}
	return c
}

// parsePoints reads the pairs of numbers in an SVG attribute.
func parsePoints(attribute string) []point {
	fields := strings.FieldsFunc(attribute, func(r rune) bool { return !strings.ContainsRune("0123456789.-", r) })
	pairs := make([]point, len(fields)/2)
	for i := range pairs {
		pairs[i] = parsePoint(fields[2*i], fields[2*i+1])
	}
	return pairs
}

func parsePoint(x, y string) (p point) {
	p.X, _ = strconv.ParseFloat(x, 64)
	p.Y, _ = strconv.ParseFloat(y, 64)
	return p
}
