package dot_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

func FuzzDOT(f *testing.F) { formattest.Fuzz(f, "dot", dotReadings) }

var dotReadings = []formattest.Reading{
	{Name: "labels", Text: "// made by hand\ndigraph { S -> a [label=54]; a -> D [label=\"100.5\", penwidth=2] } // end", Links: formattest.CleanLinks},
	{Name: "defaults and scopes", Text: `strict DiGraph "g" { edge [weight=54] subgraph x { edge [weight=100.5] a:n -> D:p:s } /* c */ S->a }`, Links: formattest.CleanLinks},
	{Name: "chains and groups", Text: "graph { a,b--c [capacity=1e1] }", Links: "a>c 10, b>c 10, c>a 10, c>b 10"},
	{Name: "subgraphs as ends", Text: "digraph { a -> {b; c} -> d [rate=2] }", Links: "a>b 2, a>c 2, b>d 2, c>d 2"},
	{Name: "ids", Text: "digraph { \"a\"+\"b\" -> -1.5 -> <<b>x</b>> -> \"q\\\"\\\nr\" -> é [weight=1] }", Links: "-1.5>x 1, ab>-1.5 1, q\"r>é 1, x>q\"r 1"},
	{Name: "dir", Text: "digraph { a->b [dir=both,weight=1] c->d [dir=back][weight=2] }", Links: "a>b 1, b>a 1, d>c 2", Says: "dir attribute"},
	{Name: "a start that could be GML", Text: "digraph { graph [rankdir=LR] a->b [rate=4] }", Links: "a>b 4"},
	{Name: "a cost", Text: "digraph { a->b [etx=4] }", Links: "a>b 0.25"},
	{Name: "strict updates", Text: "strict digraph { a->b [rate=100]; edge [rate=7]; a->b [rate=10]; a->b; b->c }", Links: "a>b 10, b>c 7"},
	{Name: "strict keeps the first order of ends", Text: "strict graph { a--b [rate=9, dir=forward]; b--a [rate=2] }", Links: "a>b 2"},
	{Name: "strict with a new key", Text: "strict digraph { a->b [rate=1, key=x]; a->b [rate=2, key=y] }", Links: "a>b 1", Says: "strict graph does not take"},
	{Name: "keys", Text: "digraph { a->b [rate=9, key=0]; a->b [rate=2, key=1]; a->b [rate=1, key=0] }", Links: "a>b 2"},
	{Name: "a reopened subgraph", Text: "digraph { edge [rate=9] subgraph s { edge [rate=1] a } subgraph s { b->c } x -> subgraph s {} }", Links: "b>c 1, x>a 9, x>b 9, x>c 9"},
	{Name: "an empty value clears a default", Text: `digraph { edge [rate=9] a->b; b->c [rate=""] }`, Links: "a>b 9", Says: "without a capacity"},
	{Name: "empty dir", Text: `graph { edge [dir=forward, rate=1] a--b [dir=""] b--c }`, Links: "a>b 1, b>a 1, b>c 1"},
	{Name: "unknown dir", Text: `digraph { a->b [dir=Both, rate=1] }`, Links: "a>b 1", Says: "Passed over the dir"},
	{Name: "arrowheads", Text: `digraph { edge [rate=1] a->b [arrowhead=none] c->d [dir=both, arrowhead=none] e->f [arrowtail=normal] }`,
		Links: "a>b 1, b>a 1, d>c 1, e>f 1", Says: "2 edges from the arrowheads"},
	{Name: "invisible", Text: `digraph { edge [rate=1] a->b; a->c [style="bold, invis"] }`, Links: "a>b 1", Says: "1 invisible edge"},
	{Name: "label escapes", Text: `digraph { S->a [label="54\nMbps\l"] a->D [label="100&#46;5&nbsp;Mbps\r"] }`, Links: formattest.CleanLinks},
	{Name: "a rate among words", Text: `digraph { S->a [label="wifi: 54 Mbps (ch 6)", weight=3] a->D [label="5G\n100.5 Mbit/s"] }`, Links: formattest.CleanLinks},
	{Name: "two rates in a label", Text: `digraph { a->b [label=1] b->c [label="up 5 Mbps\ndown 50 Mbps"] }`, Refusal: "is not a number"},
	{Name: "HTML labels", Text: `digraph { S->a [label=<<b>54</b> Mbps>] a->D [label=<<table><tr><td>ch 6</td><td>100.5 Mbps</td></tr></table>>] }`, Links: formattest.CleanLinks},
	{Name: "an exponent", Text: `digraph { a->b [label=1] b->c [label=<10<sup>3</sup>>] }`, Refusal: `"10^3" is not a number`},
	{Name: "cells", Text: `digraph { a->b [label=<<table><tr><td>54</td> <td>600</td></tr></table>>] }`, Refusal: "no link has a capacity"},
	{Name: "digits across tags", Text: `digraph { a->b [label=<<b>54</b> <i>600</i>>] }`, Refusal: "no link has a capacity"},
	{Name: "xlabel", Text: `digraph { S->a [xlabel="54\l", weight=2] a->D [label=100.5] }`, Links: formattest.CleanLinks},
	{Name: "xlabel asked for", Text: `digraph { a->b [xlabel=5, rate=2] }`, Options: format.Options{Capacity: "xlabel"}, Links: "a>b 5"},
	{Name: "headlabel", Text: `digraph { a->b [headlabel="5\l", weight=2, tailport=1] }`, Links: "a>b 5"},
	{Name: "labels at both ends", Text: `digraph { a->b [headlabel=5, taillabel=6] }`, Refusal: "--capacity"},
	{Name: "weight asked for", Text: `digraph { a->b [label=5, weight=2] }`, Options: format.Options{Capacity: "weight"}, Links: "a>b 2"},
	{Name: "two spellings of a name", Text: `digraph { x -> <<b>x</b>> }`, Refusal: `both called "x"`},
	{Name: "wrong arrow", Text: "graph {\na -> b\n}", Refusal: "line 2: -> does not belong"},
	{Name: "bad capacity", Text: "digraph {\r\na -> b [weight=1]\r\nb -> c [weight=x]\r\n}", Refusal: `line 3: capacity "x"`},
	{Name: "cut off", Text: "digraph {\na -> b [weight=1]\n", Refusal: "line 3: expected"},
	{Name: "two graphs", Text: "graph {a}\ngraph {b}", Refusal: "line 2: a second graph"},
	{Name: "only styles", Text: "digraph { a -> b [penwidth=2] }", Refusal: "--capacity"},
}

