package render_test

import (
	"bytes"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/schedule"
)

// hostile names mean something to XML, DOT, TeX or a spreadsheet.
var hostile = []string{
	`<script>`, `a"b`, `\N`, `50%_x`, `=1+1`, `&lt;`, `]]>`, `a\`, `"];image="x`, `<b>x</b>`, `\input{x}`, `}$#^~|`, `x' y='`, `--`, `%s%[9]d`,
}

// hostileFigure has a name in every place that a figure shows text.
func hostileFigure(name string, layout render.Layout) *render.Figure {
	look := render.Look{Tooltip: name}
	f := &render.Figure{
		Title: name, Description: name, Caption: name, Legend: []render.LegendEntry{{Text: name}},
		Nodes: []render.Node{{Look: look, Label: name, Note: name}, {Label: name, Value: name}},
		Edges: []render.Edge{{Look: look, To: 1, Label: name}},
	}
	if layout == render.Fixed {
		f.Spread()
		f.Boxes = []render.Box{{Look: look, Title: name, Min: f.Nodes[0].At, Max: f.Nodes[1].At}}
	}
	return f
}

// wantInert fails on any element or attribute that pictures have no use for.
func wantInert(t *testing.T, svg element) {
	t.Helper()
	tags := strings.Fields("svg title desc g rect path polygon text tspan")
	attributes := strings.Fields(`xmlns space class role aria-label width height viewBox font-family font-size transform opacity
		x y dy rx d points text-anchor fill stroke stroke-width stroke-dasharray stroke-linecap`)
	for _, e := range svg.all("") {
		if !slices.Contains(tags, e.XMLName.Local) {
			t.Errorf("the picture has a <%s>", e.XMLName.Local)
		}
		for _, a := range e.Attributes {
			if !slices.Contains(attributes, a.Name.Local) {
				t.Errorf("the picture has an attribute %s", a.Name.Local)
			}
		}
	}
}

func TestNamesStayTextInEveryPlaceOfAFigure(t *testing.T) {
	for _, name := range hostile {
		svg := parseSVG(t, hostileFigure(name, render.Fixed).SVG())
		wantInert(t, svg)
		if got := svg.texts(); !slices.Equal(got, slices.Repeat([]string{name}, 8)) {
			t.Errorf("%s is drawn as %q", name, got)
		}
		for _, e := range append(svg.all("title"), svg.all("desc")...) {
			if e.Text != name {
				t.Errorf("%s is described as %q", name, e.Text)
			}
		}
		wantWords(t, svg.attribute("aria-label"), name)
	}
}

func TestNamesStayTextThroughGraphvizAndInTheSchedule(t *testing.T) {
	routing := solved(t, chain(hostile...).Build())
	placed := routing.Figure(render.MaxLinks)
	placed.Spread()
	for view, data := range map[string][]byte{
		"ranked":   must(runner.SVG(t.Context(), routing.Figure(render.MaxLinks))),
		"placed":   must(runner.SVG(t.Context(), placed)),
		"schedule": schedule.SVG(routing, 800),
	} {
		svg := parseSVG(t, data)
		wantInert(t, svg)
		for _, name := range hostile {
			if !slices.Contains(svg.texts(), name) {
				t.Errorf("%s: no %s among %q", view, name, svg.texts())
			}
		}
	}
}

// Finish discards Graphviz's text, so only Graphviz's own output shows how it read a label.
func TestDotReadsNamesAsText(t *testing.T) {
	if _, err := exec.LookPath("dot"); err != nil {
		t.Skip("needs Graphviz's dot")
	}
	var figure render.Figure
	for _, name := range hostile {
		figure.Edges = append(figure.Edges, render.Edge{From: figure.AddNode(render.Node{Label: name}), Label: name})
	}
	dot := exec.CommandContext(t.Context(), "dot", "-Tsvg")
	dot.Stdin = strings.NewReader(figure.DOT())
	want := slices.Sorted(slices.Values(slices.Concat(hostile, hostile)))
	if got := slices.Sorted(slices.Values(parseSVG(t, must(dot.Output())).texts())); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNamesThatNoFormatCanHoldAreReplaced(t *testing.T) {
	for name, want := range map[string]string{
		"a\x00b\x1b[0m": "a␀b␛[0m", "two\nlines": "two lines", "\xff\uffff": "\ufffd\ufffd", "東京": "東京",
		strings.Repeat("é", 5000): strings.Repeat("é", 31) + "…",
	} {
		figure := hostileFigure(name, render.Layered)
		figure.Edges[0].Label = ""
		data := must(runner.SVG(t.Context(), figure))
		if got := parseSVG(t, data).all("node")[0].texts()[0]; got != want || bytes.ContainsAny(data, "\x00\x1b") {
			t.Errorf("%.20q is drawn as %q, want %q", name, got, want)
		}
	}
}

func TestSubscriptsAreSetAsSmallDigits(t *testing.T) {
	figure := render.Figure{Layout: render.Fixed, Nodes: []render.Node{{Label: "f₁₁,₂₂, <G_B"}}}
	var got []string
	for _, span := range parseSVG(t, figure.SVG()).all("tspan") {
		got = append(got, span.Text)
	}
	if want := []string{"11,22", ", <G_B"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func FuzzNames(f *testing.F) {
	for _, name := range append(hostile, "x₁,₂<", "G_B&") {
		f.Add(name)
	}
	f.Fuzz(func(t *testing.T, name string) {
		figure := hostileFigure(name, render.Fixed)
		wantInert(t, parseSVG(t, figure.SVG()))
		if got, want := strings.Count(figure.DOT(), "\n"), strings.Count(hostileFigure("a", render.Fixed).DOT(), "\n"); got != want {
			t.Errorf("the DOT has %d lines, want %d", got, want)
		}
	})
}
