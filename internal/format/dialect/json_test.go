package dialect_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
	"github.com/hdroute/hdroute/internal/network"
)

var meshviewerReadings = []formattest.Reading{
	{Name: "meshviewer", Text: `{"links":[{"type":"wifi","source":"a","target":"b","source_tq":0.5,"target_tq":1},
		{"type":"wifi","source":"b","target":"c","source_tq":0,"target_tq":0.25}]}`, Links: "a>b 0.5, b>a 1, c>b 0.25", Says: "1 dead link"},
}

const ffmapLinks = `"links":[{"source":0,"target":1,"tq":2,"bidirect":false,"vpn":false},{"source":2,"target":3,"tq":1.25,"bidirect":true,"vpn":true}]`

var ffmapReadings = []formattest.Reading{
	{Name: "two interfaces of one router", Text: `{"version":1,"batadv":{"directed":false,"graph":[],
		"nodes":[{"id":"a","node_id":null},{"id":"b","node_id":"r"},{"id":"b2","node_id":"r"},{"id":"","node_id":"c"}],` + ffmapLinks + `}}`,
		Links: "a>b 0.5, b>a 0.5, b>c 0.8, c>b 0.8", Says: "1 link that only one end reports"},
	{Name: "ids that fit as ends, without tunnels", Text: `{"batadv":{"nodes":[{"id":3},{"id":2},{"id":1},{"id":0}],` + ffmapLinks + `}}`,
		Options: format.Options{LinkType: "mesh"}, Links: "2>3 0.5, 3>2 0.5"},
	{Name: "HopGlass", Text: `{"batadv":{"directed":true,"graph":null,"nodes":[{"id":"a"},{"id":"b"}],
		"links":[{"source":0,"target":1,"tq":2,"type":"wireless"},{"source":1,"target":0,"tq":1,"type":"fastd"}]}}`, Options: format.Options{LinkType: "wireless"}, Links: "a>b 0.5"},
	{Name: "the content alone", Text: `{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":0,"target":1,"tq":2,"bidirect":true}]}`, Links: halfBothWays},
	{Name: "an end past the list", Text: `{"batadv":{"nodes":[{"id":"a"}],` + ffmapLinks + `}}`, Refusal: "past the list of 1 node"},
}

const jsoninfoHop = `{"lastHopIP":"a","destinationIP":"b","linkQuality":1.000,"neighborLinkQuality":0.250,"tcEdgeCost":4096}`

var jsoninfoReadings = []formattest.Reading{
	{Name: "costs in 1024ths, after the router's own links", Text: `{"links":[{"localIP":"a","remoteIP":"x"}],"topology":[` + jsoninfoHop + `,
		{"lastHopIP":"b","destinationIP":"a","linkQuality":0.5,"neighborLinkQuality":0.5,"tcEdgeCost":4194304}]}`, Links: "a>b 0.25", Says: "1 link of infinite cost"},
	{Name: "costs as ETX", Text: `{"topology":[{"lastHopIP":"a","pathCost":7.5,"destinationIP":"b","tcEdgeCost":2.5,"linkQuality":0.8,"neighborLinkQuality":0.5},
		{"lastHopIP":"b","destinationIP":"c","tcEdgeCost":4096.000000,"linkQuality":0.05,"neighborLinkQuality":1},
		{"lastHopIP":"b","destinationIP":"d","tcEdgeCost":1,"linkQuality":0,"neighborLinkQuality":1}]}`, Links: "a>b 0.4", Says: "4 nodes"},
	{Name: "without qualities", Text: `[{"lastHopIP":"a","destinationIP":"b","tcEdgeCost":2048},{"lastHopIP":"b","destinationIP":"a","tcEdgeCost":2.0}]`, Links: halfBothWays},
	{Name: "in sections", Text: `{"data":[{"links":[]},{"topology":[` + jsoninfoHop + `]}]}`, Links: "a>b 0.25"},
	{Name: "in a series of replies", Text: `{"links":[]} {"topology":[` + jsoninfoHop + `]}`, Links: "a>b 0.25"},
	{Name: "the metric confirmed", Text: `{"topology":[` + jsoninfoHop + `]}`, Options: format.Options{Metric: "cost"}, Links: "a>b 0.25"},
	{Name: "another column", Text: `{"topology":[` + jsoninfoHop + `]}`, Options: format.Options{Capacity: "linkQuality"}, Links: "a>b 1"},
	{Name: "an end is missing", Text: `{"topology":[` + jsoninfoHop + `,{"lastHopIP":"a"}]}`, Refusal: "needs a source and a target"},
}

