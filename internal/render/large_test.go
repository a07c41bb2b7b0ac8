package render_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/generate"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render"
	"github.com/hdroute/hdroute/internal/render/routes"
)

func numbered(count int) (names []string) {
	for i := range count {
		names = append(names, fmt.Sprint("r", i))
	}
	return names
}

// withLinks is the route S → r0 → D among so many links in all.
func withLinks(t *testing.T, links int) routes.Routing {
	b := chain("r0")
	for i := range links - 2 {
		b.Connect(fmt.Sprint("r", i/50), fmt.Sprint("r", i/50+1+i%50), 1)
	}
	return solved(t, b.Build())
}

func TestOneLinkPastTheLimitGivesTheRouteAndItsSurroundings(t *testing.T) {
	if f := withLinks(t, render.MaxLinks).Figure(render.MaxLinks); len(f.Edges) != render.MaxLinks || f.Caption != "" {
		t.Errorf("at the limit: %d edges, and the caption %q", len(f.Edges), f.Caption)
	}
	f := withLinks(t, render.MaxLinks+1).Figure(render.MaxLinks)
	if got := edgesOf(f, render.Best); got != "S>r0 r0>D" || len(f.Edges) < 100 || len(f.Edges) > render.MaxLinks {
		t.Errorf("past the limit: the route %q among %d edges", got, len(f.Edges))
	}
	drawn := strings.Join(parseSVG(t, must(runner.SVG(t.Context(), f))).texts(), " ")
	wantWords(t, drawn, fmt.Sprintf("too large to draw whole. This is the route and its surroundings: %d of 3,001 links", len(f.Edges)))
}

func TestARouteLongerThanTheLimitIsNotCalledWhole(t *testing.T) {
	routing := solved(t, chain(numbered(30)...).Build())
	for _, routing.CloseUp = range []bool{false, true} {
		f := routing.Figure(20)
		if wantWords(t, f.Caption, "This is a part: 20 of 31 links"); len(f.Edges) != 20 {
			t.Errorf("got %d edges", len(f.Edges))
		}
	}
}

func mesh(t testing.TB, nodes int) routes.Routing {
	net, _, err := generate.Geometric{Nodes: nodes, Seed: 1}.Generate()
	if err != nil {
		t.Fatal(err)
	}
	return solved(t, net)
}

func TestRoutesLieOnTopOfACrowd(t *testing.T) {
	routing := mesh(t, 200)
	groups := parseSVG(t, routing.Figure(render.MaxLinks).SVG()).all("graph")[0].Children
	has := func(class string) func(element) bool {
		return func(e element) bool { return strings.HasPrefix(e.attribute("class"), class) }
	}
	firstFaint, firstBest := slices.IndexFunc(groups, has("node faint")), slices.IndexFunc(groups, has("edge best"))
	if firstFaint < 0 || firstBest < 0 || slices.ContainsFunc(groups[firstBest:], has("node faint")) {
		t.Errorf("the first faint node is at %d and the first link of the route at %d, which must follow all faint nodes", firstFaint, firstBest)
	}
}

func TestACloseUpHoldsTheRoutesAloneUnderTheirOwnKeys(t *testing.T) {
	routing := mesh(t, 100)
	routing.CloseUp = true
	f := routing.Figure(render.MaxLinks)
	var got, want []string
	for _, e := range f.Edges {
		got = append(got, e.Keys...)
	}
	for _, id := range slices.Concat(routing.Best, routing.Widest, routing.Fewest) {
		want = append(want, render.Key("link", id))
	}
	slices.Sort(got)
	slices.Sort(want)
	if wantWords(t, f.Caption, "Only the routes are drawn"); !slices.Equal(got, slices.Compact(want)) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestALongRouteIsFoldedToFitASlide(t *testing.T) {
	for _, relays := range []int{12, 25, 58} {
		routing := solved(t, chain(numbered(relays)...).Build())
		routing.CloseUp = true
		var places []network.Point
		for _, node := range routing.Figure(render.MaxLinks).Nodes {
			for _, other := range places {
				if apart := math.Hypot(node.At.X-other.X, node.At.Y-other.Y); apart < 100 {
					t.Errorf("%d relays: %s is %.0f from another node", relays, node.Label, apart)
				}
			}
			places = append(places, node.At)
		}
		if low, high := layout.Bounds(places); high.X-low.X > 1800 || high.Y-low.Y > high.X-low.X {
			t.Errorf("%d relays reach from %v to %v", relays, low, high)
		}
	}
}

func BenchmarkNetwork(b *testing.B) {
	routing := mesh(b, 300)
	b.Run("figure", func(b *testing.B) {
		for b.Loop() {
			routing.Figure(render.MaxLinks)
		}
	})
	figure := routing.Figure(render.MaxLinks)
	b.Run("own", func(b *testing.B) {
		for b.Loop() {
			figure.SVG()
		}
	})
	b.Run("graphviz", func(b *testing.B) {
		for b.Loop() {
			must(runner.SVG(b.Context(), figure))
		}
	})
}

func TestMagnifiedEndsAndBottlenecksKeepApart(t *testing.T) {
	for _, bottleneck := range []int{0, 1, 20, 39} {
		var text strings.Builder
		names := slices.Concat([]string{"S"}, numbered(40), []string{"D"})
		for i, name := range names {
			fmt.Fprintf(&text, "node %s at %d %d\n", name, 250*i, 40*(i%2))
			if capacity := 10; i > 0 {
				if i == bottleneck+1 || i == bottleneck+2 {
					capacity = 1
				}
				fmt.Fprintf(&text, "%s -> %s %d\n", names[i-1], name, capacity)
			}
		}
		routing := parse(t, text.String())
		large := slices.DeleteFunc(routing.Figure(render.MaxLinks).Nodes, func(n render.Node) bool { return n.Zoom <= 1 })
		if len(large) != 3 {
			t.Fatalf("at r%d: %d nodes are magnified", bottleneck, len(large))
		}
		for i, a := range large {
			for _, b := range large[:i] {
				if 2*math.Abs(a.At.X-b.At.X) < a.Width()+b.Width() && 2*math.Abs(a.At.Y-b.At.Y) < a.Height()+b.Height() {
					t.Errorf("%s covers %s", a.Label, b.Label)
				}
			}
		}
	}
}
