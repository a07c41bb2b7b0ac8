package editor_test

import (
	"math"
	"slices"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/editor"
	"github.com/hdroute/hdroute/internal/solve"
)

func TestPlaybackSaysWhoSendsAndWhoLoses(t *testing.T) {
	request := editor.RoutesRequest{Routes: []editor.NamedRoute{{Nodes: []string{"S", "b", "D"}}, {Nodes: []string{"S", "a", "D"}}}}
	played := call[editor.Playback](t, new(editor.Session), "playback", request, "S a 20\na D 20\nS b 15\nb D 100\n").Routes
	if got := played[0].States; len(got) != 2 || got[0].Sentence != "S sends to b" || got[1].Sentence != "b sends to D" || math.Abs(got[0].End-100.0/115) > 1e-9 {
		t.Errorf("the best route's states are %v", got)
	}
	if widest := played[1]; widest.Outcome != "delivers 23% less" || math.Abs(widest.Share-11.5/15) > 1e-9 {
		t.Errorf("the widest route is %+v", widest)
	}
}

func TestPlaybackTakesTheParallelLinkThatItIsGiven(t *testing.T) {
	net := nativeFile(t, "S -> a 10 cable\nS -> a 40\na -> D 10\n").Network
	nodes := []string{"S", "a", "D"}
	playback, err := editor.NewPlayback(net, []editor.NamedRoute{{Nodes: nodes, Media: []string{"cable", ""}}, {Nodes: nodes}})
	if err != nil || playback.Routes[0].States[0].Sentence != "S sends to a, a to D" || playback.Routes[1].Outcome != "delivers 20% less" {
		t.Errorf("got %+v, %v", playback, err)
	}
	for _, bad := range []editor.NamedRoute{{Nodes: nodes, Media: []string{"on 5GHz", ""}}, {Nodes: []string{"S", "D"}}, {Nodes: nodes[:1]}} {
		if _, err := editor.NewPlayback(net, []editor.NamedRoute{bad}); err == nil {
			t.Errorf("%v has a schedule", bad)
		}
	}
}

func TestAPlayedRelayRunsEmptyButNeverBelowOrOver(t *testing.T) {
	passed := func(hop editor.PlayedHop, time float64) float64 {
		return min(max((time-hop.Start)/(hop.End-hop.Start), 0), 1)
	}
	relays := 0
	for seed := range 400 {
		net, ends := algotest.Mixed(seed)
		result, err := solve.Network(t.Context(), net, ends, solve.Query{})
		if err != nil || result.Route == nil {
			continue
		}
		playback, err := editor.NewPlayback(net, []editor.NamedRoute{{Nodes: net.NamesOf(result.Route), Media: net.MediaOf(result.Route)}})
		if err != nil {
			t.Fatal(seed, err)
		}
		hops := playback.Routes[0].Hops
		for i, out := range hops[1:] {
			var levels []float64
			for _, time := range []float64{0, hops[i].Start, hops[i].End, out.Start, out.End} {
				levels = append(levels, out.Held+passed(hops[i], time)-passed(out, time))
			}
			if relays++; math.Abs(slices.Min(levels)) > 1e-9 || slices.Max(levels) > 1+1e-9 {
				t.Errorf("seed %d: relay %d holds %v", seed, i, levels)
			}
		}
	}
	if relays < 100 {
		t.Errorf("only %d relays were played", relays)
	}
}
