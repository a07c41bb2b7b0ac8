package jsongraph_test

import (
	"testing"

	"github.com/hdroute/hdroute/internal/format/formattest"
)

func FuzzJSON(f *testing.F) { formattest.Fuzz(f, "json", jsonReadings) }

var jsonReadings = []formattest.Reading{
	{Name: "edges, with directed last", Text: `{"edges":[{"source":"S","target":"a","weight":54,"x":NaN},{"source":"a","target":"D","weight":"100.5"}],"directed":true}`, Links: formattest.CleanLinks},
	{Name: "undirected", Text: `{"directed":false,"links":[{"source":1,"target":2,"weight":3}]}`, Links: "1>2 3, 2>1 3"},
	{Name: "ends by index", Text: `{"directed":true,"links":[{"source":0,"target":1,"value":54},{"source":1,"target":2,"value":100.5}],
		"nodes":[{"name":"S"},{"name":"a"},{"name":"D"}]}`, Links: formattest.CleanLinks},
	{Name: "ids that are numbers", Text: `{"directed":true,"nodes":[{"id":1},{"id":0}],"links":[{"source":0,"target":1,"value":5}]}`, Links: "0>1 5"},
	{Name: "a name of digits among names", Text: `{"directed":true,"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":"a","target":"1","value":5}]}`, Links: "a>1 5"},
	{Name: "tuples", Text: `{"directed":true,"nodes":[{"id":[0, 1]}],"links":[{"source":[0,1],"target":[1, 1],"weight":5}]}`, Links: "[0,1]>[1,1] 5"},
	{Name: "NaN", Text: "{\"links\":[\n{\"source\":1,\"target\":2,\"weight\":NaN}]}", Refusal: `line 2: capacity "NaN"`},
	{Name: "broken", Text: "{\"links\":[\n{\"source\":1,}]}", Refusal: "line 2, column 13: the JSON is broken"},
	{Name: "a comment", Text: "// mesh\n{\"links\":[]}", Refusal: "line 1, column 1: the JSON is broken"},
	{Name: "another code page", Text: "{\"links\":[\"\x95\\\x83\"]}", Refusal: "not UTF-8"},
	{Name: "an id with a stray blank", Text: `{"nodes":[{"id":"a "}],"links":[{"source":"a","target":"b","rate":1}]}`, Links: "a>b 1, b>a 1", Says: "nearly match"},
	{Name: "other JSON", Text: `{"type":"FeatureCollection"}`, Refusal: `no list of "links"`},
}

func TestJSON(t *testing.T) { formattest.Check(t, jsonReadings) }
