package editor_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/editor"
	"github.com/hdroute/hdroute/internal/hdnet"
)

func TestEachUpgradesEditGivesItsCapacity(t *testing.T) {
	for _, text := range []string{
		twoWaysRound,
		"unit kbit/s\nS <-> a 54000 on 5GHz\nS <-> a 9000 cable\nD <-> a 1 Mbps\nD <-> a 24000 on wlan0 5GHz\n",
		"S <-> a 20 Mbps\na -> D 0.1 Gbps\nD -> a 5 Mbps\n",
	} {
		s := new(editor.Session)
		list := call[editor.UpgradeList](t, s, "upgrades", editor.UpgradesRequest{Factor: 2}, text)
		if len(list.Rows) < 3 || list.Fence == nil || len(list.Fence.Exits) == 0 {
			t.Fatalf("%q: got %+v", text, list)
		}
		for _, row := range list.Rows {
			edited := call[string](t, s, "edit", editor.EditRequest{Edits: []hdnet.Edit{row.Edit}}, text)
			if got := call[editor.Answer](t, s, "answer", struct{}{}, edited).Routes.Best.Capacity; got != row.Capacity {
				t.Errorf("%s %s promised %s, but gave %s in\n%s", row.What, row.How, row.Capacity, got, edited)
			}
		}
	}
}

func TestASurveyTakesTheChosenNodesThenTheGatewaysThenTheDestination(t *testing.T) {
	for _, test := range []struct{ text, to, want string }{
		{"S a 1\na D 1\nnode a gateway\n", "S", "S"},
		{"S a 1\na D 1\nnode a gateway\n", "removed", "a"},
		{"S a 1\na D 1\n", "", "D"},
	} {
		table := call[editor.SurveyTable](t, new(editor.Session), "survey", editor.SurveyRequest{To: []string{test.to}}, test.text)
		if len(table.Destinations) != 1 || table.Destinations[0].Name != test.want || table.Chosen != (test.to == test.want) || len(table.Rows) != 2 {
			t.Errorf("%+v: got %+v", test, table)
		}
	}
	if kind, payload := serve(t, new(editor.Session), "survey", struct{}{}, "a b 1\n"); kind != editor.ReplyError || !strings.Contains(payload, "“To”") {
		t.Errorf("%s: %s", kind, payload)
	}
}

func TestACurveSaysWhichParallelLinkEachRouteTakes(t *testing.T) {
	request := editor.CurveRequest{Link: editor.LinkRef{From: "S", To: "a"}, Low: 5, High: 500}
	plot := call[editor.CurvePlot](t, new(editor.Session), "curve", request, "S -> a 54\na -> D 54\na -> D 36 on 2.4GHz\n")
	if s := plot.Stretches; len(s) != 2 || s[0].Title != "S → a → D (on 2.4GHz)" || s[1].Title != "S → a → D (by radio)" {
		t.Errorf("got %+v", s)
	}
}

func TestARouteBetweenRightToLeftNamesKeepsItsOrder(t *testing.T) {
	request := editor.CurveRequest{Link: editor.LinkRef{From: "S", To: "חיפה"}, Low: 5, High: 500}
	plot := call[editor.CurvePlot](t, new(editor.Session), "curve", request, "S -> חיפה 5\nחיפה -> عكا 5\nعكا -> D 5\n")
	if got := plot.Stretches[0].Title; got != "S → חיפה\u200e → عكا\u200e → D" {
		t.Errorf("got %q", got)
	}
}

func TestACurveFitsItsAxes(t *testing.T) {
	for _, scale := range []float64{1e-90, 0.03, 1, 1e90} {
		request := editor.CurveRequest{Link: editor.LinkRef{From: "S", To: "a"}, Low: min(2, scale), High: max(200, scale)}
		plot := call[editor.CurvePlot](t, new(editor.Session), "curve", request, "S a 20\na D 30\nS D 10\n")
		if len(plot.Stretches) != 2 || plot.Stretches[1].From != "15" || plot.Stretches[0].UsesLink || plot.Stretches[1].Title != "S → a → D" {
			t.Fatalf("got %+v", plot)
		}
		points := slices.Concat(plot.Stretches[0].Points, plot.Stretches[1].Points)
		last, top := points[len(points)-1], plot.YTicks[len(plot.YTicks)-1].At
		if points[0] != [2]float64{request.Low, 10} || last[0] != request.High || math.Abs(last[1]-1/(1/last[0]+1.0/30)) > 1e-9 || last[1] > top*(1+1e-9) {
			t.Errorf("got points %v under %v", points, top)
		}
		if x, y := len(plot.XTicks), len(plot.YTicks); x < 2 || x > 6 || y < 2 || y > 4 {
			t.Errorf("got ticks %v and %v", plot.XTicks, plot.YTicks)
		}
	}
}
