package export_test

import (
	"os"
	"slices"
	"testing"
	"time"

	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/picture/export"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/graphviz"
	"github.com/hdroute/hdroute/internal/render/paint"
)

var exporter = export.Exporter{Graphviz: graphviz.New(graphviz.Options{Timeout: time.Minute})}

func TestMain(m *testing.M) {
	graphviz.ServeIfChild()
	os.Exit(m.Run())
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// finished returns a picture's figure with the places that Graphviz gave it.
func finished(t *testing.T, drawn *picture.Picture) *render.Figure {
	return must(drawn.Figure.AsFinished(must(exporter.As(t.Context(), export.SVG, drawn))))
}

func TestEveryEngineDrawsEveryExampleClearly(t *testing.T) {
	for _, example := range examples.All() {
		file, problems := format.ReadNative(example.Text)
		if problems != nil {
			continue // a formula
		}
		for _, engine := range render.Layouts[1:] {
			t.Run(example.Name+"/"+engine, func(t *testing.T) {
				t.Parallel()
				wantClear(t, finished(t, must(picture.Request{Options: picture.Options{Layout: engine}}.Network(t.Context(), file.Network, file.Ends))))
			})
		}
	}
}

func wantClear(t *testing.T, f *render.Figure) {
	var taken []layout.Box
	take := func(name string, box layout.Box) {
		if slices.ContainsFunc(taken, box.Overlaps) {
			t.Errorf("%s overlaps a node or a label", name)
		}
		taken = append(taken, box)
	}
	for _, n := range f.Nodes {
		take(n.Label, layout.Box{At: n.At, Size: network.Point{X: n.Width(), Y: n.Height()}})
	}
	for _, e := range f.Edges {
		for v, node := range taken[:len(f.Nodes)] {
			if v != e.From && v != e.To && slices.ContainsFunc(e.Curve.Polyline(50), node.Covers) {
				t.Errorf("%s runs through %s", e.Tooltip, f.Nodes[v].Label)
			}
		}
		take(e.Tooltip, layout.Box{At: *e.LabelAt, Size: network.Point{X: paint.TextWidth(e.Label, 13), Y: 13}})
	}
}

func TestTikZHasTheEnginesPlacesOrIsRefused(t *testing.T) {
	f := must(formula.Parse("(a | b) & (!a | c)"))
	for _, engine := range []string{"dot", "circo"} {
		drawn := must(picture.Request{Options: picture.Options{Layout: engine}}.Formula(t.Context(), f))
		placed := finished(t, drawn)
		if got := string(must(exporter.As(t.Context(), export.TikZ, drawn))); got != placed.TikZ() || got == drawn.Figure.TikZ() {
			t.Errorf("%s: the TikZ has other places than the SVG", engine)
		}
		if _, err := drawn.TikZ(); err == nil {
			t.Errorf("%s: got TikZ without Graphviz", engine)
		}
		for _, box := range placed.Boxes {
			for _, v := range box.Members {
				if inside := layout.BoxAround(box.Min, box.Max).Overlaps(layout.Box{At: placed.Nodes[v].At}); inside != (engine == "dot") {
					t.Errorf("%s: %s is in the rectangle of %s: %t", engine, placed.Nodes[v].Label, box.Title, inside)
				}
			}
		}
	}
}
