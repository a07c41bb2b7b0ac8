package editor_test

import (
	"bufio"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/algo/algotest"
	"github.com/hdroute/hdroute/internal/editor"
	"github.com/hdroute/hdroute/internal/hdnet"
	"github.com/hdroute/hdroute/internal/layout"
	"github.com/hdroute/hdroute/internal/network"
)

// linksOf lists a text's links, one way each, in the order of their words.
func linksOf(t *testing.T, text string) []string {
	t.Helper()
	net := nativeFile(t, text).Network
	var links []string
	for id, l := range net.Links() {
		links = append(links, strings.TrimSpace(fmt.Sprint(net.Node(l.From).Name, ">", net.Node(l.To).Name, " ", l.Capacity, " ", net.Medium(network.LinkID(id)))))
	}
	slices.Sort(links)
	return links
}

func copyAndPaste(t *testing.T, from string, names []string, into string) (*editor.Pasted, error) {
	t.Helper()
	var session editor.Session
	copied, err := session.Copy(from, names)
	if err != nil || editor.KindOfText(copied) != editor.PastedNodes {
		t.Fatalf("copied %q, with error %v", copied, err)
	}
	return session.Paste(into, copied, nil)
}

func TestKindOfText(t *testing.T) {
	for text, want := range map[string]editor.TextKind{
		"x -> y 5":                        editor.PastedNodes,
		"node x at 1 2\r\n":               editor.PastedNodes,
		"S -> D 5":                        editor.PastedNative,
		"a\tb\t5\nb\tc\t6\n":              editor.PastedNative,
		"source elsewhere":                editor.PastedNative,
		"# a remark":                      editor.PastedNative,
		"from\tto\trate\na\tb\t5\n":       editor.PastedForeign,
		"digraph { a -> b [capacity=5] }": editor.PastedForeign,
		"https://example.org/s/abc":       editor.PastedForeign,
	} {
		if got := editor.KindOfText(text); got != want {
			t.Errorf("%q is %s, want %s", text, got, want)
		}
	}
}

func TestPasteKeepsTheTextAndRenamesWhatClashes(t *testing.T) {
	const text = "# notes\nS -> a 20 # upper\na <-> a2 5 cable\na -> a2 7 on x y\nnode a at 0 0 label Roof full-duplex\nnode a2 at 90 0 gateway\nnode S at -90 0"
	pasted, err := copyAndPaste(t, text, []string{"a2", "a", "gone"}, text)
	const want = "# notes\nS -> a 20 # upper\na <-> a2 5 cable\na -> a2 7 on x y\na3 <-> a4 5 cable\na3 -> a4 7 on x y\n" +
		"node a at 0 0 label Roof full-duplex\nnode a2 at 90 0 gateway\nnode S at -90 0\n" +
		"node a3 at 0 90 label \"Roof2\" full-duplex\nnode a4 at 90 90 gateway\n"
	if err != nil || pasted.Text != want || !slices.Equal(pasted.Nodes, []string{"a3", "a4"}) {
		t.Errorf("got %+v, with error %v", pasted, err)
	}
}

func TestCopiesAreNumberedAsPeopleWould(t *testing.T) {
	for name, want := range map[string]string{
		"7": "8", "relay 3": "relay 4", "Town hall": "Town hall 2", "10.0.0.1": "10.0.0.1-2", "router-007": "router-007-2", "node": "node2", "98765432101": "98765432101-2",
	} {
		var session editor.Session
		if pasted, err := session.Duplicate(fmt.Sprintf("node %q", name), []string{name}); err != nil || pasted.Nodes[0] != want {
			t.Errorf("%q gives %+v, with error %v", name, pasted, err)
		}
	}
}

