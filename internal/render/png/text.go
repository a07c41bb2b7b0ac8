package png

import (
	"encoding/xml"
	"fmt"
)

// span is a stretch of a label in one style, with its place relative to the label's start.
type span struct {
	*line
	style style
	x, y  float64
}

// label is a text element's spans, one after the other.
type label struct {
	spans []span
	// x and y are where the next span starts.
	x, y float64
}

// text draws a text element and reads to its end.
func (d *document) text(e xml.StartElement, s style) error {
	var l label
	if err := d.readSpans(&l, s); err != nil {
		return err
	}
	start := s.transform.Translate(number(e, "x")-s.anchor*l.x, number(e, "y"))
	for _, span := range l.spans {
		size := span.style.fontSize
		m := start.Translate(span.x, span.y).Scale(size, -size)
		for _, g := range span.glyphs {
			g.outline.trace(m.Translate(g.x, g.y).Scale(g.size, g.size), d.canvas.filler)
		}
		d.canvas.paint(span.style.fill)
	}
	return nil
}

func (d *document) readSpans(l *label, s style) error {
	for {
		token, err := d.xml.Token()
		if err != nil {
			return err
		}
		switch token := token.(type) {
		case xml.EndElement:
			return nil
		case xml.CharData:
			line := d.fonts.set(string(token))
			l.spans = append(l.spans, span{line, s, l.x, l.y})
			l.x += line.width * s.fontSize
		case xml.StartElement:
			if token.Name.Local != "tspan" {
				return fmt.Errorf("cannot draw <%s> in a text", token.Name.Local)
			}
			inner, err := s.with(token)
			if err != nil {
				return err
			}
			l.y += number(token, "dy")
			if err := d.readSpans(l, inner); err != nil {
				return err
			}
		}
	}
}
