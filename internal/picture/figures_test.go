package picture_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/generate"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/render"
)

// wantRoundTrip sends a picture's figure as the browser does. One that is too large for its engine is not sent.
func wantRoundTrip(t *testing.T, name string, request picture.Request, drawn *picture.Picture, err error) {
	t.Helper()
	if f, ok := fault.From(err); ok && f.Kind == fault.TooLarge && request.Layout != "" {
		return
	} else if err != nil {
		t.Fatalf("%.20s, %+v: %v", name, request, err)
	}
	data, err := json.Marshal(drawn.Figure)
	if err != nil {
		t.Fatal(err)
	}
	sent, err := render.ParseFigure(data)
	if err != nil || sent.DOT() != drawn.Figure.DOT() || len(data) < 20_000 && !bytes.Equal(sent.SVG(), drawn.SVG()) {
		t.Errorf("%.20s, %+v: the figure is refused or changed: %v", name, request, err)
	}
}

func TestEveryFigureSurvivesTheWayToTheServer(t *testing.T) {
	long := strings.Repeat("é", 250)
	networks := []string{"S " + long + " 1e-9\n" + long + " D 1e12\n", "S a 1\nD a 1\n", "S a 1\na D 1\nnode S at 0 0\nnode a at 100 0\nnode D at 9e8 0\n"}
	formulas := []string{"p cnf 0 0", "a & () & !a", long + " & !" + long}
	for _, example := range examples.All() {
		if _, problems := format.ReadNative(example.Text); problems == nil {
			networks = append(networks, example.Text)
		} else {
			formulas = append(formulas, example.Text)
		}
	}
	for _, text := range networks {
		for _, o := range []picture.Options{
			{}, {Focus: "route"}, {Layout: "circo"}, {View: "line"}, {View: "line", Layout: "dot", Focus: "route"}, {View: "steps", Step: 1}, {View: "walk", Step: 1},
		} {
			drawn, err := draw(t, picture.Request{Options: o}, text)
			wantRoundTrip(t, text, picture.Request{Options: o}, drawn, err)
		}
	}
	net, ends, _ := generate.Geometric{Nodes: 300, Seed: 1}.Generate()
	for _, view := range []picture.View{"network", "line", "steps"} {
		request := picture.Request{Options: picture.Options{View: view}}
		drawn, err := request.Network(t.Context(), net, ends)
		wantRoundTrip(t, "mesh", request, drawn, err)
	}
	large, _ := formula.Random(formula.Shape{Variables: 300, Clauses: 500, Length: 3, Seed: 1})
	for _, text := range append(formulas, large.String()) {
		f, err := formula.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		for _, stage := range reduction.Stages() {
			for _, o := range []picture.Options{{}, {Layout: "dot"}, {Layout: "neato"}, {Focus: "clause:1"}, {Focus: "clause:1", Layout: "dot"}} {
				if o.Stage = string(stage); o.Focus == "" || len(f.Clauses) > 0 {
					drawn, err := picture.Request{Options: o}.Formula(t.Context(), f)
					wantRoundTrip(t, text, picture.Request{Options: o}, drawn, err)
				}
			}
		}
	}
}

func TestAnEngineThatIsTooSlowSaysWhatToChoose(t *testing.T) {
	var text strings.Builder
	for i := range 349 {
		fmt.Fprintf(&text, "n%d n%d 1\n", i, i+1)
	}
	_, err := draw(t, picture.Request{Options: picture.Options{Layout: "circo"}}, text.String())
	if f, ok := fault.From(err); !ok || f.Kind != fault.TooLarge ||
		!strings.Contains(err.Error(), "circo is too slow for a picture of 350 nodes and 349 links") || !strings.Contains(err.Error(), "--layout auto|twopi") {
		t.Errorf("got %v", err)
	}
}

func TestEveryViewWritesTheUnitAndTheCaveat(t *testing.T) {
	file, _ := format.ReadNative("S a 54000\na D 54000\n")
	for view, want := range map[picture.View]string{
		"network": ">54 Mbit/s<", "walk": ">best route: 27 Mbit/s<", "line": ">27 Mbit/s<", "steps": "has 27 Mbit/s by way of", "schedule": "carries 27 Mbit/s",
	} {
		for measure, want := range map[network.Measure]string{{Unit: "kbit/s"}: want, {Score: "cost"}: ">These numbers are 1/cost"} {
			drawn, err := picture.Request{Options: picture.Options{View: view, Step: 1}}.Network(t.Context(), file.Network.WithMeasure(measure), file.Ends)
			if err != nil {
				t.Fatal(err)
			}
			if svg := string(drawn.SVG()); !strings.Contains(svg, want) || strings.Contains(svg, "∞ T") {
				t.Errorf("%s lacks %q, or gives infinity a unit", view, want)
			}
		}
	}
}
