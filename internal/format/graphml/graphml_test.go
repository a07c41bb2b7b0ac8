package graphml_test

import (
	"testing"

	"github.com/hdroute/hdroute/internal/format/formattest"
)

func FuzzGraphML(f *testing.F) { formattest.Fuzz(f, "graphml", graphMLReadings) }

func graphML(keys, graph string) string {
	return `<?xml version="1.0" encoding="ISO-8859-1"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + keys + "\n" + graph + "</graphml>"
}

func yEdEdge(source, target, sourceArrow, targetArrow string) string {
	return `<edge source="` + source + `" target="` + target + `"><data key="d9"><y:PolyLineEdge><y:Arrows source="` + sourceArrow +
		`" target="` + targetArrow + `"/></y:PolyLineEdge></data></edge>`
}

func freifunk(tq string) string {
	return graphML(`<key id="tq"/><key id="bidirect"/>`, `<graph><edge source="a" target="b"><data key="tq">`+tq+`</data><data key="bidirect">True</data></edge></graph>`)
}

const weightKey = `<key id="d0" for="edge" attr.name="weight"><default>54</default></key>`

var graphMLReadings = []formattest.Reading{
	{Name: "defaults", Text: graphML(weightKey, `<graph edgedefault="directed"><edge source="S" target="a"/>
		<edge source="a" target="D"><data key="d0"> 100.5 </data></edge></graph>`), Links: formattest.CleanLinks},
	{Name: "mixed and nested", Text: graphML(weightKey, `<graph edgedefault="undirected"><edge source="a" target="b"/>
		<node id="g"><graph><edge source="b" target="c" directed="true"/></graph></node></graph>`), Links: "a>b 54, b>a 54, b>c 54"},
	{Name: "yEd", Text: graphML("", `<graph edgedefault="directed"><edge source="a" target="b"><data key="d9">
		<y:PolyLineEdge><y:EdgeLabel>7<y:LabelModel/></y:EdgeLabel></y:PolyLineEdge></data></edge></graph>`), Links: "a>b 7"},
	{Name: "yEd's arrows", Text: graphML(weightKey, `<graph edgedefault="directed">`+yEdEdge("a", "b", "none", "none")+yEdEdge("c", "d", "standard", "none")+
		yEdEdge("e", "f", "none", "delta")+yEdEdge("g", "h", "standard", "standard")+"</graph>"),
		Links: "a>b 54, b>a 54, d>c 54, e>f 54, g>h 54, h>g 54", Says: "3 edges from the arrowheads"},
	{Name: "yEd's two labels", Text: graphML("", `<graph edgedefault="directed"><edge source="a" target="b"><data key="d9">
		<y:EdgeLabel>54 Mbps</y:EdgeLabel><y:EdgeLabel>6</y:EdgeLabel></data></edge></graph>`), Links: "a>b 54"},
	{Name: "a direction that says nothing", Text: graphML(weightKey+`<key id="b" for="edge" attr.name="bidirect"/>`, `<graph edgedefault="undirected">
		<edge source="a" target="b"><data key="b">undef</data></edge><edge source="c" target="d"><data key="b">False</data></edge></graph>`),
		Links: "a>b 54, b>a 54, c>d 54, d>c 54", Says: "neither yes nor no"},
	{Name: "a link that one end reports", Text: graphML(weightKey+`<key id="b" for="edge" attr.name="bidirect"><default>false</default></key>`,
		`<graph edgedefault="undirected"><edge source="a" target="b"/></graph>`), Links: "a>b 54, b>a 54", Says: "only one end reports"},
	{Name: "one way by its data", Text: graphML(weightKey+`<key id="b" for="edge" attr.name="bidirectional"><default>false</default></key>`,
		`<graph edgedefault="undirected"><edge source="a" target="b"/></graph>`), Links: "a>b 54", Says: "as the data say"},
	{Name: "directed outranks a default", Text: graphML(weightKey+`<key id="b" for="edge" attr.name="bidirectional"><default>1.0</default></key>`,
		`<graph edgedefault="directed"><edge source="a" target="b" directed="true"/><edge source="c" target="d"/></graph>`), Links: "a>b 54, c>d 54, d>c 54"},
	{Name: "a nested graph inherits", Text: graphML(weightKey, `<graph edgedefault="directed"><node id="g"><graph><edge source="a" target="b"/></graph></node>
		<node id="h"><graph edgedefault="undirected"><edge source="c" target="d"/></graph></node><edge source="e" target="f"/></graph>`), Links: "a>b 54, c>d 54, d>c 54, e>f 54"},
	{Name: "a default that is overridden has no say", Text: graphML(`<key id="r" attr.name="rate"><default>0.5</default></key>`,
		`<graph edgedefault="directed"><edge source="a" target="b"><data key="r">5 Mbps</data></edge></graph>`), Links: "a>b 5"},
	{Name: "one id for two keys", Text: graphML(`<key id="k" for="edge" attr.name="cost"/><key id="k" for="node" attr.name="rate"/>`,
		`<graph edgedefault="directed"><edge source="a" target="b"><data key="k">4</data></edge></graph>`), Links: "a>b 0.25"},
	{Name: "the case of keys", Text: graphML(`<key id="k" attr.name="rate"/><key id="K" attr.name="Rate"/>`,
		`<graph edgedefault="directed"><edge source="a" target="b"><data key="k">4</data><data key="K">9</data></edge></graph>`), Refusal: "--capacity"},
	{Name: "flags and NaN", Text: graphML(`<key id="up" attr.type="boolean"/><key id="w" attr.type="double"/>`, `<graph edgedefault="directed">
		<edge source="a" target="b"><data key="up">1</data><data key="w">4</data></edge><edge source="b" target="c"><data key="w">NaN</data></edge></graph>`),
		Links: "a>b 4", Says: "1 link without a capacity"},
	{Name: "Freifunk's cost", Text: freifunk("1.25"), Links: "a>b 0.8, b>a 0.8", Says: "255/TQ"},
	{Name: "Freifunk's quality", Text: freifunk("0.5"), Links: "a>b 0.5, b>a 0.5"},
	{Name: "content elsewhere", Text: graphML("", `<graph><locator/></graph>`), Refusal: "in another file"},
	{Name: "entities are not expanded", Text: `<!DOCTYPE graphml [<!ENTITY a "b">]><graphml><graph><node id="&a;"/></graph></graphml>`, Refusal: "the XML is broken"},
	{Name: "cut off", Text: "<graphml>\n<graph>\n<node id='a'/>", Refusal: "line 3: the XML is broken"},
	{Name: "hyperedge", Text: graphML("", "<graph><hyperedge/></graph>"), Refusal: "line 2: a hyperedge"},
	{Name: "other XML", Text: `<?xml version="1.0"?><gexf/>`, Refusal: "only GraphML"},
}

func TestGraphML(t *testing.T) { formattest.Check(t, graphMLReadings) }
