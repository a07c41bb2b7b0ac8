package png

import (
	"bytes"
	"errors"
	"image"
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"codeberg.org/go-fonts/dejavu/dejavumathtexgyre"
)

// typesetterWith has only these files for installed fonts.
func typesetterWith(t *testing.T, files ...string) *typesetter {
	t.Helper()
	setter, err := newTypesetter()
	if err != nil {
		t.Fatal(err)
	}
	installed := indexFonts(files)
	setter.fonts.installed = func() []installedFont { return installed }
	return setter
}

func outlines(l *line) (all []path) {
	for _, g := range l.glyphs {
		all = append(all, g.outline)
	}
	return all
}

func sameOutlines(a, b []path) bool { return slices.EqualFunc(a, b, slices.Equal) }

func TestAnchorsAndSubscriptsPlaceTheText(t *testing.T) {
	// At this size, Helvetica's H is 36 wide, with 4 clear on each side, and 34.4 tall.
	for content, want := range map[string]image.Rectangle{
		`text-anchor="start">H`:  image.Rect(304, 25, 333, 60),
		`text-anchor="middle">H`: image.Rect(286, 25, 315, 60),
		`text-anchor="end">H`:    image.Rect(268, 25, 297, 60),
		`text-anchor="end">H<tspan dy="10" font-size="25">H</tspan><tspan dy="-10"> H</tspan>`: image.Rect(199, 25, 297, 70),
	} {
		_, got := inked(drawn(t, `<text x="300" y="60" font-size="50" `+content+`</text>`))
		if !got.In(want.Inset(-1)) || !want.Inset(1).In(got) {
			t.Errorf("%s covers %v, want %v", content, got, want)
		}
	}
}

func TestLettersHaveHelveticasWidths(t *testing.T) {
	for text, want := range map[string]float64{"i": 0.222, "m": 0.833, "W": 0.944, "0": 0.556, " ": 0.278} {
		if got := typesetterWith(t).set(text).width; math.Abs(got-want) > 0.002 {
			t.Errorf("%q is %v wide, want %v", text, got, want)
		}
	}
}

func TestOurSignsAndCommonScriptsNeedNoInstalledFont(t *testing.T) {
	setter := typesetterWith(t)
	for _, r := range "→↔★•′″¬∧∨₀₉…∞≤≥×−✓εΩЖяłőשم" {
		if glyphs := setter.set(string(r)).glyphs; len(glyphs) != 1 || len(glyphs[0].outline) == 0 {
			t.Errorf("%c is drawn as %d glyphs", r, len(glyphs))
		}
	}
}

func TestACharacterWithoutAFontShowsItsCode(t *testing.T) {
	setter := typesetterWith(t)
	got := outlines(setter.set("a東 Ж"))
	if len(got) != 8 || !sameOutlines(slices.Delete(got, 1, 2), outlines(setter.set("a6771 Ж"))) {
		t.Errorf("got %d glyphs, want a, a frame, 6771, a space and Ж", len(got))
	}
	label := func(text string) []byte { return drawn(t, `<text y="60" font-size="50">`+text+`</text>`).Pix }
	if bytes.Equal(label("\U000F0001"), label("\U000F0002")) {
		t.Error("two characters look the same")
	}
}

func TestAnInstalledFontSuppliesOtherCharacters(t *testing.T) {
	const fraktur = "𝔄"
	good, damaged := filepath.Join(t.TempDir(), "good.ttf"), filepath.Join(t.TempDir(), "damaged.ttf")
	if err := errors.Join(os.WriteFile(good, dejavumathtexgyre.TTF, 0o600), os.WriteFile(damaged, dejavumathtexgyre.TTF[:999], 0o600)); err != nil {
		t.Fatal(err)
	}
	without, with := typesetterWith(t).set(fraktur).glyphs, typesetterWith(t, "missing.ttf", damaged, good).set(fraktur).glyphs
	if len(without) != 6 || len(with) != 1 || len(with[0].outline) == 0 {
		t.Errorf("got %d glyphs without the font and %d with it, want a framed code and a letter", len(without), len(with))
	}
}

func TestRightToLeftTextIsOrderedAndJoined(t *testing.T) {
	setter := typesetterWith(t)
	var want []path
	for _, r := range "a דג 12 בא z" {
		want = append(want, outlines(setter.set(string(r)))...)
	}
	if !sameOutlines(outlines(setter.set("a אב 12 גד z")), want) {
		t.Error("the Hebrew is in the wrong order")
	}
	if joined := outlines(setter.set("ببب")); slices.Equal(joined[1], outlines(setter.set("ب"))[0]) {
		t.Error("the Arabic letters are not joined")
	}
}
