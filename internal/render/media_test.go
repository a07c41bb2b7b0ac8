package render_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/routes"
)

const mixed = `S <-> a 10 cable
S <-> a 40 on 5GHz
S -> a 7
a -> D 10 on 5GHz
node S at 0 0
node a at 200 0 full-duplex label "A name too long for a node"
node D at 400 0 gateway
`

// overCable routes from S to D over the cable, which is the slower of the parallel links.
func overCable(t *testing.T) routes.Routing {
	file, problems := format.ReadNative(mixed)
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	net := file.Network
	s, a, d := net.Lookup("S"), net.Lookup("a"), net.Lookup("D")
	return routes.Routing{Network: net, Ends: network.Ends{Source: s, Destination: d}, Best: network.Route{net.FindByWords(s, a, "cable"), net.Between(a, d)}}
}

func TestMediaShowInEveryFormat(t *testing.T) {
	for _, engine := range []render.Layout{"", render.Dot, render.Twopi} {
		r := overCable(t)
		r.Engine = engine
		f := r.Figure(render.MaxLinks)
		svg := parseSVG(t, must(runner.SVG(t.Context(), f)))
		wantWords(t, strings.Join(svg.texts(), "|"), "5GHz|40", "5GHz|10", "A name too long for a node", "cable|full duplex|gateway")
		for _, edge := range svg.all("edge") {
			if cable := strings.HasSuffix(edge.all("title")[0].Text, "10 cable"); cable != (len(edge.all("inner")) == 1) || cable && len(edge.all("best")) == 0 {
				t.Errorf("%q: %q must be a double line on the route if it is the cable, and else single", engine, edge.all("title")[0].Text)
			}
		}
		wantWords(t, f.DOT(), `label="40\n5GHz"`, "peripheries=2", "penwidth=3")
	}
	wantWords(t, overCable(t).Figure(render.MaxLinks).TikZ(), "5GHz", "gateway")
	if legend := parse(t, twoWays).Figure(render.MaxLinks).Legend; len(legend) != 3 {
		t.Errorf("a plain network's legend is %v", legend)
	}
}

func TestParallelLinksKeepTheirPlacesWhicheverTheRouteTakes(t *testing.T) {
	middles := func(r routes.Routing) (heights []float64) {
		edges := slices.Clone(r.Figure(render.MaxLinks).Edges)
		slices.SortFunc(edges, func(a, b render.Edge) int { return a.Lane - b.Lane })
		for _, e := range edges[:3] {
			if heights = append(heights, 0); e.Curve != nil {
				heights[len(heights)-1] = e.Curve.At(0.5).Y
			}
		}
		return heights
	}
	r := overCable(t)
	before := middles(r)
	r.Best[0] = r.Network.Between(r.Ends.Source, r.Network.Lookup("a"))
	if after := middles(r); !slices.Equal(before, after) || before[0] == before[1] || before[1] == before[2] {
		t.Errorf("the links' middles were at %v and are at %v", before, after)
	}
}

func TestAnExcerptKeepsMedia(t *testing.T) {
	r := overCable(t)
	part := layout.Surroundings(r.Network, r.Ends, 100, r.Best).Network
	if got := len(part.Links()); got != 6 || !part.Medium(0).Cable || !part.Node(part.Lookup("a")).FullDuplex {
		t.Errorf("the excerpt has %d links, the first on %v", got, part.Medium(0))
	}
}

func TestAMapKeepsItsBottlenecksCapacities(t *testing.T) {
	var text strings.Builder
	text.WriteString("S a 12\na n0 34\nn99 D 900\n")
	for i := range 99 {
		fmt.Fprintf(&text, "n%d n%d 900\nnode n%d at %d 0\n", i, i+1, i, 200*i)
	}
	texts := parseSVG(t, parse(t, text.String()).Figure(render.MaxLinks).SVG()).texts()
	if !slices.Contains(texts, "12") || !slices.Contains(texts, "34") || slices.Contains(texts, "900") || !slices.Contains(texts, "bottleneck a: 12 in, 34 out") {
		t.Errorf("the picture says %q", texts)
	}
}

func TestEveryEngineKeepsParallelLinksApart(t *testing.T) {
	const least = 12
	for _, name := range render.Layouts[1:] {
		r := overCable(t)
		r.Engine = render.Layout(name)
		f := r.Figure(render.MaxLinks)
		var middles []network.Point
		for _, e := range must(f.AsFinished(must(runner.SVG(t.Context(), f)))).Edges {
			middle := e.Curve.At(0.5)
			if slices.ContainsFunc(middles, func(other network.Point) bool { return layout.Distance(middle, other) < least }) {
				t.Errorf("%s draws %q on top of another link", name, e.Tooltip)
			}
			middles = append(middles, middle)
		}
	}
}

func TestRadiosAreNamedUnlessTheyWouldCrowdThePicture(t *testing.T) {
	for medium, want := range map[network.Medium]string{
		network.Radio("sector north"):              "sector north",
		{From: "sector north", To: "dish"}:         "dish / sector north",
		{From: "sector north", To: "sector south"}: "",
		{From: "02:00:00:00:00:01"}:                "",
	} {
		if got := routes.Radios(medium); got != want {
			t.Errorf("%v is labelled %q, want %q", medium, got, want)
		}
	}
}

func TestALabelThatIsCrowdedOutIsTiedToItsLink(t *testing.T) {
	for text, want := range map[string]bool{
		"S -> D 20 Mbps on wlan0 wlan1\nnode S at 0 0\nnode D at 300 0\n": false,
		"S -> D 20 Mbps on wlan0 wlan1\nnode S at 0 0\nnode D at 70 0\n":  true,
	} {
		svg := parseSVG(t, must(runner.SVG(t.Context(), parse(t, text).Figure(render.MaxLinks))))
		if tied := len(svg.all("leader")) > 0; tied != want {
			t.Errorf("%q: tied = %v", text, tied)
		}
	}
}
