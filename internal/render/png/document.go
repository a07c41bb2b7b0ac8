package png

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"image"
	"image/color"
	"io"

	"github.com/srwiley/rasterx"
)

// document draws an SVG's elements as they are read.
type document struct {
	xml    *xml.Decoder
	canvas *canvas
	fonts  *typesetter
}

func rasterise(ctx context.Context, svg []byte, o Options) (*image.RGBA, error) {
	d := document{xml: xml.NewDecoder(bytes.NewReader(svg))}
	root, found, err := d.nextChild()
	if errors.Is(err, io.EOF) || err == nil && (!found || root.Name.Local != "svg") {
		return nil, errors.New("this is not an SVG")
	} else if err != nil {
		return nil, err
	}
	box := numbers(attribute(root, "viewBox"))
	if len(box) != 4 || box[2] <= 0 || box[3] <= 0 {
		return nil, fmt.Errorf("bad viewBox %q", attribute(root, "viewBox"))
	}
	if d.fonts, err = newTypesetter(); err != nil {
		return nil, err
	}
	scale, columns, rows := o.fit(box[2], box[3])
	d.canvas = newCanvas(columns, rows)
	toPixels := rasterx.Identity.Scale(scale, scale).Translate(-box[0], -box[1])
	err = d.children(ctx, style{transform: toPixels, fill: color.RGBA{A: 255}, strokeWidth: 1, fontSize: 16})
	return d.canvas.layers[0].RGBA, err
}

// nextChild reads up to the start of the next element, or else to the end of the open one.
func (d *document) nextChild() (child xml.StartElement, found bool, err error) {
	for {
		token, err := d.xml.Token()
		if err != nil {
			return child, false, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			return token, true, nil
		case xml.EndElement:
			return child, false, nil
		}
	}
}

func (d *document) children(ctx context.Context, inherited style) error {
	for ctx.Err() == nil {
		child, found, err := d.nextChild()
		if !found {
			return err
		}
		if err := d.element(ctx, child, inherited); err != nil {
			return err
		}
	}
	return context.Cause(ctx)
}

// element draws an element and reads to its end.
func (d *document) element(ctx context.Context, e xml.StartElement, inherited style) error {
	s, err := inherited.with(e)
	if err != nil {
		return err
	}
	if s.opacity < 1 {
		d.canvas.beginGroup()
		defer d.canvas.endGroup(s.opacity)
	}
	switch e.Name.Local {
	case "title", "desc":
		return d.xml.Skip()
	case "g":
		return d.children(ctx, s)
	case "text":
		return d.text(e, s)
	}
	outline, err := shape(e)
	if err != nil {
		return err
	}
	d.canvas.fill(outline, s.transform, s.fill)
	d.canvas.stroke(outline, s)
	return d.children(ctx, s)
}
