package jsongraph_test

import (
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

// chain has links from 0 to 1 and from 1 to 2, after the given members.
func chain(members string) string {
	return `{"directed":true,` + members + `,"links":[{"source":0,"target":1,"rate":5},{"source":1,"target":2,"rate":6}]}`
}

const shuffled = `"nodes":[{"id":2},{"id":1},{"id":0}]`

var positionReadings = []formattest.Reading{
	{Name: "ids in place", Text: chain(`"nodes":[{"id":0},{"id":1},{"id":2}]`), Links: "0>1 5, 1>2 6"},
	{Name: "an end that is no id", Text: chain(`"nodes":[{"id":1},{"id":2},{"id":3}]`), Links: "1>2 5, 2>3 6", Says: "as positions"},
	{Name: "an end that is no position", Text: chain(`"nodes":[{"id":1},{"id":0}]`), Links: "0>1 5, 1>2 6"},
	{Name: "ids in quotes", Text: chain(`"multigraph":false,"nodes":[{"id":"2"},{"id":"1"},{"id":"0"}]`), Links: "1>0 6, 2>1 5", Says: "NetworkX 1"},
	{Name: "graph as a list", Text: chain(`"multigraph":false,"graph":[],` + shuffled), Links: "1>0 6, 2>1 5", Says: "NetworkX 1"},
	{Name: "positions in quotes", Text: `{"directed":true,"nodes":[{"id":"1"},{"id":"2"}],"links":[{"source":"0","target":"1","rate":5}]}`, Links: "1>2 5", Says: "as positions"},
	{Name: "ids and ends in quotes", Text: `{"directed":true,"multigraph":false,"nodes":[{"id":"1"},{"id":"0"},{"id":"5"}],"links":[{"source":"0","target":"1","rate":5}]}`, Links: "0>1 5"},
	{Name: "ids with a point", Text: `{"directed":true,"nodes":[{"id":1.0},{"id":2.0}],"links":[{"source":1.0,"target":2.0,"rate":5}]}`, Links: "1.0>2.0 5"},
	{Name: "tuples by position", Text: chain(`"nodes":[{"id":[0,0]},{"id":[0,1]},{"id":[1,1]}]`), Links: "[0,0]>[0,1] 5, [0,1]>[1,1] 6"},
	{Name: "edges", Text: strings.Replace(chain(`"multigraph":false,`+shuffled), "links", "edges", 1), Links: "0>1 5, 1>2 6"},
	{Name: "links in the order of the ids", Text: `{"directed":true,"multigraph":false,` + shuffled + `,"links":[{"source":2,"target":1,"rate":5},{"source":1,"target":0,"rate":6}]}`,
		Links: "1>0 6, 2>1 5", Says: "NetworkX's order"},
	{Name: "told to take ids", Text: chain(shuffled), Options: format.Options{InputFormat: "json"}, Links: "0>1 5, 1>2 6"},
	{Name: "told to take positions", Text: chain(shuffled), Options: format.Options{InputFormat: "json-positions"}, Links: "1>0 6, 2>1 5"},
	{Name: "counted from 1", Text: `{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":2,"rate":5}]}`, Refusal: "count from 0"},
	{Name: "names of digits", Text: `{"directed":true,"nodes":[{"name":"7"},{"name":"8"}],"links":[{"source":"7","target":"8","rate":5}]}`, Links: "7>8 5", Says: "2 nodes"},
	{Name: "whole nodes as ends", Text: `{"directed":true,"nodes":[{"name":"a"},{"name":"a"}],
		"links":[{"source":{"name":"a","index":1},"target":{"name":"a","index":0},"rate":5}]}`, Links: "1>a 5"},
	{Name: "whole nodes with ids", Text: `{"directed":true,` + shuffled + `,"links":[{"source":{"id":2,"index":0},"target":{"id":1,"index":1},"rate":5}]}`, Links: "2>1 5"},
}

func TestEndsByEvidence(t *testing.T) {
	formattest.Check(t, positionReadings)
	for _, r := range positionReadings {
		if r.Refusal == "" {
			if guesses := formattest.MustRead(t, r.Text, r.Options).Summary.Guesses; len(guesses) > 0 {
				t.Errorf("%s: %s", r.Name, guesses[0].Warning)
			}
		}
	}
}

func TestEndsThatFitBothWaysAreAGuess(t *testing.T) {
	for _, text := range []string{chain(shuffled), chain(`"multigraph":false,"graph":{},` + shuffled)} {
		f := formattest.MustRead(t, text, format.Options{})
		if guesses := f.Summary.Guesses; len(guesses) != 1 || !strings.Contains(guesses[0].Warning, "--input-format") {
			t.Fatalf("%s gives %+v", text, guesses)
		}
		guess := f.Summary.Guesses[0]
		for _, choice := range guess.Choices {
			settled := formattest.MustRead(t, text, format.Options{InputFormat: choice.Value})
			if same := formattest.SameLinks(f.Network, settled.Network); same != (choice.Value == guess.Taken) || len(settled.Summary.Guesses) > 0 {
				t.Errorf("%s gives %s and %+v", choice.Value, formattest.LinksOf(settled), settled.Summary.Guesses)
			}
		}
	}
}
