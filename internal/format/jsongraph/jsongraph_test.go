package jsongraph_test

import (
	"slices"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

func FuzzJSON(f *testing.F) {
	formattest.Fuzz(f, "json", slices.Concat(jsonReadings, positionReadings, unknownReadings))
}

func FuzzJSONLines(f *testing.F) { formattest.Fuzz(f, "json", seriesReadings) }

func FuzzAdjacency(f *testing.F) { formattest.Fuzz(f, "json", adjacencyReadings) }

var jsonReadings = []formattest.Reading{
	{Name: "edges, with directed last", Text: `{"edges":[{"source":"S","target":"a","weight":54,"x":NaN},{"source":"a","target":"D","weight":"100.5"}],"directed":true}`, Links: formattest.CleanLinks},
	{Name: "undirected", Text: `{"directed":false,"links":[{"source":1,"target":2,"weight":3}]}`, Links: "1>2 3, 2>1 3"},
	{Name: "ends by index", Text: `{"directed":true,"links":[{"source":0,"target":1,"value":54},{"source":1,"target":2,"value":100.5}],
		"nodes":[{"name":"S"},{"name":"a"},{"name":"D"}]}`, Links: formattest.CleanLinks},
	{Name: "ids that are numbers", Text: `{"directed":true,"nodes":[{"id":1},{"id":0}],"links":[{"source":0,"target":1,"value":5}]}`, Links: "0>1 5"},
	{Name: "a name of digits among names", Text: `{"directed":true,"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":"a","target":"1","value":5}]}`, Links: "a>1 5"},
	{Name: "tuples", Text: `{"directed":true,"nodes":[{"id":[0, 1]}],"links":[{"source":[0,1],"target":[1, 1],"weight":5}]}`, Links: "[0,1]>[1,1] 5"},
	{Name: "Graphology's direction", Text: `{"options":{"type":"directed"},"edges":[{"source":"a","target":"b","attributes":{"rate":5}}]}`, Links: "a>b 5"},
	{Name: "an inverse is no rate", Text: `[{"source":"a","target":"b","inverse_capacity":5}]`, Refusal: "does not sound like a rate"},
	{Name: "NaN", Text: "{\"links\":[\n{\"source\":1,\"target\":2,\"weight\":NaN},{\"source\":2,\"target\":3,\"weight\":5}]}", Links: "2>3 5, 3>2 5", Says: "1 link without a capacity (line 2)"},
	{Name: "NaN as an end", Text: `[{"source":NaN,"target":2,"weight":1}]`, Refusal: "needs a source"},
	{Name: "broken", Text: "{\"links\":[\n{\"source\":1,}]}", Refusal: "line 2, column 13: the JSON is broken: no comma"},
	{Name: "a comment", Text: "// mesh\n{\"links\":[]}", Refusal: "line 1, column 1: the JSON is broken: JSON has no comments"},
	{Name: "another code page", Text: "{\"links\":[\"\x95\\\x83\"]}", Refusal: "not UTF-8"},
	{Name: "an id with a stray blank", Text: `{"nodes":[{"id":"a "}],"links":[{"source":"a","target":"b","rate":1}]}`, Links: "a>b 1, b>a 1", Says: "nearly match"},
	{Name: "blanks inside a tuple's strings", Text: `{"directed":true,"links":[{"source":["a b", 1],"target":["ab", 1],"weight":5}]}`, Links: `["a b",1]>["ab",1] 5`},
	{Name: "an infinite cost", Text: `{"directed":true,"links":[{"source":"a","target":"b","cost":Infinity,"x":-Infinity},{"source":"b","target":"c","cost":2}]}`, Links: "b>c 0.5", Says: "1 dead link"},
	{Name: "attributes named like the ends", Text: `{"directed":true,"nodes":[{"ID":7,"id":"a"}],"links":[{"Source":"survey","from":2019,"rate":5,"source":"a","target":"b"}]}`, Links: "a>b 5", Says: "2 nodes"},
	{Name: "keys that differ in case", Text: `{"directed":true,"links":[{"source":"a","target":"b","b":5,"B":7}]}`, Refusal: `"b" and "B" could each`},
	{Name: "keys in capitals", Text: `{"Directed":true,"Edges":[{"Source":"a","Target":"b","Rate":5}]}`, Links: "a>b 5"},
	{Name: "ends with longer keys", Text: `{"directed":true,"links":[{"targetId":"b","sourceId":"a","rate":5}]}`, Links: "a>b 5"},
	{Name: "ends with unknown keys", Text: `[{"u":"a","v":"b","rate":5}]`, Refusal: `only "u", "v" and "rate"; choose one with --source-column`},
	{Name: "ends named by the user", Text: `{"directed":true,"links":[{"u":"a","v":"b","rate":5}]}`, Options: format.Options{SourceColumn: "v", TargetColumn: "u"}, Links: "b>a 5"},
	{Name: "one key for both ends", Text: `[{"source":"a","target":"b","rate":5}]`, Options: format.Options{SourceColumn: "target"}, Refusal: "cannot be both ends"},
	{Name: "a multigraph", Text: `{"directed":true,"multigraph":true,"links":[{"source":"a","target":"b","key":0,"rate":5},{"source":"a","target":"b","key":1,"rate":3}]}`, Links: "a>b 5", Says: "1 parallel link"},
	{Name: "a multigraph's key is no number to offer", Text: `{"multigraph":true,"links":[{"source":"a","target":"b","key":1}]}`, Refusal: "--default-capacity"},
	{Name: "a wrapped member beside the link's own", Text: `{"directed":true,"links":[{"source":"a","target":"b","rate":5,"data":{"rate":9,"source":"x"}}]}`, Links: "a>b 5"},
	{Name: "links as lists", Text: `{"directed":true,"edges":[["S","a",{"rate":54}],["a","D",{"rate":100.5}]]}`, Links: formattest.CleanLinks},
	{Name: "links as triples", Text: `{"directed":true,"edges":[["S","a",54],["a","D",100.5]]}`, Links: formattest.CleanLinks},
	{Name: "nodes by id", Text: `{"directed":true,"nodes":{"a":{},"c":{}},"links":[{"source":"a","target":"b","rate":5}]}`, Links: "a>b 5", Says: "3 nodes"},
	{Name: "an id twice", Text: `{"directed":true,"nodes":[{"id":1},{"id":"1"}],"links":[{"source":"1","target":"b","rate":5}]}`, Links: "1>b 5", Says: "Merged 1 node"},
	{Name: "the same links twice", Text: `{"directed":true,"links":[{"source":"a","target":"b","rate":5}],"edges":[ {"source": "a", "target": "b", "rate": 5} ]}`, Options: format.Options{MaxLinks: 1}, Links: "a>b 5"},
	{Name: "two lists that differ", Text: "{\"links\":[{\"source\":1,\"target\":2,\"rate\":5}],\n\"edges\":[{\"source\":1,\"target\":2,\"rate\":6}]}", Refusal: "line 2: a second list of links"},
	{Name: "broken after a repeated list", Text: "{\"links\":[1,\n2],\"edges\":[1,\n2],}", Refusal: "line 3, column 4: the JSON is broken"},
	{Name: "with the headers of a reply", Text: "HTTP/1.1 200 OK\r\nContent-Type: application/json\r\n\r\n[{\"from\":\"a\",\"to\":\"b\",\"rate\":5}]", Links: "a>b 5, b>a 5"},
	{Name: "too many nodes", Text: `{"nodes":["a","a","a"],"links":[]}`, Options: format.Options{MaxLinks: 1}, Refusal: "limit of 2 nodes"},
}

var seriesReadings = []formattest.Reading{
	{Name: "a link to a line", Text: "{\"source\":\"a\",\"target\":\"b\",\"rate\":5}\r\n\r\n{\"source\":\"b\",\"target\":\"a\",\"rate\":6}\r\n", Links: "a>b 5, b>a 6"},
	{Name: "cut short", Text: "{\"source\":\"a\",\"target\":\"b\",\"rate\":5}\n{\"source\":", Refusal: "line 2, column 10: the JSON is broken"},
	{Name: "text after the end", Text: "{\"links\":[]}\nok", Refusal: "line 2, column 1: the JSON is broken"},
	{Name: "two graphs", Text: "{\"nodes\":[],\"links\":[{\"source\":1,\"target\":2}]}\n{\"links\":[]}", Refusal: "line 2: a second graph"},
}

var adjacencyReadings = []formattest.Reading{
	{Name: "directed", Text: `{"directed":true,"multigraph":true,"nodes":[{"id":"S"},{"id":"a"},{"id":"D"}],
		"adjacency":[[{"id":"a","key":0,"rate":54}],[{"id":"D","key":0,"rate":100.5}],[]]}`, Links: formattest.CleanLinks},
	{Name: "undirected, with ids that are no positions", Text: `{"directed":false,"nodes":[{"id":1},{"id":0}],"adjacency":[[{"id":0,"rate":5}],[{"id":1,"rate":5}]]}`, Links: "0>1 5, 1>0 5"},
	{Name: "more lists than nodes", Text: `{"nodes":[{"id":1}],"adjacency":[[],[]]}`, Refusal: "one list for each"},
	{Name: "too many links", Text: `{"directed":true,"nodes":[1],"adjacency":[[{"id":2,"rate":1},{"id":3,"rate":1},{"id":4,"rate":1}]]}`, Options: format.Options{MaxLinks: 2}, Refusal: "limit of 2 links"},
}

func TestJSON(t *testing.T) { formattest.Check(t, jsonReadings) }

func TestSeries(t *testing.T) { formattest.Check(t, seriesReadings) }

func TestAdjacency(t *testing.T) { formattest.Check(t, adjacencyReadings) }
