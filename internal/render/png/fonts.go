package png

import (
	"bytes"
	"fmt"
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"github.com/go-text/typesetting/font"
)

// embeddedFonts are Liberation Sans, which has Helvetica's widths, and DejaVu Sans for the signs and scripts it lacks.
var embeddedFonts = sync.OnceValues(func() ([]*font.Font, error) {
	var fonts []*font.Font
	for _, file := range [][]byte{liberationsansregular.TTF, dejavusans.TTF} {
		face, err := font.ParseTTF(bytes.NewReader(file))
		if err != nil {
			return nil, fmt.Errorf("reading an embedded font: %w", err)
		}
		fonts = append(fonts, face.Font)
	}
	return fonts, nil
})

// fontSet holds the fonts of one picture, best first. Pictures can share a Font, but not a Face.
type fontSet struct {
	faces     []*font.Face
	installed func() []installedFont
}

// ResolveFace returns a font that has the character, or else the first.
func (s *fontSet) ResolveFace(r rune) *font.Face {
	// Liberation's arrows lie almost on the baseline, where a→b reads badly.
	if r >= '←' && r <= '↕' {
		return s.faces[1]
	}
	for _, face := range s.faces {
		if _, has := face.NominalGlyph(r); has {
			return face
		}
	}
	for _, installed := range s.installed() {
		if f := installed.having(r); f != nil {
			s.faces = append(s.faces, font.NewFace(f))
			return s.faces[len(s.faces)-1]
		}
	}
	return s.faces[0]
}
