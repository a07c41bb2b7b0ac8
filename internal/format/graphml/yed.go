package graphml

import (
	"cmp"
	"encoding/xml"
	"strings"

	"github.com/hdroute/hdroute/internal/format/collect"
)

// drawing is what yEd shows of a node or an edge. Its graphs always have edgedefault="directed", so that only the
// arrows tell what the author meant.
type drawing struct {
	labels []string
	place  []collect.Attribute
	arrows *collect.Arrows
}

// draw reads one of yEd's elements. A group is drawn twice, open and closed, and the first counts.
func (p *parser) draw(e xml.StartElement, d *drawing) {
	const mostLabels = 20
	text := strings.TrimSpace(p.content(func(inner xml.StartElement) { p.draw(inner, d) }))
	switch e.Name.Local {
	case "Geometry":
		if d.place == nil {
			d.place = []collect.Attribute{{Name: "x", Value: xmlAttribute(e, "x")}, {Name: "y", Value: xmlAttribute(e, "y")}}
		}
	case "NodeLabel", "EdgeLabel":
		if text != "" && len(d.labels) < mostLabels {
			d.labels = append(d.labels, text)
		}
	case "Arrows":
		isDrawn := func(end string) bool { return cmp.Or(xmlAttribute(e, end), "none") != "none" }
		d.arrows = &collect.Arrows{AtSource: isDrawn("source"), AtTarget: isDrawn("target")}
	}
}
