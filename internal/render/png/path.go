package png

import (
	"encoding/xml"
	"fmt"
	"math"
	"strings"

	"github.com/srwiley/rasterx"
	"golang.org/x/image/math/fixed"
)

// path is an outline in an element's own units.
type path []command

// command is one of SVG's M, L, Q, C and Z, with the coordinates that it takes.
type command struct {
	letter byte
	at     [6]float64
}

// coordinateCount says how many numbers a command takes, or -1 for one that is not known.
func coordinateCount(letter byte) int {
	if i := strings.IndexByte("ZMLQC", letter); i >= 0 {
		return [...]int{0, 2, 2, 4, 6}[i]
	}
	return -1
}

func (p *path) add(letter byte, at ...float64) {
	c := command{letter: letter}
	copy(c.at[:], at)
	*p = append(*p, c)
}

// shape returns the outline of a rect, polygon or path element.
func shape(e xml.StartElement) (path, error) {
	switch e.Name.Local {
	case "rect":
		return rectangle(number(e, "x"), number(e, "y"), number(e, "width"), number(e, "height"), number(e, "rx")), nil
	case "polygon":
		return parsePath("M" + attribute(e, "points") + "Z")
	case "path":
		return parsePath(attribute(e, "d"))
	}
	return nil, fmt.Errorf("cannot draw <%s>", e.Name.Local)
}

// parsePath reads path data with absolute coordinates.
func parsePath(data string) (path, error) {
	var p path
	for rest := strings.TrimSpace(data); rest != ""; {
		letter, end := rest[0], len(rest)
		if next := strings.IndexAny(rest[1:], "MLQCZ"); next >= 0 {
			end = 1 + next
		}
		at, count := numbers(rest[1:end]), coordinateCount(letter)
		switch {
		case p == nil && letter != 'M', count < 0, len(at) < count, count > 0 && len(at)%count != 0:
			return nil, fmt.Errorf("cannot draw the path %.40q", data)
		case count == 0:
			p.add(letter)
		}
		for ; count > 0 && len(at) > 0; at = at[count:] {
			p.add(letter, at[:count]...)
			if letter == 'M' {
				letter = 'L'
			}
		}
		rest = rest[end:]
	}
	return p, nil
}

// rectangle starts where SVG says that a rect does, which decides where its dashes fall.
func rectangle(left, top, width, height, radius float64) (p path) {
	if width <= 0 || height <= 0 {
		return nil
	}
	right, bottom := left+width, top+height
	rx, ry := min(radius, width/2), min(radius, height/2)
	// A quarter circle's control points lie this share of the radius from the corner.
	const inset = 1 - 4*(math.Sqrt2-1)/3
	cx, cy := inset*rx, inset*ry
	p.add('M', left+rx, top)
	p.add('L', right-rx, top)
	p.add('C', right-cx, top, right, top+cy, right, top+ry)
	p.add('L', right, bottom-ry)
	p.add('C', right, bottom-cy, right-cx, bottom, right-rx, bottom)
	p.add('L', left+rx, bottom)
	p.add('C', left+cx, bottom, left, bottom-cy, left, bottom-ry)
	p.add('L', left, top+ry)
	p.add('C', left, top+cy, left+cx, top, left+rx, top)
	p.add('Z')
	return p
}

// trace gives the path, in pixels, to rasterx. It leaves out pieces of no length, which have no direction to stroke.
func (p path) trace(m rasterx.Matrix2D, to rasterx.Adder) {
	var pen fixed.Point26_6
	open := false
	for _, c := range p {
		var at [3]fixed.Point26_6
		points, moves := coordinateCount(c.letter)/2, false
		for i := range points {
			x, y := m.Transform(c.at[2*i], c.at[2*i+1])
			at[i] = fixed.Point26_6{X: toFixed(x), Y: toFixed(y)}
			moves = moves || at[i] != pen
		}
		switch {
		case c.letter == 'M' || c.letter == 'Z':
			if open {
				to.Stop(c.letter == 'Z')
			}
			open = false
		case moves:
			if !open {
				to.Start(pen)
			}
			open = true
			addPiece(to, at[:points])
		}
		if points > 0 {
			pen = at[points-1]
		}
	}
	if open {
		to.Stop(false)
	}
}

func addPiece(to rasterx.Adder, at []fixed.Point26_6) {
	switch len(at) {
	case 1:
		to.Line(at[0])
	case 2:
		to.QuadBezier(at[0], at[1])
	default:
		to.CubeBezier(at[0], at[1], at[2])
	}
}

// toFixed keeps a length far from overflow, and so bounds the work on a shape that leaves the picture.
func toFixed(pixels float64) fixed.Int26_6 {
	const farthest = 1 << 17
	return fixed.Int26_6(math.Round(64 * max(-farthest, min(farthest, pixels))))
}
