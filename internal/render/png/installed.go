package png

import (
	"cmp"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/flopp/go-findfont"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// installedFont is a font file of this computer. It is read whole only when a label needs it, and then kept.
type installedFont struct {
	characters font.Cmap
	// styleRank is 0 for a regular, upright sans-serif font.
	styleRank int
	load      func() *font.Font
}

// installedFonts is first called for a character that the embedded fonts lack.
var installedFonts = sync.OnceValue(func() []installedFont { return indexFonts(findfont.List()) })

func (i installedFont) having(r rune) *font.Font {
	if id, has := i.characters.Lookup(r); !has || id == 0 {
		return nil
	}
	return i.load()
}

// indexFonts returns the fonts that have outlines, plainest first. It passes over files that it cannot read.
func indexFonts(files []string) []installedFont {
	var all []installedFont
	for _, file := range files {
		withFont(file, func(l *opentype.Loader) {
			if characters := outlinedCharacters(l); characters != nil {
				all = append(all, installedFont{characters, styleRank(l), sync.OnceValue(func() (f *font.Font) {
					withFont(file, func(l *opentype.Loader) { f, _ = font.NewFont(l) })
					return f
				})})
			}
		})
	}
	slices.SortStableFunc(all, func(a, b installedFont) int { return cmp.Compare(a.styleRank, b.styleRank) })
	return all
}

// withFont opens the first font in a file. The others in a collection are styles of the same characters.
func withFont(name string, use func(*opentype.Loader)) {
	file, err := os.Open(name)
	if err != nil {
		return
	}
	defer file.Close()
	if fonts, err := opentype.NewLoaders(file); err == nil && len(fonts) > 0 {
		use(fonts[0])
	}
}

// outlinedCharacters returns nil for a font of coloured pictures, whose outlines are absent or blank.
func outlinedCharacters(l *opentype.Loader) font.Cmap {
	has := func(table string) bool { return l.HasTable(opentype.MustNewTag(table)) }
	if !slices.ContainsFunc([]string{"glyf", "CFF ", "CFF2"}, has) || slices.ContainsFunc([]string{"sbix", "CBDT", "COLR", "SVG "}, has) {
		return nil
	}
	raw, err := l.RawTable(opentype.MustNewTag("cmap"))
	if err != nil {
		return nil
	}
	table, _, err := tables.ParseCmap(raw)
	if err != nil {
		return nil
	}
	characters, _, err := font.ProcessCmap(table, tables.FPNone)
	if err != nil {
		return nil
	}
	// No real font has this noncharacter. A "last resort" font maps everything to placeholders.
	if id, has := characters.Lookup(0xfdd0); has && id != 0 {
		return nil
	}
	return characters
}

func styleRank(l *opentype.Loader) (points int) {
	description, _ := font.Describe(l, nil)
	description.Aspect.SetDefaults()
	if description.Aspect != (font.Aspect{Style: font.StyleNormal, Weight: font.WeightNormal, Stretch: font.StretchNormal}) {
		points += 2
	}
	if !strings.Contains(description.Family, "Sans") {
		points++
	}
	return points
}