// withMACs turns @1 into a MAC address.
func withMACs(text string) string { return strings.ReplaceAll(text, "@", "02:00:00:00:00:0") }

var batadvJSONReadings = []formattest.Reading{
	{Name: "lines", Text: withMACs(`{ "primary" : "@1" }
		{ "router" : "@1", "neighbor" : "@3", "label" : "2.000" }
		{ "router" : "@1", "gateway" : "@9", "label" : "TT" }
		{ "primary" : "@2" }
		{ "secondary" : "@3", "of" : "@2" }
		{ "router" : "@3", "neighbor" : "@1", "label" : "1.250" }`), Links: withMACs("@1>@2 0.5, @2>@1 0.8"), Says: "Left out 1 client"},
	{Name: "lines in a list", Text: withMACs(`[{"router":"@1","neighbor":"@2","label":"2.000"}]`), Links: withMACs("@1>@2 0.5")},
	{Name: "jsondoc", Text: withMACs(`{"source_version":"2021.0","algorithm":4,"vis":[
		{"primary":"@1","neighbors":[{"router":"@1","neighbor":"@3","metric":"2.000"},{"router":"@1","neighbor":"@4","metric":"4.000"}],"clients":["@8","@9"]},
		{"primary":"@2","secondary":["@3"],"neighbors":[{"router":"@4","neighbor":"@1","metric":"1.250"}],"clients":[]}]}`),
		Links: withMACs("@1>@2 0.5, @2>@1 0.8"), Says: "Left out 2 clients"},
	{Name: "an address that two routers have", Text: `{"vis":[{"primary":"a","secondary":["x"],"neighbors":[{"router":"x","neighbor":"b","metric":"2.000"}]},
		{"primary":"b","secondary":["x"],"neighbors":[]}]}`, Options: format.Options{Capacity: "metric"}, Links: "a>b 0.5", Says: `Merged no nodes by "x"`},
}

const zigbeeRaw = `{"nodes":[{"ieeeAddr":"0xa","friendlyName":"lamp","type":"Router"},{"ieeeAddr":"0xb","friendlyName":"door","type":"EndDevice"}],
	"links":[{"source":{"ieeeAddr":"0xb","networkAddress":7},"target":{"ieeeAddr":"0xa"},"linkquality":90,"depth":2,"relationship":1,"routes":[]},
	{"source":{"ieeeAddr":"0x0000000000000000"},"target":{"ieeeAddr":"0xa"},"linkquality":50}]}`

var zigbeeJSONReadings = []formattest.Reading{
	{Name: "the response", Text: `{"data":{"type":"raw","value":` + zigbeeRaw + `},"status":"ok"}`, Links: "0xb>0xa 90", Says: "1 link from an unknown address"},
	{Name: "the map alone", Text: zigbeeRaw, Links: "0xb>0xa 90", Says: "No link leads to 1 device"},
	{Name: "after its topic", Text: "zigbee2mqtt/bridge/networkmap/raw " + zigbeeRaw, Links: "0xb>0xa 90", Says: "link quality"},
	{Name: "from the front end", Text: `{"topic":"bridge/response/networkmap","payload":{"data":{"value":` + zigbeeRaw + `}}}`, Links: "0xb>0xa 90"},
	{Name: "two-way, by its other name", Text: zigbeeRaw, Options: format.Options{Undirected: true, Capacity: "linkquality"}, Links: "0xa>0xb 90, 0xb>0xa 90"},
	{Name: "an early version", Text: `{"links":[{"sourceIeeeAddr":"0xb","targetIeeeAddr":"0xa","lqi":90},{"sourceIeeeAddr":"0xa","targetIeeeAddr":"0xb","lqi":0}]}`, Links: "0xb>0xa 90"},
}

const (
	cytoscapeNode = `{"data":{"id":"1","name":"roof"},"position":{"x":3,"y":4}}`
	cytoscapeEdge = `{"data":{"id":"7","SUID":7,"source":1,"target":0,"mbps":5},"selected":false}`
)

