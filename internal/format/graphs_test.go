package format

import (
	"strings"
	"testing"
)

var dotReadings = []reading{
	{name: "labels", text: "// made by hand\ndigraph { S -> a [label=54]; a -> D [label=\"100.5\", penwidth=2] } // end", links: cleanLinks},
	{name: "defaults and scopes", text: `strict DiGraph "g" { edge [weight=54] subgraph x { edge [weight=100.5] a:n -> D:p:s } /* c */ S->a }`, links: cleanLinks},
	{name: "chains and groups", text: "graph { a,b--c [capacity=1e1] }", links: "a>c 10, b>c 10, c>a 10, c>b 10"},
	{name: "subgraphs as ends", text: "digraph { a -> {b; c} -> d [rate=2] }", links: "a>b 2, a>c 2, b>d 2, c>d 2"},
	{name: "ids", text: "digraph { \"a\"+\"b\" -> -1.5 -> <<b>x</b>> -> \"q\\\"\\\nr\" -> é [weight=1] }", links: "-1.5>x 1, ab>-1.5 1, q\"r>é 1, x>q\"r 1"},
	{name: "dir", text: "digraph { a->b [dir=both,weight=1] c->d [dir=back][weight=2] }", links: "a>b 1, b>a 1, d>c 2", says: "dir attribute"},
	{name: "a cost", text: "digraph { a->b [etx=4] }", links: "a>b 0.25"},
	{name: "wrong arrow", text: "graph {\na -> b\n}", refusal: "line 2: -> does not belong"},
	{name: "bad capacity", text: "digraph {\r\na -> b [weight=1]\r\nb -> c [weight=x]\r\n}", refusal: `line 3: capacity "x"`},
	{name: "cut off", text: "digraph {\na -> b [weight=1]\n", refusal: "line 3: expected"},
	{name: "two graphs", text: "graph {a}\ngraph {b}", refusal: "line 2: a second graph"},
	{name: "only styles", text: "digraph { a -> b [penwidth=2] }", refusal: "--capacity"},
}