func TestPasteMindsUnits(t *testing.T) {
	for _, test := range []struct{ from, into, link, measure, says string }{
		{"unit kbit/s", "unit Mbit/s\na -> b 1", "x>y 0.5", "Mbit/s", ""},
		{"unit kbit/s", "a -> b 1 Gbps", "x>y 0.5", "Mbit/s", ""},
		{"unit MB/s", "unit kbit/s", "x>y 4e+06", "kbit/s", ""},
		{"unit quality", "node a", "x>y 500", "quality", ""},
		{"unit kbit/s", "", "x>y 500", "kbit/s", ""},
		{"unit kbit/s", "a -> b 1", "x>y 500", "", "keep their numbers"},
		{"", "unit kbit/s\na -> b 1", "x>y 500", "kbit/s", "count as kbit/s"},
		{"unit quality", "a -> b 1", "", "", "quality cannot be compared with this network's rates"},
		{"unit kbit/s", "unit 1/cost\na -> b 1", "", "", "kbit/s cannot be compared with this network's 1/cost"},
		{"unit bit/s/Hz", "unit kbit/s\na -> b 1", "", "", "cannot be compared"},
	} {
		pasted, err := copyAndPaste(t, test.from+"\nx -> y 500", []string{"x", "y"}, test.into)
		if err != nil {
			if test.link != "" || !strings.Contains(err.Error(), test.says) {
				t.Errorf("%+v: %v", test, err)
			}
			continue
		}
		measure := hdnet.SpellMeasure(nativeFile(t, pasted.Text).Network.Measure())
		if !slices.Contains(linksOf(t, pasted.Text), test.link) || measure != test.measure || !strings.Contains(pasted.Note, test.says) || (pasted.Note == "") != (test.says == "") {
			t.Errorf("%+v: got %+v", test, pasted)
		}
	}
}

func TestPasteCarriesGuessesAndMissingEnds(t *testing.T) {
	const from = "# guessed metric (--metric): Took it as a rate.\nsource x\ndestination y\nx -> y 5\n"
	pasted, err := copyAndPaste(t, from, []string{"x", "y"}, "destination b\na -> b 1\n")
	if err != nil {
		t.Fatal(err)
	}
	file := nativeFile(t, pasted.Text)
	if net := file.Network; len(file.Summary.Guesses) != 1 || file.Ends != (network.Ends{Source: net.Lookup("x"), Destination: net.Lookup("b")}) {
		t.Errorf("got %q", pasted.Text)
	}
}

func TestPasteCentresOnThePoint(t *testing.T) {
	var session editor.Session
	pasted, err := session.Paste("node a at 0 0\n", "node x at 0 0\nnode y at 100 40\n", &network.Point{X: 500, Y: -20})
	if err != nil || !strings.HasSuffix(pasted.Text, "node x at 450 -40\nnode y at 550 0\n") {
		t.Errorf("got %+v, with error %v", pasted, err)
	}
}

func TestDuplicateKeepsLinksToNeighbours(t *testing.T) {
	var session editor.Session
	pasted, err := session.Duplicate("S -> a 1 cable\na <-> D 2\nS -> D 3\n", []string{"a"})
	if err != nil {
		t.Fatal(err)
	}
	want := []string{"D>a 2", "D>a2 2", "S>D 3", "S>a 1 cable", "S>a2 1 cable", "a2>D 2", "a>D 2"}
	if got := linksOf(t, pasted.Text); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestAWholeNetworkSurvivesTheClipboard(t *testing.T) {
	for seed := range 100 {
		net, ends := algotest.Mixed(seed)
		var text strings.Builder
		w := bufio.NewWriter(&text)
		if hdnet.Write(w, net, ends, nil); w.Flush() != nil {
			t.Fatal("cannot write")
		}
		var names []string
		for _, node := range net.Nodes() {
			names = append(names, node.Name)
		}
		alone, err := copyAndPaste(t, text.String(), names, "")
		if err != nil || !slices.Equal(linksOf(t, alone.Text), linksOf(t, text.String())) {
			t.Fatalf("seed %d: got %+v, with error %v", seed, alone, err)
		}
		twice, err := copyAndPaste(t, text.String(), names, text.String())
		if err != nil {
			t.Fatal(err)
		}
		both := nativeFile(t, twice.Text).Network
		if len(both.Nodes()) != 2*len(names) || len(both.Links()) != 2*len(net.Links()) {
			t.Fatalf("seed %d: got %s", seed, twice.Text)
		}
		for _, old := range names {
			for _, added := range twice.Nodes {
				if layout.Distance(*both.Node(both.Lookup(old)).Position, *both.Node(both.Lookup(added)).Position) < 60 {
					t.Fatalf("seed %d: %s lies on %s", seed, added, old)
				}
			}
		}
	}
}
