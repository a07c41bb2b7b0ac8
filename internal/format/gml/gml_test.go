package gml_test

import (
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

func FuzzGML(f *testing.F) { formattest.Fuzz(f, "gml", gmlReadings) }

var gmlReadings = []formattest.Reading{
	{Name: "directed comes last", Text: `Creator "x" graph [ edge [ source 1 target 2 graphics [ width 3 ] value 54 ]
		# comment
		edge [ source 2 target 3 value 100.5 ] directed 1 ]`, Links: formattest.NumberedLinks},
	{Name: "speeds with units", Text: `graph [ edge [ source 1 target 2 LinkSpeed "1" LinkSpeedUnits "G" ] edge [ source 2 target 3 LinkSpeed "155" LinkSpeedUnits "M" ] ]`,
		Links: "1>2 1000, 2>1 1000, 2>3 155, 3>2 155"},
	{Name: "NetworkX's names", Text: `graph [ directed 1 edge [ source 0 target 1 rate 54 ] edge [ source 1 target 2 rate 1.005E+2 ]
		node [ id 0 label "1" ] node [ id 1 Label "x" label "2" ] node [ id 2 label "3" ] ]`, Links: formattest.NumberedLinks, Says: "by their labels"},
	{Name: "entities", Text: "graph [\r\n  directed 1\r\n  node [\r\n    id 0\r\n" + `label "K&#246;ln" ] node [ id 1 label "a&#38;b" ] edge [ source 0 target 1 rate 1.E-05 ] ]`,
		Links: "Köln>a&b 1e-05"},
	{Name: "ids by hand", Text: `graph [ directed 1 node [ id 0 label "a" ] node [ id 1 label "b" ] edge [ source 0 target 1 rate 5 ] ]`, Links: "0>1 5"},
	{Name: "labels that repeat", Text: `graph [ directed 1 node [ id 0 label "7" ] node [ id 1 label "7" ] edge [ source 0 target 1 rate 5 ] ]`, Links: "0>1 5"},
	{Name: "Topology Zoo", Text: `graph [ directed 1 Creator "Topology Zoo Toolset" node [ id 0 label "7" ] node [ id 1 label "b" ] edge [ source 0 target 1 rate 5 ] ]`, Links: "0>1 5"},
	{Name: "the case of keys", Text: `graph [ Directed 1 Node "x" edge [ Source "survey" Target 9 source 1 target 2 rate 5 ] ]`, Links: "1>2 5, 2>1 5"},
	{Name: "all in capitals", Text: `GRAPH [ DIRECTED 1 NODE [ ID 1 ] EDGE [ SOURCE 1 TARGET 2 RATE 5 ] ]`, Links: "1>2 5"},
	{Name: "a multigraph", Text: `graph [ directed 1 multigraph 1 edge [ source 1 target 2 key 0 rate 5 ] edge [ source 1 target 2 key 1 rate 3 ] ]`, Links: "1>2 5", Says: "1 parallel link"},
	{Name: "INF and NAN", Text: `graph [ directed 1 edge [ source 1 target 2 cost 4 ] edge [ source 2 target 3 cost +INF ] edge [ source 3 target 4 cost NAN ] ]`,
		Links: "1>2 0.25", Says: "1 link without a capacity"},
	{Name: "a list", Text: `graph [ edge [ source 1 target 2 rate 5 rate 600 ] ]`, Refusal: `"[5, 600]" is not a number`},
	{Name: "igraph", Text: `Creator "igraph version 0.10.4" Version 1 graph [ directed 1 node [ id 0 name "1" label "x" ] node [ id 1 name "2" label "x" ]
		edge [ source 0 target 1 rate 5 bidirect "undef" ] ]`, Links: "1>2 5", Says: "neither yes nor no"},
	{Name: "Gephi", Text: `graph [ Creator Gephi node [ id 0 label "7" ] node [ id 1 label "b" ] node [ id 2 label "c" ]
		edge [ id 7 source 0 target 1 value 5.0 directed 1 ] edge [ id 8 source 1 target 2 value 2.0 directed 0 ] ]`, Links: "0>1 5, 1>2 2, 2>1 2"},
	{Name: "yEd", Text: `Creator "yFiles" graph [ directed 1 node [ id 0 label "1" ] node [ id 1 label "2" ] node [ id 2 LabelGraphics [ text "3" ] ]
		edge [ source 0 target 1 label "5" graphics [ fill "#000000" Line [ point [ x 1 ] ] ] ]
		edge [ source 1 target 2 label "wifi" graphics [ sourceArrow "standard" ] LabelGraphics [ text "wifi" ] LabelGraphics [ text "6" ] ]
		edge [ source 0 target 2 label "7" graphics [ targetArrow "standard" ] ] ]`, Links: "1>2 5, 1>3 7, 2>1 5, 3>2 6", Says: "2 edges from the arrowheads"},
	{Name: "one id twice", Text: "graph [ node [ id 1 ]\nnode [ id 1 ] ]", Refusal: "line 2: a second node"},
	{Name: "an unknown id", Text: "graph [ node [ id 0 label \"1\" ]\nedge [ source 0 target 1 rate 5 ] ]", Refusal: `line 2: no node has the id "1"`},
	{Name: "too many nodes", Text: "graph [ node [ id 0 ] node [ id 1 ] node [ id 2 ] ]", Options: format.Options{MaxLinks: 1}, Refusal: "2 nodes"},
	{Name: "no target", Text: "graph [\nedge [ source 1 ] ]", Refusal: "line 2: the link needs a source and a target"},
	{Name: "cut off", Text: "graph [\nedge [ source 1 target 2 weight 3 ]", Refusal: "line 2: expected"},
}

func TestGML(t *testing.T) { formattest.Check(t, gmlReadings) }
