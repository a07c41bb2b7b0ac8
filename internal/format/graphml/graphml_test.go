package graphml_test

import (
	"testing"

	"github.com/hdroute/hdroute/internal/format/formattest"
)

func FuzzGraphML(f *testing.F) { formattest.Fuzz(f, "graphml", graphMLReadings) }

func graphML(keys, graph string) string {
	return `<?xml version="1.0" encoding="ISO-8859-1"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + keys + "\n" + graph + "</graphml>"
}

const weightKey = `<key id="d0" for="edge" attr.name="weight"><default>54</default></key>`

var graphMLReadings = []formattest.Reading{
	{Name: "defaults", Text: graphML(weightKey, `<graph edgedefault="directed"><edge source="S" target="a"/>
		<edge source="a" target="D"><data key="d0"> 100.5 </data></edge></graph>`), Links: formattest.CleanLinks},
	{Name: "mixed and nested", Text: graphML(weightKey, `<graph edgedefault="undirected"><edge source="a" target="b"/>
		<node id="g"><graph><edge source="b" target="c" directed="true"/></graph></node></graph>`), Links: "a>b 54, b>a 54, b>c 54"},
	{Name: "yEd", Text: graphML("", `<graph edgedefault="directed"><edge source="a" target="b"><data key="d9">
		<y:PolyLineEdge><y:EdgeLabel>7<y:LabelModel/></y:EdgeLabel></y:PolyLineEdge></data></edge></graph>`), Links: "a>b 7"},
	{Name: "entities are not expanded", Text: `<!DOCTYPE graphml [<!ENTITY a "b">]><graphml><graph><node id="&a;"/></graph></graphml>`, Refusal: "the XML is broken"},
	{Name: "cut off", Text: "<graphml>\n<graph>\n<node id='a'/>", Refusal: "line 3: the XML is broken"},
	{Name: "hyperedge", Text: graphML("", "<graph><hyperedge/></graph>"), Refusal: "line 2: a hyperedge"},
	{Name: "other XML", Text: `<?xml version="1.0"?><gexf/>`, Refusal: "only GraphML"},
}

func TestGraphML(t *testing.T) { formattest.Check(t, graphMLReadings) }
