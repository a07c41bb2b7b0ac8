package dialect_test

import (
	"strings"
	"testing"

	"github.com/hdroute/hdroute/internal/format"
	"github.com/hdroute/hdroute/internal/format/formattest"
)

const (
	olsrdDOT = `digraph topology
{
"10.0.0.1" -> "10.0.0.2"[label="1.250", style=solid];
"10.0.0.1"[shape=box];
"10.0.0.2" -> "10.0.0.3"[label="INFINITE"];
"10.0.0.2" -> "10.0.0.4"[label="4.000"];
"10.0.0.4" -> "0.0.0.0/0"[label="HNA"];
"0.0.0.0/0"[shape=diamond];
}
`
	batadvDOT = `digraph {
	subgraph "cluster_02:00:00:00:00:a1" {
		"02:00:00:00:00:a1"
	}
	"02:00:00:00:00:a1" -> "02:00:00:00:00:b2" [label="1.250"]
	"02:00:00:00:00:a1" -> "02:00:00:00:00:ff" [label="TT"]
	subgraph "cluster_02:00:00:00:00:b1" {
		"02:00:00:00:00:b1"
		"02:00:00:00:00:b2" [peripheries=2]
	}
	"02:00:00:00:00:b1" -> "02:00:00:00:00:c1" [label="4.000"]
}
`
	zigbeeDOT = `digraph G {
node[shape=record];
  "0x00000000000000a1" [style="rounded, filled", label="{hall lamp|0x00000000000000a1 (0x1234)|Maker Bulb (B1)|unknown}"];
  "0x00000000000000a1" -> "0x00000000000000b1" [penwidth=0.5, weight=0, color="#994444", label="200"]
  "0x00000000000000b1" [style="bold, filled", label="{Coordinator|0x00000000000000b1 (0x0000)|0 seconds ago}"];
  "0x00000000000000b1" -> "0x00000000000000a1" [penwidth=2, weight=1, color="#009900", label="60 (routes: 0x0003,0x0004)"]
}`
)

var dotDialectReadings = []formattest.Reading{
	{Name: "olsrd", Text: olsrdDOT, Links: "10.0.0.1>10.0.0.2 0.8, 10.0.0.2>10.0.0.4 0.25", Says: "1 dead link marked INFINITE"},
	{Name: "olsrd with host names", Text: strings.ReplaceAll(olsrdDOT, "10.0.0.", "ap"), Links: "ap1>ap2 0.8, ap2>ap4 0.25", Says: "1 announced subnet"},
	{Name: "olsrd, the user's metric", Text: olsrdDOT, Options: format.Options{Metric: "rate"}, Links: "10.0.0.1>10.0.0.2 1.25, 10.0.0.2>10.0.0.4 4"},
	{Name: "olsrd by name", Text: `digraph { a -> b [label=4] }`, Options: format.Options{InputFormat: "olsrd-dot"}, Links: "a>b 0.25"},
	{Name: "batadv-vis", Text: batadvDOT, Links: "02:00:00:00:00:a1>02:00:00:00:00:b1 0.8, 02:00:00:00:00:b1>02:00:00:00:00:c1 0.25", Says: "1 client"},
	{Name: "batctl with host names", Text: strings.ReplaceAll(batadvDOT, "02:00:00:00:00:", ""), Links: "a1>b1 0.8, b1>c1 0.25", Says: "1 further interface"},
	{Name: "Zigbee2MQTT", Text: zigbeeDOT, Links: "0x00000000000000a1>0x00000000000000b1 200, 0x00000000000000b1>0x00000000000000a1 60", Says: "LQI"},
	{Name: "Zigbee2MQTT, the user's column", Text: zigbeeDOT, Options: format.Options{Capacity: "penwidth"},
		Links: "0x00000000000000a1>0x00000000000000b1 0.5, 0x00000000000000b1>0x00000000000000a1 2"},
}

func TestDOTDialects(t *testing.T) { formattest.Check(t, dotDialectReadings) }

func FuzzDOTDialects(f *testing.F) { formattest.Fuzz(f, "batadv-dot", dotDialectReadings) }

func TestDOTDialectsHaveOnlyRoutersAsNodes(t *testing.T) {
	for text, want := range map[string]string{
		olsrdDOT:  "10.0.0.1 10.0.0.2 10.0.0.4 10.0.0.3",
		batadvDOT: "02:00:00:00:00:a1 02:00:00:00:00:b1 02:00:00:00:00:c1",
		zigbeeDOT: "hall lamp Coordinator",
	} {
		var titles []string
		for _, node := range formattest.MustRead(t, text, format.Options{}).Network.Nodes() {
			titles = append(titles, node.Title())
		}
		if got := strings.Join(titles, " "); got != want {
			t.Errorf("got the nodes %s, want %s", got, want)
		}
	}
}

func TestOrdinaryDOTIsNoDialect(t *testing.T) {
	for _, text := range []string{
		`digraph topology { a -> b [label="1.250"] }`,
		`digraph topology { "10.0.0.1" -> "10.0.0.2" [label="54"] }`,
		`digraph topology { "10.0.0.1" -> "10.0.0.2" [label="1.250", capacity=54] }`,
		`digraph { "10.0.0.1" -> "10.0.0.2" [label="1.250"] }`,
		`digraph { subgraph "cluster_a" { a b } a -> b [label="1.250"] }`,
		`digraph { "02:00:00:00:00:a1" -> "02:00:00:00:00:b1" [label="54.0"] }`,
		`digraph { "02:00:00:00:00:a1" -> "02:00:00:00:00:b1" [label="0.750"] }`,
		`digraph G { node [shape=record] a -> b [label=200] }`,
		`digraph G { "0x00000000000000a1" -> "0x00000000000000b1" [label=200] }`,
		formattest.Written(t, formattest.MustRead(t, zigbeeDOT, format.Options{}), "dot"),
		formattest.Written(t, formattest.MustRead(t, batadvDOT, format.Options{}), "dot"),
	} {
		if got := formattest.MustRead(t, text, format.Options{}).Summary.Format; got != "dot" {
			t.Errorf("read as %s: %s", got, text)
		}
	}
}
