package png

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"image"
	"image/png"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/hdroute/hdroute/internal/render"
)

// page returns an SVG with a white backdrop.
func page(width, height int, content string) []byte {
	return fmt.Appendf(nil, `<svg viewBox="0 0 %d %d"><title>t</title><rect width="%[1]d" height="%[2]d" fill="#ffffff"/>%s</svg>`,
		width, height, content)
}

func decoded(t *testing.T, svg []byte, o Options) *image.RGBA {
	t.Helper()
	file, err := FromSVG(t.Context(), svg, o)
	if err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(bytes.NewReader(file))
	opaque, ok := picture.(*image.RGBA)
	if !ok {
		t.Fatalf("got a %T, want an opaque picture: %v", picture, err)
	}
	return opaque
}

func drawn(t *testing.T, content string) *image.RGBA {
	t.Helper()
	return decoded(t, page(600, 100, content), Options{Scale: 1})
}

// inked returns how many black pixels the ink adds up to, and the rectangle around it.
func inked(picture *image.RGBA) (area float64, bounds image.Rectangle) {
	for y := range picture.Rect.Dy() {
		for x := range picture.Rect.Dx() {
			darkness := 1 - float64(picture.RGBAAt(x, y).R)/255
			if area += darkness; darkness > 0.1 {
				bounds = bounds.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return area, bounds
}

func TestShapesHaveTheirAreaAndPlace(t *testing.T) {
	const pen = `fill="none" stroke="#000000"`
	for _, c := range []struct {
		svg    string
		area   float64
		bounds image.Rectangle
	}{
		{`<rect x="10" y="20" width="580" height="30"/>`, 580 * 30, image.Rect(10, 20, 590, 50)},
		{`<rect x="10" y="10" width="80" height="80" rx="99"/>`, math.Pi * 40 * 40, image.Rect(10, 10, 90, 90)},
		{`<rect x="10" y="10" width="80" height="40" stroke-width="4" ` + pen + `/>`, 84*44 - 76*36, image.Rect(8, 8, 92, 52)},
		{`<rect x="-1e9" y="-50" width="2e9" height="60"/>`, 600 * 10, image.Rect(0, 0, 600, 10)},
		{`<polygon points="10,10 50,10 10,50 10,10"/>`, 800, image.Rect(10, 10, 50, 50)},
		{`<path d="M10,50C10,50 110,50 110,50" stroke-width="4" ` + pen + `/>`, 400, image.Rect(10, 48, 110, 52)},
		{`<path d="M10,10 L70,90" stroke-width="10" ` + pen + `/>`, 1000, image.Rect(6, 7, 74, 93)},
		{`<path d="M10,50.5 L110,50.5" stroke-width="0.25" ` + pen + `/>`, 25, image.Rect(10, 50, 110, 51)},
		{`<path d="M10,50 L110,50" stroke-width="4" stroke-dasharray="6 4" ` + pen + `/>`, 240, image.Rect(10, 48, 106, 52)},
		{`<path d="M10,50 L110,50" stroke-width="4" stroke-dasharray="0.1 0.1" ` + pen + `/>`, 200, image.Rect(10, 48, 110, 52)},
		{`<path d="M20,50 L130,50" stroke-width="12" stroke-dasharray="0 20" stroke-linecap="round" ` + pen + `/>`,
			6 * math.Pi * 36, image.Rect(14, 44, 126, 56)},
		{`<g transform="translate(100 10) scale(2) translate(5 0)"><rect width="20" height="10"/></g>`, 800, image.Rect(110, 10, 150, 30)},
		{`<g transform="scale(2)"><path d="M5,25 L55,25" stroke-width="2" stroke-dasharray="3 2" ` + pen + `/></g>`, 240, image.Rect(10, 48, 106, 52)},
		// A group fades as a whole, and leaves nothing behind for the next.
		{`<g opacity="0.25"><rect width="40" height="20"/><rect width="40" height="20"/><rect width="20" height="20" fill="#ffffff"/></g>
		  <g opacity="0.5"><rect width="40" height="20" fill="none"/></g>`, 100, image.Rect(20, 0, 40, 20)},
		{`<g opacity="0.5"><g opacity="0.5"><rect width="40" height="20"/></g></g>`, 200, image.Rect(0, 0, 40, 20)},
		{`<path d="" stroke="#000000"/><path d="M5,5 C5,5 5,5 5,5" stroke="#000000"/><rect width="0" height="9"/>`, 0, image.Rectangle{}},
	} {
		if area, bounds := inked(drawn(t, c.svg)); math.Abs(area-c.area) > 0.025*c.area || bounds != c.bounds {
			t.Errorf("%s\ncovers %.1f in %v, want %.1f in %v", c.svg, area, bounds, c.area, c.bounds)
		}
	}
}

func TestSizeKeepsWithinItsLimits(t *testing.T) {
	for _, c := range []struct {
		svg     image.Point
		options Options
		want    image.Point
	}{
		{image.Pt(1000, 700), Options{}, image.Pt(2000, 1400)},
		{image.Pt(640, 200), Options{}, image.Pt(1920, 600)},
		{image.Pt(100, 50), Options{}, image.Pt(400, 200)},
		{image.Pt(100, 50), Options{Scale: 1.5}, image.Pt(150, 75)},
		{image.Pt(100, 50), Options{MaxPixels: 200}, image.Pt(20, 10)},
		{image.Pt(701, 3001), Preview(), image.Pt(280, 1200)},
		{image.Pt(1e9, 1e6), Options{}, image.Pt(8192, 8)},
	} {
		if got := decoded(t, page(c.svg.X, c.svg.Y, ""), c.options).Rect.Size(); got != c.want {
			t.Errorf("%v with %+v gave %v, want %v", c.svg, c.options, got, c.want)
		}
	}
	if _, columns, rows := (Options{}).fit(1e9, 1e9); columns != 4000 || rows != 4000 {
		t.Errorf("a vast square gave %d × %d", columns, rows)
	}
}

func TestWhatCannotBeDrawnIsRefused(t *testing.T) {
	for svg, want := range map[string]string{
		``:                                       "not an SVG",
		`<html/>`:                                "not an SVG",
		`<svg viewBox="0 0 0 NaN"/>`:             "viewBox",
		`<svg viewBox="0 0 9 9"><g>`:             "EOF",
		string(page(9, 9, `<image/>`)):           "<image>",
		string(page(9, 9, `<text><a/></text>`)):  "<a>",
		string(page(9, 9, `<g fill="red"/>`)):    `fill="red"`,
		string(page(9, 9, `<path d="M1,1h2"/>`)): "M1,1h2",
		string(page(9, 9, `<path d="M1,1C2"/>`)): "M1,1C2",
	} {
		if _, err := FromSVG(t.Context(), []byte(svg), Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v, want %q in it", svg, err, want)
		}
	}
}

func TestDrawingStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := FromSVG(ctx, page(9, 9, ""), Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// tangle returns a picture of links between random places, so that most of them cross most of it.
func tangle(nodes, links int) []byte {
	random := rand.New(rand.NewPCG(1, 1))
	figure := &render.Figure{Title: "Tangle", Layout: render.Fixed}
	side := 100 * math.Sqrt(float64(nodes))
	for i := range nodes {
		node := render.Node{Label: fmt.Sprintf("n%d→x₁", i)}
		node.At.X, node.At.Y = side*random.Float64(), side*random.Float64()
		figure.AddNode(node)
	}
	roles := []render.Role{render.Plain, render.Best, render.Widest, render.Fewest, render.Faint}
	for i := range links {
		edge := render.Edge{From: i % nodes, To: (i + 1 + random.IntN(nodes-1)) % nodes, Label: fmt.Sprint(i)}
		edge.Role, edge.Dim = roles[i%len(roles)], i%5 == 0
		figure.Edges = append(figure.Edges, edge)
	}
	return figure.SVG()
}

// An attribute that package render starts to write must be drawn here too, or be listed as having no effect.
func TestEveryAttributeOfAFigureIsKnown(t *testing.T) {
	known := strings.Fields(`viewBox transform fill stroke stroke-width stroke-dasharray stroke-linecap font-size text-anchor opacity
		x y dy width height rx d points    xmlns class role aria-label font-family space`)
	decoder, count := xml.NewDecoder(bytes.NewReader(tangle(5, 20))), 0
	for token, err := decoder.Token(); err == nil; token, err = decoder.Token() {
		element, _ := token.(xml.StartElement)
		for _, a := range element.Attr {
			if count++; !slices.Contains(known, a.Name.Local) && !strings.HasPrefix(a.Name.Local, "data-") {
				t.Fatalf("<%s> has %s", element.Name.Local, a.Name.Local)
			}
		}
	}
	if count == 0 {
		t.Error("the figure was not read")
	}
}

func TestPicturesDrawnAtOnceAreEqual(t *testing.T) {
	svg := tangle(5, 20)
	var files [4][]byte
	var group sync.WaitGroup
	for i := range files {
		group.Go(func() { files[i], _ = FromSVG(t.Context(), svg, Options{Scale: 1}) })
	}
	group.Wait()
	for _, file := range files {
		if len(file) == 0 || !bytes.Equal(file, files[0]) {
			t.Errorf("got %d bytes and %d", len(file), len(files[0]))
		}
	}
}

func BenchmarkPreview(b *testing.B) {
	for _, links := range []int{30, 300, 3000} {
		svg := tangle(links/3, links)
		b.Run(fmt.Sprint(links, "-links"), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				file, err := FromSVG(b.Context(), svg, Preview())
				if err != nil {
					b.Fatal(err)
				}
				b.ReportMetric(float64(len(file)), "file-bytes")
			}
		})
	}
}
