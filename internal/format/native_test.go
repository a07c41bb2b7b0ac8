package format_test

import (
	"os"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
	"github.com/hdroute/hdroute/internal/format/table"
)

func TestFirstReleaseStillReads(t *testing.T) {
	text, err := os.ReadFile("testdata/version1.hdnet")
	if err != nil {
		t.Fatal(err)
	}
	const want = `source S
destination "roof top"
S -> a 20
a <-> b 15
S -> b 7
b -> "roof top" 54
a -> "roof top" 100
a <-> "c#1" 3
"source" -> "node" 2
"say \"hi\"\\\n\té" -> S 0.25
node a at 120 -40.5 label "Town hall" geo 52.52 13.405
node b at 1 2 label "tower"
node dead
node lone
`
	if got := formattest.Written(t, formattest.MustRead(t, string(text), format.Options{}), "hdnet"); got != want {
		t.Errorf("got\n%s", got)
	}
}

var nativeReadings = []formattest.Reading{
	{Name: "commas in comments", Text: "S -> a 54 # a, b, 3\na -> D 100.5 # c, d, 4\n", Links: formattest.CleanLinks},
	{Name: "bare links with ends", Text: "source S\nS a 54\na D 100.5\n", Links: formattest.CleanLinks, Says: ".hdnet"},
	{Name: "an arrow far down", Text: strings.Repeat("S a 54\n", 2*table.SampleLines) + "a -> D 100.5\n", Links: formattest.CleanLinks},
	{Name: "a node line far down", Text: strings.Repeat("S a 54\n", 2*table.SampleLines) + "a D 100.5\nnode a at 1 2\n", Links: formattest.CleanLinks, Says: ".hdnet"},
	{Name: "a node named target", Text: "source target\ntarget -> b 1\n", Links: "target>b 1"},
	{Name: "options apply", Text: "a -> b 4\n", Options: format.Options{Metric: "cost", Undirected: true}, Links: "a>b 0.25, b>a 0.25"},
	{Name: "a mistake in the first line", Text: "S -> a 1,5\n", Refusal: "line 1, column 8: capacity \"1,5\" is not a number"},
	{Name: "a mistake before the first arrow", Text: "S a\na -> D 1\n", Refusal: "line 1, column 4: the link needs a capacity"},
	{Name: "a unit", Text: "unit kbit/s\nS a 54\na D 0.1005 Mbps\n", Links: formattest.CleanLinks, Says: ".hdnet"},
	{Name: "a unit at the end", Text: "S -> a 54\na -> D 100500bps\nUnit kbps # all\n", Links: formattest.CleanLinks},
	{Name: "no unit", Text: "S -> a 54\na -> D 100500 kbps\n", Links: formattest.CleanLinks},
	{Name: "a node named unit", Text: "unit a 20\nunit -> kbps 1\nunit quality 3\n", Links: "unit>a 20, unit>kbps 1, unit>quality 3"},
	{Name: "two units", Text: "unit kbit/s\nunit Mbps\nS -> D 1\n", Refusal: "line 2: there can be only one unit"},
	{Name: "an unknown unit", Text: "unit cost\nS -> D 1\n", Refusal: `line 1, column 6: unknown unit "cost"`},
	{Name: "a rate among qualities", Text: "unit quality\nS -> a 1\na -> D 54 Mbps\n", Refusal: "line 3: capacity \"54 Mbit/s\" is a rate"},
	{Name: "a guess", Text: "# guessed metric (--metric): Why.\nS -> D 1\n", Links: "S>D 1", Says: "Why. Say which with --metric"},
	{Name: "a node named by a dash", Text: "S - 5\n- -> D 1\nS to 5 Mbps\n", Links: "->D 1, S>- 5, S>to 5"},
	{Name: "a dash and no capacity", Text: "S - a\na - D\n", Refusal: "write ->"},
	{Name: "a dash without blanks", Text: "S-a 5\na-D 7\n", Refusal: "write ->"},
	{Name: "a long arrow without blanks", Text: "S-->D 5\n", Links: "S->D 5", Says: "the arrow is ->"},
	{Name: "dashes in a table", Text: "S - D 5\n", Options: format.Options{SourceColumn: "column 1", TargetColumn: "column 3"}, Links: "S>D 5"},
	{Name: "a dash in a title", Text: "Mesh - May 2024\nS,a,54\na,D,100.5\n", Links: formattest.CleanLinks},
	{Name: "only comments", Text: "# nothing\n", Refusal: "empty"},
}

func TestNative(t *testing.T) { formattest.Check(t, nativeReadings) }

func TestWrongArrowsSuggestTheRightOne(t *testing.T) {
	for _, arrow := range strings.Fields("- -- --- --> <- <-- <--> => ==> <=> <> > ~ – — ← ⇒ ⟶ to") {
		for _, text := range []string{"S " + arrow + " a 5\na " + arrow + " D 7\n", "1 " + arrow + " 2 5 Mbps", "S -> a 1\na " + arrow + " D 7"} {
			if _, err := format.Read(strings.NewReader(text), format.Options{}); err == nil || !strings.Contains(err.Error(), arrow+" is not an arrow: write ->") {
				t.Errorf("%q gives %v", text, err)
			}
		}
	}
}

func TestReadNativeMarksEveryLine(t *testing.T) {
	for text, want := range map[string][]string{
		"":                               nil,
		"S -> a -1\n\né -> b NaN\n":      {"line 1: capacity -1 must be greater than zero", `line 3, column 8: capacity "NaN" is not a number`},
		"S -> a\n-> b 1\na <- b 1\n":     {"line 1, column 7: the link needs a capacity", "line 2, column 1: a line starts with a name", "line 3, column 3: <- is not an arrow"},
		"a -> b -> c 1\na b 1 2\n":       {"line 1, column 8: write one link a line", `line 2, column 7: unexpected "2"`},
		"\"a -> b 1\n\"\\N\" b 1\n":      {"line 1, column 1: this quote is never closed", "line 2, column 2: unknown escape"},
		"node\nnode \"\"\n":              {"line 1, column 5: a node's name must follow", "line 2, column 6: a name cannot be empty"},
		"node a at 1\nnode a geo 91 0":   {"line 1, column 12: at needs two numbers", "line 2, column 12: geo needs a latitude"},
		"destination y\nsource x\n":      {`line 1: unknown destination "y"`, `line 2: unknown source "x"`},
		"source a\na b 1\ndestination a": {`line 3: the source and the destination are both "a"`},
		"source a\na b 1\nsource b":      {"line 3: there can be only one source"},
	} {
		f, errs := format.ReadNative(text)
		if len(errs) != len(want) || (f == nil) != (len(want) > 0) {
			t.Errorf("%q gives %v, want %q", text, errs, want)
			continue
		}
		for i, err := range errs {
			if !strings.HasPrefix(err.Error(), want[i]) {
				t.Errorf("%q gives %q, want %q", text, err, want[i])
			}
		}
	}
}

func FuzzNative(f *testing.F) { formattest.Fuzz(f, "hdnet", nativeReadings) }
