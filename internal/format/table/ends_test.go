package table_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/collect"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

const unweighted = "S>a 1, a>D 1"

var unitCapacity = format.Options{DefaultCapacity: 1}

// endCases have the option that must be named by a guess about ends or direction, or none if there must be no such guess.
var endCases = []struct {
	text, links, guess string
	options            format.Options
}{
	{text: "S,a,54\na,D,100.5", links: named},
	{text: "1 2 54\n2 3 100.5", links: numbered},
	{text: "hub,1,2\nhub,2,3", links: "hub>1 2, hub>2 3"},
	{text: "hub,a,wifi,54\nhub,b,wifi,11", links: "hub>a 54, hub>b 11"},
	{text: "src_band,src_zone,dst_band,dst_zone,rate\n5G,S,5G,a,54\n5G,a,5G,D,100.5", links: named},
	{text: "src_zone,src_radio,dst_zone,dst_radio,rate\nS,w0,a,w1,54\na,w1,D,w0,100.5", links: named, guess: "source_column"},
	{text: "rx_mote,tx_mote,rate\na,S,54\nD,a,100.5", links: named},
	{text: "Receiving station,Sending station,rate\na,S,54\nD,a,100.5", links: named},
	{text: "source,from,to,rate\nsurvey,S,a,54\nplan,a,D,100.5", links: named},
	{text: "src,src_band,other,rate\nS,5G,a,54\na,5G,D,100.5", links: named},
	{text: "node,neighbor,rate\nS,a,54\na,D,100.5", links: named},
	{text: "owner,node,neighbor,rate\nx,S,a,54\ny,a,D,100.5", links: named},
	{text: "node,neighbor,rate,channel\n1.1,1.2,5,11\n1.1,2.1,54,6", links: "1.1>1.2 5, 1.1>2.1 54"},
	{text: "tx,rx,rate,owner,note\n1,3,5,x,new\n2,3,6,y,old", links: "1>3 5, 2>3 6"},
	{text: "node1,node2,rate\nS,a,54\na,D,100.5", links: named, guess: "undirected"},
	{text: "Link,Site A,Site B,rate\nL1,S,a,54\nL2,a,D,100.5", links: named, guess: "undirected"},
	{text: "Site A,Site B,rate\nS,a,54\na,S,50", links: "S>a 54, a>S 50"},
	{text: "Site A,Site B,rate\nS,a,54\na,D,100.5", links: named, options: format.Options{SourceColumn: "site a"}},
	{text: "Site A,Site B\nS,a\na,D", links: unweighted, guess: "undirected", options: unitCapacity},
	{text: "node1,node2\nnode3,node4", links: "node1>node2 1, node3>node4 1", options: unitCapacity},
	{text: "start,end,Site A,Site B,rate\n2024-05-01,2024-05-02,S,a,54\n2024-05-02,2024-05-03,a,D,100.5", links: named, guess: "undirected"},
	{text: "node1,node2,tx,rx\nS,a,54,6\na,D,100.5,54", links: named, guess: "undirected", options: format.Options{Capacity: "tx"}},
	{text: "from,to,rate\na,S,54\nD,a,100.5", links: named, options: format.Options{SourceColumn: "to"}},
	{text: "heard_by,node,rate\nS,a,54\na,D,100.5", links: named, guess: "source_column"},
	{text: "heard_by,node,rate\na,S,54\nD,a,100.5", links: named, options: format.Options{SourceColumn: "node"}},
	{text: "when,mast,heard,rate\n1.5.2024,S,a,54\n2.5.2024,a,D,100.5", links: named, guess: "source_column"},
	{text: "gain 1 2 54\ngain 2 3 100.5\nnoise 1 -105.0 4.0", links: numbered},
	{text: "link S a 54\nlink a D 100.5", links: named},
	{text: "1,S,a,54\n2,a,D,100.5", links: named, options: format.Options{Capacity: "column 4"}},
	{text: "2024-05-01 10:00:00 S a 54\n2024-05-01 10:01:00 a D 100.5", links: named},
	{text: "wifi,S,a,54\ncable,a,D,100.5", links: named, guess: "source_column"},
	{text: "S pp a\na pp D", links: unweighted, options: unitCapacity},

	{text: "S;a;b\na;S\nb;D", links: "S>a 1, S>b 1, a>S 1, b>D 1", options: unitCapacity},
	{text: "S: a, b\na: D\nb: D, a", links: "S>a 1, S>b 1, a>D 1, b>D 1, b>a 1", guess: "undirected", options: unitCapacity},
	{text: "# GMT\n0 1 2\n1 2\n2", links: "0>1 1, 0>2 1, 1>2 1", guess: "undirected", options: unitCapacity},
	{text: "node,neighbors\nS,\"a, b\"\na,S", links: "S>a 1, S>b 1, a>S 1", options: unitCapacity},
	{text: "S,a,x\na,D,y", links: unweighted, guess: "input_format", options: unitCapacity},
}

func TestEnds(t *testing.T) {
	for _, c := range endCases {
		t.Run(strings.ReplaceAll(c.text, "\n", "/"), func(t *testing.T) {
			file := formattest.MustRead(t, c.text, c.options)
			guesses := slices.DeleteFunc(file.Summary.Guesses, func(g collect.Guess) bool {
				return g.About != collect.AboutEnds && g.About != collect.AboutDirection
			})
			if links := formattest.LinksOf(file); links != c.links {
				t.Errorf("got %s, want %s", links, c.links)
			}
			if len(guesses) == 0 && c.guess != "" || len(guesses) > 0 && guesses[0].Option != c.guess {
				t.Fatalf("got the guesses %+v, want one about %q", guesses, c.guess)
			}
			for _, g := range guesses {
				if g.Option == "source_column" {
					checkSettles(t, c.text, g, c.links)
				}
			}
		})
	}
}

// checkSettles holds a guess to its word: the value taken reads the same links, with no doubt about the ends.
func checkSettles(t *testing.T, text string, g collect.Guess, links string) {
	t.Helper()
	file := formattest.MustRead(t, text, format.Options{SourceColumn: g.Taken})
	if formattest.LinksOf(file) != links || slices.ContainsFunc(file.Summary.Guesses, func(g collect.Guess) bool { return g.About == collect.AboutEnds }) {
		t.Errorf("with %s: %s, %+v", g.Taken, formattest.LinksOf(file), file.Summary.Guesses)
	}
}

var adjacencyReadings = []formattest.Reading{
	{Name: "no capacities", Text: "S a b\na D\n", Refusal: "adjacency list, whose links have no capacities; add them to the file, or give all links the same with --default-capacity"},
	{Name: "by option", Text: "0 1 2\n1 0 2\n", Options: format.Options{InputFormat: "adjacency", DefaultCapacity: 2}, Links: "0>1 2, 0>2 2, 1>0 2, 1>2 2"},
	{Name: "with capacities", Text: "S,a,5,b,7\nb,D,3\n", Refusal: `line 1: "S" has several neighbours in one row, as in an adjacency list`},
	{Name: "in one cell", Text: "from,to,rate\nS,a b,5\na,b,1\n", Refusal: "adjacency list"},
}

func TestAdjacencyLists(t *testing.T) { formattest.Check(t, adjacencyReadings) }

func FuzzEnds(f *testing.F) {
	for _, c := range endCases {
		f.Add(c.text)
	}
	formattest.Fuzz(f, "adjacency", adjacencyReadings)
}
