package png

import (
	"fmt"
	"slices"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
)

// em is the size at which text is shaped. It is large, so that rounding does not show.
const em fixed.Int26_6 = 1024 << 6

// line is shaped text. Its unit is the font size, and y points up.
type line struct {
	glyphs []glyph
	width  float64
}

type glyph struct {
	outline    path
	x, y, size float64
}

// typesetter shapes the text of one picture, and remembers what it has shaped.
type typesetter struct {
	fonts     *fontSet
	segmenter shaping.Segmenter
	shaper    shaping.HarfbuzzShaper
	lines     map[string]*line
	outlines  map[glyphKey]path
}

type glyphKey struct {
	face *font.Face
	id   font.GID
}

func newTypesetter() (*typesetter, error) {
	embedded, err := embeddedFonts()
	fonts := &fontSet{installed: installedFonts}
	for _, f := range embedded {
		fonts.faces = append(fonts.faces, font.NewFace(f))
	}
	return &typesetter{fonts: fonts, lines: map[string]*line{}, outlines: map[glyphKey]path{}}, err
}

// set shapes a text, with its kerning, accents, joined letters and right-to-left parts.
func (t *typesetter) set(text string) *line {
	if l := t.lines[text]; l != nil {
		return l
	}
	l, characters := &line{}, []rune(text)
	for _, run := range visualOrder(characters) {
		input := shaping.Input{Text: characters, RunStart: run.Start, RunEnd: run.End, Size: em}
		if !run.IsLeftToRight() {
			input.Direction = di.DirectionRTL
		}
		parts := slices.Clone(t.segmenter.Split(input, t.fonts)) // addCodeBox uses the segmenter again
		if !run.IsLeftToRight() {
			slices.Reverse(parts)
		}
		for _, part := range parts {
			t.addShaped(l, part)
		}
	}
	t.lines[text] = l
	return l
}

// visualOrder returns the runs of one direction, from left to right, by rule L2 of Unicode's bidirectional algorithm.
func visualOrder(text []rune) []bidi.Run {
	var paragraph bidi.Paragraph
	found := paragraph.Segment(text, bidi.LeftToRight)
	runs := make([]bidi.Run, found.NumRuns())
	var deepest bidi.Level
	for i := range runs {
		runs[i] = found.Run(i)
		deepest = max(deepest, runs[i].Level)
	}
	for level := deepest; level > 0; level-- {
		for start := 0; start < len(runs); start++ {
			end := start
			for end < len(runs) && runs[end].Level >= level {
				end++
			}
			slices.Reverse(runs[start:end])
			start = end
		}
	}
	return runs
}

// addShaped appends a part that has one font, script and direction.
func (t *typesetter) addShaped(l *line, part shaping.Input) {
	const missing font.GID = 0
	ems := func(length fixed.Int26_6) float64 { return float64(length) / float64(em) }
	lastMissing := -1
	for _, g := range t.shaper.ShapeNoExtents(part).Glyphs {
		if g.GlyphID != missing {
			l.glyphs = append(l.glyphs, glyph{t.outline(part.Face, g.GlyphID), l.width + ems(g.XOffset), ems(g.YOffset), 1})
			l.width += ems(g.Advance)
		} else if first := g.TextIndex(); first != lastMissing {
			lastMissing = first
			for _, r := range part.Text[first : first+g.RunesCount()] {
				if _, has := part.Face.NominalGlyph(r); !has {
					t.addCodeBox(l, r)
				}
			}
		}
	}
}

// addCodeBox appends a frame with the code of a character that no font has, so that such names can still be told apart.
// It is as wide as package render expects the character to be.
func (t *typesetter) addCodeBox(l *line, r rune) {
	const firstWide, bottom, height, margin, thickness = 0x2e80, -0.15, 0.98, 0.04, 0.05
	width := 0.64
	if r >= firstWide {
		width = 1
	}
	// The inner rectangle is drawn upside down, which reverses its direction and makes it a hole.
	hole := rectangle(margin+thickness, -(bottom + height - thickness), width-2*(margin+thickness), height-2*thickness, 0)
	for i := range hole {
		for y := 1; y < len(hole[i].at); y += 2 {
			hole[i].at[y] *= -1
		}
	}
	l.glyphs = append(l.glyphs, glyph{append(rectangle(margin, bottom, width-2*margin, height, 0), hole...), l.width, 0, 1})

	code := fmt.Sprintf("%04X", r)
	for row, digits := range []string{code[:len(code)/2], code[len(code)/2:]} {
		text := t.set(digits)
		size := min(0.46, (width-0.24)/text.width)
		for _, g := range text.glyphs {
			l.glyphs = append(l.glyphs, glyph{g.outline, l.width + (width-size*text.width)/2 + size*g.x, 0.38 - 0.41*float64(row), size})
		}
	}
	l.width += width
}

func (t *typesetter) outline(face *font.Face, id font.GID) path {
	p, known := t.outlines[glyphKey{face, id}]
	if known {
		return p
	}
	letters := map[opentype.SegmentOp]byte{
		opentype.SegmentOpMoveTo: 'M', opentype.SegmentOpLineTo: 'L', opentype.SegmentOpQuadTo: 'Q', opentype.SegmentOpCubeTo: 'C',
	}
	data, _ := face.GlyphDataOutline(id) // a space has none
	for _, segment := range data.Segments {
		c := command{letter: letters[segment.Op]}
		for i, at := range segment.Args {
			c.at[2*i], c.at[2*i+1] = float64(at.X)/float64(face.Upem()), float64(at.Y)/float64(face.Upem())
		}
		p = append(p, c)
	}
	t.outlines[glyphKey{face, id}] = p
	return p
}
