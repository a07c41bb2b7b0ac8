package server

import (
	"encoding/json"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/net/html"

	"github.com/hdroute/hdroute/examples"
	"github.com/hdroute/hdroute/internal/algo/reduction"
	"github.com/hdroute/hdroute/internal/network"
	"github.com/hdroute/hdroute/internal/render/graphviz"
	"github.com/hdroute/hdroute/internal/share"
	"github.com/hdroute/hdroute/internal/solve"
	"github.com/hdroute/hdroute/web/templates"
)

// learnWithout returns the page, made without Graphviz, less the elements of a class.
func learnWithout(t *testing.T, class string) *html.Node {
	t.Helper()
	page := newSite(t, Config{Graphviz: graphviz.Options{Timeout: time.Nanosecond}}).get("/learn").want(http.StatusOK)
	main := page.element("main", "id", "main")
	for _, node := range slices.Collect(main.Descendants()) {
		if slices.Contains(strings.Fields(attribute(node, "class")), class) {
			node.Parent.RemoveChild(node)
		}
	}
	return main
}

func TestLearnStatesThePapersNumbersWithoutScripts(t *testing.T) {
	main := learnWithout(t, "needs-script")
	words := wordsIn(main)
	for _, want := range []string{
		"so the relay carries 13.04 bits a second. That is 87% of the slower link", "promises 20", "delivers 10", "30% more", "here 96.1% more",
		"slow links and carries 7.5", "seems to carry 13.04", "carries 10, through v4",
		"(¬x₁ ∨ x₂ ∨ x₃)", "3 forbidden pairs", "weak links of 1.5 Z and strong links of 3 Z", "only 0.75 Z", "27 nodes",
		"promises 7.37", "After 1 iteration", "which carries 7.", "20 cycles and takes 33 iterations",
		"capacity is approximate", "one flow on one route", "do not interfere",
	} {
		if !strings.Contains(words, want) {
			t.Errorf("the page does not say %q", want)
		}
	}
	figures := 0
	for figure := range main.Descendants() {
		if figure.Data != "figure" {
			continue
		}
		figures++
		caption, pictures := wordsIn(figure), describedPictures(figure)
		if len(pictures) == 0 || len(pictures[0]) < 60 {
			t.Errorf("%q has the pictures %q", caption, pictures)
		}
		// Each of its networks is one of the paper's.
		if strings.Contains(caption, "playground") != strings.Contains(caption, examples.RebuiltNote) {
			t.Errorf("%q must say whether its network is rebuilt", caption)
		}
	}
	if figures != 6 {
		t.Errorf("got %d figures, want 6", figures)
	}
}

func TestLearnIsReadInFiveMinutes(t *testing.T) {
	const wordsInFiveMinutes = 1200
	for _, hidden := range []string{"needs-script", "without-script"} {
		if count := len(strings.Fields(wordsIn(learnWithout(t, hidden)))); count > wordsInFiveMinutes {
			t.Errorf("without what is %s, the page has %d words", hidden, count)
		}
	}
}

func TestLearnsDemonstrationsShowWhatTheyAreCalled(t *testing.T) {
	l, err := theLesson()
	if err != nil {
		t.Fatal(err)
	}
	onCycle := func(hops []solve.Hop) *solve.Tried {
		return solve.Trial{Network: l.Cycle.Network, Ends: l.Cycle.Ends}.Judge(hops, network.NoNode)
	}
	on := func(r *reduction.Reduction, stage reduction.Stage) func([]solve.Hop) *solve.Tried {
		return func(hops []solve.Hop) *solve.Tried {
			return &solve.NewFormulaTrial(r, stage).Judge(hops, solve.NoPick).Tried
		}
	}
	gadgets, merged := on(l.Reduced, reduction.Gadgets), on(l.OnePair, reduction.Merged)
	wanted := map[string]struct {
		judge func([]solve.Hop) *solve.Tried
		state solve.TriedState
		says  string
	}{
		"The lap":         {onCycle, solve.TriedWalk, "13.04"},
		"The best":        {onCycle, solve.TriedArrived, "v4"},
		"A clash":         {gadgets, solve.TriedDeadEnd, "forbidden pair"},
		"A solution":      {gadgets, solve.TriedArrived, "satisfies"},
		"x and ¬x":        {merged, solve.TriedDeadEnd, "both true and false"},
		"A jump ahead":    {merged, solve.TriedArrived, "0.75 Z"},
		"A jump back":     {merged, solve.TriedDeadEnd, "jump back"},
		"An honest route": {merged, solve.TriedArrived, "satisfies"},
	}
	for button := range learnWithout(t, "without-script").Descendants() {
		var hops []solve.Hop
		if json.Unmarshal([]byte(attribute(button, "data-hops")), &hops) != nil {
			continue
		}
		label := wordsIn(button)
		want := wanted[label]
		if got := want.judge(hops); got.State != want.state || !strings.Contains(got.Sentence, want.says) || got.Refusal != "" {
			t.Errorf("%s: got %s: %s %s", label, got.State, got.Sentence, got.Refusal)
		}
		delete(wanted, label)
	}
	if len(wanted) > 0 {
		t.Errorf("the page lacks %d of its demonstrations", len(wanted))
	}
}

func TestAFigureOfLearnOpensAsItWasShown(t *testing.T) {
	l, err := theLesson()
	if err != nil {
		t.Fatal(err)
	}
	f := l.Figures
	for _, c := range []struct {
		figure templates.LessonFigure
		shown  string
	}{{f.TwoWays, f.TwoWays.SVG}, {f.Gadgets, f.Gadgets.SVG}, {f.Search, f.Search.Question.SVG}} {
		doc, err := share.ParseLink([]byte(c.figure.Link), 1<<20)
		if err != nil {
			t.Fatal(err)
		}
		opened, err := (&document{Document: doc}).picture(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if !strings.Contains(c.shown, "<desc>"+opened.Figure.Description+"</desc>") {
			t.Errorf("%s opens as another picture: %s", c.figure.Title, opened.Figure.Description)
		}
	}
}
