package picture_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/formula"
	"github.com/hdroute/hdroute/internal/picture"
	"github.com/hdroute/hdroute/internal/render"
)

func draw(t *testing.T, request picture.Request, text string) (*picture.Picture, error) {
	t.Helper()
	file, errs := format.ReadNative(text)
	if errs != nil {
		t.Fatal(errs[0])
	}
	return request.Network(t.Context(), file.Network, file.Ends)
}

func TestAPictureRequestIsRefusedWithItsCause(t *testing.T) {
	const apart = "S -> a 1\nD -> a 1\n"
	for want, request := range map[string]picture.Request{
		`unknown view "map"`:    {Options: picture.Options{View: "map"}},
		`no focus "clause:1"`:   {Options: picture.Options{Focus: "clause:1"}},
		`unknown layout "fdp"`:  {Options: picture.Options{Layout: "fdp"}},
		`"nowhere"`:             {From: "nowhere"},
		"no route leads from":   {Options: picture.Options{View: picture.ViewSchedule}},
		"between 280 and 4000 ": {Options: picture.Options{View: picture.ViewSchedule, Width: 279}},
	} {
		_, err := draw(t, request, apart)
		if _, blamed := fault.From(err); !blamed || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestACompactNetworkFitsAPhone(t *testing.T) {
	const wide = "S -> a 20\na -> D 20\nnode S at 0 0\nnode a at 400 100\nnode D at 800 0\n"
	for _, compact := range []bool{false, true} {
		drawn, err := draw(t, picture.Request{Options: picture.Options{Compact: compact}}, wide)
		if err != nil {
			t.Fatal(err)
		}
		if width := drawn.Figure.Extent().Size.X; (width < 390) != compact {
			t.Errorf("compact is %v, and the width %v", compact, width)
		}
	}
}

func TestTikZStaysWithinWhatTeXCanHold(t *testing.T) {
	var text strings.Builder
	text.WriteString("S -> a 1\na -> D 1\na -> router-0 1\n")
	for i := range render.MaxLinks - 10 {
		fmt.Fprintf(&text, "router-%d -> router-%d 5\n", i/3, i+1)
	}
	whole, err := draw(t, picture.Request{}, text.String())
	if err != nil || whole.Figure.Caption != "" {
		t.Fatalf("the network must be drawn whole: %v", err)
	}
	if tikz, err := whole.TikZ(); err != nil || len(tikz) > 1_100_000 || !strings.Contains(tikz, "its surroundings") {
		t.Errorf("got %d bytes and %v, want the route and its surroundings", len(tikz), err)
	}
	// Another view has no smaller form.
	if _, err := (&picture.Picture{Figure: whole.Figure}).TikZ(); err == nil || !strings.Contains(err.Error(), "limit of 1.1 MB") {
		t.Errorf("got %v, want a refusal", err)
	}
}

func TestGadgetPictures(t *testing.T) {
	f, err := formula.Parse("(!x1 | x2 | x3) & (x4 | x1 | !x2) & (!x1 | x3 | !x5)")
	if err != nil {
		t.Fatal(err)
	}
	onRoute := func(e render.Edge) bool { return e.Role == render.Best }
	for request, wantRoute := range map[picture.Request]bool{{}: false, {Route: picture.BestRoute}: true, {Route: "3.1"}: true, {Assignment: "!x1"}: true} {
		drawn, err := request.Formula(t.Context(), f)
		if err != nil || slices.ContainsFunc(drawn.Figure.Edges, onRoute) != wantRoute {
			t.Errorf("route %q, assignment %q: %v", request.Route, request.Assignment, err)
		}
	}
	for _, request := range []picture.Request{
		{Options: picture.Options{Stage: "last"}}, {Options: picture.Options{Focus: "clause:9"}}, {Route: "9"}, {Z: -1}, {Epsilon: 2}, {MaxLinks: 34},
	} {
		_, err := request.Formula(t.Context(), f)
		if _, ok := fault.From(err); !ok {
			t.Errorf("%+v: got %v", request, err)
		}
	}
}

func TestEveryViewOfAGuessSaysSoOnce(t *testing.T) {
	file, err := format.Read(strings.NewReader("digraph { S -> a [label=3]; a -> D [label=4] }"), format.Options{})
	if err != nil || file.Network.Doubt() == "" {
		t.Fatalf("a bare label must be a guess: %v", err)
	}
	for _, view := range []picture.View{picture.ViewNetwork, picture.ViewSchedule, picture.ViewLine, picture.ViewSteps, picture.ViewWalk} {
		drawn, err := picture.Request{Options: picture.Options{View: view}}.Network(t.Context(), file.Network, file.Ends)
		if err != nil {
			t.Fatal(err)
		}
		_, shown, _ := strings.Cut(string(drawn.SVG()), "</desc>")
		if count := strings.Count(shown, "holds only if"); count != 1 {
			t.Errorf("the %s view mentions the guess %d times", view, count)
		}
	}
}
