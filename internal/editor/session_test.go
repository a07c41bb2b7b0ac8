package editor_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/editor"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/network"
)

const twoWaysRound = "S -> a 20\na -> D 20\nS -> b 15\nb -> D 100\n"

func nativeFile(t *testing.T, text string) *format.File {
	t.Helper()
	file, errors := format.ReadNative(text)
	if len(errors) > 0 {
		t.Fatal(errors[0])
	}
	return file
}

func TestReadSaysWhatChanged(t *testing.T) {
	var session editor.Session
	before := session.Read(twoWaysRound, "").Reading
	for _, test := range []struct {
		line                   string
		newProblem, newDrawing bool
	}{
		{"# a comment", false, false},
		{"node a at 5 5", false, true},
		{"source a", true, false},
		{"a -> b 1", true, true},
		{"node a label Roof", true, true},
	} {
		after := session.Read(twoWaysRound+test.line, before.DrawingID).Reading
		if (after.ProblemID != before.ProblemID) != test.newProblem || (after.Drawing != nil) != test.newDrawing {
			t.Errorf("%q: reading = %+v", test.line, after)
		}
	}
}

func TestReadGivesEveryError(t *testing.T) {
	var session editor.Session
	result := session.Read("S -> a -1\na -> D 5\nS -> D fast\n", "")
	if result.Reading != nil || len(result.Errors) != 2 || result.Errors[1].Line != 3 {
		t.Errorf("result = %+v", result)
	}
}

func TestDrawingJoinsOnlyEqualOpposites(t *testing.T) {
	var session editor.Session
	links := session.Read("a -> b 1\nb -> a 1\nb -> c 2\nc -> b 3\n", "").Reading.Drawing.Links
	want := []editor.DrawnLink{
		{From: 0, To: 1, Capacity: 1, Label: "1", TwoWay: true}, {From: 1, To: 2, Capacity: 2, Label: "2"}, {From: 2, To: 1, Capacity: 3, Label: "3"},
	}
	for i := range links {
		links[i].Course = nil
	}
	if !slices.Equal(links, want) {
		t.Errorf("links = %v, want %v", links, want)
	}
}

func TestAnEditMovesNoOtherNode(t *testing.T) {
	var session editor.Session
	before := session.Read(twoWaysRound, "").Reading.Drawing.Nodes
	text, err := session.Edit(twoWaysRound, []hdnet.Edit{
		{Op: "add-node", Name: "c", At: &network.Point{X: 900, Y: 900}},
		{Op: "set-link", From: "c", To: "a", Capacity: 1},
	})
	if err != nil {
		t.Fatal(err)
	}
	after := session.Read(text, "").Reading.Drawing.Nodes
	for _, node := range before {
		if !slices.Contains(after, node) {
			t.Errorf("%v has moved: %v", node, after)
		}
	}
}

func TestALargeNetworkShowsItsRouteAndSurroundings(t *testing.T) {
	var text strings.Builder
	text.WriteString("source n2000\ndestination n2010\n")
	for i := range 4000 {
		fmt.Fprintf(&text, "n%d <-> n%d 5\n", i, i+1)
	}
	preview := editor.NewPreview(nativeFile(t, text.String()), nil)
	if !preview.Reading.TooLarge || preview.Reading.Drawing != nil || preview.Reading.Reach.Count != 4000 {
		t.Fatalf("reading = %+v", preview.Reading)
	}
	var route []string
	for i := 2000; i <= 2010; i++ {
		route = append(route, fmt.Sprint("n", i))
	}
	drawing := editor.Excerpt(nativeFile(t, text.String()), []editor.NamedRoute{{Nodes: route}})
	for _, name := range append(route, "n1999", "n2011") {
		if !slices.ContainsFunc(drawing.Nodes, func(n editor.DrawnNode) bool { return n.Name == name }) {
			t.Errorf("the excerpt lacks %s", name)
		}
	}
	if len(drawing.Links) > 1000 {
		t.Errorf("the excerpt has %d links", len(drawing.Links))
	}
}

func TestSearchRanksExactThenReachable(t *testing.T) {
	file := nativeFile(t, "node far-roof\nnode roof-island\nnode x label Roof\nS -> roof-1 1\nS -> cellar 1\n")
	var got []string
	for _, match := range editor.Search(file, editor.SearchRequest{Query: "roof", End: "destination"}) {
		got = append(got, fmt.Sprint(match.Name, " ", *match.Reachable))
	}
	if want := []string{"x false", "roof-1 true", "roof-island false", "far-roof false"}; !reflect.DeepEqual(got, want) {
		t.Errorf("matches = %q, want %q", got, want)
	}
}

func TestSuggestPrefersAPairThatGains(t *testing.T) {
	const pieces = "p -> q 5\nq -> r 5\nr -> s 5\ns -> t 5\n" + "in -> a 20\na -> out 20\nin -> b 15\nb -> out 100\n"
	for _, test := range []struct {
		text string
		keep bool
		want editor.Suggestion
	}{
		{pieces, false, editor.Suggestion{Source: "in", Destination: "out"}},
		{pieces + "source q\n", true, editor.Suggestion{Source: "q", Destination: "t"}},
	} {
		got, err := editor.Suggest(t.Context(), nativeFile(t, test.text), editor.SuggestRequest{KeepSource: test.keep})
		if err != nil || got != test.want {
			t.Errorf("suggestion = %v (%v), want %v", got, err, test.want)
		}
	}
}
