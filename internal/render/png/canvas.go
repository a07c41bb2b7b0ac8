package png

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"github.com/srwiley/rasterx"
)

// canvas paints outlines onto pixels.
type canvas struct {
	scanner scanner
	filler  *rasterx.Filler
	dasher  *rasterx.Dasher
	// layers holds the picture, and above it one layer for each open translucent group. depth is the one being painted.
	layers []layer
	depth  int
}

type layer struct {
	*image.RGBA
	// painted covers what a group has drawn, so that its cost does not depend on the picture's size.
	painted []image.Rectangle
}

func newCanvas(width, height int) *canvas {
	c := &canvas{layers: []layer{{RGBA: image.NewRGBA(image.Rect(0, 0, width, height))}}}
	c.filler = rasterx.NewFiller(width, height, &c.scanner)
	c.dasher = rasterx.NewDasher(width, height, &c.scanner)
	return c
}

func (c *canvas) fill(outline path, m rasterx.Matrix2D, ink color.RGBA) {
	if ink.A > 0 {
		outline.trace(m, c.filler)
		c.paint(ink)
	}
}

// stroke draws what is finer than a pixel as a paler line one pixel wide, as browsers do.
func (c *canvas) stroke(outline path, s style) {
	m := s.transform
	scale := math.Abs(m.A) // Nothing is rotated or stretched.
	width := s.strokeWidth * scale
	if s.stroke.A == 0 || width == 0 {
		return
	}
	strength := min(1, width)
	ends := rasterx.ButtCap
	if s.roundCaps && width > 1 {
		ends = rasterx.RoundCap
	}
	var dashes []float64
	if s.dashes != nil {
		on, off := s.dashes[0]*scale, s.dashes[1]*scale
		if s.roundCaps && width <= 1 {
			on, off = on+width, max(0, off-width)
		}
		if on+off < 2 {
			strength *= on / (on + off)
		} else {
			dashes = []float64{on, off}
		}
	}
	const miterLimit = 4
	c.dasher.SetStroke(toFixed(max(1, width)), toFixed(miterLimit), ends, ends, rasterx.FlatGap, rasterx.Miter, dashes, 0)
	outline.trace(m, c.dasher)
	faded := func(v uint8) uint8 { return uint8(float64(v)*strength + 0.5) }
	c.paint(color.RGBA{R: faded(s.stroke.R), G: faded(s.stroke.G), B: faded(s.stroke.B), A: faded(255)})
}

// paint fills the outline that the scanner holds.
func (c *canvas) paint(ink color.RGBA) {
	top, source := &c.layers[c.depth], image.NewUniform(ink)
	c.scanner.flush(func(coverage *image.Alpha) {
		draw.DrawMask(top.RGBA, coverage.Rect, source, image.Point{}, coverage, coverage.Rect.Min, draw.Over)
		c.touch(coverage.Rect)
	})
}

func (c *canvas) touch(area image.Rectangle) {
	if c.depth > 0 {
		c.layers[c.depth].painted = append(c.layers[c.depth].painted, area)
	}
}

// beginGroup starts a translucent group. Its parts hide each other, as a label's plate hides its line.
func (c *canvas) beginGroup() {
	if c.depth++; c.depth == len(c.layers) {
		c.layers = append(c.layers, layer{RGBA: image.NewRGBA(c.layers[0].Rect)})
	}
}

// endGroup moves the group's pixels to the layer below. Clearing them at once makes overlapping areas harmless.
func (c *canvas) endGroup(opacity float64) {
	group := &c.layers[c.depth]
	c.depth--
	below, share := c.layers[c.depth], uint32(opacity*255+0.5)
	for _, area := range group.painted {
		for y := area.Min.Y; y < area.Max.Y; y++ {
			start, end := group.PixOffset(area.Min.X, y), group.PixOffset(area.Max.X, y)
			blend(below.Pix[start:end], group.Pix[start:end], share)
			clear(group.Pix[start:end])
		}
		c.touch(area)
	}
	group.painted = group.painted[:0]
}

// blend lays a row of premultiplied pixels over another, at share/255 of their strength.
func blend(below, above []uint8, share uint32) {
	const whole = 255 * 255
	for i := 0; i < len(above); i += 4 {
		if above[i+3] == 0 {
			continue
		}
		rest := whole - uint32(above[i+3])*share
		for j := i; j < i+4; j++ {
			below[j] = uint8((uint32(below[j])*rest + uint32(above[j])*share*255 + whole/2) / whole)
		}
	}
}
