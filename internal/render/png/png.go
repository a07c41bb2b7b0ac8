// Package png turns the SVG that package render writes into PNG, without a browser.
//
// It reads just the part of SVG that render uses, and refuses any other element, so that nothing goes missing unseen.
// rasterx outlines strokes and dashes, golang.org/x/image/vector fills outlines, and go-text shapes the labels.
package png

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"image/png"
	"math"
)

// Options choose a picture's size. Zero stands for the default, which suits a slide.
// A picture that would pass a limit is scaled down until it fits.
type Options struct {
	// Scale is how many pixels one unit of the SVG becomes. The default is 2, or more, up to 4, for a picture that
	// would be smaller than 1920 × 1080 both ways.
	Scale float64
	// MaxSide caps the width and the height. The default is 8192.
	MaxSide int
	// MaxPixels caps width times height. Drawing takes up to 8 bytes a pixel. The default is 16 million.
	MaxPixels int
}

// Preview suits a link's preview image in a chat program. Even uncompressed, it stays under 5 MB.
func Preview() Options { return Options{Scale: 4, MaxSide: 1200} }

// FromSVG draws an SVG of package render as a PNG. It is safe for concurrent use, and stops when the context ends.
func FromSVG(ctx context.Context, svg []byte, o Options) ([]byte, error) {
	picture, err := rasterise(ctx, svg, o)
	if err != nil {
		return nil, fmt.Errorf("drawing a PNG: %w", err)
	}
	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		return nil, fmt.Errorf("writing a PNG: %w", err)
	}
	return file.Bytes(), nil
}

// fit returns the scale and the size in pixels for an SVG of the given size.
func (o Options) fit(width, height float64) (scale float64, columns, rows int) {
	side := float64(max(cmp.Or(o.MaxSide, 8192), 1))
	pixels := max(cmp.Or(o.MaxPixels, 16_000_000), 1)
	scale = o.Scale
	if !(scale > 0) {
		scale = min(4, max(2, min(1920/width, 1080/height)))
	}
	scale = min(scale, side/width, side/height, math.Sqrt(float64(pixels)/width/height))
	// Rounding down keeps within the limits, and leaves no half-painted edge.
	const roundingError = 1e-6
	columns = min(max(1, int(width*scale+roundingError)), pixels)
	rows = min(max(1, int(height*scale+roundingError)), pixels/columns)
	return scale, columns, rows
}
