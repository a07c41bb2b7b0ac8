package collect_test

import (
	"reflect"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

const samples = "time,from,to,pdr\n10:00,S,D,0.2\n10:01,S,D,1\n10:02,S,D,0\n10:03,S,D,0.4\n"

func TestGuessesOnlyWithoutEvidence(t *testing.T) {
	under := func(header string) string { return "from,to," + header + "\nS,a,2\na,D,3\n" }
	for text, want := range map[string]string{
		under("wieght"): "metric", under("weight"): "metric", under("value"): "metric",
		under("capacity"): "", under("txRateKbps"): "", under("etx"): "", under("lqi"): "", under("Durchsatz"): "", under("bits_per_second"): "",
		"digraph { S -> a [label=2]; a -> D [label=3] }":               "metric",
		`digraph { S -> a [label="2 Mbps"]; a -> D [label="3 Mbps"] }`: "",
		"from,to,band\nS,a,2.4G\na,D,5G\n":                             "metric",
		"from,to,weight\nS,a,1\na,D,1\n":                               "",
		"from,to,weight,etx\nS,a,1,2\na,D,3,4\n":                       "column metric",
		"from,to,weight,latency,id\nS,a,1,2,1\na,D,3,4,2\n":            "metric",
		"from,to,rate,etx\nS,a,1,2\na,D,3,4\n":                         "",
		"S a 2\na D 3\n":                                               "",
		"S -> a 2\na -> D 3\n":                                         "",
		",S,D\nS,0,2\nD,3,0\n":                                         "metric",
		"Mbps,S,D\nS,0,2\nD,3,0\n":                                     "",
		samples:                                                        "merge",
		"from,to,rate\nS,D,1\nS,D,2\nS,D,3\n":                          "merge",
		"from,to,rate\nS,D,1\nS,D,2\nD,S,3\n":                          "",
		"time,from,to,rate\n10:00,S,D,2\n10:01,S,D,2\n":                "",
		"# Capacities are in kbit/s.\nS -> a 54000\na -> D 54000\n":    "",
		"# Capacities are in kbit/s.\nS -> a 54000\nS -> D 100 Mbps\n": "unit",
	} {
		if f := formattest.MustRead(t, text, format.Options{}); formattest.Guessed(f) != want {
			t.Errorf("%q gives %+v, want guesses about %q", text, f.Summary.Guesses, want)
		}
	}
}

func TestEachChoiceSettlesItsGuess(t *testing.T) {
	for _, text := range []string{"from,to,weight,etx\nS,a,1,2\na,D,3,4\n", samples} {
		guessed := formattest.MustRead(t, text, format.Options{})
		for _, guess := range guessed.Summary.Guesses {
			for _, choice := range guess.Choices {
				f := formattest.MustRead(t, text, with(t, format.Options{}, guess.Option, choice.Value))
				if strings.Contains(formattest.Guessed(f), guess.About) || !strings.Contains(guess.Warning, "--"+guess.Option) {
					t.Errorf("%s does not settle %+v", choice.Value, guess)
				}
				if choice.Value == guess.Taken && !formattest.SameLinks(f.Network, guessed.Network) {
					t.Errorf("%s is not what was taken for %q", choice.Value, text)
				}
			}
		}
	}
}

func TestGuessesSurviveConversion(t *testing.T) {
	const text = "time,from,to,weight,etx\n10:00,S,D,1,2\n10:01,S,D,4,4\n"
	original := formattest.MustRead(t, text, format.Options{})
	native := formattest.Written(t, original, "hdnet")
	kept := formattest.MustRead(t, native, format.Options{})
	if got := formattest.Guessed(kept); got != "column metric merge" || !reflect.DeepEqual(kept.Summary.Guesses[1], original.Summary.Guesses[1]) {
		t.Fatalf("got %+v from\n%s", kept.Summary.Guesses, native)
	}
	if again := formattest.Written(t, kept, "hdnet"); again != native {
		t.Errorf("a second conversion gives\n%s", again)
	}
	// Only the metric can still be put right.
	settled := formattest.MustRead(t, native, format.Options{Metric: "cost", Merge: "mean", Capacity: "capacity"})
	if got := formattest.Guessed(settled); got != "column merge" || formattest.LinksOf(settled) != "S>D 0.25" {
		t.Errorf("got %s with guesses about %q", formattest.LinksOf(settled), got)
	}
}

// finish reads with a reader of the test's own.
func finish(t *testing.T, f collect.Format, o collect.Options, read func(*collect.Collector)) *format.File {
	t.Helper()
	c, err := collect.Run("", o, f, func(_ string, c *collect.Collector) *fault.Error { read(c); return nil })
	if err != nil {
		t.Fatal(err)
	}
	file, errs := c.Finish()
	if errs != nil {
		t.Fatal(errs)
	}
	return file
}

// link adds a link whose attributes are given as name=value.
func link(c *collect.Collector, from, to string, pairs ...string) {
	var attributes []collect.Attribute
	for _, pair := range pairs {
		name, value, _ := strings.Cut(pair, "=")
		attributes = append(attributes, collect.Attribute{Name: name, Value: value})
	}
	if err := c.AddLink(collect.Link{Line: 1, From: from, To: to}, attributes...); err != nil {
		panic(err)
	}
}

func TestDirectionIsAGuessUnlessTheLinksShowIt(t *testing.T) {
	for _, c := range []struct {
		to, attribute, want string
		options             collect.Options
	}{
		{to: "c", attribute: "note=x", want: "direction"},
		{to: "a", attribute: "note=x"},
		{to: "c", attribute: "directed=yes"},
		{to: "c", attribute: "note=x", options: collect.Options{Undirected: true}},
	} {
		f := finish(t, collect.Format{}, c.options, func(collector *collect.Collector) {
			collector.DoubtDirection()
			link(collector, "a", "b", "rate=1")
			link(collector, "b", c.to, "rate=2", c.attribute)
		})
		if got := formattest.Guessed(f); got != c.want {
			t.Errorf("%+v gives %q", c, got)
		}
	}
}

func TestWhatReadersDeclare(t *testing.T) {
	f := finish(t, collect.Format{Layout: []string{"weight"}, CaseSensitive: true}, collect.Options{}, func(c *collect.Collector) {
		link(c, "a", "b2", "weight=9", "label=1", "Label=x")
		c.Alias("b3", "b2")
		c.Alias("b2", "b")
		c.Alias("b", "b3")
		link(c, "b3", "c", "weight=9", "label=2")
		c.LeaveOut(7, "link", "marked as down")
		c.LeaveOut(8, "link", "marked as down")
	})
	const note = "Left out 2 links marked as down (the first on line 7)."
	if got := formattest.LinksOf(f); got != "a>b 1, b>c 2" || f.Summary.Nodes != 3 || f.Summary.Notes[0] != note {
		t.Errorf("got %s with %+v", got, f.Summary)
	}
}
