// Package export writes a picture as a file, with the help of Graphviz and the rasteriser, which the browser does without.
package export

import (
	"context"

	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/render/graphviz"
	"github.com/hdroute/hdroute/internal/render/png"
)

// The formats of a picture.
const (
	SVG  = "svg"
	PNG  = "png"
	TikZ = "tikz"
	DOT  = "dot"
)

// Exporter holds the tools.
type Exporter struct {
	Graphviz *graphviz.Runner
	PNG      png.Options
}

// As returns a picture in one of the formats.
func (e Exporter) As(ctx context.Context, format string, p *picture.Picture) ([]byte, error) {
	switch format {
	case TikZ:
		return e.tikz(ctx, p)
	case DOT:
		text, err := p.DOT()
		return []byte(text), err
	}
	svg, err := e.svg(ctx, p)
	if err != nil || format == SVG {
		return svg, err
	}
	return png.FromSVG(ctx, svg, e.PNG)
}

func (e Exporter) svg(ctx context.Context, p *picture.Picture) ([]byte, error) {
	if p.Figure == nil {
		return p.SVG(), nil
	}
	return e.Graphviz.SVG(ctx, p.Figure)
}

// tikz takes an engine's places from the SVG, so that the two agree.
func (e Exporter) tikz(ctx context.Context, p *picture.Picture) ([]byte, error) {
	if figure := p.Figure; figure != nil && figure.Layout.IsEngine() {
		svg, err := e.svg(ctx, p)
		if err != nil {
			return nil, err
		}
		p = new(picture.Picture)
		if p.Figure, err = figure.AsFinished(svg); err != nil {
			return nil, err
		}
	}
	text, err := p.TikZ()
	return []byte(text), err
}
