package render_test

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/phrase"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/routes"
	"github.com/hdroute/hdroute/internal/render/schedule"
)

func TestANetworkShowsItsRoutesInMarksAndInWords(t *testing.T) {
	f := parse(t, twoWays+"S D 1\n").Figure(render.MaxLinks)
	for role, want := range map[render.Role]string{render.Best: "S>b b>D", render.Widest: "S>a a>D", render.Fewest: "S>D", render.Plain: ""} {
		if got := edgesOf(f, role); got != want {
			t.Errorf("%q: got %q, want %q", role, got, want)
		}
	}
	svg := parseSVG(t, must(runner.SVG(t.Context(), f)))
	if ringed := svg.all("k-node-3")[0]; ringed.texts()[0] != "b" || len(ringed.all("bottleneck")) != 1 || len(svg.all("bottleneck")) != 1 {
		t.Error("b alone must be marked as the bottleneck")
	}
	wantWords(t, strings.Join(svg.texts(), "|"), "best route: 13.04|widest route: 10|fewest hops: 1|bottleneck")
	wantWords(t, svg.attribute("aria-label"), "S → b → D, carries 13.04", "bottleneck is b", "S → a → D, carries 10")
}

func TestAPictureSaysWhatItCannotShow(t *testing.T) {
	wantWords(t, parse(t, "S a 1\nD a 1\n").Figure(render.MaxLinks).Caption, "No route leads from S to D.")
	stopped := parse(t, twoWays)
	stopped.Unproven = true
	f := stopped.Figure(render.MaxLinks)
	if wantWords(t, f.Caption+f.Legend[0].Text, "a better route may exist", "best route so far"); !f.Unproven {
		t.Error("the figure does not know that it is unproven")
	}
	empty := routes.Routing{Network: new(network.Builder).Build(), Ends: network.NoEnds()}.Figure(render.MaxLinks)
	wantWords(t, parseSVG(t, must(runner.SVG(t.Context(), empty))).attribute("aria-label"), "0 nodes")
}

func TestOppositeLinksShareAnArrowOnlyIfEqual(t *testing.T) {
	f := parse(t, "D <-> a 5\nS -> a 7\na -> S 8\n").Figure(render.MaxLinks)
	if got := edgesOf(f, render.Best) + ", " + edgesOf(f, render.Plain); got != "a>D S>a, a>S" {
		t.Fatalf("got %s", got)
	}
	if shared := f.Edges[1]; shared.Arrows != render.BothWays || len(shared.Keys) != 2 {
		t.Errorf("got %+v", shared)
	}
}

func TestCapacitiesAreWrittenForPeople(t *testing.T) {
	for capacity, want := range map[float64][2]string{
		300.0 / 23: {"13.04", "13.04"}, 0.012345: {"0.0123", "0.0123"}, 2e-7: {"2e-07", "2e-07"}, 999999: {"999999", "999999"},
		45e6: {"45000000", "45M"}, 300678952.473: {"300678952.47", "300.7M"}, 999999999: {"999999999", "1G"}, 3e20: {"3e+20", "3e+20"},
	} {
		label := parse(t, "S D "+strconv.FormatFloat(capacity, 'g', -1, 64)).Figure(render.MaxLinks).Edges[0].Label
		if got := [2]string{phrase.Number(capacity), label}; got != want {
			t.Errorf("%v: got %q, want %q", capacity, got, want)
		}
	}
}

func TestPositionsInAnyUnitGiveAReadablePicture(t *testing.T) {
	for _, unit := range []string{"0.001", "200", "1000000"} {
		f := parse(t, strings.ReplaceAll("S a 1\na D 1\nnode S at 0 0\nnode a at U 0\nnode D at U U\n", "U", unit)).Figure(render.MaxLinks)
		if s, a, d := f.Nodes[0].At, f.Nodes[1].At, f.Nodes[2].At; a.X-s.X < 100 || a.X-s.X > 200 || a.Y != s.Y || d.X != a.X || d.Y <= a.Y {
			t.Errorf("unit %s: got %v, %v and %v", unit, s, a, d)
		}
	}
}

func TestAUnitGoesUnderItsNumberAndMovesNoNode(t *testing.T) {
	f := parse(t, "S D 1\nnode S at 0 0\nnode D at 120 0\nunit Mbit/s\n").Figure(render.MaxLinks)
	if length, edge := f.Extent().Size.X, f.Edges[0]; length != 120 || edge.Label != "1" || edge.Note != "Mbit/s" {
		t.Errorf("the link is %v long, with %q over %q", length, edge.Label, edge.Note)
	}
}

func TestLinksBendRoundANodeInTheirWayAndPartFromEachOther(t *testing.T) {
	f := parse(t, "S D 1\nD S 2\nnode S at 0 0\nnode a at 150 5\nnode D at 300 0\n").Figure(render.MaxLinks)
	if there, back := f.Edges[0].Curve.At(0.5).Y, f.Edges[1].Curve.At(0.5).Y; min(math.Abs(there-5), math.Abs(back-5), math.Abs(there-back)) < 20 {
		t.Errorf("they pass at heights %v and %v", there, back)
	}
}

func TestAPlacedFigureLooksTheSameWithoutGraphviz(t *testing.T) {
	f := parse(t, twoWays+"a <-> b 3\n").Figure(render.MaxLinks)
	// textPlaces measures from the first text, since the two differ in their margins.
	textPlaces := func(svg []byte) (places []float64) {
		texts := parseSVG(t, svg).all("graph")[0].all("text")
		for _, text := range texts {
			for _, axis := range []string{"x", "y"} {
				places = append(places, must(strconv.ParseFloat(text.attribute(axis), 64))-must(strconv.ParseFloat(texts[0].attribute(axis), 64)))
			}
		}
		return places
	}
	got, want := textPlaces(f.SVG()), textPlaces(must(runner.SVG(t.Context(), f)))
	if len(got) != 2*(4+5) || !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 1.5 }) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// A picture's own colours are the light theme's, and each has a rule that lets a page's theme replace it.
func TestEveryColourFollowsTheTheme(t *testing.T) {
	f := hostileFigure("a", render.Fixed)
	for _, role := range []render.Role{
		render.End, render.Best, render.Widest, render.Fewest, render.Bottleneck, render.Replica, render.Forbidden, render.Faint,
	} {
		f.Edges = append(f.Edges, render.Edge{Look: render.Look{Role: role}, To: f.AddNode(render.Node{Look: render.Look{Role: role}, Label: "a"})})
	}
	styles := readStyles("tokens.css") + readStyles("figure.css")
	themed := regexp.MustCompile(`\b(fill|stroke)-([a-z-]+)`)
	for _, e := range append(parseSVG(t, f.SVG()).all(""), parseSVG(t, schedule.SVG(parse(t, twoWays), 400)).all("")...) {
		for _, class := range themed.FindAllStringSubmatch(e.attribute("class"), -1) {
			wantWords(t, styles, ".figure ."+class[0]+" {", "--"+class[2]+": light-dark("+e.attribute(class[1]))
		}
	}
}
