package png

import (
	"image"
	"image/draw"
	"math"

	"github.com/srwiley/rasterx"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"
)

// bandHeight is how many rows are rasterised at once.
const bandHeight = 8

// scanner collects an outline's edges from rasterx, and turns them into coverage, band by band.
//
// vector.Rasterizer visits every pixel of its rectangle. For a long slanting link, one rectangle is most of the
// picture, while the rectangles of its bands add up to little more than the link.
type scanner struct {
	// Scanner is nil. rasterx's outlining calls only the methods below.
	rasterx.Scanner

	size  image.Point
	pen   fixed.Point26_6
	bands []band
	// used lists the bands that hold edges.
	used   []int
	raster vector.Rasterizer
	mask   image.Alpha
}

type band struct {
	edges       []edge
	left, right float32
}

type edge struct{ x0, y0, x1, y1 float32 }

func (s *scanner) SetWinding(bool) {}
func (s *scanner) Clear()          {}

func (s *scanner) SetBounds(width, height int) {
	s.size = image.Pt(width, height)
	s.bands = make([]band, (height+bandHeight-1)/bandHeight)
	s.mask.Pix = make([]uint8, width*bandHeight)
}

func (s *scanner) Start(at fixed.Point26_6) { s.pen = at }

// Line cuts an edge into the pieces that fall in each band. Level edges cover nothing.
func (s *scanner) Line(to fixed.Point26_6) {
	x0, y0, x1, y1 := float64(s.pen.X)/64, float64(s.pen.Y)/64, float64(to.X)/64, float64(to.Y)/64
	s.pen = to
	top, bottom := max(0, min(y0, y1)), min(float64(s.size.Y), max(y0, y1))
	if top >= bottom {
		return
	}
	slope := (x1 - x0) / (y1 - y0)
	for i := int(top) / bandHeight; float64(i*bandHeight) < bottom; i++ {
		origin := float64(i * bandHeight)
		from, until := max(top, origin), min(bottom, origin+bandHeight)
		if y0 > y1 {
			from, until = until, from
		}
		e := edge{float32(x0 + slope*(from-y0)), float32(from - origin), float32(x0 + slope*(until-y0)), float32(until - origin)}
		b := &s.bands[i]
		if len(b.edges) == 0 {
			s.used = append(s.used, i)
			b.left, b.right = e.x0, e.x0
		}
		b.edges = append(b.edges, e)
		b.left, b.right = min(b.left, e.x0, e.x1), max(b.right, e.x0, e.x1)
	}
}

// flush hands over the outline's coverage in rectangles that do not overlap, and forgets the outline.
func (s *scanner) flush(paint func(coverage *image.Alpha)) {
	for _, i := range s.used {
		b := &s.bands[i]
		area := image.Rect(int(math.Floor(float64(b.left))), i*bandHeight, int(b.right)+2, (i+1)*bandHeight).
			Intersect(image.Rectangle{Max: s.size})
		if !area.Empty() {
			s.raster.Reset(area.Dx(), area.Dy())
			s.raster.DrawOp = draw.Src
			left := float32(area.Min.X)
			for _, e := range b.edges {
				s.raster.MoveTo(e.x0-left, e.y0)
				s.raster.LineTo(e.x1-left, e.y1)
			}
			s.mask.Stride, s.mask.Rect = area.Dx(), s.raster.Bounds()
			s.raster.Draw(&s.mask, s.mask.Rect, image.Opaque, image.Point{})
			s.mask.Rect = area
			paint(&s.mask)
		}
		b.edges = b.edges[:0]
	}
	s.used = s.used[:0]
}
