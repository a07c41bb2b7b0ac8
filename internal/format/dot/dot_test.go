package dot_test

import (
	"testing"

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
	{Name: "wrong arrow", Text: "graph {\na -> b\n}", Refusal: "line 2: -> does not belong"},
	{Name: "bad capacity", Text: "digraph {\r\na -> b [weight=1]\r\nb -> c [weight=x]\r\n}", Refusal: `line 3: capacity "x"`},
	{Name: "cut off", Text: "digraph {\na -> b [weight=1]\n", Refusal: "line 3: expected"},
	{Name: "two graphs", Text: "graph {a}\ngraph {b}", Refusal: "line 2: a second graph"},
	{Name: "only styles", Text: "digraph { a -> b [penwidth=2] }", Refusal: "--capacity"},
}

func TestDOT(t *testing.T) { formattest.Check(t, dotReadings) }