func graphML(keys, graph string) string {
	return `<?xml version="1.0" encoding="ISO-8859-1"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + keys + "\n" + graph + "</graphml>"
}

const weightKey = `<key id="d0" for="edge" attr.name="weight"><default>54</default></key>`

var graphMLReadings = []reading{
	{name: "defaults", text: graphML(weightKey, `<graph edgedefault="directed"><edge source="S" target="a"/>
		<edge source="a" target="D"><data key="d0"> 100.5 </data></edge></graph>`), links: cleanLinks},
	{name: "mixed and nested", text: graphML(weightKey, `<graph edgedefault="undirected"><edge source="a" target="b"/>
		<node id="g"><graph><edge source="b" target="c" directed="true"/></graph></node></graph>`), links: "a>b 54, b>a 54, b>c 54"},
	{name: "yEd", text: graphML("", `<graph edgedefault="directed"><edge source="a" target="b"><data key="d9">
		<y:PolyLineEdge><y:EdgeLabel>7<y:LabelModel/></y:EdgeLabel></y:PolyLineEdge></data></edge></graph>`), links: "a>b 7"},
	{name: "entities are not expanded", text: `<!DOCTYPE graphml [<!ENTITY a "b">]><graphml><graph><node id="&a;"/></graph></graphml>`, refusal: "the XML is broken"},
	{name: "cut off", text: "<graphml>\n<graph>\n<node id='a'/>", refusal: "line 3: the XML is broken"},
	{name: "hyperedge", text: graphML("", "<graph><hyperedge/></graph>"), refusal: "line 2: a hyperedge"},
	{name: "other XML", text: `<?xml version="1.0"?><gexf/>`, refusal: "only GraphML"},
}

var gmlReadings = []reading{
	{name: "directed comes last", text: `Creator "x" graph [ edge [ source 1 target 2 graphics [ width 3 ] value 54 ]
		# comment
		edge [ source 2 target 3 value 100.5 ] directed 1 ]`, links: numberedLinks},
	{name: "speeds with units", text: `graph [ edge [ source 1 target 2 LinkSpeed "1" LinkSpeedUnits "G" ] edge [ source 2 target 3 LinkSpeed "155" LinkSpeedUnits "M" ] ]`,
		links: "1>2 1000, 2>1 1000, 2>3 155, 3>2 155"},
	{name: "no target", text: "graph [\nedge [ source 1 ] ]", refusal: "line 2: the link needs a source and a target"},
	{name: "cut off", text: "graph [\nedge [ source 1 target 2 weight 3 ]", refusal: "line 2: expected"},
}

var jsonReadings = []reading{
	{name: "edges, with directed last", text: `{"edges":[{"source":"S","target":"a","weight":54,"x":NaN},{"source":"a","target":"D","weight":"100.5"}],"directed":true}`, links: cleanLinks},
	{name: "undirected", text: `{"directed":false,"links":[{"source":1,"target":2,"weight":3}]}`, links: "1>2 3, 2>1 3"},
	{name: "ends by index", text: `{"directed":true,"links":[{"source":0,"target":1,"value":54},{"source":1,"target":2,"value":100.5}],
		"nodes":[{"name":"S"},{"name":"a"},{"name":"D"}]}`, links: cleanLinks},
	{name: "ids that are numbers", text: `{"directed":true,"nodes":[{"id":1},{"id":0}],"links":[{"source":0,"target":1,"value":5}]}`, links: "0>1 5"},
	{name: "a name of digits among names", text: `{"directed":true,"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":"a","target":"1","value":5}]}`, links: "a>1 5"},
	{name: "tuples", text: `{"directed":true,"nodes":[{"id":[0, 1]}],"links":[{"source":[0,1],"target":[1, 1],"weight":5}]}`, links: "[0,1]>[1,1] 5"},
	{name: "NetJSON", text: `{"type":"NetworkGraph","links":[{"source":"a","target":"b","cost":2,"properties":{"bandwidth":9}},
		{"source":"b","target":"c","cost":4},{"source":"c","target":"b","cost":5}]}`, links: "a>b 0.5, b>a 0.5, b>c 0.25, c>b 0.2", says: "NetJSON"},
	{name: "meshviewer", text: `{"links":[{"type":"wifi","source":"a","target":"b","source_tq":0.5,"target_tq":1},
		{"type":"wifi","source":"b","target":"c","source_tq":0,"target_tq":0.25}]}`, links: "a>b 0.5, b>a 1, c>b 0.25", says: "1 dead link"},
	{name: "NaN", text: "{\"links\":[\n{\"source\":1,\"target\":2,\"weight\":NaN}]}", refusal: `line 2: capacity "NaN"`},
	{name: "broken", text: "{\"links\":[\n{\"source\":1,}]}", refusal: "line 2, column 13: the JSON is broken"},
	{name: "a comment", text: "// mesh\n{\"links\":[]}", refusal: "line 1, column 1: the JSON is broken"},
	{name: "another code page", text: "{\"links\":[\"\x95\\\x83\"]}", refusal: "not UTF-8"},
	{name: "an id with a stray blank", text: `{"nodes":[{"id":"a "}],"links":[{"source":"a","target":"b","rate":1}]}`, links: "a>b 1, b>a 1", says: "nearly match"},
	{name: "other JSON", text: `{"type":"FeatureCollection"}`, refusal: `no list of "links"`},
}

var dimacsReadings = []reading{
	{name: "max flow", text: "c a comment\np max 3 2\nn 1 s\nn 3 t\na 1 2 54\na 02 3 100.5\n", links: numberedLinks},
	{name: "many nodes announced", text: "p max 2000000000 1\na 1 2 5\n", links: "1>2 5", says: "left out those without links"},
	{name: "a sender named p", text: "p -> 1 4\n", links: "p>1 4"},
	{name: "cut off", text: "p max 3 2\na 1 2 54\n", refusal: "line 1: this announces 2 arcs"},
	{name: "unknown node", text: "p max 3 1\na 1 4 54\n", refusal: "line 2: node \"4\""},
	{name: "equal ends", text: "p max 3 0\nn 1 s\nn 1 t\n", refusal: "line 3: the source and the destination"},
	{name: "lengths", text: "p sp 2 1\na 1 2 5\n", refusal: "--metric"},
	{name: "a formula", text: "p cnf 1 1\n1 0\n", refusal: "this is a formula"},
}

func TestDOT(t *testing.T)     { checkReadings(t, dotReadings) }
func TestGraphML(t *testing.T) { checkReadings(t, graphMLReadings) }
func TestGML(t *testing.T)     { checkReadings(t, gmlReadings) }
func TestJSON(t *testing.T)    { checkReadings(t, jsonReadings) }
func TestDIMACS(t *testing.T)  { checkReadings(t, dimacsReadings) }

func TestNodesKeepLabelsAndPlaces(t *testing.T) {
	for text, want := range map[string]string{
		`digraph { node [label="\N"] a [label="Caf&eacute;\nroof", pos="10,20!"] }`:                       `node a at 10 -20 label "Café\nroof"`,
		`graph [ node [ id 0 label "S" graphics [ x 1 y 2 ] ] node [ id 1 label "&#233;" ] ]`:             "source 0\n" + `node 0 at 1 2 label "S"` + "\n" + `node 1 label "é"`,
		`graph [ node [ id 0 Latitude 39.2 Longitude 9.1 ] ]`:                                             "node 0 geo 39.2 9.1",
		`{"links":[],"nodes":[{"node_id":"a","hostname":"h","location":{"latitude":50,"longitude":-6}}]}`: `node a label "h" geo 50 -6`,
		`{"graph":{"source":"a survey"},"links":[],"nodes":[{"id":"a","pos":[0.5, 1]}]}`:                  "node a at 0.5 1",
		"p max 2 0\nn 2 s\nn 1 t\n": "source 2\ndestination 1\nnode 1\nnode 2",
		graphML("", `<graph><node id="a"><data key="g"><y:Shape><y:Geometry x="3" y="4"/><y:NodeLabel>A</y:NodeLabel></y:Shape></data></node></graph>`): `node a at 3 4 label "A"`,
	} {
		if got := strings.TrimSpace(written(t, mustRead(t, text, Options{}), "hdnet")); got != want {
			t.Errorf("%s\ngives %s\nwant  %s", text, got, want)
		}
	}
}
