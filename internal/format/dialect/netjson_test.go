package dialect_test

import (
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

// netJSON is a graph with a link from a to b of cost 2, and the given links after it.
func netJSON(protocol, metric, links string) string {
	return `{"type":"NetworkGraph","protocol":"` + protocol + `","metric":"` + metric + `","links":[{"source":"a","target":"b","cost":2}` + links + `]}`
}

func collection(members ...string) string {
	return `{"type":"NetworkCollection","collection":[` + strings.Join(members, ",\n") + `]}`
}

const halfBothWays = "a>b 0.5, b>a 0.5"

var netJSONReadings = []formattest.Reading{
	{Name: "reverses", Text: `{"type":"NetworkGraph","links":[{"source":"a","target":"b","cost":2,"properties":{"bandwidth":9}},
		{"source":"b","target":"c","cost":4},{"source":"c","target":"b","cost":5}]}`, Links: "a>b 0.5, b>a 0.5, b>c 0.25, c>b 0.2", Says: "NetJSON"},
	{Name: "properties named like members", Text: `{"type":"NetworkGraph","nodes":[{"id":"a","properties":{"id":9}}],
		"links":[{"properties":{"Cost":250,"source":"survey"},"source":"a","target":"b","cost":2}]}`, Links: halfBothWays, Says: "2 nodes"},
	{Name: "such a property by name", Text: `{"type":"NetworkGraph","links":[{"source":"a","target":"b","cost":2,"properties":{"cost":4}}]}`,
		Options: format.Options{Capacity: "properties.cost"}, Links: "a>b 0.25, b>a 0.25"},
	{Name: "the metric confirmed", Text: `{"type":"NetworkGraph","links":[{"source":"a","target":"b","cost":2,"cost_text":"2.000","properties":{"in_cost":4}}]}`,
		Options: format.Options{Metric: "cost"}, Links: halfBothWays},
	{Name: "cost_text as a rate", Text: `{"type":"NetworkGraph","links":[{"source":"a","target":"b","cost":39,"cost_text":"54 Mbit/s"}]}`,
		Options: format.Options{Capacity: "cost_text"}, Links: "a>b 54, b>a 54"},
	{Name: "weight", Text: `{"type":"NetworkGraph","links":[{"source":"a","target":"b","weight":2}]}`, Links: halfBothWays},
	{Name: "down", Text: netJSON("OLSR", "ETX", `,{"source":"a","target":"c","cost":1,"properties":{"status":"down"}}`), Links: halfBothWays, Says: "1 link marked as down"},
	{Name: "dead one way", Text: netJSON("static", "", `,{"source":"b","target":"a","cost":9,"cost_text":"INFINITE"}`), Links: "a>b 0.5", Says: "1 link of infinite cost"},
	{Name: "olsrd's infinity", Text: netJSON("olsrv1", "etx_ff", `,{"source":"b","target":"c","cost":4194304.0}`), Links: halfBothWays, Says: "3 nodes"},
	{Name: "a cost that OLSRv2 allows", Text: netJSON("olsrv2", "ff_dat_metric", `,{"source":"b","target":"a","cost":4194304}`), Links: "a>b 0.5, b>a 2.38419e-07"},
	{Name: "Babel's infinity", Text: netJSON("babeld", "", `,{"source":"b","target":"c","cost":65535}`), Links: halfBothWays},
	{Name: "netdiff's infinity", Text: netJSON("OLSR", "ETX", `,{"source":"b","target":"c","cost":4096,"properties":{"link_quality":0.05,"neighbor_link_quality":1}}`), Links: halfBothWays},
	{Name: "4096 without qualities", Text: netJSON("OLSR", "ETX", `,{"source":"b","target":"a","cost":4096}`), Links: "a>b 0.5, b>a 0.000244141", Says: "Kept 1 link of cost 4096"},
	{Name: "batman-adv's cost", Text: netJSON("batman-adv", "TQ", ""), Links: halfBothWays},
	{Name: "OSPF's cost", Text: netJSON("OSPF", "bandwidth", ""), Links: halfBothWays},
	{Name: "a VPN", Text: netJSON("OpenVPN Status Log", "static", ""), Links: halfBothWays, Says: "measures nothing"},
	{Name: "local addresses", Text: `{"type":"NetworkGraph","nodes":[{"id":"a","local_addresses":["a2"]},{"id":"b","local_addresses":["b","b2"]}],
		"links":[{"source":"a2","target":"b2","cost":2},{"source":"b","target":"a","cost":4}]}`, Links: "a>b 0.5, b>a 0.25", Says: "2 nodes"},
	{Name: "shared addresses", Text: `{"type":"NetworkGraph","nodes":[{"id":"a","local_addresses":["x","b"]},{"id":"b","local_addresses":["x"]}],
		"links":[{"source":"x","target":"b","cost":2}]}`, Links: "b>x 0.5, x>b 0.5", Says: `Merged no nodes by "x" and "b"`},
	{Name: "too many addresses", Text: `{"type":"NetworkGraph","nodes":[{"id":"a","local_addresses":["x","y","z"]}],"links":[]}`, Options: format.Options{MaxLinks: 1}, Refusal: "limit of 2 interfaces"},
	{Name: "a graph among routes", Text: collection(`{"type":"NetworkRoutes"}`, collection(netJSON("olsr", "etx", "")), `{"type":"NetworkGraph","links":[]}`), Links: halfBothWays, Says: "2 other members"},
	{Name: "a list of one graph", Text: "[" + netJSON("olsr", "etx", "") + "]", Links: halfBothWays},
	{Name: "two graphs", Text: collection(`{}`, netJSON("olsr", "", ""), netJSON("babel", "", "")), Refusal: `line 3: this NetJSON collection holds several graphs, "olsr" and "babel": keep one to a file, as jq '.collection[1]'`},
	{Name: "no graph", Text: collection(), Refusal: "no NetworkGraph"},
}

func FuzzNetJSON(f *testing.F) { formattest.Fuzz(f, "netjson", netJSONReadings) }

func TestCostsThatAreNoCosts(t *testing.T) {
	for name, test := range map[string]struct{ text, metric string }{
		"BMX6":               {strings.Replace(netJSON("BMX6_b6m", "none", ""), "2}", `2,"properties":{"tx_rate":1,"rx_rate":3}}`, 1), "rate"},
		"BMX7":               {netJSON("bmx7", "MB", ""), "rate"},
		"B.A.T.M.A.N. V":     {netJSON("batman-adv", "throughput", ""), "rate"},
		"a quality by name":  {netJSON("static", "link quality", ""), "quality"},
		"TQ as a fraction":   {netJSON("batman-adv", "TQ", `,{"source":"b","target":"c","cost":0.5}`), "quality"},
		"TQ up to 255":       {netJSON("batman-adv", "TQ", `,{"source":"b","target":"c","cost":255},{"source":"c","target":"d","cost":200}`), "quality"},
		"TQ in a graph.json": {`{"batadv":{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":0,"target":1,"tq":0.8}]}}`, "quality"},
	} {
		t.Run(name, func(t *testing.T) {
			guessed := formattest.MustRead(t, test.text, format.Options{})
			if sum := guessed.Summary; sum.Metric != test.metric || len(sum.Guesses) != 1 || !strings.Contains(sum.Guesses[0].Warning, "--metric") {
				t.Fatalf("got %+v", sum)
			}
			for _, choice := range guessed.Summary.Guesses[0].Choices {
				sum := formattest.MustRead(t, test.text, format.Options{Metric: choice.Value}).Summary
				if sum.Metric != choice.Value || sum.Capacity != guessed.Summary.Capacity || len(sum.Guesses) > 0 {
					t.Errorf("%s gives %+v", choice.Value, sum)
				}
			}
		})
	}
}