func TestDOT(t *testing.T) { formattest.Check(t, dotReadings) }

func TestNodeLabels(t *testing.T) {
	f := formattest.MustRead(t, `digraph { old; node [label="AP \N"]; old -> new [rate=1]; plain [label="\N"]; left [label="a &amp; b\l"]
		html [label=<<b>C:\dir</b> {1}>, shape=record]; record [shape=Mrecord, label="{<in> roof\|top|54}"]; cased [label=a, Label=b] }`, format.Options{})
	for name, want := range map[string]string{
		"old": "", "new": "AP new", "plain": "", "left": "a & b", "html": `C:\dir {1}`, "record": "roof|top", "cased": "a",
	} {
		if got := f.Network.Node(f.Network.Lookup(name)).Label; got != want {
			t.Errorf("%s has the label %q, want %q", name, got, want)
		}
	}
}

func TestLimits(t *testing.T) {
	small := format.Options{MaxLinks: 100}
	var attributes strings.Builder
	for i := range 200 {
		fmt.Fprintf(&attributes, "a%d=1 ", i)
	}
	formattest.Check(t, []formattest.Reading{
		{Name: "attributes", Text: "graph { a [" + attributes.String() + "] a [more=1] }", Refusal: "200 attributes"},
		{Name: "defaults", Text: "graph { node [" + attributes.String() + "] a b c d e f g h i j k l m n o p q r s t }", Options: small, Refusal: "800 default values"},
		{Name: "updates", Text: "strict graph { " + strings.Repeat("{a b c}--{d e f} ", 12) + "}", Options: small, Refusal: "100 links"},
		{Name: "mentions", Text: "graph { {" + strings.Repeat("a ", 401) + "} }", Options: small, Refusal: "100 links"},
		{Name: "nodes", Text: "graph { a b c }", Options: format.Options{MaxLinks: 1}, Refusal: "2 nodes"},
	})
}
