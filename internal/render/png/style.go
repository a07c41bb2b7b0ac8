package png

import (
	"encoding/hex"
	"encoding/xml"
	"fmt"
	"image/color"
	"math"
	"strconv"
	"strings"

	"github.com/srwiley/rasterx"
)

// style holds the attributes that apply to an element. All but opacity are inherited.
type style struct {
	// transform leads from the element's own units to pixels.
	transform    rasterx.Matrix2D
	fill, stroke color.RGBA
	strokeWidth  float64
	dashes       []float64
	roundCaps    bool
	fontSize     float64
	// anchor is the share of a text's width that lies before its x.
	anchor  float64
	opacity float64
}

// with returns the style of a child element.
func (s style) with(e xml.StartElement) (style, error) {
	s.opacity = 1
	for _, a := range e.Attr {
		ok := true
		switch a.Name.Local {
		case "transform":
			s.transform, ok = transformed(s.transform, a.Value)
		case "fill":
			s.fill, ok = colour(a.Value)
		case "stroke":
			s.stroke, ok = colour(a.Value)
		case "stroke-width":
			s.strokeWidth, ok = length(a.Value)
		case "stroke-dasharray":
			s.dashes = numbers(a.Value)
			ok = len(s.dashes) == 2 && s.dashes[0] >= 0 && s.dashes[1] > 0
		case "stroke-linecap":
			s.roundCaps = a.Value == "round"
		case "font-size":
			s.fontSize, ok = length(a.Value)
		case "text-anchor":
			s.anchor, ok = map[string]float64{"start": 0, "middle": 0.5, "end": 1}[a.Value]
		case "opacity":
			s.opacity, ok = length(a.Value)
		}
		if !ok {
			return s, fmt.Errorf("cannot draw <%s %s=%q>", e.Name.Local, a.Name.Local, a.Value)
		}
	}
	return s, nil
}

// transformed applies a list such as "translate(4 8) scale(2)".
func transformed(m rasterx.Matrix2D, list string) (rasterx.Matrix2D, bool) {
	for step := range strings.SplitSeq(strings.TrimSpace(list), ")") {
		name, arguments, _ := strings.Cut(strings.TrimSpace(step), "(")
		switch n := numbers(arguments); {
		case name == "":
		case name == "translate" && len(n) == 2:
			m = m.Translate(n[0], n[1])
		case name == "scale" && len(n) == 1:
			m = m.Scale(n[0], n[0])
		default:
			return m, false
		}
	}
	return m, true
}

// colour reads "none" or "#rrggbb".
func colour(text string) (color.RGBA, bool) {
	rgb, err := hex.DecodeString(strings.TrimPrefix(text, "#"))
	if err != nil || len(rgb) != 3 {
		return color.RGBA{}, text == "none"
	}
	return color.RGBA{R: rgb[0], G: rgb[1], B: rgb[2], A: 255}, true
}

func length(text string) (float64, bool) {
	n := numbers(text)
	if len(n) != 1 {
		return 0, false
	}
	return n[0], n[0] >= 0
}

// numbers reads a list of finite numbers. It returns none if the text holds anything else.
func numbers(text string) []float64 {
	var all []float64
	for field := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' || r <= ' ' }) {
		x, err := strconv.ParseFloat(field, 64)
		if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
			return nil
		}
		all = append(all, x)
	}
	return all
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// number returns an attribute's value, or 0 if it has none.
func number(e xml.StartElement, name string) float64 {
	if n := numbers(attribute(e, name)); len(n) > 0 {
		return n[0]
	}
	return 0
}