var cytoscapeReadings = []formattest.Reading{
	{Name: "elements by group", Text: `{"elements":{"nodes":[` + cytoscapeNode + `,{"data":{"id":"0"}}],"edges":[` + cytoscapeEdge + `]}}`, Links: "0>1 5, 1>0 5", Says: "Cytoscape"},
	{Name: "elements in one list", Text: `{"directed":true,"elements":[` + cytoscapeEdge + `,` + cytoscapeNode + `]}`, Links: "1>0 5", Says: "2 nodes"},
	{Name: "the groups alone", Text: `{"nodes":[` + cytoscapeNode + `],"edges":[` + cytoscapeEdge + `]}`, Links: "0>1 5, 1>0 5", Says: "Cytoscape"},
	{Name: "the list alone", Text: `[{"group":"nodes","data":{"id":"1","source":"survey","target":"none"}},` + cytoscapeEdge + `]`, Links: "0>1 5, 1>0 5", Says: "2 nodes"},
	{Name: "an edge without a target", Text: `[` + cytoscapeNode + `,{"group":"edges","data":{"source":"1"}}]`, Refusal: "needs a source and a target"},
}

var jsonDialects = map[string][]formattest.Reading{
	"netjson": netJSONReadings, "meshviewer": meshviewerReadings, "ffmap": ffmapReadings, "jsoninfo": jsoninfoReadings,
	"batadv-json": batadvJSONReadings, "zigbee-json": zigbeeJSONReadings, "cytoscape": cytoscapeReadings,
}

// Each sample must read the same when its format is named, leave no guess, and keep to the limit on links.
func TestJSONDialects(t *testing.T) {
	for name, readings := range jsonDialects {
		t.Run(name, func(t *testing.T) {
			formattest.Check(t, readings)
			for _, r := range slices.DeleteFunc(slices.Clone(readings), func(r formattest.Reading) bool { return r.Refusal != "" }) {
				sum := formattest.MustRead(t, r.Text, r.Options).Summary
				if sum.Format != name || len(sum.Guesses) > 0 {
					t.Errorf("%s: %+v", r.Name, sum)
				}
				r.Options.InputFormat = name
				formattest.Check(t, []formattest.Reading{r})
				if r.Options.MaxLinks, r.Refusal = 1, "the limit of"; sum.Links > 1 {
					formattest.Check(t, []formattest.Reading{r})
				}
			}
		})
	}
}

func TestPlainJSONIsNoDialect(t *testing.T) {
	for _, text := range []string{
		`{"topology":"ring","vis":[1],"batadv":{},"elements":[],"links":[{"source":"a","target":"b","rate":5}]}`,
		`{"nodes":[{"id":"a","ieeeAddr":"0xa"}],"links":[{"source":{"id":"a"},"target":{"id":"b"},"lqi":5}]}`,
		`{"nodes":[{"id":"a","data":{"id":"a"}}],"edges":[{"source":"a","target":"b","data":{"source":"x","target":"y","rate":5}}]}`,
		`[{"src":"a","dst":"b","data":{"id":1,"rate":5}}]`,
		`[{"source":"a","target":"b","router":"02:00:00:00:00:01","primary":true,"label":"5"}]`,
		`{"nodes":[],"links":[{"source":"a","target":"b","tq":5}]}`,
	} {
		if f := formattest.MustRead(t, text, format.Options{}); f.Summary.Format != "json" || formattest.LinksOf(f) != "a>b 5, b>a 5" {
			t.Errorf("%s reads as %s: %s", text, f.Summary.Format, formattest.LinksOf(f))
		}
	}
}

func TestJSONDialectsDescribeNodes(t *testing.T) {
	first := func(r formattest.Reading, name string) network.Node {
		net := formattest.MustRead(t, r.Text, format.Options{}).Network
		return net.Node(net.Lookup(name))
	}
	if node := first(cytoscapeReadings[0], "1"); node.Label != "roof" || node.Position == nil || *node.Position != (network.Point{X: 3, Y: 4}) {
		t.Errorf("Cytoscape gives %+v", node)
	}
	if node := first(zigbeeJSONReadings[0], "0xa"); node.Label != "lamp" {
		t.Errorf("Zigbee2MQTT gives %+v", node)
	}
	if node := first(ffmapReadings[0], "b"); node.Label != "r" {
		t.Errorf("graph.json gives %+v", node)
	}
}

func FuzzMeshviewer(f *testing.F) { formattest.Fuzz(f, "meshviewer", meshviewerReadings) }

func FuzzFFMap(f *testing.F) { formattest.Fuzz(f, "ffmap", ffmapReadings) }

func FuzzJSONInfo(f *testing.F) { formattest.Fuzz(f, "jsoninfo", jsoninfoReadings) }

func FuzzBatadvJSON(f *testing.F) { formattest.Fuzz(f, "batadv-json", batadvJSONReadings) }

func FuzzZigbeeJSON(f *testing.F) { formattest.Fuzz(f, "zigbee-json", zigbeeJSONReadings) }

func FuzzCytoscape(f *testing.F) { formattest.Fuzz(f, "cytoscape", cytoscapeReadings) }
