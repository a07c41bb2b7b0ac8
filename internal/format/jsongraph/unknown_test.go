package jsongraph_test

import (
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

var unknownReadings = []formattest.Reading{
	{Name: "anything", Text: `{"name":"mesh","version":2}`, Refusal: `no list of "links" or "edges", only "name" and "version": write it as`},
	{Name: "GeoJSON", Text: `{"type":"FeatureCollection"}`, Refusal: "GeoJSON"},
	{Name: "routes", Text: `{"type":"NetworkRoutes","routes":[]}`, Refusal: "only a NetworkGraph"},
	{Name: "one router's links", Text: `{"links":[{"localIP":"10.0.0.1","remoteIP":"10.0.0.2"}]}`, Refusal: "/topology"},
	{Name: "nodes.json", Text: `{"version":1,"nodes":{"c0ffee":{"nodeinfo":{}}}}`, Refusal: "meshviewer.json or graph.json"},
	{Name: "DOT in an envelope", Text: `{"data":{"type":"graphviz","value":"digraph G {}"},"status":"ok"}`, Refusal: "jq -r .data.value"},
	{Name: "an error", Text: `{"data":{},"error":"timeout","status":"error"}`, Refusal: `the error "timeout"`},
	{Name: "dot -Tjson", Text: `{"_subgraph_cnt":0,"edges":[{"_gvid":0,"tail":0,"head":1}]}`, Refusal: "open the DOT file"},
	{Name: "CX", Text: `[{"CXVersion":"2.0"}]`, Refusal: "Cytoscape's CX"},
	{Name: "a tree", Text: `{"id":1,"children":[{"id":2}]}`, Refusal: "node_link_data"},
	{Name: "columns of pandas", Text: `{"source":{"0":"a"},"target":{"0":"b"}}`, Refusal: `orient="records"`},
	{Name: "neighbours by name", Text: `{"a":{"b":5},"b":{}}`, Refusal: "adjacency list"},
	{Name: "lists in a list", Text: `[["a","b",5]]`, Options: format.Options{InputFormat: "json"}, Refusal: `under "links"`},
	{Name: "a wrapped graph", Text: `{"graphs":[{"edges":[{"source":"a","target":"b"}]}]}`, Refusal: "jq '.graphs[0]'"},
	{Name: "links under another key", Text: `{"result":{"connections":[{"from":"a","to":"b"}]}}`, Refusal: "jq '.result.connections'"},
	{Name: "a list of graphs", Text: `[{"nodes":[],"links":[{"source":"a","target":"b"}]}]`, Refusal: "jq '.[0]'"},
	{Name: "a key that is not for a shell", Text: `{"a';b":{"links":[{"source":"a","target":"b"}]}}`, Refusal: `no list of "links"`},
}

func TestUnknownJSONIsNamed(t *testing.T) { formattest.Check(t, unknownReadings) }
